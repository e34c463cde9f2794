package org.nestbench.search.exact.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nestbench.certificate.Cell;
import org.nestbench.certificate.Cover;
import org.nestbench.certificate.Grid;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;

/** Turns convex polygons into cells on the grid. */
final class CellShapes {
  /** Vertices were rounded to the grid, so a corner this flat is none, and an edge gives way. */
  private static final double PLAY = 16 * Grid.STEP;

  /** A coordinate that passes the grid by less is on it. */
  private static final double ROUNDING = Grid.STEP / 16;

  private CellShapes() {}

  /** The polygon's box, and those of its edges that cut into the box, perhaps with x for y. */
  static Cell around(ConvexPolygon polygon, boolean transposed) {
    Box box = polygon.bounds();
    double[] reach = {box.maxX(), -box.minX(), box.maxY(), -box.minY()};
    for (int direction = 0; direction < reach.length; direction++) {
      reach[direction] = Grid.up(reach[direction] - ROUNDING);
    }
    ConvexPolygon plain = FreeCells.withoutFlatCorners(polygon, PLAY);
    double[] edges = new double[3 * plain.size()];
    int size = 0;
    for (int edge = 0; plain.size() > 1 && edge < plain.size(); edge++) {
      Point normal = plain.normal(edge);
      double a = Silhouette.nearest(normal.x());
      double b = Silhouette.nearest(normal.y());
      double limit = Grid.up(polygon.support(new Point(a, b))) + PLAY;
      double corner = Math.abs(a) * reach[a > 0 ? 0 : 1] + Math.abs(b) * reach[b > 0 ? 2 : 3];
      if (corner > limit + Tolerances.CELL) {
        edges[size++] = transposed ? b : a;
        edges[size++] = transposed ? a : b;
        edges[size++] = limit;
      }
    }
    double[] laid = transposed ? new double[] {reach[2], reach[3], reach[0], reach[1]} : reach;
    return new Cell(laid, 0, Arrays.copyOf(edges, size));
  }

  /**
   * Takes from cells the sides that their neighbours cover, so that a cell dies when only such a
   * side is left. The short ones go first, since a long side covers several.
   */
  static void openCoveredSides(List<Cell> cells, Cover cover, boolean alongX) {
    int forward = alongX ? 0 : 2;
    double[] heights = new double[cells.size()];
    List<Integer> shortFirst = new ArrayList<>();
    for (int k = cells.size() - 1; k >= 0; k--) {
      heights[k] = cells.get(k).reach()[2 - forward] + cells.get(k).reach()[3 - forward];
      shortFirst.add(k);
    }
    shortFirst.sort((k, l) -> Double.compare(heights[k], heights[l]));
    for (int k : shortFirst) {
      for (int side = forward; side <= forward + 1; side++) {
        Cell closed = cells.get(k);
        if (hasNeighbour(cells, k, side)) {
          cells.set(k, new Cell(closed.reach(), closed.open() | 1 << side, closed.edges()));
          double at = side == forward ? closed.reach()[side] : -closed.reach()[side];
          if (!cover.coversLine(cells, at)) {
            cells.set(k, closed);
          }
        }
      }
    }
  }

  private static boolean hasNeighbour(List<Cell> cells, int of, int side) {
    double at = cells.get(of).reach()[side];
    for (int k = 0; k < cells.size(); k++) {
      double[] reach = cells.get(k).reach();
      if (k != of && -reach[side ^ 1] <= at && at <= reach[side]) {
        return true;
      }
    }
    return false;
  }
}
