package org.nestbench.search.exact.cells;

import java.util.List;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;

/**
 * Finds the sides of cells that lie wholly in a cell of higher rank. A cell of which only such a
 * side is left adds no position. A position's highest cell is never dropped this way.
 */
final class Dominance {
  private static final List<Point> DIRECTIONS =
      List.of(new Point(1, 0), new Point(-1, 0), new Point(0, 1), new Point(0, -1));

  /** A side takes in the vertices this near, so that no steep edge runs on beside it uncovered. */
  private static final double SIDE_DEPTH = 1e-3;

  private Dominance() {}

  /** Four flags a cell, in the order of {@link Cells#reach}. */
  static boolean[] coveredSides(List<ConvexPolygon> cells, boolean cutAcross) {
    boolean[] covered = new boolean[DIRECTIONS.size() * cells.size()];
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int other = 0; other < cells.size(); other++) {
        Box own = cells.get(cell).bounds();
        Box its = cells.get(other).bounds();
        // A cell that is long beside the cuts covers most sides, so it ranks high.
        double lead = cutAcross ? its.width() - own.width() : its.height() - own.height();
        if ((lead > 0 || lead == 0 && other < cell) && own.touches(its, Tolerances.TOUCH)) {
          for (int side = 0; side < DIRECTIONS.size(); side++) {
            covered[DIRECTIONS.size() * cell + side] |=
                covers(cells.get(other), cells.get(cell), DIRECTIONS.get(side));
          }
        }
      }
    }
    return covered;
  }

  private static boolean covers(ConvexPolygon cover, ConvexPolygon cell, Point direction) {
    double reach = cell.support(direction);
    for (Point vertex : cell.vertices()) {
      if (vertex.dot(direction) > reach - SIDE_DEPTH && cover.depthOf(vertex) < -Tolerances.TOUCH) {
        return false;
      }
    }
    return true;
  }
}
