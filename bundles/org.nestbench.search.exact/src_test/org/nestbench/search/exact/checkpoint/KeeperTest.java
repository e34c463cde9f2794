package org.nestbench.search.exact.checkpoint;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Status;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Shape;
import org.nestbench.search.exact.ExactMethod;
import org.nestbench.search.exact.Experiment;
import org.nestbench.search.exact.cells.Allowance;
import org.nestbench.search.exact.cells.Blueprint;
import org.nestbench.search.exact.cells.CellTables;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.certify.Proved;
import org.nestbench.search.exact.checkpoint.Checkpoint.Part;
import org.nestbench.search.exact.checkpoint.Checkpoint.Progress;
import org.nestbench.search.exact.checkpoint.Checkpoint.Tree;
import org.nestbench.search.exact.tree.Frontier;
import org.nestbench.search.exact.tree.Incumbent;
import org.nestbench.search.exact.tree.Proof;

/** Subtrees are neither stored nor applied where they might not hold. */
class KeeperTest {
  private static final Instance JOB =
      Instance.of("wedges", 9, List.of(Piece.of(0, 5, Shape.of(0, 0, 5, 1, 2, 4))));

  private final List<String> warnings = new ArrayList<>();
  private Path file;
  private SolveOptions options;
  private Checkpoint finished;

  @BeforeEach
  void prove(@TempDir Path scratch) throws Exception {
    file = scratch.resolve("kept");
    options = SolveOptions.defaults().withThreads(1).withParameter("checkpoint", file.toString());
    Run.solve(JOB, new ExactMethod(), options);
    finished = CheckpointFile.read(file);
  }

  @Test
  void aTreeOfOtherCellsIsDroppedButLayoutAndBoundStay() throws Exception {
    CheckpointFile.write(file, withOtherCells(Optional.empty()));
    Result begun = run(new Experiment((problem, context) -> open(problem, context).close()));
    assertEquals(finished.layout(), begun.solution().orElseThrow().layout());
    assertEquals(0.9 * finished.proved().bound(), begun.lowerBound());

    Result result = run(new ExactMethod());
    assertTrue(result.status() == Status.OPTIMAL && result.nodes() > 0);
    assertTrue(warnings.size() == 1 && warnings.get(0).contains("other cells"), warnings::toString);
  }

  @Test
  void aPartOfOtherCellsIsRefused() throws Exception {
    CheckpointFile.write(file, withOtherCells(Optional.of(new Part(7, 1, 2))));
    String refusal = assertThrows(InputException.class, () -> run(new ExactMethod())).getMessage();
    assertTrue(refusal.contains("other cells"), refusal);
  }

  @Test
  void aStoredLayoutIsVerifiedAgain() throws Exception {
    Layout heap = new Layout(Collections.nCopies(5, finished.layout().placements().get(0)));
    CheckpointFile.write(
        file,
        new Checkpoint(
            finished.job(), false, heap, finished.proved(), finished.progress(), Optional.empty()));
    String refusal = assertThrows(InputException.class, () -> run(new ExactMethod())).getMessage();
    assertTrue(refusal.contains("layout is not valid"), refusal);
  }

  @Test
  void afterADoubtTheTreesStayAsTheyWere() throws Exception {
    run(
        new Experiment(
            (problem, context) -> {
              try (Keeper keeper = open(problem, context)) {
                assertFalse(keeper.save(Optional::empty));
                assertFalse(keeper.save(() -> Optional.of(new Progress(0, 1, List.of()))));
              }
            }));
    assertEquals(0, CheckpointFile.read(file).progress().stage());
    assertTrue(warnings.size() == 1 && warnings.get(0).contains("in doubt"), warnings::toString);
  }

  @Test
  void aSearchThatIsLostOrFailsACheckHasNoFrontier() throws Exception {
    Allowance sound = Allowance.forBounds(JOB, 1);
    Allowance tooStrict = new Allowance(true, 1e-9, 1e-6, JOB.tolerance(), 0, 1);
    run(
        new Experiment(
            (problem, context) -> {
              assertTrue(hasFrontier(problem, context, sound, false));
              assertFalse(hasFrontier(problem, context, sound, true));
              assertFalse(hasFrontier(problem, context, tooStrict, false));
            }));
  }

  private boolean hasFrontier(
      Problem problem, SolveContext context, Allowance allowance, boolean stopped) {
    Blueprint blueprint = finished.progress().trees().get(0).blueprint();
    SearchModel model =
        new SearchModel(problem, new CellTables(problem, blueprint, allowance, () -> stopped));
    Incumbent incumbent = new Incumbent(problem, model, context, options.gap());
    Proof proof =
        new Proof(model, incumbent, context, Frontier.whole(blueprint.longest()), Optional.empty());
    proof.advance(1, 1);
    return assertDoesNotThrow(proof::frontier).isPresent();
  }

  /** Its tree is closed, which would end the run at once, with the gap still open. */
  private Checkpoint withOtherCells(Optional<Part> part) {
    Tree tree = finished.progress().trees().get(0);
    Frontier closed = new Frontier(tree.proof().target(), 0, List.of(), Optional.empty());
    Tree other = new Tree(tree.blueprint(), "other", closed, Optional.empty());
    Proved lower = new Proved(0.9 * finished.proved().bound(), new byte[0], Optional.empty());
    return new Checkpoint(
        finished.job(),
        false,
        finished.layout(),
        lower,
        finished.progress().with(List.of(other)),
        part);
  }

  private Keeper open(Problem problem, SolveContext context) throws InputException {
    return Keeper.open(file, problem, options, context, false);
  }

  private Result run(SolveMethod method) throws Exception {
    RunListener listener =
        new RunListener() {
          @Override
          public void warned(String message) {
            warnings.add(message);
          }
        };
    return new Run(JOB, method, options, listener).execute();
  }
}
