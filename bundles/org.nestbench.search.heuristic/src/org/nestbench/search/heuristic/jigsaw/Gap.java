package org.nestbench.search.heuristic.jigsaw;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.geometry.Point;

/**
 * What is left of a sheet, as its edges in no order. A piece's edges cancel those that they lie on.
 * If none is left, the pieces cover each point of the sheet once, so the test for overlap need only
 * save time and may miss some.
 */
record Gap(List<Edge> edges, Directions directions) {
  /** Null if the piece is seen to stick out. */
  @Nullable
  Gap minus(List<Edge> piece, Point shift) {
    List<Edge> reversed = new ArrayList<>(piece.size());
    for (Edge side : piece) {
      int direction = directions.opposite(side.direction());
      Edge added =
          new Edge(side.to().plus(shift), side.from().plus(shift), direction, side.length());
      for (Edge edge : edges) {
        if (edge.direction() == direction
            ? edge.overlap(added, directions.tolerance) > directions.tolerance
            : edge.crosses(added, directions.tolerance)) {
          return null;
        }
      }
      reversed.add(added);
    }
    Gap rest = new Gap(new ArrayList<>(edges.size() + piece.size()), directions);
    rest.edges.addAll(edges);
    reversed.forEach(rest::add);
    return rest;
  }

  private void add(Edge added) {
    double tolerance = directions.tolerance;
    int opposite = directions.opposite(added.direction());
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      if (edge.direction() == opposite
          ? edge.overlap(added, tolerance) > tolerance
          : edge.direction() == added.direction() && (meet(edge, added) || meet(added, edge))) {
        edges.remove(i);
        addAlong(added, edge.from(), added.to());
        addAlong(added, added.from(), edge.to());
        return;
      }
    }
    edges.add(added);
  }

  private void addAlong(Edge line, Point from, Point to) {
    double length = line.along(to) - line.along(from);
    if (Math.abs(length) > directions.tolerance) {
      add(
          new Edge(
              from, to, length > 0 ? line.direction() : directions.opposite(line.direction())));
    }
  }

  /** For each edge, the index of the one before it; -1 where it starts in the middle of another. */
  int[] predecessors() {
    int[] before = new int[edges.size()];
    for (int out = 0; out < before.length; out++) {
      before[out] = -1;
      int least = Integer.MAX_VALUE;
      Edge edge = edges.get(out);
      for (int in = 0; in < before.length; in++) {
        if (meet(edges.get(in), edge) && directions.angle(edges.get(in), edge) < least) {
          least = directions.angle(edges.get(in), edge);
          before[out] = in;
        }
      }
    }
    return before;
  }

  /** The same for gaps that are alike, unless rounding parts them. */
  long fingerprint() {
    double scale = 1 / (64 * directions.tolerance);
    long sum = 0;
    for (Edge edge : edges) {
      long x = Math.round(edge.from().x() * scale);
      long y = Math.round(edge.from().y() * scale);
      sum += mix(mix(mix(x) + y) + edge.direction());
    }
    return sum;
  }

  static long mix(long value) {
    long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 32) * 0xBF58476D1CE4E5B9L;
    return mixed ^ mixed >>> 29;
  }

  private boolean meet(Edge in, Edge out) {
    Point step = out.from().minus(in.to());
    return step.dot(step) <= directions.tolerance * directions.tolerance;
  }
}
