package org.nestbench.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.nestbench.geometry.support.Measures;

/** Operations on a ring: a list of vertices whose last is joined to its first. */
final class Rings {
  private Rings() {}

  /** 1 for a left turn, -1 for a right turn, 0 for a straight line; robust. */
  static int turn(Point a, Point b, Point c) {
    return CGAlgorithmsDD.orientationIndex(a.x(), a.y(), b.x(), b.y(), c.x(), c.y());
  }

  /** Drops repeated vertices and those in line with their neighbours, so spikes of no area too. */
  static List<Point> corners(List<Point> ring) {
    List<Point> kept = new ArrayList<>(ring.size());
    for (Point point : ring) {
      while (kept.size() >= 2 && turn(fromEnd(kept, 2), fromEnd(kept, 1), point) == 0) {
        kept.remove(kept.size() - 1);
      }
      if (kept.isEmpty() || !fromEnd(kept, 1).equals(point)) {
        kept.add(point);
      }
    }
    while (kept.size() >= 3) {
      if (turn(fromEnd(kept, 2), fromEnd(kept, 1), kept.get(0)) == 0) {
        kept.remove(kept.size() - 1);
      } else if (turn(fromEnd(kept, 1), kept.get(0), kept.get(1)) == 0) {
        kept.remove(0);
      } else {
        break;
      }
    }
    return kept;
  }

  static List<Point> wound(List<Point> ring, boolean counterClockwise) {
    List<Point> copy = new ArrayList<>(ring);
    if (Measures.signedArea(ring) > 0 != counterClockwise) {
      Collections.reverse(copy);
    }
    return copy;
  }

  /** The same ring, starting at its lowest vertex, the leftmost among ties. */
  static List<Point> fromLowest(List<Point> ring) {
    int lowest = 0;
    for (int i = 1; i < ring.size(); i++) {
      Point point = ring.get(i);
      Point best = ring.get(lowest);
      if (point.y() < best.y() || point.y() == best.y() && point.x() < best.x()) {
        lowest = i;
      }
    }
    List<Point> copy = new ArrayList<>(ring);
    Collections.rotate(copy, -lowest);
    return copy;
  }

  /** Rounding can change which vertex is lowest, so every start is tried. */
  static boolean match(List<Point> a, List<Point> b, double tolerance) {
    int size = a.size();
    for (int start = 0; size == b.size() && start < size; start++) {
      int i = 0;
      while (i < size && a.get(i).distanceTo(b.get((start + i) % size)) <= tolerance) {
        i++;
      }
      if (i == size) {
        return true;
      }
    }
    return false;
  }

  private static Point fromEnd(List<Point> points, int offset) {
    return points.get(points.size() - offset);
  }
}
