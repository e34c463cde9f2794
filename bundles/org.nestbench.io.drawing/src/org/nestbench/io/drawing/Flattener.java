package org.nestbench.io.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.support.Measures;

/**
 * Replaces curves by straight edges. A curve is cut until the control points of each part are
 * within the tolerance of its chord. The part lies in their convex hull, so one side of that hull
 * is a boundary that the curve provably never crosses.
 */
final class Flattener {
  private static final int MAX_DEPTH = 16;

  private final double tolerance;
  private final boolean safe;
  private final List<Point> points = new ArrayList<>();

  private Flattener(double tolerance, boolean safe) {
    this.tolerance = tolerance;
    this.safe = safe;
  }

  /** Points on the curves, both ends included. */
  static List<Point> along(List<Segment> segments, double tolerance) {
    return new Flattener(tolerance, false).flatten(segments);
  }

  /** A polygon that has the closed curve, and the material on its left, wholly on its left. */
  static List<Point> toTheRight(List<Segment> segments, double tolerance) {
    return new Flattener(tolerance, true).flatten(segments);
  }

  /** Roughly the number of vertices, without making them. */
  static double estimate(List<Segment> segments, double tolerance) {
    double count = 0;
    for (Segment segment : segments) {
      if (segment instanceof Arc arc) {
        count += 1 + Math.abs(arc.sweep()) * (1 / step(arc, tolerance) + 1 / Math.PI);
      } else {
        count +=
            segment instanceof Bezier curve
                ? 1 + 1.5 * Math.sqrt(new Flattener(tolerance, false).error(curve) / tolerance)
                : 1;
      }
    }
    return count;
  }

  private List<Point> flatten(List<Segment> segments) {
    add(segments.get(0).start());
    for (Segment segment : segments) {
      if (segment instanceof Line) {
        add(segment.end());
      } else if (segment instanceof Arc arc) {
        addArc(arc);
      } else {
        segment.beziers().forEach(bezier -> subdivide(bezier, 0));
      }
    }
    return points;
  }

  /** The angle that keeps both the chords and the tangents within the tolerance. */
  private static double step(Arc arc, double tolerance) {
    double ratio = tolerance / arc.radius();
    return Math.min(Math.PI / 4, 2 * Math.atan(Math.sqrt(ratio * (2 + ratio))));
  }

  private void addArc(Arc arc) {
    double step = step(arc, tolerance);
    Limits.checkVertices(Math.abs(arc.sweep()) / step);
    double[] angles = arc.angles(step);
    boolean tangents = safe && arc.turnsLeft();
    for (int i = 1; i < angles.length; i++) {
      add(tangents ? arc.apex(angles[i - 1], angles[i]) : arc.atAngle(angles[i], 1));
    }
    if (tangents) {
      add(arc.end());
    }
  }

  private void subdivide(Bezier curve, int depth) {
    Point apex = safe ? apexOnTheRight(curve) : null;
    if (apex != null && apex.distanceTo(curve.at(0.5)) <= tolerance) {
      add(apex);
      add(curve.end());
    } else if (depth == MAX_DEPTH || error(curve) <= tolerance) {
      addFlat(curve);
    } else {
      curve.split(0.5).forEach(half -> subdivide(half, depth + 1));
    }
  }

  /** A bound on the distance between the curve and what {@link #addFlat} puts in its place. */
  private double error(Bezier curve) {
    double left = 0;
    double right = 0;
    for (Point control : curve.controls()) {
      double height = Measures.distanceToSegment(control, curve.start(), curve.end());
      if (safe && Points.side(curve.start(), curve.end(), control) < 0) {
        right = Math.max(right, height);
      } else {
        left = Math.max(left, height);
      }
    }
    // The inner control points of a plain curve never have more than this share of the pull.
    double pull = curve.isRational() ? 1 : 1 - Math.scalb(1.0, 1 - curve.degree());
    return right + pull * left;
  }

  /**
   * Where the end tangents meet, if the curve turns only left and by less than a right angle. Such
   * a curve stays within its tangents, and they are farthest from it at this point.
   */
  private static @Nullable Point apexOnTheRight(Bezier curve) {
    List<Point> controls = curve.controls();
    Point first = controls.get(1).minus(curve.start());
    Point last = first;
    for (int i = 2; i < controls.size(); i++) {
      Point edge = controls.get(i).minus(controls.get(i - 1));
      if (last.cross(edge) < 0 || first.dot(edge) <= 0) {
        return null;
      }
      last = edge;
    }
    double turn = first.cross(last);
    double along = curve.end().minus(curve.start()).cross(last) / turn;
    return turn > 1e-6 * first.dot(last) ? curve.start().plus(first.times(along)) : null;
  }

  private void addFlat(Bezier curve) {
    if (safe) {
      rightOfHull(curve).forEach(this::add);
    }
    add(curve.end());
  }

  /** The corners of the control points' hull from the start to the end, by gift wrapping. */
  private static List<Point> rightOfHull(Bezier curve) {
    Point start = curve.start();
    Point end = curve.end();
    double noise = 1e-12 * Math.pow(start.distanceTo(end), 2);
    List<Point> right = new ArrayList<>(curve.controls());
    right.removeIf(control -> Points.side(start, end, control) >= -noise);
    List<Point> corners = new ArrayList<>();
    Point corner = start;
    while (!right.isEmpty()) {
      Point from = corner;
      Comparator<Point> rightmostFirst = (a, b) -> (int) -Math.signum(Points.side(from, a, b));
      Point next = right.stream().min(rightmostFirst).orElseThrow();
      corners.add(next);
      right.removeIf(control -> Points.side(next, end, control) >= -noise);
      corner = next;
    }
    return corners;
  }

  private void add(Point point) {
    if (points.isEmpty() || !points.get(points.size() - 1).equals(point)) {
      points.add(point);
      Limits.checkVertices(points.size());
    }
  }
}
