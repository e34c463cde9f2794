package org.nestbench.search.exact.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Variant;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;

/** The order in which pieces join the search: those that block the most room come first. */
final class PieceOrder {
  /** How much of the waste in a piece's convex hull, and in its box, counts as its own area. */
  private static final double HULL_WASTE = 0.35;

  private static final double BOX_WASTE = 0.1;

  /** A piece that spans the strip counts this many times more: others cannot pass beside it. */
  private static final double SPAN = 2;

  private static final double USUAL_DENSITY = 0.83;

  private PieceOrder() {}

  /** A guess at the length and the width of a good layout. */
  static Point likelyStrip(Problem problem) {
    return new Point(problem.simpleBound() / USUAL_DENSITY, problem.width());
  }

  /** The copies of a type stay in a row. */
  static List<PieceType> hardestFirst(Problem problem) {
    Point strip = likelyStrip(problem);
    double[] sizes = new double[problem.types().size()];
    for (PieceType type : problem.types()) {
      sizes[type.index()] = sizeOf(type, strip);
    }
    List<PieceType> pieces = new ArrayList<>(problem.copies());
    pieces.sort(Comparator.comparingDouble(type -> -sizes[type.index()]));
    return pieces;
  }

  private static double sizeOf(PieceType type, Point strip) {
    Variant variant = type.variants().get(0);
    double hull = ConvexPolygon.of(variant.shape().outer()).area();
    double box = variant.width() * variant.height();
    double span = Math.max(variant.width() / strip.x(), variant.height() / strip.y());
    double area = type.area() + HULL_WASTE * (hull - type.area()) + BOX_WASTE * (box - type.area());
    return area * (1 + SPAN * span);
  }
}
