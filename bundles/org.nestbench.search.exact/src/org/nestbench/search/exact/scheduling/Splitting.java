package org.nestbench.search.exact.scheduling;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.core.support.Causes;
import org.nestbench.core.support.Splittable;
import org.nestbench.search.exact.bounds.BandBound;
import org.nestbench.search.exact.cells.CellTables;
import org.nestbench.search.exact.certify.CertificateFile;
import org.nestbench.search.exact.certify.Transcript;
import org.nestbench.search.exact.checkpoint.Checkpoint.Tree;
import org.nestbench.search.exact.checkpoint.Keeper;
import org.nestbench.search.exact.tree.Frontier;
import org.nestbench.search.exact.tree.Subtree;

/** Looks for a layout and a bound for some seconds, and then cuts what is left of the proof. */
public final class Splitting {
  private static final double HEURISTIC_SHARE = 0.8;
  private static final long NODES_PER_TURN = 2_000;

  /**
   * A proof after the cut.
   *
   * @param tree with the subtrees of one part after another
   * @param sizes how many each part has
   * @param statement the model's lines in a certificate, if the steps are kept
   */
  public record Cut(Tree tree, List<Integer> sizes, byte[] statement) {}

  private Splitting() {}

  /** Refuses a job whose proof is more than one tree. */
  public static void check(Problem problem) throws InputException {
    Keeper.requireProvable(problem, "split proofs");
    if (Stage.hasArcs(problem)) {
      throw new InputException(
          "split proofs do not cover spacing, or a margin round a zone; checkpoints do");
    }
  }

  /** The keeper's file then has the layout and the bound. */
  public static Cut run(
      Problem problem,
      SolveOptions options,
      SolveContext context,
      Optional<SolveMethod> heuristic,
      Keeper keeper,
      Splittable.Order order)
      throws InputException, SolverUnavailableException {
    Rounds rounds = Rounds.keptBy(keeper, problem, options, context, heuristic);
    if (order.searchSeconds() > 0) {
      rounds.improveFor(HEURISTIC_SHARE * order.searchSeconds());
    }
    Stage stage;
    try {
      stage = Stage.from(rounds, keeper.progress());
    } catch (CellTables.Stopped e) {
      throw new InputException("stopped before the proof was cut", e);
    }
    Campaign campaign = stage.last();
    raiseBound(rounds, campaign, (1 - HEURISTIC_SHARE) * order.searchSeconds());
    if (!keeper.save(stage::progress)) {
      throw new InputException("the proof cannot be cut, as a check of its geometry failed");
    }
    Tree tree = keeper.progress().trees().get(0);
    if (campaign.isOver() || context.scoreboard().isOptimal()) {
      context.warn("the proof is done already, so there is one part, with nothing in it");
      double bound = keeper.saved().proved().bound();
      Frontier none = new Frontier(bound, tree.proof().nodes(), List.of(), Optional.empty());
      return new Cut(tree.at(none), List.of(0), new byte[0]);
    }
    Cut cut = cut(tree, campaign, order.parts(), context);
    if (context.shouldStop() && !context.scoreboard().isOptimal()) {
      context.warn("the cut was stopped, so the parts may be few, and far from even");
    } else if (cut.sizes().size() < order.parts()) {
      context.warn("the proof could be cut into no more parts than " + cut.sizes().size());
    }
    keeper.saveLayoutAndBound();
    return cut;
  }

  private static void raiseBound(Rounds rounds, Campaign campaign, double seconds) {
    Optional<BandBound> bands = rounds.bands();
    long start = System.nanoTime();
    while (System.nanoTime() - start < seconds * 1e9 && !rounds.context().shouldStop()) {
      bands.ifPresent(game -> game.advance(NODES_PER_TURN));
      rounds.keeper().ifPresent(Keeper::putOff);
      campaign.probe(NODES_PER_TURN);
    }
  }

  private static Cut cut(Tree tree, Campaign campaign, int count, SolveContext context)
      throws InputException {
    // The proof itself has not gone on, so its transcript ends just where its open subtrees begin.
    Optional<Transcript> steps = campaign.transcript();
    List<List<Subtree>> parts =
        new Cutting(campaign.model, campaign.incumbent, context)
            .cut(tree.proof().open(), count, steps);
    try {
      Frontier left =
          new Frontier(
              Math.min(tree.proof().target(), campaign.incumbent.target()),
              tree.proof().nodes(),
              parts.stream().flatMap(List::stream).toList(),
              steps.isPresent()
                  ? Optional.of(steps.get().mark(steps.get().aside()))
                  : Optional.empty());
      return new Cut(
          tree.at(left),
          parts.stream().map(List::size).toList(),
          steps.isPresent() ? CertificateFile.statementOf(campaign.model).get() : new byte[0]);
    } catch (IOException e) {
      throw new InputException("the proof's steps cannot be written: " + Causes.of(e), e);
    }
  }
}
