package org.nestbench.core;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/** The finite set of poses in which a piece is tried. */
public final class PoseChoice {
  /** States the choice for pieces that may take any angle. */
  public static final String FOR_ANY_ANGLE =
      "the quarter turns from its angle as drawn and from the angle at which it is narrowest";

  /** In tolerances: the verifier allows one at each edge, and placing the piece rounds. */
  static final double FIT_SLACK = 1.98;

  /** In degrees; nearer angles would only double the work. */
  private static final double SAME_ANGLE = 1e-9;

  private PoseChoice() {}

  /** The poses to try for a valid piece, whether or not they fit the strip; unmirrored first. */
  public static List<Pose> of(Piece piece) {
    Set<Pose> poses = new LinkedHashSet<>();
    addPoses(piece, false, poses);
    if (piece.allowMirror()) {
      addPoses(piece, true, poses);
    }
    return List.copyOf(poses);
  }

  /**
   * Those of {@link #of} in which the piece fits between the margins of the strip, or of the box of
   * some sheet. Where none does, a piece that turns freely gets its shortest pose that fits.
   */
  public static List<Pose> fitting(Piece piece, Instance instance) {
    if (instance.hasSheets()) {
      return BoxFit.onSheets(piece, instance);
    } else if (piece.tilt() > 0) {
      return new BoxFit(Double.POSITIVE_INFINITY, instance.width(), instance.margin())
          .posesOf(piece);
    }
    double room = instance.width() - 2 * instance.margin() + FIT_SLACK * instance.tolerance();
    Shape outline = piece.shape().withoutHoles().cleaned();
    return of(piece).stream()
        .filter(pose -> outline.posed(pose).bounds().height() <= room)
        .toList();
  }

  /** The least extent of a shape in any direction. */
  public static double narrowestExtent(Shape shape) {
    return shape.posed(new Pose(narrowestAngle(shape), false)).bounds().height();
  }

  private static void addPoses(Piece piece, boolean mirror, Set<Pose> poses) {
    List<Double> angles = new ArrayList<>(piece.rotations().listed());
    if (piece.rotations().any()) {
      angles.addAll(List.of(90.0, 180.0, 270.0));
      double narrowest = narrowestAngle(piece.shape().posed(new Pose(0, mirror)));
      boolean oblique = Math.abs(Math.IEEEremainder(narrowest, 90)) > SAME_ANGLE;
      for (int quarter = 0; oblique && quarter < 4; quarter++) {
        angles.add((narrowest + 360 + 90 * quarter) % 360);
      }
    }
    angles.forEach(angle -> poses.add(new Pose(angle + 0.0, mirror)));
  }

  /** A convex polygon is narrowest across one of its edges; this turn lays that edge along x. */
  private static double narrowestAngle(Shape shape) {
    Box box = shape.bounds();
    ConvexPolygon hull = ConvexPolygon.of(shape.translated(-box.minX(), -box.minY()).outer());
    double least = Double.POSITIVE_INFINITY;
    double angle = 0;
    double noise = 1e-13 * (hull.bounds().width() + hull.bounds().height());
    int far = 1;
    for (int edge = 0; edge < hull.size(); edge++) {
      Point normal = hull.normal(edge);
      Point along = hull.vertex(edge + 1).minus(hull.vertex(edge));
      far = Math.max(far, edge + 1);
      while (far < edge + hull.size() - 1
          && normal.dot(hull.vertex(far + 1).minus(hull.vertex(far))) <= noise) {
        far++;
      }
      double extent = normal.dot(hull.vertex(edge).minus(hull.vertex(far)));
      if (extent < least) {
        least = extent;
        angle = -Math.toDegrees(Math.atan2(along.y(), along.x()));
      }
    }
    return angle;
  }
}
