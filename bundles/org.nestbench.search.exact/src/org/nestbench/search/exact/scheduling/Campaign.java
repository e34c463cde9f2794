package org.nestbench.search.exact.scheduling;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.support.Shelves;
import org.nestbench.search.exact.bounds.Probes;
import org.nestbench.search.exact.cells.Allowance;
import org.nestbench.search.exact.cells.Blueprint;
import org.nestbench.search.exact.cells.CellTables;
import org.nestbench.search.exact.cells.Rule;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.certify.Bounds;
import org.nestbench.search.exact.certify.Transcript;
import org.nestbench.search.exact.checkpoint.Checkpoint.Tree;
import org.nestbench.search.exact.checkpoint.Digests;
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

  final SearchModel model;
  final Incumbent incumbent;

  private final SolveContext context;
  private final SolveContext untilDue;
  private final Bounds bounds;
  private final int threads;

  /** Whether a finished proof gives the job a bound. */
  private final boolean boundsHold;

  /** The model's digest, if the run has a checkpoint. */
  private final Optional<String> cells;

  private final Proof proof;
  private final Optional<Probes> probes;
  private final Outlook outlook = new Outlook();
  private final Aiming aiming;
  private boolean warned;

  /**
   * @param allowance decides whether the model's bounds or its layouts hold
   * @param stored what a checkpoint has of it
   */
  Campaign(Rounds run, Allowance allowance, Optional<Tree> stored) throws InputException {
    Problem problem = run.problem();
    context = run.context();
    untilDue = run.untilDue();
    bounds = run.bounds();
    threads = run.options().threads();
    boolean relaxes =
        allowance.relaxes() && problem.coversAllPoses() && SearchModel.coversAllVariants(problem);
    boundsHold = relaxes && !run.isPart();

    Optional<SearchModel> same =
        stored.isPresent() ? modelOf(stored.get(), run, allowance) : Optional.empty();
    Optional<Tree> tree = same.isPresent() ? stored : Optional.empty();
    model = same.orElseGet(() -> newModel(run, allowance));
    cells = tree.map(Tree::cells).or(() -> run.keeper().map(any -> Digests.of(model)));
    incumbent = new Incumbent(problem, model, context, run.options().gap());
    aiming = new Aiming(run, model, incumbent);
    double longest = model.tables.blueprint.longest();
    Function<Frontier, Proof> proofFrom =
        start ->
            new Proof(
                model,
                incumbent,
                untilDue,
                start.within(longest),
                relaxes ? bounds.transcriptAt(start.steps()) : Optional.empty());
    proof = proofFrom.apply(tree.map(Tree::proof).orElse(Frontier.whole(longest)));
    Probes.State probing = tree.flatMap(Tree::probes).orElse(Probes.State.at(context.lowerBound()));
    probes =
        boundsHold && model.rules.contains(Rule.PROBES)
            ? Optional.of(new Probes(proofFrom, this::conclude, incumbent, probing))
            : Optional.empty();
  }

  private static SearchModel newModel(Rounds run, Allowance allowance) {
    Problem problem = run.problem();
    SolveContext context = run.context();
    // Far enough from the origin, rounding leaves even the boxes no valid layout.
    double known =
        context.best().isPresent()
            ? context.bestLength()
            : Shelves.layoutOf(problem).length(problem.instance());
    Blueprint blueprint =
        Blueprint.usual(problem, Math.min(run.ceiling(), known), Rule.chosenIn(run.options()));
    return new SearchModel(
        problem, new CellTables(problem, blueprint, allowance, run::stopsCutting));
  }

  /** Empty if this release, or this machine, builds another model than the tree was made in. */
  private static Optional<SearchModel> modelOf(Tree tree, Rounds run, Allowance allowance)
      throws InputException {
    SolveContext context = run.context();
    Optional<SearchModel> same = tree.modelOf(run.problem(), allowance, run::stopsCutting);
    String other = "was made with other cells, perhaps by another release";
    if (same.isEmpty() && run.isPart()) {
      throw new InputException("this part " + other + "; run it with that one, or split anew");
    } else if (same.isEmpty()) {
      context.warn(
          "the checkpoint " + other + ": its layout and bound are kept, but the proof begins anew");
    } else if (!same.get().rules.equals(Rule.chosenIn(run.options())) && !run.isPart()) {
      context.warn("the checkpoint's proof goes on with the rules that it was begun with");
    }
    return same;
  }

  /** Whether the model has nothing more to give. */
  boolean isOver() {
    return proof.isFinished() || boundsHold && context.lowerBound() >= proof.target();
  }

  Aim aim() {
    return aiming.aim();
  }

  /** For a checkpoint; empty if the proof has dropped something unproved. */
  Optional<Tree> tree() throws IOException {
    // The steps of a proof that has given its bound are kept with that bound, or not at all.
    Optional<Frontier> left =
        boundsHold && proof.refutesTarget() && model.tables.fault().isEmpty()
            ? Optional.of(new Frontier(proof.target(), proof.nodes(), List.of(), Optional.empty()))
            : proof.frontier();
    Optional<Probes.State> probing = probes.isPresent() ? probes.get().state() : Optional.empty();
    return left.map(open -> new Tree(model.tables.blueprint, cells.orElseThrow(), open, probing));
  }

  Optional<Transcript> transcript() {
    return proof.transcript;
  }

  void tellOutlook(Frontier left) {
    outlook.tellIfDue(model, incumbent, left, context);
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
            : (long)
                aim().withinCampaign(nodes, probes.get().isAtFirst()).partOf(Part.PROBES, nodes);
    long before = proof.nodes();
    proof.advance(nodes - probeNodes, threads);
    if (boundsHold && proof.isFinished()) {
      conclude(proof);
      if (!proof.refutesTarget()) {
        context.warn("rounding left a part of the search in doubt, so it proves no optimum");
      }
    }
    probe(probeNodes);
    outlook.add(proof.nodes() - before, threads * (System.nanoTime() - start) / 1e9);
    Optional<String> fault = model.tables.fault();
    if (boundsHold && fault.isPresent() && !warned) {
      warned = true;
      context.warn("the exact search proves nothing more, as a check failed: " + fault.get());
    }
    boolean mayGiveUp = cells.isEmpty() && boundsHold && model.hasAllPieces();
    if (mayGiveUp && !isOver()) {
      aiming.reconsider(nodes, proof);
    }
  }

  /** Raises the bound for about this many nodes, if there are probes. */
  void probe(long nodes) {
    for (long left = nodes;
        left > 0 && probes.isPresent() && !isOver() && !untilDue.shouldStop(); ) {
      probes.get().skipTo(context.lowerBound());
      left -= NODES_PER_PROBE + probes.get().advance(left, threads);
    }
  }

  private void conclude(Proof over) {
    if (over.refutesTarget()) {
      bounds.proveBySearch(over.target(), model, over.transcript);
    }
    bounds.release(over.transcript);
  }
}
