package org.nestbench.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.nestbench.geometry.support.Measures;

/**
 * A closed convex region. Its vertices run counter-clockwise from the lowest, the leftmost among
 * ties, and none is in line with its neighbours. It may be a segment or a single point.
 */
public final class ConvexPolygon {
  private static final int ARC_STEPS_PER_QUARTER = 2;

  private final List<Point> vertices;
  private final Box bounds;

  private ConvexPolygon(List<Point> vertices) {
    this.vertices = List.copyOf(vertices);
    this.bounds = Box.around(vertices);
  }

  /** The convex hull of at least one point. */
  public static ConvexPolygon of(List<Point> points) {
    List<Point> sorted = new ArrayList<>(points);
    sorted.sort(
        (a, b) -> a.y() == b.y() ? Double.compare(a.x(), b.x()) : Double.compare(a.y(), b.y()));
    Point lowest = sorted.get(0);
    if (lowest.equals(sorted.get(sorted.size() - 1))) {
      return new ConvexPolygon(List.of(lowest));
    }
    List<Point> hull = leftTurningChain(sorted);
    Collections.reverse(sorted);
    hull.addAll(leftTurningChain(sorted));
    return new ConvexPolygon(hull);
  }

  public List<Point> vertices() {
    return vertices;
  }

  public int size() {
    return vertices.size();
  }

  /** The index wraps around, so edge k runs from {@code vertex(k)} to {@code vertex(k + 1)}. */
  public Point vertex(int index) {
    return vertices.get(Math.floorMod(index, vertices.size()));
  }

  /** The outward unit normal of an edge. A single point has none. */
  public Point normal(int edge) {
    Point from = vertex(edge);
    Point to = vertex(edge + 1);
    double length = from.distanceTo(to);
    return new Point((to.y() - from.y()) / length, (from.x() - to.x()) / length);
  }

  /** The largest dot product of a direction with a point of this region. */
  public double support(Point direction) {
    double most = Double.NEGATIVE_INFINITY;
    for (Point vertex : vertices) {
      most = Math.max(most, vertex.dot(direction));
    }
    return most;
  }

  public Box bounds() {
    return bounds;
  }

  public double area() {
    return Measures.signedArea(vertices);
  }

  /** How far inside a point is: positive in the interior, zero on the boundary, else negative. */
  public double depthOf(Point point) {
    double depth = Math.min(point.x() - bounds.minX(), bounds.maxX() - point.x());
    depth = Math.min(depth, Math.min(point.y() - bounds.minY(), bounds.maxY() - point.y()));
    for (int edge = 0; size() > 1 && edge < size(); edge++) {
      depth = Math.min(depth, normal(edge).dot(vertex(edge).minus(point)));
    }
    return depth;
  }

  /** The Minkowski sum, by merging the edges in order of angle: the paper's Algorithm 1. */
  public ConvexPolygon plus(ConvexPolygon other) {
    List<Point> sum = new ArrayList<>(size() + other.size());
    int i = 0;
    int j = 0;
    while (i < size() || j < other.size()) {
      sum.add(vertex(i).plus(other.vertex(j)));
      int order = i == size() ? 1 : j == other.size() ? -1 : compareAngles(edge(i), other.edge(j));
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    // Rounding in the sums can leave a vertex a hair inside.
    return of(sum);
  }

  /**
   * The no-fit polygon: {@code orbiting}, moved by a vector, overlaps this polygon exactly when the
   * vector lies in the interior of the result.
   */
  public ConvexPolygon noFit(ConvexPolygon orbiting) {
    List<Point> turned = new ArrayList<>();
    for (Point vertex : orbiting.vertices) {
      turned.add(vertex.times(-1));
    }
    return plus(of(turned));
  }

  /** {@link #grown(double, Rounding, int)} with two steps to a quarter circle. */
  public ConvexPolygon grown(double distance, Rounding rounding) {
    return grown(distance, rounding, ARC_STEPS_PER_QUARTER);
  }

  /**
   * The points within a distance of this polygon, with straight edges for the arcs at its corners.
   * The moved edges and the bounding box are exact under either rounding.
   */
  public ConvexPolygon grown(double distance, Rounding rounding, int stepsPerQuarter) {
    return distance == 0 ? this : Offset.grow(this, distance, rounding, stepsPerQuarter);
  }

  @Override
  public String toString() {
    return vertices.toString();
  }

  private Point edge(int index) {
    return vertex(index + 1).minus(vertex(index));
  }

  private static int compareAngles(Point a, Point b) {
    int halves = Boolean.compare(pointsDown(a), pointsDown(b));
    return halves != 0 ? halves : -Rings.turn(new Point(0, 0), a, b);
  }

  private static boolean pointsDown(Point direction) {
    return direction.y() < 0 || direction.y() == 0 && direction.x() < 0;
  }

  /** One side of the hull, without its last point. */
  private static List<Point> leftTurningChain(List<Point> sorted) {
    List<Point> chain = new ArrayList<>();
    for (Point point : sorted) {
      int size = chain.size();
      while (size >= 2 && Rings.turn(chain.get(size - 2), chain.get(size - 1), point) <= 0) {
        chain.remove(--size);
      }
      chain.add(point);
    }
    chain.remove(chain.size() - 1);
    return chain;
  }
}
