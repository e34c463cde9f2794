package org.nestbench.search.exact.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Rotations;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;
import org.nestbench.search.exact.ExactMethod;
import org.nestbench.search.exact.Experiment;
import org.nestbench.search.exact.certify.Bounds;

class BandBoundTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withThreads(1).withTimeLimit(600);
  private static final Shape DIAMOND = Shape.of(1, 0, 2, 1, 1, 2, 0, 1);
  private static final List<Shape> SHAPES =
      List.of(
          DIAMOND,
          Shape.rectangle(2, 1),
          Shape.rectangle(1, 3),
          Shape.of(0, 0, 3, 0, 0, 2),
          Shape.of(0, 0, 3, 0, 3, 1, 1, 1, 1, 2, 3, 2, 3, 3, 0, 3),
          new Shape(Shape.rectangle(3, 3).outer(), List.of(new Box(0.5, 0.5, 2.5, 2.5).corners())));

  static LongStream seeds() {
    String[] range = System.getProperty("nestbench.exact.seeds", "0-24").split("-");
    return LongStream.rangeClosed(Long.parseLong(range[0]), Long.parseLong(range[1]));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noLayoutBeatsTheBound(long seed) throws Exception {
    Instance job = randomJob(new Random(new SplittableRandom(seed).nextLong()));
    double length = Run.solve(job, new ExactMethod(), OPTIONS).solution().orElseThrow().length();
    double bound = boundOf(job);
    assertTrue(bound <= length * (1 + 1e-7), () -> bound + " > " + length + " for " + job);
  }

  @Test
  void piecesThatAllCrossTheMiddleLineStandInARow() throws Exception {
    Instance job = Instance.of("blocks", 10, List.of(Piece.of(0, 100, Shape.rectangle(2, 6))));
    assertEquals(200, boundOf(job), 1e-3);
  }

  @Test
  void spacingCountsBetweenPiecesButNotAtTheEdges() throws Exception {
    Instance job = Instance.of("blocks", 12, List.of(Piece.of(0, 100, Shape.rectangle(2, 6))));
    assertEquals(100 * 2 + 99 * 3 + 2, boundOf(job.withSpacing(3).withMargin(1)), 1e-3);
  }

  @Test
  void aShortStripIsRefutedByBandsAlongIt() throws Exception {
    // Below 12 they all cross one line, and are together too tall for it.
    Instance job = Instance.of("slabs", 10, List.of(Piece.of(0, 30, Shape.rectangle(6, 0.4))));
    double bound = boundOf(job);
    assertTrue(bound > 9 && bound <= 12, () -> "bound " + bound);
  }

  @Test
  void pointedPiecesLeaveWasteAtTheEdges() throws Exception {
    Instance job = Instance.of("diamonds", 6, List.of(Piece.of(0, 500, DIAMOND)));
    // The tiling has five rows of diamonds, 2 apart in each.
    double bound = boundOf(job);
    assertTrue(bound > 190 && bound <= 201, () -> "bound " + bound);
  }

  private static double boundOf(Instance job) throws Exception {
    // No layout is offered, since that would cap a bound that is too high.
    SolveMethod bands =
        new Experiment(
            (problem, context) ->
                new BandBound(problem, context, new Bounds(OPTIONS, context)).advance(10_000));
    return Run.solve(job, bands, OPTIONS).lowerBound();
  }

  private static Instance randomJob(Random random) {
    double scale = Math.pow(10, random.nextInt(-3, 6));
    List<Piece> pieces = new ArrayList<>();
    for (int id = random.nextInt(2); id < 2; id++) {
      Shape shape =
          SHAPES
              .get(random.nextInt(SHAPES.size()))
              .posed(new Pose(random.nextInt(4) == 0 ? 3 : 90 * random.nextInt(4), false))
              .mapped(point -> new Point(point.x() * scale, point.y() * scale));
      pieces.add(
          Piece.of(id, random.nextInt(1, 3) + id, shape)
              .withRotations(random.nextInt(4) == 0 ? Rotations.of(0, 90) : Rotations.NONE));
    }
    double margin = random.nextInt(3) == 0 ? 0.3 * scale : 0;
    return Instance.of("random", scale * random.nextInt(7, 14) / 2 + 2 * margin, pieces)
        .withMargin(margin)
        .withSpacing(random.nextInt(3) == 0 ? 0.4 * scale : 0);
  }
}
