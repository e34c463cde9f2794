package org.nestbench.exact.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.nestbench.core.Instance;
import org.nestbench.core.InstanceCheck;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Rotations;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/**
 * A job made by drawing the pieces of a tight layout as users do: turned, mirrored, far from the
 * origin, rounded. That may spoil the layout, so it is a witness only if the verifier accepts it.
 */
record Planted(Instance job, Layout layout) {
  private static final double[] SCALES = {0.01, 1, 1, 10, 100, 500};
  private static final double[] ANGLES = {90, 180, 30, 45, 150, 17.3, 300};

  /** How all pieces of one job are drawn. */
  private record Habits(
      boolean turns, boolean listsMore, int decimals, double distance, double shake) {}

  static Planted of(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Shape> upright =
        switch ((int) (seed % 4)) {
          case 0 -> TightLayouts.tiling(random);
          case 1 -> TightLayouts.plateWithFillers(random);
          default -> TightLayouts.jigsaw(random);
        };
    // A plate is drawn upright, where its holes touch exactly, and laid at an oblique angle.
    double slant = seed % 4 == 1 ? 15 * random.nextInt(24) : 0;
    List<Shape> tight = upright.stream().map(shape -> shape.posed(new Pose(slant, false))).toList();
    double scale = SCALES[random.nextInt(SCALES.length)];
    Box box = Box.around(tight.stream().flatMap(shape -> shape.outer().stream()).toList());
    double margin = random.nextInt(6) == 0 ? 0.25 * scale : 0;
    double width = scale * box.height() + 2 * margin;
    Habits habits =
        new Habits(
            random.nextBoolean(),
            random.nextBoolean(),
            random.nextBoolean() ? random.nextInt(3, 10) : -1,
            random.nextInt(4) == 0 ? scale * Math.pow(10, random.nextInt(2, 9)) : 0,
            random.nextInt(4) == 0 ? 1e-7 * width * random.nextDouble(0.6) : 0);
    List<Piece> pieces = new ArrayList<>();
    List<Placement> placements = new ArrayList<>();
    for (int k = 0; k < tight.size(); k++) {
      Point corner = tight.get(k).outer().get(0).minus(box.corners().get(0));
      Point place = corner.times(scale).plus(new Point(margin, margin));
      draw(upright.get(k).scaled(scale), slant, place, habits, random, pieces, placements);
    }
    Instance job = Instance.of("planted-" + seed, width, pieces).withMargin(margin);
    // Rounding can make an outline cross itself, or a piece too wide.
    return InstanceCheck.faultsOf(job).isEmpty()
        ? new Planted(job, new Layout(placements))
        : of(seed + (1L << 40));
  }

  /** Adds a piece that is the shape, turned by the slant, with its first vertex at a place. */
  private static void draw(
      Shape shape,
      double slant,
      Point place,
      Habits habits,
      Random random,
      List<Piece> pieces,
      List<Placement> placements) {
    double angle = slant + (habits.turns ? ANGLES[random.nextInt(ANGLES.length)] : 0);
    boolean mirror = habits.turns && random.nextInt(4) == 0;
    // The verifier takes an angle that is a hair off the listed one.
    Pose pose = new Pose(angle + (habits.shake > 0 ? random.nextDouble(-9e-7, 9e-7) : 0), mirror);
    Point first = shape.outer().get(0);
    Point origin = new Point(random.nextDouble(-1, 1), random.nextDouble()).times(habits.distance);
    Shape drawn =
        shape
            .translated(-first.x(), -first.y())
            .posed(new Pose(slant - pose.rotation(), false))
            .posed(new Pose(0, mirror))
            .translated(origin.x(), origin.y())
            .mapped(p -> new Point(blur(p.x(), habits, random), blur(p.y(), habits, random)));
    Rotations rotations = habits.listsMore ? Rotations.of(angle + 180, angle) : Rotations.of(angle);
    Point move = place.minus(pose.apply(origin));
    placements.add(new Placement(pieces.size(), pose, move.x(), move.y()));
    pieces.add(Piece.of(pieces.size(), 1, drawn).withRotations(rotations).withAllowMirror(mirror));
  }

  private static double blur(double value, Habits habits, Random random) {
    double shaken = value + habits.shake * random.nextDouble(-1, 1);
    double unit = Math.pow(10, habits.decimals);
    return habits.decimals < 0 ? shaken : Math.rint(shaken * unit) / unit;
  }
}
