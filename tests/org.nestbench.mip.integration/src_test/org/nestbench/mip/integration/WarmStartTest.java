package org.nestbench.mip.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Rotations;
import org.nestbench.core.Status;
import org.nestbench.core.solve.Position;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;
import org.nestbench.mip.method.FormulationMethod;
import org.nestbench.search.heuristic.HeuristicMethod;
import org.nestbench.solver.scip.ScipSolver;

@Timeout(120)
class WarmStartTest {
  private static final Shape ELL = Shape.of(0, 0, 4, 0, 4, 1, 1, 1, 1, 3, 0, 3);
  private static final String ACCEPTED =
      "1/1 feasible solution given by solution candidate storage";
  private static final SolveOptions COLD = Models.OPTIONS.withTimeLimit(1000);
  private static final SolveOptions WARM = COLD.withParameter("warm-start", "500");
  private static final SolveOptions NO_SEARCH =
      WARM.withParameter("solver-parameters", "limits/nodes=0");

  private final Heard heard = new Heard();
  private final Counted heuristic = new Counted();

  /** The heuristic, ended by a count in place of the clock. It notes what it is asked. */
  private static final class Counted implements SolveMethod {
    final List<SolveOptions> calls = new ArrayList<>();
    Optional<Layout> begunWith = Optional.empty();
    double length;

    @Override
    public String id() {
      return "heuristic";
    }

    @Override
    public String title() {
      return id();
    }

    @Override
    public void solve(Problem problem, SolveOptions options, SolveContext context)
        throws InputException {
      calls.add(options);
      begunWith = context.best();
      new HeuristicMethod().solve(problem, options.withParameter("iterations", "200"), context);
      length = context.bestLength();
    }
  }

  @ParameterizedTest
  @MethodSource("org.nestbench.mip.integration.Models#ids")
  void theSolverAcceptsTheStartInSpiteOfTheOrderOfIdenticalPieces(String id) throws Exception {
    Shape triangle = Shape.of(0, 0, 3, 0, 1, 2);
    Instance job = Instance.of("twins", 7, List.of(Piece.of(3, 3, ELL), Piece.of(1, 4, triangle)));

    Result result = run(id, job, NO_SEARCH);

    assertTrue(heard.hasLogged(ACCEPTED), heard.log.toString());
    assertTrue(lengthOf(result) <= heuristic.length + 1e-9);
    assertEquals(0, result.nodes());
    assertEquals(0L, result.details().get("iterations"));
  }

  @Test
  void theStartHoldsWithSpacingMarginsAndAScaledStrip() throws Exception {
    Piece far = Piece.of(0, 3, ELL.scaled(100).translated(-70, 900));
    Instance job = Instance.of("wide", 700, List.of(far)).withSpacing(10).withMargin(25);

    Result result = run("nfp-cm-vs2", job, NO_SEARCH);

    assertTrue(heard.hasLogged(ACCEPTED), heard.log.toString());
    assertFalse(heard.hasLogged("rejected"), heard.log.toString());
    assertTrue(lengthOf(result) <= heuristic.length + 1e-6);
  }

  @Test
  void theOptimumIsThatOfAColdRun() throws Exception {
    Result cold = run("nfp-cm-vs2", ells(3), COLD);
    assertEquals(List.of(), heuristic.calls);

    Result warm = run("nfp-cm-vs2", ells(3), WARM.withSeed(7));

    assertEquals(Status.OPTIMAL, warm.status());
    assertEquals(lengthOf(cold), lengthOf(warm), 1e-5);
    assertEquals(500, heuristic.calls.get(0).timeLimit());
    assertEquals(7, heuristic.calls.get(0).seed());
    assertEquals(List.of(), heard.warnings);
  }

  /** One turned L would close the other into a frame of length 4, which meets the simple bound. */
  @Test
  void theHeuristicTurnsNoPieceThatTheModelWouldNot() throws Exception {
    Result result = run("nfp-cm-vs", ells(2).withRotations(Rotations.of(0, 180)), WARM);

    assertEquals(5, lengthOf(result), 1e-6);
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(heard.hasWarned("one angle"));
  }

