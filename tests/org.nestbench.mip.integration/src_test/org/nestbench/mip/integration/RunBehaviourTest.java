package org.nestbench.mip.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Rotations;
import org.nestbench.core.Status;
import org.nestbench.core.solve.Position;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.geometry.Shape;
import org.nestbench.mip.method.FormulationMethod;
import org.nestbench.mip.model.MipModel;
import org.nestbench.mip.model.Variable;
import org.nestbench.mip.solver.MipListener;
import org.nestbench.mip.solver.MipResult;
import org.nestbench.mip.solver.MipSettings;
import org.nestbench.mip.solver.MipSolver;
import org.nestbench.mip.testkit.ContactLayouts;
import org.nestbench.mip.testkit.RandomInstances;
import org.nestbench.solver.scip.ScipSolver;

@Timeout(120)
class RunBehaviourTest {
  private static final Shape ELL = Shape.of(0, 0, 4, 0, 4, 1, 1, 1, 1, 3, 0, 3);
  private static final SolveOptions LONG = Models.OPTIONS.withTimeLimit(1000);

  private final Heard heard = new Heard();

  /** Answers models with binaries as told, and leaves the polishing LPs to SCIP. */
  private record Scripted(Function<MipModel, MipResult> answer) implements MipSolver {
    @Override
    public String id() {
      return "scripted";
    }

    @Override
    public String title() {
      return id();
    }

    @Override
    public Optional<String> obstacle() {
      return Optional.empty();
    }

    @Override
    public MipResult solve(MipModel model, MipSettings settings, MipListener listener)
        throws InputException, SolverUnavailableException {
      return model.variables().stream().anyMatch(Variable::binary)
          ? answer.apply(model)
          : new ScipSolver().solve(model, settings, listener);
    }

    SolveMethod method() {
      return new FormulationMethod(Models.formulation("nfp-cm-vs"), Models.CUTS, List.of(this));
    }
  }

  @Test
  void theSolversLogAndFiguresReachTheRun() throws Exception {
    Result result = run("nfp-cm-vs", ells(3), LONG);

    assertTrue(heard.hasLogged("SCIP Status"));
    assertEquals("scip", result.details().get("solver"));
    assertTrue((Long) result.details().get("binaries") > 0);
    assertTrue((Long) result.details().get("iterations") > 0);
    assertTrue(result.nodes() > 0);
    assertEquals(List.of(), heard.warnings);
  }

  @ParameterizedTest
  @CsvSource({"0", "500"})
  void aStopKeepsTheLayoutFound(String warmStart) throws Exception {
    SolveOptions options = LONG.withParameter("warm-start", warmStart);
    AtomicReference<Run> run = new AtomicReference<>();
    Heard stopper =
        new Heard() {
          @Override
          public void layoutImproved(Result result) {
            run.get().stop();
          }
        };
    run.set(new Run(ells(9), Models.method("nfp-cm-nc"), options, stopper));

    assertEquals(Status.FEASIBLE, run.get().execute().status());
  }

  @Test
  void scipsLogBlamesNoUserForAStop() throws Exception {
    CompletableFuture<String> status = new CompletableFuture<>();
    AtomicReference<Run> run = new AtomicReference<>();
    Heard stopper =
        new Heard() {
          @Override
          public void logged(String line) {
            if (line.startsWith("SCIP's own lines follow")) {
              run.get().stop();
            } else if (line.startsWith("SCIP Status")) {
              status.complete(line);
            }
          }
        };
    run.set(new Run(ells(9), Models.method("nfp-cm-nc"), LONG, stopper));

    run.get().execute();

    assertTrue(status.get(1, TimeUnit.MINUTES).endsWith("[ended by the run]"), status.get());
  }

  @Test
  void theTimeLimitEndsABuild() throws Exception {
    Result result = run("nfp-cm-vs", ells(200), Models.OPTIONS.withTimeLimit(0.05));

    assertEquals(Status.UNKNOWN, result.status());
    assertTrue(heard.hasLogged("before the model was built"));
  }

  @Test
  void aSolverThatIgnoresTheStopIsLeftBehind() throws Exception {
    CountDownLatch released = new CountDownLatch(1);
    AtomicReference<Run> run = new AtomicReference<>();
    Scripted deaf =
        new Scripted(
            model -> {
              run.get().stop();
              try {
                released.await();
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
              return MipResult.notStarted();
            });
    run.set(new Run(ells(3), deaf.method(), LONG, heard));
    try {
      assertEquals(Status.UNKNOWN, run.get().execute().status());
    } finally {
      released.countDown();
    }
  }

  @Test
  void aLeakIsPolishedAway() throws Exception {
    Result result = answer(2, "v_1_2_1_1_r", 0, 0, 1.99999, 0);

    assertEquals(4, result.solution().orElseThrow().length(), 1e-9);
  }

  @Test
  void aFalseAnswerIsCalledFalse() throws Exception {
    Result result = answer(3, "v_1_2_1_1_t1", 0, 0, 0, 1);

    assertEquals(Status.UNKNOWN, result.status());
    assertTrue(heard.hasWarned("was false"));
  }

  @ParameterizedTest
  @CsvSource({"nfp-cm", "improved-nfp-cm", "nfp-cm-vs2"})
  void aStartReachesTheSolverAsAFeasibleSolution(String id) throws Exception {
    Instance instance = RandomInstances.intricate(1);
    Layout start = new ContactLayouts(Problem.of(instance), 1).next();
    SolveOptions options =
        LONG.withStart(start).withParameter("solver-parameters", "limits/nodes=0");

    Result result = run(id, instance, options);

    assertTrue(heard.hasLogged("1/1 feasible solution given by solution candidate storage"));
    assertTrue(result.solution().orElseThrow().length() <= start.length(instance));
  }

  @Test
  void aStartLongerThanAllPiecesInARowIsPushedTogether() throws Exception {
    List<Position> spread = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      spread.add(new Position(0, 10 * k, 0));
    }

    run("nfp-cm-vs", ells(3), LONG.withStart(Problem.of(ells(3)).layoutOf(spread)));

    assertTrue(heard.hasLogged("MIP start of length"), heard.log.toString());
  }

