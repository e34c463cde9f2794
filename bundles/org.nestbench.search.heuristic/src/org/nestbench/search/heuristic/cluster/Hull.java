package org.nestbench.search.heuristic.cluster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;
import org.nestbench.search.heuristic.job.Outline;

/** A convex hull that quickly tells its area together with another. For one thread. */
final class Hull {
  /** The corners by rising x and then y. */
  private final double[] xs;

  private final double[] ys;

  Hull(Outline outline) {
    List<Point> points = new ArrayList<>();
    for (double[] ring : outline.rings()) {
      points.addAll(Shape.of(ring).outer());
    }
    List<Point> corners = new ArrayList<>(ConvexPolygon.of(points).vertices());
    corners.sort(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
    xs = corners.stream().mapToDouble(Point::x).toArray();
    ys = corners.stream().mapToDouble(Point::y).toArray();
  }

  double area() {
    return areaWith(this, 0, 0);
  }

  /** Of the hull round this and another, which is moved by x and y. */
  double areaWith(Hull other, double x, double y) {
    return below(other, x, y, 1) + below(other, x, y, -1);
  }

  /** The signed area between the x axis and the lower chain, or with a sense of -1 the upper. */
  private double below(Hull other, double dx, double dy, int sense) {
    double[] chain = new double[2 * (xs.length + other.xs.length)];
    int end = 0;
    for (int own = 0, theirs = 0; own < xs.length || theirs < other.xs.length; ) {
      boolean mine =
          theirs == other.xs.length || own < xs.length && xs[own] <= other.xs[theirs] + dx;
      double x = mine ? xs[own] : other.xs[theirs] + dx;
      double y = sense * (mine ? ys[own++] : other.ys[theirs++] + dy);
      if (end > 0 && x == chain[end - 2]) {
        end -= 2;
        y = Math.min(y, chain[end + 1]);
      }
      while (end >= 4
          && (chain[end - 2] - chain[end - 4]) * (y - chain[end - 3])
              <= (chain[end - 1] - chain[end - 3]) * (x - chain[end - 4])) {
        end -= 2;
      }
      chain[end++] = x;
      chain[end++] = y;
    }
    double area = 0;
    for (int k = 2; k < end; k += 2) {
      area -= (chain[k] - chain[k - 2]) * (chain[k + 1] + chain[k - 1]) / 2;
    }
    return area;
  }
}
