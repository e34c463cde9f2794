package org.nestbench.geometry.decompose;

import static org.nestbench.geometry.decompose.Rings.below;
import static org.nestbench.geometry.decompose.Rings.turn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/**
 * Greene's approximation (1983): a y-monotone partition, then an upward sweep of each polygon that
 * cuts off a convex part only when a reflex vertex demands it. It adds no vertex.
 */
final class Greene {
  private static final int RIGHT = 1;
  private static final int LEFT = -1;

  private final List<Point> points;
  private final List<List<Point>> parts;

  // What is not yet cut off, as a counter-clockwise linked ring of indices.
  private final int[] next;
  private final int[] previous;

  /** A concave chain on one side, from the bottom up. Its inner vertices still wait for a cut. */
  private final List<Integer> chain = new ArrayList<>();

  private int chainSide;

  private Greene(List<Point> monotone, List<List<Point>> parts) {
    this.points = monotone;
    this.parts = parts;
    int size = monotone.size();
    next = IntStream.range(0, size).map(i -> (i + 1) % size).toArray();
    previous = IntStream.range(0, size).map(i -> (i + size - 1) % size).toArray();
  }

  /** The convex parts of a cleaned shape. */
  static List<List<Point>> partsOf(Shape shape) {
    List<List<Point>> parts = new ArrayList<>();
    MonotonePartition.of(shape).forEach(monotone -> new Greene(monotone, parts).sweep());
    return parts;
  }

  private void sweep() {
    List<Integer> order =
        IntStream.range(0, points.size())
            .boxed()
            .sorted(Comparator.comparing(points::get, Rings.UPWARDS))
            .toList();
    chain.addAll(order.subList(0, 2));
    chainSide = sideOf(order.get(1));
    for (int vertex : order.subList(2, order.size() - 1)) {
      if (sideOf(vertex) != chainSide) {
        cutOffWhatIsHiddenFrom(vertex);
      }
      if (sideOf(vertex) == chainSide) {
        visitAboveChain(vertex);
      } else {
        visitOppositeChain(vertex);
      }
    }
    int top = order.get(order.size() - 1);
    cutOffWhatIsHiddenFrom(top);
    for (int waiting : chain.subList(1, chain.size() - 1)) {
      cut(top, -chainSide, waiting);
    }
    keep(next[top], top);
  }

  /** The vertex before this one is the last to see the bottom of the chain, so it must serve it. */
  private void cutOffWhatIsHiddenFrom(int vertex) {
    int witness = chainSide == LEFT ? previous[vertex] : next[vertex];
    while (chainSide * turnOf(chain.get(0), chain.get(1), vertex) < 0) {
      chain.remove(0);
      cut(witness, -chainSide, chain.get(0));
      if (chain.size() == 1) {
        restartChain(witness);
        return;
      }
      if (bend(chain.get(0)) < 0) {
        chain.add(0, witness);
        return;
      }
    }
  }

  private void visitAboveChain(int vertex) {
    int beneath = chainSide == RIGHT ? previous[vertex] : next[vertex];
    if (beneath == chainTop() && bend(beneath) < 0) {
      chain.add(vertex);
    } else if (bend(vertex) < 0) {
      boolean chainGoesOn;
      do {
        chain.remove(chain.size() - 1);
        cut(vertex, chainSide, chainTop());
        chainGoesOn = chain.size() == 1 || bend(chainTop()) < 0;
      } while (!chainGoesOn && bend(vertex) < 0);
      if (chainGoesOn) {
        chain.add(vertex);
      }
    }
  }

  private void visitOppositeChain(int vertex) {
    while (bend(vertex) < 0) {
      chain.remove(0);
      cut(vertex, -chainSide, chain.get(0));
      if (chain.size() == 1) {
        restartChain(vertex);
        return;
      }
    }
  }

  /** Makes the last cut the new chain, on the side of its upper end. */
  private void restartChain(int opposite) {
    if (below(points.get(chain.get(0)), points.get(opposite))) {
      chain.add(opposite);
      chainSide = -chainSide;
    } else {
      chain.add(0, opposite);
    }
  }

  /** Cuts off what lies beneath the diagonal from a vertex on the given side to the target. */
  private void cut(int vertex, int side, int target) {
    int from = side == RIGHT ? target : vertex;
    int to = side == RIGHT ? vertex : target;
    keep(from, to);
    next[from] = to;
    previous[to] = from;
  }

  private void keep(int from, int to) {
    List<Point> ring = new ArrayList<>();
    for (int vertex = from; vertex != to; vertex = next[vertex]) {
      if (ring.size() == points.size()) {
        throw new IllegalArgumentException("the outline crosses itself at " + points.get(to));
      }
      ring.add(points.get(vertex));
    }
    ring.add(points.get(to));
    List<Point> part = Rings.withoutFlatVertices(ring);
    if (!part.isEmpty()) {
      parts.add(part);
    }
  }

  private int chainTop() {
    return chain.get(chain.size() - 1);
  }

  private int sideOf(int vertex) {
    return below(points.get(vertex), points.get(next[vertex])) ? RIGHT : LEFT;
  }

  /** Negative at a reflex vertex of what remains. */
  private int bend(int vertex) {
    return turnOf(previous[vertex], vertex, next[vertex]);
  }

  private int turnOf(int a, int b, int c) {
    return turn(points.get(a), points.get(b), points.get(c));
  }
}
