package org.nestbench.search.exact.cells;

import java.util.ArrayList;
import java.util.List;
import org.nestbench.certificate.Grid;
import org.nestbench.certificate.Kind;
import org.nestbench.certificate.Kind.Figure;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Variant;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;

/**
 * A piece type as the search has it: for each variant a box and convex parts, on the grid and round
 * the middle of the box's right side.
 *
 * @param parts by variant, for cutting cells
 * @param kind the same parts, grown by what the cutting may lose, for checking
 */
public record Figures(List<List<ConvexPolygon>> parts, Kind kind) {
  /** Two parts that are grown by this keep their no-fit polygon a cell's tolerance further out. */
  static final ConvexPolygon MARGIN = square(Tolerances.CELL / 2);

  /**
   * @param blank the kind, without figures
   * @param rims how many times the allowance's depth comes off the pieces
   */
  static Figures of(PieceType type, Kind blank, Allowance allowance, double scale, int rims) {
    double depth = Grid.up(rims * scale * allowance.depth()) + Tolerances.CELL;
    List<List<ConvexPolygon>> parts = new ArrayList<>();
    List<Figure> figures = new ArrayList<>();
    for (Variant variant : type.variants()) {
      if (figures.size() == Cells.MOST) {
        break;
      }
      double halfWidth = halfOf(variant.width(), allowance, scale);
      List<ConvexPolygon> own = new ArrayList<>();
      List<List<Point>> grown = new ArrayList<>();
      for (ConvexPolygon part : Shrunk.partsOf(variant, scale, depth, true)) {
        List<Point> corners = new ArrayList<>();
        for (Point p : part.vertices()) {
          corners.add(new Point(nearest(p.x()) - halfWidth, nearest(p.y())));
        }
        ConvexPolygon snapped = ConvexPolygon.of(corners);
        own.add(snapped);
        grown.add(snapped.plus(MARGIN).vertices());
      }
      parts.add(own);
      figures.add(new Figure(halfWidth, halfOf(variant.height(), allowance, scale), grown));
    }
    return new Figures(parts, new Kind(blank.members(), blank.direction(), figures));
  }

  static double nearest(double value) {
    return Grid.down(value + Grid.STEP / 2);
  }

  Figure figure(int pose) {
    return kind.figures().get(pose);
  }

  private static double halfOf(double extent, Allowance allowance, double scale) {
    return nearest(scale * (extent / 2 - allowance.drift())) - Grid.STEP;
  }

  private static ConvexPolygon square(double half) {
    return ConvexPolygon.of(new Box(-half, -half, half, half).corners());
  }
}
