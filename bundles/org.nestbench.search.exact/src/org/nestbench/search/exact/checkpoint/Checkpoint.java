package org.nestbench.search.exact.checkpoint;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Verifier;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.search.exact.bounds.Probes;
import org.nestbench.search.exact.cells.Allowance;
import org.nestbench.search.exact.cells.Blueprint;
import org.nestbench.search.exact.cells.CellTables;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.certify.Mark;
import org.nestbench.search.exact.certify.Proved;
import org.nestbench.search.exact.tree.Frontier;

/**
 * All that a run needs to go on with a proof.
 *
 * @param job its {@link Digests digest}
 * @param certified whether the steps are kept, in a folder beside the file
 * @param layout the best; without placements if there is none
 * @param proved holds for the whole job, also in a part
 */
public record Checkpoint(
    String job,
    boolean certified,
    Layout layout,
    Proved proved,
    Progress progress,
    Optional<Part> part) {

  /**
   * @param gap the widest that the trees have been searched for
   * @param trees one for each model of the stage, or none before they are built
   */
  public record Progress(double gap, int stage, List<Tree> trees) {
    public Progress with(List<Tree> others) {
      return new Progress(gap, stage, others);
    }
  }

  /**
   * The work on one model.
   *
   * @param cells the {@link Digests digest} of the model, in which alone the subtrees hold
   */
  public record Tree(
      Blueprint blueprint, String cells, Frontier proof, Optional<Probes.State> probes) {
    /** Builds the model again; empty if it comes out otherwise. */
    public Optional<SearchModel> modelOf(
        Problem problem, Allowance allowance, BooleanSupplier stop) {
      List<Integer> types = problem.types().stream().map(PieceType::index).toList();
      if (!blueprint.typeOrder().stream().sorted().toList().equals(types)) {
        return Optional.empty();
      }
      SearchModel model =
          new SearchModel(problem, new CellTables(problem, blueprint, allowance, stop));
      return Digests.of(model).equals(cells) ? Optional.of(model) : Optional.empty();
    }

    /** With another frontier, and without probes. */
    public Tree at(Frontier left) {
      return new Tree(blueprint, cells, left, Optional.empty());
    }
  }

  /**
   * Says that the one tree holds only some of a proof's open subtrees, and so proves no bound.
   *
   * @param split tells the parts of one split from those of another
   * @param number from 1 to {@code count}
   */
  public record Part(long split, int number, int count) {}

  public Checkpoint with(Progress other) {
    return new Checkpoint(job, certified, layout, proved, other, part);
  }

  public void offerLayout(SolveContext context) {
    if (!layout.placements().isEmpty()) {
      context.offer(layout);
    }
  }

  /** The transcripts that it refers to. */
  public List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    proved.steps().ifPresent(marks::add);
    for (Tree tree : progress.trees()) {
      tree.proof().steps().ifPresent(marks::add);
      tree.probes().flatMap(probes -> probes.probe().steps()).ifPresent(marks::add);
    }
    return marks;
  }

  /** Refuses it for another job, or if its layout does not pass the verifier. */
  public void requireOf(Instance instance, Path file) throws InputException {
    if (!job.equals(Digests.of(instance))) {
      throw new InputException(
          file
              + ": is of another job (other pieces, angles, width, spacing or margin), and is"
              + " left as it is");
    }
    List<Verifier.Fault> faults = new Verifier(instance).faultsOf(layout);
    if (!layout.placements().isEmpty() && !faults.isEmpty()) {
      throw new InputException(
          file + ": is left as it is, as its layout is not valid: " + faults.get(0).message());
    }
  }
}
