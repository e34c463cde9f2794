package org.nestbench.geometry.decompose;

import static org.nestbench.geometry.decompose.Rings.turn;
import static org.nestbench.geometry.support.Measures.distanceToSegment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;
import org.nestbench.geometry.support.Measures;

/**
 * Mends a shape whose rounding has pushed a vertex across an edge that it touched: the edge is bent
 * to run through the vertex.
 */
final class Contacts {
  /** As a share of the shape's size: the rounding at 1e8 sizes from the origin. */
  private static final double DEEPEST = 2e-8;

  private Contacts() {}

  static Shape restored(Shape cleaned) {
    Box box = cleaned.bounds();
    double reach = DEEPEST * (box.width() + box.height());
    List<Corner> corners =
        cleaned.rings().stream().flatMap(ring -> Corner.allOf(ring).stream()).toList();
    List<List<Point>> rings = new ArrayList<>();
    for (List<Point> ring : cleaned.rings()) {
      List<Point> bent = new ArrayList<>();
      for (Corner edge : Corner.allOf(ring)) {
        Point from = edge.at();
        Point to = edge.after();
        bent.add(from);
        corners.stream()
            .filter(corner -> distanceToSegment(corner.at(), from, to) <= reach)
            .filter(corner -> touches(corner, from, to))
            .map(Corner::at)
            .distinct()
            .sorted(Comparator.comparingDouble(point -> Measures.foot(point, from, to)))
            .forEachOrdered(bent::add);
      }
      rings.add(bent);
    }
    return new Shape(rings.get(0), rings.subList(1, rings.size()));
  }

  private static boolean touches(Corner corner, Point from, Point to) {
    return Rings.splits(corner.at(), from, to)
        || pokesThrough(corner.at(), corner.before(), from, to)
        || pokesThrough(corner.at(), corner.after(), from, to);
  }

  /** Whether two edges cross, and no other of their ends is nearer the other edge than the tip. */
  private static boolean pokesThrough(Point tip, Point tail, Point from, Point to) {
    double depth = distanceToSegment(tip, from, to);
    return turn(from, to, tip) * turn(from, to, tail) < 0
        && turn(tip, tail, from) * turn(tip, tail, to) < 0
        && depth <= distanceToSegment(tail, from, to)
        && depth <= distanceToSegment(from, tip, tail)
        && depth <= distanceToSegment(to, tip, tail);
  }
}
