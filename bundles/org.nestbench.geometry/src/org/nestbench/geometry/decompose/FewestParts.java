package org.nestbench.geometry.decompose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/**
 * The fewest convex parts that add no vertex, by Keil's dynamic programme (1985) over the stretches
 * i..j of the ring, each closed by the chord from j to i. Time is cubic and memory quadratic.
 *
 * <p>No visibility test is needed: triangles that triangulate the ring's indices, and of which none
 * is clockwise, cover each point as often as the ring winds round it, which is once. Allowing
 * triangles without area, at no cost, takes care of collinear vertices and of bridges to holes.
 */
final class FewestParts {
  private static final int IMPOSSIBLE = Integer.MAX_VALUE / 4;

  /**
   * A best way to decompose a stretch i..j, by the part that lies on its chord. That part has the
   * vertices i, first, ..., last, j; it is the triangle i, last, j added to the part {@code grown}.
   */
  private record Cap(int first, int last, @Nullable Cap grown) {}

  private record Stretch(int from, int to) {}

  private final Point[] points;
  private final int[][] fewest;
  private final int[][] apex;

  /** Per stretch, the caps that no other beats at both ends of the chord. */
  private final List<List<Cap>> caps;

  private FewestParts(List<Point> ring) {
    points = ring.toArray(Point[]::new);
    fewest = new int[points.length][points.length];
    apex = new int[points.length][points.length];
    caps = new ArrayList<>(Collections.nCopies(points.length * points.length, List.of()));
  }

  /**
   * The convex parts of a cleaned shape. With holes, the fewest for one greedy choice of bridges.
   */
  static List<List<Point>> partsOf(Shape shape) {
    FewestParts table = new FewestParts(Bridges.singleRing(shape));
    for (int i = table.points.length - 3; i >= 0; i--) {
      for (int j = i + 2; j < table.points.length; j++) {
        table.solve(i, j);
      }
    }
    return table.parts();
  }

  private void solve(int i, int j) {
    int best = IMPOSSIBLE;
    List<Cap> narrowest = new ArrayList<>();
    for (int k = i + 1; k < j; k++) {
      int count = fewest[i][k] + fewest[k][j];
      int area = count > best || count >= IMPOSSIBLE ? -1 : turn(i, k, j);
      if (area < 0) {
        continue;
      }
      Cap grown = area > 0 ? growable(i, k, j) : null;
      count += area > 0 && grown == null ? 1 : 0;
      if (count < best) {
        best = count;
        apex[i][j] = k;
        narrowest.clear();
      }
      if (count == best && area > 0) {
        offer(narrowest, new Cap(grown == null ? k : grown.first(), k, grown), i, j);
      }
    }
    fewest[i][j] = best;
    caps.set(i * points.length + j, List.copyOf(narrowest));
  }

  /** The cap of i..k that stays convex with j added, and is narrowest at i. */
  private @Nullable Cap growable(int i, int k, int j) {
    Cap best = null;
    for (Cap cap : capsOf(i, k)) {
      if (turn(cap.last(), k, j) >= 0
          && turn(j, i, cap.first()) >= 0
          && (best == null || turn(i, best.first(), cap.first()) > 0)) {
        best = cap;
      }
    }
    return best;
  }

  private void offer(List<Cap> narrowest, Cap cap, int i, int j) {
    if (narrowest.stream().noneMatch(known -> noWider(known, cap, i, j))) {
      narrowest.removeIf(known -> noWider(cap, known, i, j));
      narrowest.add(cap);
    }
  }

  private boolean noWider(Cap a, Cap b, int i, int j) {
    return turn(i, b.first(), a.first()) >= 0 && turn(j, a.last(), b.last()) >= 0;
  }

  private List<List<Point>> parts() {
    if (fewest[0][points.length - 1] == IMPOSSIBLE) {
      throw new IllegalArgumentException("the outline crosses itself");
    }
    List<List<Point>> parts = new ArrayList<>();
    Deque<Stretch> open = new ArrayDeque<>(List.of(new Stretch(0, points.length - 1)));
    while (!open.isEmpty()) {
      Stretch stretch = open.pop();
      if (stretch.to() - stretch.from() < 2) {
        continue;
      }
      List<Integer> vertices = capVertices(stretch.from(), stretch.to());
      for (int at = 1; at < vertices.size(); at++) {
        open.push(new Stretch(vertices.get(at - 1), vertices.get(at)));
      }
      parts.add(Rings.withoutFlatVertices(vertices.stream().map(at -> points[at]).toList()));
    }
    parts.removeIf(List::isEmpty);
    return parts;
  }

  private List<Integer> capVertices(int i, int j) {
    List<Cap> choices = capsOf(i, j);
    if (choices.isEmpty()) {
      return List.of(i, apex[i][j], j);
    }
    Deque<Integer> vertices = new ArrayDeque<>(List.of(j));
    for (Cap cap = choices.get(0); cap != null; cap = cap.grown()) {
      vertices.push(cap.last());
    }
    vertices.push(i);
    return List.copyOf(vertices);
  }

  private List<Cap> capsOf(int i, int j) {
    return caps.get(i * points.length + j);
  }

  private int turn(int a, int b, int c) {
    return Rings.turn(points[a], points[b], points[c]);
  }
}
