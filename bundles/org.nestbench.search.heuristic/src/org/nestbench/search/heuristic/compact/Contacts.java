package org.nestbench.search.heuristic.compact;

import static org.nestbench.search.heuristic.job.Tolerances.TOUCH;

/**
 * Finds what keeps two figures apart at any angle: for each two close convex parts, the edge that
 * parts them best, and the other part's corners near that edge's line.
 */
final class Contacts {
  /** Receives a corner that must stay in front of a line. */
  interface Sink {
    /**
     * Takes one.
     *
     * @param x of the corner, from the first figure's position, like {@code y}
     * @param normalX of the direction in which the second figure moves away, like {@code normalY}
     * @param gap negative for an overlap
     */
    void contact(double x, double y, double normalX, double normalY, double gap);
  }

  private int edge;
  private double rank;
  private double separation;

  /** Reports the contacts with gaps below a reach, for a second figure at x, y from the first. */
  void between(Figure first, Figure second, double x, double y, double reach, Sink sink) {
    if (!first.box.isNear(second.box, x, y, reach)) {
      return;
    }
    for (Figure.Part one : first.parts) {
      if (one.box().isNear(second.box, x, y, reach)) {
        for (Figure.Part other : second.parts) {
          if (one.box().isNear(other.box(), x, y, reach)) {
            between(one, other, x, y, reach, sink);
          }
        }
      }
    }
  }

  private void between(
      Figure.Part one, Figure.Part other, double x, double y, double reach, Sink sink) {
    rank = Double.NEGATIVE_INFINITY;
    separation = Double.NEGATIVE_INFINITY;
    tryEdges(one, other, x, y, reach);
    int edgeOfOne = edge;
    double rankOfOne = rank;
    tryEdges(other, one, -x, -y, reach);
    if (separation >= reach) {
      return;
    }
    boolean first = rank == rankOfOne;
    int at = first ? edgeOfOne : edge;
    double sense = first ? 1 : -1;
    Figure.Part wall = first ? one : other;
    double[] corners = (first ? other : one).corners();
    double normalX = wall.normals()[at];
    double normalY = wall.normals()[at + 1];
    double level = levelOf(wall, at, sense * x, sense * y);
    for (int k = 0; k < corners.length; k += 2) {
      double gap = normalX * corners[k] + normalY * corners[k + 1] - level;
      if (gap < reach) {
        sink.contact(
            corners[k] + (first ? x : 0),
            corners[k + 1] + (first ? y : 0),
            sense * normalX,
            sense * normalY,
            gap);
      }
    }
  }

  private void tryEdges(Figure.Part wall, Figure.Part other, double x, double y, double reach) {
    double[] corners = other.corners();
    for (int at = 0; at < wall.corners().length && separation < reach; at += 2) {
      double normalX = wall.normals()[at];
      double normalY = wall.normals()[at + 1];
      double level = levelOf(wall, at, x, y);
      double gap = Double.POSITIVE_INFINITY;
      for (int k = 0; k < corners.length && gap > rank; k += 2) {
        double here = normalX * corners[k] + normalY * corners[k + 1] - level;
        gap = here < gap ? here : gap;
      }
      // Leaving a part by a cut only enters the next part.
      double merit = wall.inner()[at / 2] && gap < -TOUCH ? gap * 8 : gap;
      if (merit > rank) {
        rank = merit;
        separation = gap;
        edge = at;
      }
    }
  }

  /** How far along an edge's normal its line lies, from a position at x, y. */
  private static double levelOf(Figure.Part part, int at, double x, double y) {
    return part.normals()[at] * (part.corners()[at] - x)
        + part.normals()[at + 1] * (part.corners()[at + 1] - y);
  }
}
