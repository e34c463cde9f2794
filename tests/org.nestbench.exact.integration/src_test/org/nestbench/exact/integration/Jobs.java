package org.nestbench.exact.integration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Rotations;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;
import org.nestbench.mip.testkit.RandomInstances;

/** Seeded jobs of the kinds on which an exact search goes wrong, beyond those of the test kit. */
final class Jobs {
  /** The length of the rectangle that a jigsaw is cut from, in strip widths. */
  static final double JIGSAW_LENGTH = 1.5;

  private static final double[] SCALES = {0.001, 0.37, 1, 1, 100_000};
  private static final List<Rotations> ROTATIONS =
      List.of(
          Rotations.NONE, Rotations.of(0, 180), Rotations.of(0, 90, 180, 270), Rotations.of(0, 45));

  /** Symmetric about both axes, about one, about their centre, or not at all. */
  private static final List<List<Shape>> FAMILIES =
      List.of(
          List.of(Shape.rectangle(3, 2), Shape.of(2, 0, 4, 1, 2, 2, 0, 1), Shape.rectangle(1, 3)),
          List.of(
              Shape.of(0, 0, 4, 0, 2, 3),
              Shape.of(0, 0, 3, 0, 2, 2, 1, 2),
              Shape.of(0, 0, 1, 1, 2, 0, 1, 3)),
          List.of(
              Shape.of(0, 0, 3, 0, 4, 2, 1, 2),
              Shape.of(0, 1, 1, 0, 2, 2, 1, 3),
              Shape.rectangle(2, 2)),
          List.of(
              Shape.of(0, 0, 4, 1, 1, 3),
              Shape.of(0, 0, 3, 0, 3, 1, 1, 1, 0, 3),
              Shape.rectangle(2, 1)));

  private Jobs() {}

  /** Up to seven pieces of two or three types, which share a symmetry, each stretched at random. */
  static Instance withCopies(long seed) {
    Random random = randomFor(seed);
    List<Shape> family = FAMILIES.get(random.nextInt(FAMILIES.size()));
    Pose turn = new Pose(90 * random.nextInt(2), false);
    List<Piece> pieces = new ArrayList<>();
    for (int left = random.nextInt(4, 8); left > 0 && pieces.size() < family.size(); ) {
      int demand = random.nextInt(1, Math.min(left, 4) + 1);
      double alongX = random.nextDouble(0.6, 1.2);
      double alongY = random.nextDouble(0.6, 1.2);
      Shape shape = family.get(pieces.size()).posed(turn);
      pieces.add(
          Piece.of(
              pieces.size(), demand, shape.mapped(p -> new Point(alongX * p.x(), alongY * p.y()))));
      left -= demand;
    }
    return Instance.of("copies-" + seed, random.nextDouble(5, 9), pieces);
  }

  /** Whether {@link #shaken} moves vertices by about as much as the search's tolerances. */
  static boolean isShakenByTheTolerance(long seed) {
    return Math.abs(shakeDigits(randomFor(seed)) - 8) <= 1;
  }

  /** A small job with every vertex moved a little, so that edges are nearly parallel. */
  static Instance shaken(long seed) {
    Random random = randomFor(seed);
    Instance job = RandomInstances.small(seed);
    double reach = job.width() * Math.pow(10, -shakeDigits(random));
    List<Piece> pieces = new ArrayList<>();
    for (Piece piece : job.pieces()) {
      pieces.add(
          piece.withShape(
              piece
                  .shape()
                  .mapped(
                      p ->
                          p.plus(
                              new Point(random.nextDouble(), random.nextDouble()).times(reach)))));
    }
    return job.withPieces(pieces).withWidth(job.width() + reach);
  }

  /** The same angles for all pieces, which makes flips possible, or others for each. */
  static Instance withPoses(Instance job, long seed) {
    Random random = randomFor(seed);
    boolean alike = random.nextBoolean();
    List<Piece> pieces = new ArrayList<>();
    Rotations rotations = Rotations.NONE;
    boolean mirror = false;
    for (Piece piece : job.pieces()) {
      if (!alike || pieces.isEmpty()) {
        rotations = ROTATIONS.get(random.nextInt(ROTATIONS.size()));
        mirror = random.nextInt(3) == 0;
      }
      pieces.add(piece.withRotations(rotations).withAllowMirror(mirror));
    }
    return job.withPieces(pieces);
  }

  /** A rectangle cut by bent lines; with {@code turned}, each piece is drawn at another angle. */
  static Instance jigsaw(long seed, int count, boolean turned) {
    Random random = randomFor(seed);
    double width = 8 * SCALES[random.nextInt(SCALES.length)];
    List<Shape> shapes = new ArrayList<>(List.of(Shape.rectangle(JIGSAW_LENGTH * width, width)));
    while (shapes.size() < count) {
      shapes.sort(Comparator.comparingDouble(shape -> -shape.area()));
      List<Shape> halves = cut(shapes.get(0), random);
      if (!halves.isEmpty()) {
        shapes.remove(0);
        shapes.addAll(halves);
      }
    }
    List<Piece> pieces = new ArrayList<>();
    for (Shape shape : shapes) {
      double angle = turned ? random.nextInt(1, 360) : 0;
      pieces.add(
          Piece.of(pieces.size(), 1, shape.posed(new Pose(-angle, false)))
              .withRotations(turned ? Rotations.of(0, angle) : Rotations.NONE));
    }
    return Instance.of("jigsaw-" + seed, width, pieces);
  }

  /** Two halves, or none if the cut that was drawn leaves the shape. */
  private static List<Shape> cut(Shape shape, Random random) {
    List<Point> ring = shape.outer();
    int from = random.nextInt(ring.size() - 1);
    int to = random.nextInt(from + 1, ring.size());
    Point start = pointOn(ring, from, random);
    Point end = pointOn(ring, to, random);
    Point chord = end.minus(start);
    Point bend =
        start
            .plus(chord.times(0.5))
            .plus(new Point(-chord.y(), chord.x()).times(random.nextInt(-1, 2) * 0.15));
    List<Point> first = new ArrayList<>(ring.subList(from + 1, to + 1));
    first.addAll(List.of(end, bend, start));
    List<Point> second = new ArrayList<>(ring.subList(to + 1, ring.size()));
    second.addAll(ring.subList(0, from + 1));
    second.addAll(List.of(start, bend, end));
    List<Shape> halves = List.of(Shape.of(first), Shape.of(second));
    boolean sound =
        halves.stream()
                .allMatch(half -> half.defect().isEmpty() && half.area() > 0.2 * shape.area())
            && halves.get(0).area() + halves.get(1).area() < shape.area() * (1 + 1e-9);
    return sound ? halves : List.of();
  }

  private static Point pointOn(List<Point> ring, int edge, Random random) {
    Point along = ring.get((edge + 1) % ring.size()).minus(ring.get(edge));
    return ring.get(edge).plus(along.times(random.nextDouble(0.2, 0.8)));
  }

  private static int shakeDigits(Random random) {
    return random.nextInt(3, 16);
  }

  private static Random randomFor(long seed) {
    return new Random(new SplittableRandom(~seed).nextLong());
  }
}
