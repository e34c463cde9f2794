package org.nestbench.certificate;

import java.util.ArrayList;
import java.util.List;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/**
 * What a posed piece has to itself in every valid layout: the piece less a rim. The verifier takes
 * half its tolerance off each edge, with mitred corners. Coordinates are the user's, from the
 * centre of the piece's box.
 */
public final class Core {
  /** The verifier cuts a mitre off after 5 rim widths, which leaves its corners within this. */
  private static final double LONGEST_MITRE = 5.2;

  /** In radians: the 1e-6 degrees by which a valid angle may miss a listed one, and rounding. */
  private static final double TURN = 1.75e-8;

  /** In tolerances: the verifier smooths a rim by up to a hundredth of its width. */
  private static final double SPARE = 0.02;

  private record Patch(List<Point> corners, Box box) {}

  final Shape outline;

  /** How far the piece that the verifier sees may lie from this outline. */
  final double drift;

  private final double rimWidth;

  /** A shorter edge has no direction that survives rounding and smoothing. */
  private final double shortEdge;

  private final List<Patch> rim = new ArrayList<>();

  /** The footprint must be valid. */
  public Core(Shape footprint, Pose pose, double tolerance) {
    Shape cleaned = footprint.cleaned();
    // Turned near the origin, it keeps the digits that the verifier may lose.
    Point first = cleaned.outer().get(0);
    Shape posed = cleaned.translated(-first.x(), -first.y()).posed(pose);
    Box box = posed.bounds();
    outline = posed.translated(-box.minX() - box.width() / 2, -box.minY() - box.height() / 2);
    double lastDigit = Math.ulp(radiusOf(cleaned));
    drift = SPARE * tolerance + TURN * radiusOf(outline) + 4 * lastDigit;
    rimWidth = tolerance / 2;
    shortEdge = tolerance + 1e4 * lastDigit;
    for (List<Point> ring : outline.rings()) {
      for (int k = 0; k < ring.size(); k++) {
        Point before = ring.get((k + ring.size() - 1) % ring.size());
        addRim(before, ring.get(k), ring.get((k + 1) % ring.size()), pose.mirror() ? -1 : 1);
      }
    }
  }

  /** Whether the convex hull of some points lies in the piece, and the drift away from its rim. */
  public boolean holds(List<Point> part) {
    Box box = Box.around(part);
    for (Patch patch : rim) {
      if (patch.box.touches(box, drift)
          && !isBeyondAnEdge(patch.corners, part)
          && !isBeyondAnEdge(part, patch.corners)) {
        return false;
      }
    }
    return !part.isEmpty() && isInside(part.get(0));
  }

  /** The most area that the rim and the drift take. */
  double lostArea() {
    double depth = rimWidth + drift;
    double lost = 0;
    for (List<Point> ring : outline.rings()) {
      for (int k = 0; k < ring.size(); k++) {
        lost += depth * (ring.get(k).distanceTo(ring.get((k + 1) % ring.size())) + 200 * depth);
      }
    }
    return lost;
  }

  /** Adds a band for the edge from a corner on, and a mitre if the corner may be reflex. */
  private void addRim(Point before, Point corner, Point after, int winding) {
    double lengthIn = before.distanceTo(corner);
    double lengthOut = corner.distanceTo(after);
    Point in = corner.minus(before).times(1 / lengthIn);
    Point out = after.minus(corner).times(1 / lengthOut);
    Point acrossIn = new Point(-in.y(), in.x()).times(winding * rimWidth);
    Point acrossOut = new Point(-out.y(), out.x()).times(winding * rimWidth);
    double reach = LONGEST_MITRE * rimWidth;
    if (lengthOut > 0) {
      add(List.of(corner, after, after.plus(acrossOut), corner.plus(acrossOut)));
    }
    if (Math.min(lengthIn, lengthOut) < shortEdge) {
      double x = corner.x();
      double y = corner.y();
      add(new Box(x - reach, y - reach, x + reach, y + reach).corners());
    } else if (winding * in.cross(out) < 1e-3) {
      double turn = Math.atan2(Math.abs(in.cross(out)), in.dot(out));
      double run = Math.min(reach, rimWidth * Math.tan(turn / 2));
      Point start = corner.plus(acrossIn);
      Point end = corner.plus(acrossOut);
      add(List.of(corner, start, start.plus(in.times(run)), end.minus(out.times(run)), end));
    }
  }

  private void add(List<Point> corners) {
    rim.add(new Patch(corners, Box.around(corners)));
  }

  /** Any direction that separates two sets will do, so the ring need not be convex. */
  private boolean isBeyondAnEdge(List<Point> ring, List<Point> other) {
    // For a convex ring the first edge that looks right is right. A few tries keep this linear.
    int tries = 10;
    for (int k = 0; k < 2 * ring.size() && tries > 0; k++) {
      Point from = ring.get(k % ring.size());
      Point to = ring.get((k + 1) % ring.size());
      double a = (k < ring.size() ? 1 : -1) * (to.y() - from.y());
      double b = (k < ring.size() ? 1 : -1) * (from.x() - to.x());
      double most = -support(other, -a, -b) - drift * from.distanceTo(to);
      if (a * from.x() + b * from.y() < most) {
        if (support(ring, a, b) < most) {
          return true;
        }
        tries--;
      }
    }
    return false;
  }

  /** For a point that is clear of all edges, where rounding cannot change the count. */
  private boolean isInside(Point point) {
    boolean inside = false;
    for (List<Point> ring : outline.rings()) {
      for (int k = 0; k < ring.size(); k++) {
        Point from = ring.get(k).minus(point);
        Point to = ring.get((k + 1) % ring.size()).minus(point);
        if (from.y() > 0 != to.y() > 0) {
          inside ^= from.x() + (to.x() - from.x()) * (from.y() / (from.y() - to.y())) > 0;
        }
      }
    }
    return inside;
  }

  private static double support(List<Point> points, double a, double b) {
    double most = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      most = Math.max(most, a * point.x() + b * point.y());
    }
    return most;
  }

  private static double radiusOf(Shape shape) {
    double radius = 0;
    for (Point point : shape.outer()) {
      radius = Math.max(radius, point.distanceTo(new Point(0, 0)));
    }
    return radius;
  }
}