  @Test
  void onlyOnRequestDoesAStartTightenTheUpperBound() throws Exception {
    Layout best = run("nfp-cm-vs", ells(3), LONG).solution().orElseThrow().layout();
    SolveOptions loose = LONG.withStart(best);
    SolveOptions tight = loose.withParameter("tighten", "true");

    assertEquals(12, upperBound(loose), 1e-9);
    assertEquals(best.length(ells(3)), upperBound(tight), 1e-5);
    assertEquals(Status.OPTIMAL, run("nfp-cm-vs2", ells(3), tight).status());
  }

  @Test
  void aPieceWithSeveralPosesGetsAWarningAndNoBoundOfTheModel() throws Exception {
    Instance turning = ells(2).withRotations(Rotations.of(0, 180));

    Result result = run("nfp-cm-vs", turning, LONG);

    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(Problem.of(turning).simpleBound(), result.lowerBound());
    assertTrue(heard.hasWarned("one angle"));
  }

  @Test
  void theStartsPosesAreKept() throws Exception {
    Instance turning = ells(2).withRotations(Rotations.of(0, 180));
    Layout start =
        Problem.of(turning).layoutOf(List.of(new Position(0, 0, 0), new Position(1, 4, 0)));

    Result result = run("nfp-cm-vs", turning, LONG.withStart(start));

    // One turned L closes the other into a frame; unturned they need 5.
    assertEquals(4, result.solution().orElseThrow().length(), 1e-6);
  }

  /** The corners of two squares pass at a distance of 1 where they are 0.6 and 0.8 apart. */
  @Test
  void spacingIsATrueDistanceAtCorners() throws Exception {
    Instance squares =
        Instance.of("squares", 4.6, List.of(Piece.of(0, 2, Shape.rectangle(2, 2)))).withSpacing(1);

    Result result = run("nfp-cm-vs2", squares, LONG);

    assertEquals(4.8, result.solution().orElseThrow().length(), 1e-6);
    assertTrue(result.lowerBound() <= 4.8 + 1e-9 && result.lowerBound() > 4.799);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nfp-cm-vs | cuts | x-order,bottom-elimination | order identical pieces differently",
        "nfp-cm | cuts | triplets | parallel-edges",
        "nfp-cm | solver-parameters | limits/nodes | NAME=VALUE",
        "nfp-cm | solver-parameters | limits/nodes=many | limits/nodes=many",
        "nfp-cm | solver-parameters | limits/gap=-1 | limits/gap=-1",
        "nfp-cm | max-binaries | 10 | method=auto"
      })
  void badSettingsAreRefusedByName(String id, String key, String value, String words) {
    InputException refusal =
        assertThrows(InputException.class, () -> run(id, ells(3), LONG.withParameter(key, value)));

    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
  }

  @Test
  void aHugeModelIsRefusedWithItsSizeBeforeItIsBuilt() {
    Instance squares = Instance.of("many", 9, List.of(Piece.of(0, 5000, Shape.rectangle(2, 2))));

    InputException refusal =
        assertThrows(InputException.class, () -> run("nfp-cm-vs", squares, LONG));

    assertTrue(refusal.getMessage().contains("49,990,000 binaries"), refusal.getMessage());
    assertFalse(heard.hasLogged("built"));
  }

  @Test
  void onePieceNeedsNoBinaries() throws Exception {
    assertEquals(Status.OPTIMAL, run("nfp-cm-vs2", ells(1), LONG).status());
  }

  /** The run of two squares of side 2 in which the solver gives these positions and one binary. */
  private Result answer(double width, String binary, double... positions) throws Exception {
    Scripted liar =
        new Scripted(
            model -> {
              double[] values = new double[model.variables().size()];
              System.arraycopy(positions, 0, values, 1, positions.length);
              values[0] = positions[2] + 2;
              values[model.variables().stream().map(Variable::name).toList().indexOf(binary)] =
                  0.999999;
              return new MipResult(MipResult.Status.STOPPED, Optional.of(values), 0, 1, 1);
            });
    Instance squares = Instance.of("two", width, List.of(Piece.of(0, 2, Shape.rectangle(2, 2))));
    return new Run(squares, liar.method(), LONG, heard).execute();
  }

  private static double upperBound(SolveOptions options) throws InputException {
    return Models.export("nfp-cm-vs", ells(3), options).model().variables().get(0).upper();
  }

  private Result run(String id, Instance instance, SolveOptions options) throws Exception {
    return new Run(instance, Models.method(id), options, heard).execute();
  }

  private static Instance ells(int count) {
    return Instance.of("ells", 4, List.of(Piece.of(0, count, ELL)));
  }
}
