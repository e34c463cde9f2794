package org.nestbench.search.exact.scheduling;

import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.support.Shelves;
import org.nestbench.search.exact.bounds.Probes;
import org.nestbench.search.exact.cells.Allowance;
import org.nestbench.search.exact.cells.Blueprint;
import org.nestbench.search.exact.cells.CellTables;
import org.nestbench.search.exact.cells.Rule;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.certify.Bounds;
import org.nestbench.search.exact.scheduling.Aim.Part;
import org.nestbench.search.exact.tree.Frontier;
import org.nestbench.search.exact.tree.Incumbent;
import org.nestbench.search.exact.tree.Proof;

/**
 * All the work on one model: the proof of the optimum, and probes that raise the bound meanwhile.
 */
final class Campaign {
  /** Setting up a probe costs about as much as this many nodes. */
  private static final long NODES_PER_PROBE = 200;

  /** From rounds of this size on, a forecast costs little beside them. */
  private static final long FORECAST_NODES = 1_000_000;

  /** A forecast may be too high by this factor, and a better layout may yet shorten the proof. */
  private static final double BENEFIT_OF_DOUBT = 3;

  /** Days of work: even a run without a time limit does not wait for more. */
  private static final double MOST_NODES = 1e11;

  private final SolveContext context;
  private final Bounds bounds;
  private final int threads;
  private final boolean boundsHold;
  private final Proof proof;
  private final Optional<Probes> probes;
  private final SearchModel model;
  private final Incumbent incumbent;
  private Aim aim;
  private boolean warned;

  /** The target that the last forecast was for. */
  private double forecastTarget = Double.POSITIVE_INFINITY;

  /** The allowance decides whether the model's bounds or its layouts hold. */
  Campaign(
      Problem problem,
      SolveOptions options,
      SolveContext context,
      Bounds bounds,
      Allowance allowance,
      double ceiling) {
    this.context = context;
    this.bounds = bounds;
    threads = options.threads();
    boundsHold =
        allowance.relaxes() && problem.coversAllPoses() && SearchModel.coversAllVariants(problem);
    aim = Aim.bySizeOf(problem);
    // Far enough from the origin, rounding leaves even the boxes no valid layout.
    double known =
        context.best().isPresent()
            ? context.bestLength()
            : Shelves.layoutOf(problem).length(problem.instance());
    double longest = Math.min(ceiling, known);
    Set<Rule> rules = Rule.chosenIn(options);
    Blueprint blueprint = Blueprint.usual(problem, longest, rules);
    model =
        new SearchModel(
            problem, new CellTables(problem, blueprint, allowance, context::shouldStop));
    incumbent = new Incumbent(problem, model, context, options.gap());
    DoubleFunction<Proof> proofBelow =
        length ->
            new Proof(
                model,
                incumbent,
                context,
                Frontier.whole(Math.min(length, longest)),
                boundsHold ? bounds.newTranscript() : Optional.empty());
    proof = proofBelow.apply(longest);
    probes =
        boundsHold && rules.contains(Rule.PROBES)
            ? Optional.of(new Probes(proofBelow, this::conclude, incumbent, context.lowerBound()))
            : Optional.empty();
  }

  /** Whether the model has nothing more to give. */
  boolean isOver() {
    return proof.isFinished() || boundsHold && context.lowerBound() >= proof.target();
  }

  Aim aim() {
    return aim;
  }

  /** Goes on for about this many nodes. */
  void advance(long nodes) {
    if (isOver()) {
      return;
    }
    long start = System.nanoTime();
    long probeNodes =
        probes.isEmpty()
            ? 0
            : (long) aim.withinCampaign(nodes, probes.get().isAtFirst()).partOf(Part.PROBES, nodes);
    proof.advance(nodes - probeNodes, threads);
    if (boundsHold && proof.isFinished()) {
      conclude(proof);
      if (!proof.refutesTarget()) {
        context.warn("rounding left a part of the search in doubt, so it proves no optimum");
      }
    }
    while (probeNodes > 0 && !isOver() && !context.shouldStop()) {
      probes.get().skipTo(context.lowerBound());
      probeNodes -= NODES_PER_PROBE + probes.get().advance(probeNodes, threads);
    }
    Optional<String> fault = model.tables.fault();
    if (boundsHold && fault.isPresent() && !warned) {
      warned = true;
      context.warn("the exact search proves nothing more, as a check failed: " + fault.get());
    }
    if (nodes >= FORECAST_NODES && boundsHold && model.hasAllPieces() && !isOver()) {
      forecast(nodes / ((System.nanoTime() - start) / 1e9));
    }
  }

  private void conclude(Proof over) {
    if (over.refutesTarget()) {
      bounds.proveBySearch(over.target(), model, over.transcript);
    }
    bounds.release(over.transcript);
  }

  private void forecast(double nodesPerSecond) {
    double target = proof.target();
    boolean settled = aim == Aim.PROOF && Double.isFinite(forecastTarget);
    if (settled || target >= forecastTarget) {
      return;
    }
    forecastTarget = target;
    double affordable =
        Math.min(MOST_NODES, proof.nodes() + nodesPerSecond * context.secondsLeft());
    double most = BENEFIT_OF_DOUBT * affordable;
    try {
      double nodes = Forecast.nodesToRefute(model, incumbent, most, context::shouldStop);
      aim = nodes <= most ? Aim.PROOF : Aim.SMALL_GAP;
      context.log(
          nodes <= most
              ? "a proof for this layout may take "
                  + Math.round(nodes / nodesPerSecond)
                  + " s in all"
              : "a proof for this layout is unlikely in the time left");
    } catch (CellTables.Stopped e) {
      // The run is over, and needs no aim.
      aim = Aim.SMALL_GAP;
    }
  }
}
