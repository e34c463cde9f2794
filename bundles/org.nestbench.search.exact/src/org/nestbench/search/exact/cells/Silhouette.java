package org.nestbench.search.exact.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.nestbench.certificate.Grid;
import org.nestbench.certificate.Kind.Figure;
import org.nestbench.core.solve.Variant;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;

/**
 * What keeps others away: convex parts on the grid, seen from a point.
 *
 * @param parts for cutting cells
 * @param figure the same parts, grown by what the cutting may lose, for checking
 * @param clearances what others keep from each part
 */
record Silhouette(List<ConvexPolygon> parts, Figure figure, List<Double> clearances) {
  /** Two parts that are grown by this keep their no-fit polygon a cell's tolerance further out. */
  static final ConvexPolygon MARGIN =
      ConvexPolygon.of(
          new Box(-1, -1, 1, 1).corners().stream().map(p -> p.times(Tolerances.CELL / 2)).toList());

  /**
   * @param half of the box, whose right side has the point in its middle
   * @param shift from the parts' coordinates to those round the point
   */
  static Silhouette of(
      List<ConvexPolygon> parts, List<Double> clearances, Point half, Point shift) {
    List<ConvexPolygon> snapped = new ArrayList<>();
    List<List<Point>> grown = new ArrayList<>();
    for (ConvexPolygon part : parts) {
      List<Point> corners = new ArrayList<>();
      for (Point p : part.vertices()) {
        corners.add(new Point(nearest(p.x()) + shift.x(), nearest(p.y()) + shift.y()));
      }
      ConvexPolygon onGrid = ConvexPolygon.of(corners);
      snapped.add(onGrid);
      grown.add(onGrid.plus(MARGIN).vertices());
    }
    return new Silhouette(snapped, new Figure(half.x(), half.y(), grown), clearances);
  }

  /** For parts round the centre of a variant's box. */
  static Silhouette of(Variant variant, List<ConvexPolygon> parts, CellTables tables) {
    double drift = tables.allowance.drift();
    Point half =
        new Point(
            nearest(tables.scale * (variant.width() / 2 - drift)) - Grid.STEP,
            nearest(tables.scale * (variant.height() / 2 - drift)) - Grid.STEP);
    List<Double> spacings = Collections.nCopies(parts.size(), tables.allowance.spacing());
    return of(parts, spacings, half, new Point(-half.x(), 0));
  }

  static double nearest(double value) {
    return Grid.down(value + Grid.STEP / 2);
  }
}
