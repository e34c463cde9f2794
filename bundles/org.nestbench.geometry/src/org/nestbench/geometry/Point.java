package org.nestbench.geometry;

import org.eclipse.jdt.annotation.Nullable;

/** A point or a vector in the plane. */
public record Point(double x, double y) {
  /** Stores -0.0 as 0.0, so that equal points are {@code equals}. */
  public Point {
    x += 0.0;
    y += 0.0;
  }

  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  /** Positive when {@code other} points to the left of this vector. */
  public double cross(Point other) {
    return x * other.y - y * other.x;
  }

  public double distanceTo(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Written out, since the generated methods are slow until the JVM has warmed up. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point
        && Double.compare(x, point.x) == 0
        && Double.compare(y, point.y) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(x) + Double.hashCode(y);
  }

  @Override
  public String toString() {
    return "(" + Decimals.brief(x) + " " + Decimals.brief(y) + ")";
  }
}
