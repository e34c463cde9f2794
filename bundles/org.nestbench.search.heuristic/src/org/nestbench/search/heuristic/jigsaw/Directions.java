package org.nestbench.search.heuristic.jigsaw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** Numbers the directions of a job's edges counter-clockwise, so that angles compare exactly. */
final class Directions {
  /** Angles count from here, where no drawing has an edge that rounding could send either way. */
  private static final Point ZERO = new Point(Math.cos(1), Math.sin(1));

  /** Points that are no further apart are the same. */
  final double tolerance;

  private final TreeMap<Double, Integer> byLeastAngle = new TreeMap<>();
  private final int halfTurn;

  Directions(List<Shape> shapes, double tolerance) {
    this.tolerance = tolerance;
    record Slope(double angle, double doubt) {}
    List<Slope> slopes = new ArrayList<>();
    for (Shape shape : shapes) {
      for (List<Point> ring : shape.rings()) {
        for (int i = 0; i < ring.size(); i++) {
          Point from = ring.get(i);
          Point to = ring.get((i + 1) % ring.size());
          if (from.distanceTo(to) > tolerance) {
            slopes.add(new Slope(angleOf(to.minus(from)), tolerance / from.distanceTo(to)));
          }
        }
      }
    }
    slopes.sort(Comparator.comparingDouble(Slope::angle));
    double reach = Double.NEGATIVE_INFINITY;
    for (Slope slope : slopes) {
      if (slope.angle - slope.doubt > reach) {
        byLeastAngle.put(slope.angle, byLeastAngle.size());
      }
      reach = Math.max(reach, slope.angle + slope.doubt);
    }
    halfTurn = byLeastAngle.size();
  }

  int count() {
    return 2 * halfTurn;
  }

  int opposite(int direction) {
    return direction < halfTurn ? direction + halfTurn : direction - halfTurn;
  }

  /** A measure of the inner angle where one edge ends and the next starts. */
  int angle(Edge in, Edge out) {
    int steps = opposite(in.direction()) - out.direction();
    return steps > 0 ? steps : steps + count();
  }

  boolean isConvex(int angle) {
    return angle < halfTurn;
  }

  /** The edges of a ring of one of the shapes, joined where only rounding bends them. */
  List<Edge> edgesOf(List<Point> ring) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      if (from.distanceTo(to) > tolerance) {
        Point span = to.minus(from);
        int line = byLeastAngle.headMap(angleOf(span), true).lastEntry().getValue();
        int direction = ZERO.cross(span) < 0 ? line + halfTurn : line;
        boolean straight = !edges.isEmpty() && edges.get(edges.size() - 1).direction() == direction;
        edges.add(new Edge(straight ? edges.remove(edges.size() - 1).from() : from, to, direction));
      }
    }
    if (edges.size() > 1 && edges.get(0).direction() == edges.get(edges.size() - 1).direction()) {
      Edge last = edges.remove(edges.size() - 1);
      edges.set(0, new Edge(last.from(), edges.get(0).to(), last.direction()));
    }
    return edges;
  }

  List<Edge> edgesOf(Shape shape) {
    return shape.rings().stream().flatMap(ring -> edgesOf(ring).stream()).toList();
  }

  private static double angleOf(Point span) {
    double angle = Math.atan2(ZERO.cross(span), ZERO.dot(span));
    return angle < 0 ? angle + Math.PI : angle;
  }
}
