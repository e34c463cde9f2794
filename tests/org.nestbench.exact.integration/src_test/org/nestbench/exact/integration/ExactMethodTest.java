package org.nestbench.exact.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Rotations;
import org.nestbench.core.Status;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;
import org.nestbench.io.json.JsonReader;
import org.nestbench.search.exact.ExactMethod;

class ExactMethodTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withThreads(2).withTimeLimit(600);

  @ParameterizedTest
  @CsvSource({
    "three, false, 6",
    "shapes8, false, 26",
    "threep2, false, 9.33333",
    "threep3, false, 13.53333",
    "dighe2, false, 100",
    "dighe1, false, 100",
    "fu10, false, 28.6875",
    "fu5, true, 14.1273",
    "fu6, true, 19",
    "fu7, true, 21",
    "fu8, true, 22.2143"
  })
  void provesPublishedOptima(String name, boolean quarterTurns, double optimum) throws Exception {
    Path file =
        Path.of(
            System.getProperty("nestbench.shared", "../shared"),
            "instances/no-rotation",
            name + ".json");
    assumeTrue(Files.exists(file), "needs " + file);
    Instance job = new JsonReader().read(file, new ReadOptions(Map.of(), warning -> {})).instance();
    assertProves(optimum, quarterTurns ? job.withRotations(Rotations.of(0, 90, 180, 270)) : job);
  }

  @Test
  void spacingIsMeasuredRoundCorners() throws Exception {
    // The second square is 0.6 above the first, so it may come within 0.8 of it along the strip.
    assertProves(
        8.8,
        Instance.of("squares", 8.6, List.of(Piece.of(0, 2, Shape.rectangle(4, 4)))).withSpacing(1));
  }

  @Test
  void aNoFitPolygonMayHaveMoreCellsThanOneChoiceHolds() throws Exception {
    List<Point> ring = new ArrayList<>();
    for (int k = 0; k < 360; k += 2) {
      ring.add(new Pose(k, false).apply(new Point(1, 0)));
    }
    // The centres are 2 apart at 60 degrees, which is the direction of a vertex.
    assertProves(
        3, Instance.of("discs", 2 + Math.sqrt(3), List.of(Piece.of(0, 2, Shape.of(ring)))));
  }

  @Test
  void nothingIsProvedForPiecesThatMayTakeAnyAngle() throws Exception {
    Piece triangle = Piece.of(0, 3, Shape.of(0, 0, 4, 0, 1, 3)).withRotations(Rotations.ANY);
    Instance job = Instance.of("triangles", 5, List.of(triangle));
    Result result = Run.solve(job, new ExactMethod(), OPTIONS);
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(Problem.of(job).simpleBound(), result.lowerBound());
  }

  @Test
  void bandsProveNothingEitherForPiecesThatMayTakeAnyAngle() throws Exception {
    Piece hexagon = Piece.of(0, 20, Shape.of(2, 0, 4, 1, 4, 3, 2, 4, 0, 3, 0, 1));
    Instance fixed = Instance.of("hexagons", 5, List.of(hexagon));
    Instance free = fixed.withRotations(Rotations.ANY);
    SolveOptions options = OPTIONS.withParameter("rules", "bands");
    assertEquals(80, Run.solve(fixed, new ExactMethod(), options).lowerBound(), 0.01);
    assertEquals(
        Problem.of(free).simpleBound(),
        Run.solve(free, new ExactMethod(), options.withTimeLimit(1)).lowerBound());
  }

  @Test
  void aStoppedRunHasALayoutAndABoundFromItsLargestPieces() throws Exception {
    // No two of the blocks can share a line across the strip.
    List<Piece> pieces =
        List.of(Piece.of(0, 3, Shape.rectangle(6, 6)), Piece.of(1, 70, Shape.of(0, 0, 1, 0, 0, 1)));
    AtomicReference<Run> run = new AtomicReference<>();
    RunListener stopper =
        new RunListener() {
          @Override
          public void boundImproved(Result result) {
            if (result.lowerBound() > 17) {
              run.get().stop();
            }
          }
        };
    SolveOptions noBands = OPTIONS.withParameter("rules", "boxes,learning,copies,probes");
    run.set(new Run(Instance.of("blocks", 10, pieces), new ExactMethod(), noBands, stopper));
    Result result = run.get().execute();
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(result.lowerBound() > 17 && result.lowerBound() <= 18, result::toString);
  }

  private static void assertProves(double optimum, Instance job) throws Exception {
    Result result = Run.solve(job, new ExactMethod(), OPTIONS);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(optimum, result.solution().orElseThrow().length(), 1e-4 * optimum);
    assertTrue(result.lowerBound() <= optimum + 1e-4);
  }
}
