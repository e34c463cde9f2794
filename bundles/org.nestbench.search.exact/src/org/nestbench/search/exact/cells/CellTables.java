package org.nestbench.search.exact.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Variant;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Decomposition;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Rounding;
import org.nestbench.geometry.Shape;

/**
 * The free cells of each pair of variants, in the search's unit, worked out when first asked for.
 */
public final class CellTables {
  /** Thrown when the run stops while cells are being cut. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** A no-fit polygon with more edges is split, so that its cells fit one bit set. */
  private static final int MOST_EDGES = 48;

  /** Up to here, a search for the fewest convex parts costs more than it saves. */
  private static final int FEW_VERTICES = 16;

  /** Multiplies the user's lengths; a power of two, so that scaling is exact. */
  final double scale;

  /** Whether the layout will be wider than long. Cells are best cut along its shorter side. */
  private final boolean across;

  private final Problem problem;
  final double longestStrip;
  private final Rounding rounding;
  private final int arcSteps;
  private final boolean dominance;
  private final BooleanSupplier stop;
  private final Map<Variant, List<ConvexPolygon>> parts = new IdentityHashMap<>();
  private final Map<Variant, Map<Variant, Map<List<Point>, List<Cells>>>> tables =
      new IdentityHashMap<>();

  /** The cells reach as far as a strip of {@code longestStrip}, between the margins, allows. */
  public CellTables(
      Problem problem,
      double longestStrip,
      Rounding rounding,
      int arcSteps,
      boolean dominance,
      BooleanSupplier stop) {
    this.dominance = dominance;
    this.problem = problem;
    this.scale = Math.scalb(1.0, -Math.getExponent(problem.instance().width()));
    this.longestStrip = longestStrip;
    this.rounding = rounding;
    this.arcSteps = arcSteps;
    this.stop = stop;
    Point likelyStrip = PieceOrder.likelyStrip(problem);
    across = likelyStrip.x() < likelyStrip.y();
  }

  /**
   * The two pieces keep apart, with the second not behind the first in any of the {@code orders},
   * exactly when {@code second - first} lies in a cell of each entry.
   */
  synchronized List<Cells> between(Variant first, Variant second, List<Point> orders) {
    return tables
        .computeIfAbsent(first, key -> new IdentityHashMap<>())
        .computeIfAbsent(second, key -> new HashMap<>())
        .computeIfAbsent(orders, key -> cut(first, second, orders));
  }

  private List<Cells> cut(Variant first, Variant second, List<Point> orders) {
    double reachX = scale * Math.max(0, longestStrip - (first.width() + second.width()) / 2);
    double reachY = scale * Math.max(0, problem.width() - (first.height() + second.height()) / 2);
    Box box =
        across
            ? new Box(-reachY, -reachX, reachY, reachX)
            : new Box(-reachX, -reachY, reachX, reachY);
    // Orders are between centres, so the cells are cut for those and then moved.
    double shift = scale * (second.width() - first.width()) / 2;
    List<Cells> groups = new ArrayList<>();
    FreeCells free = new FreeCells(box, Tolerances.CELL);
    List<ConvexPolygon> obstacles = obstacles(first, second);
    for (Point order : orders) {
      obstacles.add(0, behind(order.times(2 * (reachX + reachY + 1))));
    }
    for (ConvexPolygon whole : obstacles) {
      ConvexPolygon obstacle = across ? transposed(whole, 0) : whole;
      checkStop();
      List<ConvexPolygon> before = free.cells();
      free.subtract(obstacle);
      if (free.size() > Cells.MOST) {
        groups.add(cellsOf(before, shift));
        free = new FreeCells(box, Tolerances.CELL);
        free.subtract(obstacle);
      }
    }
    groups.add(cellsOf(free.cells(), shift));
    return groups;
  }

  /** The convex no-fit polygons, the largest first, since those often cover the small ones. */
  private List<ConvexPolygon> obstacles(Variant first, Variant second) {
    List<ConvexPolygon> obstacles = new ArrayList<>();
    for (ConvexPolygon fixed : partsOf(first)) {
      for (ConvexPolygon orbiting : partsOf(second)) {
        checkStop();
        split(
            fixed.noFit(orbiting).grown(scale * problem.spacing(), rounding, arcSteps), obstacles);
      }
    }
    obstacles.sort(Comparator.comparingDouble(obstacle -> -obstacle.area()));
    return obstacles;
  }

  /** A triangle that stands for the half-plane behind the origin, as seen along a long vector. */
  private static ConvexPolygon behind(Point ahead) {
    Point left = new Point(-ahead.y(), ahead.x());
    return ConvexPolygon.of(List.of(left, left.times(-1), ahead.times(-1)));
  }

  /** Overlapping runs of edges around a common triangle: their interiors cover the polygon's. */
  private static void split(ConvexPolygon polygon, List<ConvexPolygon> pieces) {
    int size = polygon.size();
    if (size <= MOST_EDGES) {
      pieces.add(polygon);
      return;
    }
    int run = MOST_EDGES / 2;
    for (int start = 0; start < size; start += run) {
      List<Point> points = new ArrayList<>();
      for (int k = 0; k <= run + 1; k++) {
        points.add(polygon.vertex(start + k));
      }
      for (int third = 0; third < 3; third++) {
        points.add(polygon.vertex(third * size / 3));
      }
      pieces.add(ConvexPolygon.of(points));
    }
  }

  private List<ConvexPolygon> partsOf(Variant variant) {
    return parts.computeIfAbsent(
        variant,
        key ->
            key.shape().vertexCount() <= FEW_VERTICES
                ? Decomposition.ANGLE_BISECTOR.partsOf(centred(key))
                : Decomposition.smallest(centred(key)));
  }

  private Shape centred(Variant variant) {
    return variant.shape().translated(-variant.width() / 2, -variant.height() / 2).scaled(scale);
  }

  /** With the axes exchanged if cells are cut across, and then moved along x. */
  private ConvexPolygon transposed(ConvexPolygon polygon, double shift) {
    List<Point> points = new ArrayList<>();
    for (Point p : polygon.vertices()) {
      points.add(across ? new Point(p.y() + shift, p.x()) : new Point(p.x() + shift, p.y()));
    }
    return ConvexPolygon.of(points);
  }

  private Cells cellsOf(List<ConvexPolygon> cut, double shift) {
    List<ConvexPolygon> cells = new ArrayList<>();
    for (ConvexPolygon cell : cut) {
      cells.add(transposed(cell, shift));
    }
    return dominance ? new Cells(cells, Dominance.coveredSides(cells, across)) : new Cells(cells);
  }

  private void checkStop() {
    if (stop.getAsBoolean()) {
      throw new Stopped();
    }
  }
}
