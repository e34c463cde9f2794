package org.nestbench.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Rotations;
import org.nestbench.core.Sheet;
import org.nestbench.core.SheetFigures;
import org.nestbench.core.Solution;
import org.nestbench.core.Status;
import org.nestbench.core.Verifier;
import org.nestbench.core.Zone;
import org.nestbench.core.solve.Load.Spot;
import org.nestbench.core.support.Shelves;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

class SheetRunTest {
  private static final Piece SQUARE = Piece.of(7, 3, Shape.rectangle(10, 10));
  private static final Sheet PAIR =
      Sheet.of(3, Shape.rectangle(20, 10).translated(-50, 5)).withCost(OptionalDouble.of(4));
  private static final Instance JOB =
      Instance.of("job", 0, List.of(SQUARE)).withSheets(List.of(PAIR));
  private static final Load FULL =
      new Load(0, List.of(new Spot(0, 0, 0, 0), new Spot(0, 0, 10, 0)));
  private static final Load HALF = new Load(0, List.of(new Spot(0, 0, 0, 0)));

  private final List<String> warnings = new ArrayList<>();

  @Test
  void aMethodThatDeclaresNothingIsRefusedByName() {
    Instance job = JOB.withPieces(List.of(SQUARE.withTilt(2)));
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> Run.solve(job, new Scripted(Set.of(), (p, c) -> {}), SolveOptions.defaults()));
    assertTrue(refusal.getMessage().contains("scripted does not support sheets, tilt"));
  }

  @Test
  void areaProvesATightLayout() throws Exception {
    Solution best =
        offered(JOB, List.of(FULL), List.of(HALF, HALF, HALF), List.of(FULL, HALF), List.of(HALF));
    SheetFigures figures = best.sheetFigures().orElseThrow();
    assertEquals(Status.OPTIMAL, best.status());
    assertEquals(
        List.of(8.0, 8.0, 1.5), List.of(figures.cost(), figures.costBound(), figures.material()));
    assertTrue(Double.isNaN(best.length()));
    assertEquals(List.of(), new Verifier(JOB).faultsOf(best));
  }

  @Test
  void theSheetWithTheOffcutComesLastThoughItsPieceIsTurned() throws Exception {
    Piece rod = Piece.of(0, 2, Shape.rectangle(9, 1)).withTilt(80);
    Problem problem = Problem.of(JOB.withPieces(List.of(rod)));
    Load steep = new Load(0, List.of(new Spot(0, 0, 1, 0, 80)));
    Load flat = new Load(0, List.of(new Spot(0, 0, 0, 0)));
    Layout layout = problem.layoutOfLoads(List.of(steep, flat));
    assertEquals(80, layout.sheets().get(1).placements().get(0).pose().rotation());
  }

  @Test
  void theOffcutThatComesLastIsMaterialAndNotTheRestOfABox() throws Exception {
    Sheet wedge = Sheet.of(4, Shape.of(0, 0, 10, 0, 25, 0, 10, 10, 0, 10));
    Problem problem = Problem.of(JOB.withSheets(List.of(PAIR, wedge)));
    Layout layout = problem.layoutOfLoads(List.of(HALF, new Load(1, HALF.spots())));
    assertEquals(PAIR.id(), layout.sheets().get(1).sheetId());
  }

  @Test
  void aPartialLayoutIsOptimalOnlyIfNoMoreFits() throws Exception {
    assertEquals(Status.FEASIBLE, offered(JOB, List.of(FULL)).status());
    Instance scarce = JOB.withSheets(List.of(PAIR.withStock(OptionalInt.of(1))));
    assertEquals(Status.OPTIMAL, offered(scarce, List.of(FULL)).status());
  }

  @Test
  void theAreaBoundAllowsForWhatTheVerifierForgives() throws Exception {
    Instance job =
        JOB.withPieces(List.of(SQUARE.withDemand(2).withShape(Shape.rectangle(10 + 4e-7, 10))));
    assertEquals(4, run(job, (problem, context) -> {}).costBound());
    assertEquals(4, offered(job, List.of(FULL)).sheetFigures().orElseThrow().cost());
  }

  @Test
  void mixedSheetsNeedAProofOfTheOffcutToo() throws Exception {
    Sheet large = Sheet.of(5, Shape.rectangle(100, 10)).withCost(OptionalDouble.of(9));
    run(
        JOB.withSheets(List.of(PAIR, large)),
        (problem, context) -> {
          Scoreboard board = context.scoreboard();
          context.offer(problem.layoutOfLoads(List.of(FULL, HALF)));
          assertEquals(8, board.costBound());
          assertFalse(board.isOptimal());
          board.proveOffcut(300, 7, 100);
          assertFalse(board.isOptimal());
          board.proveOffcut(300, 8, 100);
          assertTrue(context.shouldStop());
        });
  }

  @Test
  void aClaimHoldsOnlyForItsAreaAndFallsWhenRefuted() throws Exception {
    Result result =
        run(
            JOB,
            (problem, context) -> {
              context.scoreboard().proveCost(300, 12);
              context.offer(problem.layoutOfLoads(List.of(HALF, HALF)));
              assertEquals(4, context.scoreboard().costBound());
              assertEquals(List.of(), warnings);
              context.offer(problem.layoutOfLoads(List.of(FULL, HALF)));
            });
    assertEquals(8, result.costBound());
    assertTrue(warnings.get(0).contains("refutes"));
  }

  @Test
  void fillersAreAwaitedButOpenNoSheet() throws Exception {
    Instance job =
        JOB.withPieces(
            List.of(
                SQUARE.withDemand(1).withShape(Shape.of(0, 0, 10, 0, 0, 10)),
                Piece.of(8, 0, Shape.rectangle(2, 2)).withExtra(1)));
    run(
        job,
        (problem, context) -> {
          context.offer(problem.layoutOfLoads(List.of(HALF)));
          context.scoreboard().proveMaterial(50, 0.5);
          context.offer(
              problem.layoutOfLoads(List.of(HALF, new Load(0, List.of(new Spot(1, 0, 0, 0))))));
          assertTrue(context.scoreboard().isOptimal());
          assertFalse(context.shouldStop());
          context.offer(
              problem.layoutOfLoads(
                  List.of(new Load(0, List.of(new Spot(0, 0, 0, 0), new Spot(1, 0, 8, 8))))));
          assertTrue(context.shouldStop());
        });
  }

  @Test
  void zonesAndLockedPiecesBecomeObstacles() throws Exception {
    Instance job =
        Instance.of(
                "strip",
                12,
                List.of(
                    SQUARE.withDemand(2),
                    SQUARE.withId(8).withDemand(1).withMinQuality(OptionalInt.of(1))))
            .withMargin(1)
            .withZones(List.of(Zone.of(1, Shape.rectangle(5, 5))))
            .withLocked(List.of(new Placement(7, Pose.IDENTITY, 40, 1)));
    Problem problem = Problem.of(job);
    assertEquals(
        List.of(
            new Obstacle(Shape.rectangle(5, 5).translated(-1, -1), 1, Set.of(1), false),
            new Obstacle(Shape.rectangle(10, 10).translated(39, 0), 0, Set.of(), true)),
        problem.containers().get(0).obstacles());
    assertEquals(51, problem.simpleBound(), 1e-5);
    List<Position> positions = List.of(new Position(0, 10, 0), new Position(0, 0, 0));
    Layout layout = problem.layoutOf(positions);
    assertEquals(List.of(), new Verifier(job).faultsOf(layout));
    assertEquals(Optional.of(positions), problem.positionsOf(layout));
    assertEquals(layout, problem.layoutOfLoads(problem.loadsOf(layout).orElseThrow()));
  }

  @Test
  void aTrialAnswersWithALoadOrAProof() throws Exception {
    Instance job =
        JOB.withMargin(1)
            .withSheets(List.of(PAIR.withShape(Shape.rectangle(25, 12).translated(3, 4))));
    Problem problem = Problem.of(job);
    Trial.Answer two = trial(problem, 2);
    assertEquals(22, two.length());
    assertEquals(
        List.of(),
        new Verifier(job).faultsOf(problem.layoutOfLoads(List.of(two.load().orElseThrow()))));
    assertFalse(two.isRefuted());
    assertTrue(trial(problem, 3).isRefuted());
    assertFalse(trial(Problem.of(job.withRotations(Rotations.ANY)), 3).isRefuted());
  }

  private static Trial.Answer trial(Problem problem, int count) throws Exception {
    SolveMethod shelves =
        new Scripted(Set.of(), (strip, context) -> context.offer(Shelves.layoutOf(strip)));
    return new Trial(problem, problem.containers().get(0), count)
        .run(shelves, SolveOptions.defaults(), true, () -> false);
  }

  @SafeVarargs
  private Solution offered(Instance job, List<Load>... layouts) throws Exception {
    return run(
            job,
            (problem, context) -> {
              for (List<Load> loads : layouts) {
                assertTrue(context.offer(problem.layoutOfLoads(loads)));
              }
            })
        .solution()
        .orElseThrow();
  }

  private Result run(Instance job, BiConsumer<Problem, SolveContext> script) throws Exception {
    SolveMethod method = new Scripted(EnumSet.allOf(Feature.class), script);
    return new Run(job, method, SolveOptions.defaults(), new Warnings(warnings)).execute();
  }

  private record Warnings(List<String> heard) implements RunListener {
    @Override
    public void warned(String message) {
      heard.add(message);
    }
  }

  private record Scripted(Set<Feature> supports, BiConsumer<Problem, SolveContext> script)
      implements SolveMethod {
    @Override
    public String id() {
      return "scripted";
    }

    @Override
    public String title() {
      return id();
    }

    @Override
    public void solve(Problem problem, SolveOptions options, SolveContext context) {
      script.accept(problem, context);
    }
  }
}
