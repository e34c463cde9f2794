package org.nestbench.io.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.nestbench.geometry.Point;

/** Small sums on points, and how messages show them. */
final class Points {
  private Points() {}

  static Point between(Point a, Point b, double t) {
    return t == 1 ? b : new Point(a.x() + t * (b.x() - a.x()), a.y() + t * (b.y() - a.y()));
  }

  /** Twice the area of the triangle; positive if {@code p} is left of the line from a to b. */
  static double side(Point a, Point b, Point p) {
    return (b.x() - a.x()) * (p.y() - a.y()) - (b.y() - a.y()) * (p.x() - a.x());
  }

  static double length(List<Point> line) {
    double sum = 0;
    for (int i = 1; i < line.size(); i++) {
      sum += line.get(i - 1).distanceTo(line.get(i));
    }
    return sum;
  }

  static Envelope box(List<Point> points) {
    Envelope box = new Envelope();
    points.forEach(p -> box.expandToInclude(p.x(), p.y()));
    return box;
  }

  static Envelope around(Point p, double radius) {
    return new Envelope(p.x() - radius, p.x() + radius, p.y() - radius, p.y() + radius);
  }

  static Coordinate coordinate(Point p) {
    return new Coordinate(p.x(), p.y());
  }

  /** A number with at most the given significant digits, and no exponent. */
  static String text(double value, int digits) {
    return BigDecimal.valueOf(Math.abs(value) < 1e-9 ? 0 : value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }
}
