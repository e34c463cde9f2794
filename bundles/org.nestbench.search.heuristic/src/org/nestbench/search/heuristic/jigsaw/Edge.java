package org.nestbench.search.heuristic.jigsaw;

import org.nestbench.geometry.Point;

/**
 * A side of a piece or of a gap, which lies to its left.
 *
 * @param direction its number among the {@link Directions}
 */
record Edge(Point from, Point to, int direction, double length) {
  Edge(Point from, Point to, int direction) {
    this(from, to, direction, from.distanceTo(to));
  }

  /** How far a point lies to the left of this edge's line. */
  double across(Point point) {
    return to.minus(from).cross(point.minus(from)) / length;
  }

  /** How far a point lies ahead of this edge's start. */
  double along(Point point) {
    return to.minus(from).dot(point.minus(from)) / length;
  }

  /** The length shared with a parallel edge; negative if they do not touch. */
  double overlap(Edge other, double tolerance) {
    Edge longer = length < other.length ? other : this;
    Edge shorter = length < other.length ? this : other;
    if (Math.abs(longer.across(shorter.from)) > tolerance) {
      return Double.NEGATIVE_INFINITY;
    }
    double start = longer.along(shorter.from);
    double end = direction == other.direction ? start + shorter.length : start - shorter.length;
    return Math.min(longer.length, Math.max(start, end)) - Math.max(0, Math.min(start, end));
  }

  boolean crosses(Edge other, double tolerance) {
    return separates(other, tolerance) && other.separates(this, tolerance);
  }

  private boolean separates(Edge other, double tolerance) {
    Point span = to.minus(from);
    double first = span.cross(other.from.minus(from));
    double second = span.cross(other.to.minus(from));
    double least = tolerance * length;
    return first > least && second < -least || first < -least && second > least;
  }
}
