package org.nestbench.search.exact;

import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Rounding;

/**
 * All the work on one model: the proof of the optimum, and probes that raise the bound meanwhile.
 */
final class Campaign {
  /** Setting up a probe costs about as much as this many nodes. */
  private static final long NODES_PER_PROBE = 200;

  private final Shares shares;
  private final SolveContext context;
  private final int threads;
  private final boolean boundsHold;
  private final Proof proof;
  private final Optional<Probes> probes;

  /** With spacing, the rounding of arcs decides whether the model's bounds or its layouts hold. */
  Campaign(
      Problem problem,
      SolveOptions options,
      SolveContext context,
      Rounding rounding,
      int arcSteps) {
    this.context = context;
    threads = options.threads();
    boundsHold =
        rounding == Rounding.INSIDE
            && problem.coversAllPoses()
            && SearchModel.coversAllVariants(problem);
    shares = Shares.of(problem);
    double longest = problem.withoutMargins(context.bestLength());
    Set<Rule> rules = Rule.chosenIn(options);
    CellTables tables =
        new CellTables(
            problem,
            longest,
            rounding,
            arcSteps,
            rules.contains(Rule.DOMINANCE),
            context::shouldStop);
    SearchModel model = new SearchModel(problem, tables, rules);
    Incumbent incumbent = new Incumbent(problem, model, context, options.gap());
    DoubleFunction<Proof> proofBelow = ceiling -> new Proof(model, incumbent, context, ceiling);
    proof = proofBelow.apply(Double.POSITIVE_INFINITY);
    probes =
        boundsHold && rules.contains(Rule.PROBES)
            ? Optional.of(new Probes(proofBelow, incumbent, context.lowerBound()))
            : Optional.empty();
  }

  /** Whether the model has nothing more to give. */
  boolean isOver() {
    return proof.isFinished() || boundsHold && context.lowerBound() >= proof.target();
  }

  /** Goes on for about this many nodes. */
  void advance(long nodes) {
    if (isOver()) {
      return;
    }
    long probeNodes = probes.isEmpty() ? 0 : shares.ofProbes(nodes, probes.get().isAtFirst());
    proof.advance(nodes - probeNodes, threads);
    if (boundsHold && proof.refutesTarget()) {
      context.proveBound(proof.target());
    } else if (boundsHold && proof.isFinished()) {
      context.warn("rounding left a part of the search in doubt, so it proves no optimum");
    }
    while (probeNodes > 0 && !isOver() && !context.shouldStop()) {
      probes.get().skipTo(context.lowerBound());
      probeNodes -= NODES_PER_PROBE + probes.get().advance(probeNodes, threads);
      context.proveBound(probes.get().bound());
    }
  }
}
