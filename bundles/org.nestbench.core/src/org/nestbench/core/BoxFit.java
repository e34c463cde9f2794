package org.nestbench.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/** Finds the poses in which a piece fits a box, turning it freely where it may and has to. */
final class BoxFit {
  private static final double AREA_SLACK = 1e-5;

  private final double length;
  private final double width;
  private final double slack;

  /** The box is taken less the margin all round. */
  BoxFit(double length, double width, double margin) {
    this.length = length - 2 * margin;
    this.width = width - 2 * margin;
    this.slack = PoseChoice.FIT_SLACK * Instance.toleranceAt(width);
  }

  /** The poses for all kinds of sheet, as far as the boxes and areas of their outlines tell. */
  static List<Pose> onSheets(Piece piece, Instance instance) {
    Set<Pose> poses = new LinkedHashSet<>();
    for (Sheet sheet : instance.sheets()) {
      Box box = sheet.shape().bounds();
      if (piece.shape().area() <= sheet.shape().withoutHoles().area() * (1 + AREA_SLACK)) {
        poses.addAll(new BoxFit(box.width(), box.height(), instance.margin()).posesOf(piece));
      }
    }
    return List.copyOf(poses);
  }

  /** The usual poses that fit or, if there are none, the shortest of all that are allowed. */
  List<Pose> posesOf(Piece piece) {
    Shape hull = Shape.of(ConvexPolygon.of(piece.shape().outer()).vertices());
    List<Pose> usual = PoseChoice.of(piece).stream().filter(pose -> fits(hull, pose)).toList();
    if (!usual.isEmpty() || !piece.turnsFreely()) {
      return usual;
    }
    List<Pose> found = new ArrayList<>();
    for (boolean mirror : piece.allowMirror() ? List.of(false, true) : List.of(false)) {
      criticalAngles(piece, hull.posed(new Pose(0, mirror))).stream()
          .map(angle -> new Pose(angle, mirror))
          .filter(pose -> piece.allows(pose) && fits(hull, pose))
          .min(Comparator.comparingDouble(pose -> hull.posed(pose).bounds().width()))
          .ifPresent(
              pose -> found.addAll(List.of(pose, new Pose(normal(pose.rotation() + 180), mirror))));
    }
    return found.stream().filter(piece::allows).toList();
  }

  private boolean fits(Shape hull, Pose pose) {
    Box box = hull.posed(pose).bounds();
    return box.width() <= length + slack && box.height() <= width + slack;
  }

  /**
   * Between two angles at which an edge lies along an axis, each extent is one concave arc of a
   * sine. So the length is least at such an angle, at an end of the tilt, or where the piece just
   * spans the width.
   */
  private List<Double> criticalAngles(Piece piece, Shape hull) {
    TreeSet<Double> breaks = new TreeSet<>(List.of(0.0, 360.0));
    List<Point> ring = hull.outer();
    for (int i = 0; i < ring.size(); i++) {
      double direction = degrees(ring.get((i + 1) % ring.size()).minus(ring.get(i)));
      for (int quarter = 0; quarter < 4; quarter++) {
        breaks.add(normal(90 * quarter - direction));
      }
    }
    List<Double> ends = List.copyOf(breaks);
    List<Double> angles = new ArrayList<>(ends);
    for (int i = 1; i < ends.size(); i++) {
      Pose between = new Pose((ends.get(i - 1) + ends.get(i)) / 2, false);
      Point up = new Pose(-between.rotation(), false).apply(new Point(0, 1));
      Comparator<Point> byHeight = Comparator.comparingDouble(up::dot);
      Point span = Collections.max(ring, byHeight).minus(Collections.min(ring, byHeight));
      double rise = Math.toDegrees(Math.asin(width / Math.hypot(span.x(), span.y())));
      if (!Double.isNaN(rise)) {
        angles.addAll(List.of(normal(rise - degrees(span)), normal(180 - rise - degrees(span))));
      }
    }
    for (double angle : piece.rotations().listed()) {
      angles.addAll(List.of(normal(angle - piece.tilt()), normal(angle + piece.tilt())));
    }
    return angles.stream().distinct().toList();
  }

  private static double degrees(Point direction) {
    return Math.toDegrees(Math.atan2(direction.y(), direction.x()));
  }

  private static double normal(double angle) {
    return (angle % 360 + 360) % 360;
  }
}