  @Test
  void aGivenStartSetsThePosesAndIsWhereTheHeuristicBegins() throws Exception {
    Piece piece = Piece.of(5, 3, ELL).withRotations(Rotations.of(0, 30)).withAllowMirror(true);
    Instance job = Instance.of("posed", 9, List.of(piece)).withMargin(0.5);
    Layout start =
        Problem.of(job)
            .layoutOf(
                List.of(new Position(3, 0, 1), new Position(0, 6, 2), new Position(2, 12, 0)));

    Result result = run("nfp-cm-vs2", job, NO_SEARCH.withStart(start));

    assertTrue(heuristic.begunWith.isPresent());
    assertTrue(heuristic.length < start.length(job) - 1);
    assertTrue(lengthOf(result) <= heuristic.length + 1e-9);
    assertEquals(posesOf(start), posesOf(result.solution().orElseThrow().layout()));
    assertTrue(heard.hasLogged(ACCEPTED), heard.log.toString());
  }

  @Test
  void aShorterStartAtAnglesThatTheModelLacksLeavesItTheHeuristicsLayout() throws Exception {
    Piece bar = Piece.of(0, 2, Shape.rectangle(6, 1)).withTilt(80);
    Instance job = Instance.of("bars", 7, List.of(bar, Piece.of(1, 1, Shape.rectangle(0.5, 6))));
    Pose steep = new Pose(80, false);
    Layout start =
        new Layout(
            List.of(
                new Placement(0, steep, 1, 0),
                new Placement(0, steep, 2.1, 0),
                new Placement(1, Pose.IDENTITY, 3.5, 0)));

    Result result = run("nfp-cm-vs2", job, NO_SEARCH.withStart(start));

    assertEquals(4, lengthOf(result), 1e-9);
    assertTrue(heard.hasLogged("MIP start of length 6.5"), heard.log.toString());
  }

  @Test
  void anExportedModelHasTheHeuristicsLengthAsItsUpperBound() throws Exception {
    double upper =
        method("nfp-cm")
            .export(Problem.of(ells(3)), WARM, heard, () -> false)
            .model()
            .variables()
            .get(0)
            .upper();

    assertEquals(heuristic.length, upper, 1e-5);
    assertTrue(upper < 11, "all in a row are 12 long");
  }

  @Test
  void theTimeLimitEndsALongerWarmStartWithAWarning() throws Exception {
    Result result =
        new Run(ells(9), Models.method("nfp-cm"), WARM.withTimeLimit(0.1), heard).execute();

    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(heard.hasWarned("leaves the model no time"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "warm-start | -1 | must be 0 seconds or more, not -1",
        "warm-start | NaN | warm-start must be a number",
        "warm-start | 1s | warm-start must be a number",
        "cuts | x-order,y-order | order identical pieces differently",
        "solver-parameters | limits/nodes | NAME=VALUE"
      })
  void badSettingsAreRefusedBeforeTheHeuristicRuns(String key, String value, String words) {
    SolveOptions options = WARM.withParameter(key, value);

    InputException refusal =
        assertThrows(InputException.class, () -> run("nfp-cm", ells(3), options));

    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    assertEquals(List.of(), heuristic.calls);
  }

  @Test
  void withoutAHeuristicItIsRefusedAndNotSuggested() {
    SolveMethod bare =
        new FormulationMethod(Models.formulation("nfp-cm"), Models.CUTS, List.of(new ScipSolver()));

    InputException refusal =
        assertThrows(InputException.class, () -> Run.solve(ells(3), bare, WARM));

    assertTrue(refusal.getMessage().contains("needs the method heuristic"), refusal.getMessage());
    assertEquals("none", FormulationMethod.withAdvice("none", bare, COLD));
  }

  @Test
  void itIsSuggestedOnlyForAModelThatRanCold() {
    assertTrue(FormulationMethod.withAdvice("none", method("nfp-cm"), COLD).contains("warm-start"));
    assertEquals("none", FormulationMethod.withAdvice("none", method("nfp-cm"), WARM));
    assertEquals("none", FormulationMethod.withAdvice("none", heuristic, COLD));
  }

  private FormulationMethod method(String id) {
    return new FormulationMethod(
        Models.formulation(id), Models.CUTS, List.of(new ScipSolver()), Optional.of(heuristic));
  }

  private Result run(String id, Instance job, SolveOptions options) throws Exception {
    return new Run(job, method(id), options, heard).execute();
  }

  private static double lengthOf(Result result) {
    return result.solution().orElseThrow().length();
  }

  private static List<String> posesOf(Layout layout) {
    return layout.placements().stream().map(copy -> copy.pose().toString()).sorted().toList();
  }

  private static Instance ells(int count) {
    return Instance.of("ells", 4, List.of(Piece.of(0, count, ELL)));
  }
}
