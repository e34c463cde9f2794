package org.nestbench.mip.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Rotations;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/**
 * A rectangle cut into two or three pieces, which are then turned, moved and rounded as a drawing
 * would have them. The rounding may leave the job or the planted layout invalid.
 */
record Jigsaw(Instance instance, Layout planted) {
  static Jigsaw of(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    double width = List.of(2.0, 10.0, 150.0, 1000.0).get(random.nextInt(4));
    List<Shape> shapes =
        switch (random.nextInt(3)) {
          case 0 -> bands(random);
          case 1 -> slot(random);
          default -> plate(random);
        };
    int decimals = random.nextBoolean() ? random.nextInt(3, 10) : 0;
    double far = random.nextInt(5) == 0 ? width * Math.pow(10, random.nextInt(3, 8)) : 0;
    List<Piece> pieces = new ArrayList<>();
    List<Placement> placements = new ArrayList<>();
    for (Shape shape : shapes) {
      double angle = random.nextBoolean() ? 0 : random.nextInt(360);
      Pose pose = new Pose(angle, false);
      Shape drawn =
          shape
              .scaled(width)
              .posed(new Pose(-angle, false))
              .translated(far, -far)
              .mapped(at -> new Point(rounded(at.x(), decimals), rounded(at.y(), decimals)));
      Point home = pose.apply(new Point(-far, far));
      placements.add(new Placement(pieces.size(), pose, home.x(), home.y()));
      pieces.add(Piece.of(pieces.size(), 1, drawn).withRotations(Rotations.of(angle)));
    }
    // On a wider strip, the area no longer proves the length.
    double strip = random.nextBoolean() ? width : 1.125 * width;
    return new Jigsaw(Instance.of("jigsaw " + seed, strip, pieces), new Layout(placements));
  }

  /** Cuts across the strip, each with a bend that may be all but straight. */
  private static List<Shape> bands(Random random) {
    List<Shape> shapes = new ArrayList<>();
    int count = random.nextInt(2, 4);
    List<Point> left = Shape.of(0, 1, 0, 0).outer();
    for (int k = 1; k <= count; k++) {
      double x = 0.6 * k;
      double lean = k == count ? 0 : random.nextDouble(-0.2, 0.2);
      double bend = k == count ? 0 : random.nextBoolean() ? tiny(random) : random.nextDouble(0.2);
      List<Point> right = Shape.of(x - lean, 0, x + bend, 0.5, x + lean, 1).outer();
      List<Point> ring = new ArrayList<>(left);
      ring.addAll(right);
      shapes.add(Shape.of(ring));
      left = List.of(right.get(2), right.get(1), right.get(0));
    }
    return shapes;
  }

  /** A tongue in a slot with nearly parallel sides; it may be a little too thick. */
  private static List<Shape> slot(Random random) {
    double slope = random.nextBoolean() ? 0 : random.nextDouble(-0.2, 0.2);
    double low = 0.3 + slope;
    double high = 0.6 + slope + tiny(random);
    double thick = random.nextBoolean() ? 0 : random.nextDouble(2e-7);
    Shape fork = Shape.of(0, 0, 1.5, 0, 1.5, low, 0.5, 0.3, 0.5, 0.6, 1.5, high, 1.5, 1, 0, 1);
    Shape tongue =
        Shape.of(
            0.5,
            0.3 - thick / 2,
            1.5,
            low - thick / 2,
            1.5,
            high + thick / 2,
            0.5,
            0.6 + thick / 2);
    return random.nextBoolean()
        ? List.of(fork, tongue)
        : List.of(fork, tongue, Shape.rectangle(0.25, 1).translated(1.5, 0));
  }

  /** A plate and the plug of its hole, whose tip touches a slanted edge, or nearly. */
  private static List<Shape> plate(Random random) {
    double along = random.nextInt(1, 8) / 8.0;
    double inset = random.nextBoolean() ? 0 : Math.abs(tiny(random));
    Shape plug =
        Shape.of(1 + along / 2 - inset, along, 0.25, random.nextDouble(0.6, 0.9), 0.4, 0.2);
    Shape plate = new Shape(Shape.of(0, 0, 1, 0, 1.5, 1, 0, 1).outer(), List.of(plug.outer()));
    return List.of(plate, plug, Shape.of(1, 0, 1.75, 0, 1.75, 1, 1.5, 1))
        .subList(0, random.nextInt(2, 4));
  }

  private static double tiny(Random random) {
    return (random.nextBoolean() ? 1 : -1) * Math.pow(10, -random.nextDouble(2, 14));
  }

  private static double rounded(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return decimals == 0 ? value : Math.rint(value * scale) / scale;
  }
}
