package org.nestbench.search.exact.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nestbench.certificate.Cell;
import org.nestbench.certificate.Cover;
import org.nestbench.certificate.Kind.Figure;
import org.nestbench.certificate.Model;
import org.nestbench.certificate.Obstacles;
import org.nestbench.certificate.Refusal;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;

/** Cuts the free positions of one figure, seen from another, into cells, and checks them. */
final class CellCutter {
  /** A no-fit polygon with more edges is split, so that its cells fit one bit set. */
  private static final int MOST_EDGES = 48;

  /**
   * An order, or the no-fit polygon of two parts.
   *
   * @param cut what the cells go round
   * @param checked slightly larger, and still forbidden
   */
  private record Barred(
      ConvexPolygon cut, List<Point> checked, List<Point> order, List<int[]> partPair) {}

  private final CellTables tables;
  private final Figure first;
  private final Figure second;
  private final double[] box;
  private final List<Barred> obstacles = new ArrayList<>();

  CellCutter(CellTables tables, Silhouette first, Silhouette second) {
    this.tables = tables;
    this.first = first.figure();
    this.second = second.figure();
    box = Model.boxOf(this.first, this.second, tables.longestStrip, tables.width);
    addNoFits(first.parts(), first.clearances(), second.parts());
  }

  /**
   * The two keep apart, with the second not behind the first in any of the orders, when {@code
   * second - first} lies in a cell of each table.
   */
  List<Table> cut(List<Point> orders) {
    for (Point order : orders) {
      List<Point> behind = Obstacles.behind(order, second.halfWidth() - first.halfWidth());
      List<Point> further = new ArrayList<>();
      for (Point corner : behind) {
        further.add(corner.minus(order.times(Tolerances.CELL)));
      }
      obstacles.add(0, new Barred(ConvexPolygon.of(further), behind, List.of(order), List.of()));
    }
    List<Table> cut = new ArrayList<>();
    FreeCells free = wholeBox();
    int start = 0;
    for (int k = 0; k < obstacles.size(); k++) {
      tables.checkStop();
      ConvexPolygon obstacle = laid(obstacles.get(k).cut());
      List<ConvexPolygon> before = free.cells();
      free.subtract(obstacle);
      if (free.size() > Cells.MOST) {
        cut.add(tableOf(before, obstacles.subList(start, k)));
        start = k;
        free = wholeBox();
        free.subtract(obstacle);
      }
    }
    cut.add(tableOf(free.cells(), obstacles.subList(start, obstacles.size())));
    return cut;
  }

  /** The largest come first, since those often cover the small ones. */
  private void addNoFits(
      List<ConvexPolygon> fixed, List<Double> clearances, List<ConvexPolygon> moving) {
    Allowance allowance = tables.allowance;
    for (int k = 0; k < fixed.size(); k++) {
      double spacing = tables.scale * clearances.get(k);
      for (int l = 0; l < moving.size(); l++) {
        tables.checkStop();
        ConvexPolygon noFit =
            fixed
                .get(k)
                .noFit(moving.get(l))
                .grown(spacing, allowance.rounding(), allowance.arcSteps());
        List<Point> checked =
            spacing == 0
                ? Obstacles.noFit(first.parts().get(k), second.parts().get(l))
                : noFit.plus(Silhouette.MARGIN).plus(Silhouette.MARGIN).vertices();
        List<int[]> pair = List.of(new int[][] {{k, l}});
        for (ConvexPolygon piece : split(noFit)) {
          obstacles.add(new Barred(piece, checked, List.of(), pair));
        }
      }
    }
    obstacles.sort(Comparator.comparingDouble(obstacle -> -obstacle.cut().area()));
  }

  /** Overlapping runs of edges around a common triangle: their interiors cover the polygon's. */
  private static List<ConvexPolygon> split(ConvexPolygon polygon) {
    int size = polygon.size();
    if (size <= MOST_EDGES) {
      return List.of(polygon);
    }
    List<ConvexPolygon> pieces = new ArrayList<>();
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
    return pieces;
  }

  /** A little larger than the box that is checked, and never empty. */
  private FreeCells wholeBox() {
    double spare = 4 * Tolerances.CELL;
    double right = Math.max(box[0], -box[1]) + spare;
    double up = Math.max(0, box[2]) + spare;
    Box whole = new Box(-box[1] - spare, -up, right, up);
    return new FreeCells(laid(ConvexPolygon.of(whole.corners())).bounds(), Tolerances.CELL);
  }

  /** {@link FreeCells} cuts along x, so the axes are exchanged to cut along y. */
  private ConvexPolygon laid(ConvexPolygon polygon) {
    if (tables.alongX) {
      return polygon;
    }
    List<Point> points = new ArrayList<>();
    for (Point p : polygon.vertices()) {
      points.add(new Point(p.y(), p.x()));
    }
    return ConvexPolygon.of(points);
  }

  private Table tableOf(List<ConvexPolygon> polygons, List<Barred> leftOut) {
    List<Cell> cells = new ArrayList<>();
    for (ConvexPolygon polygon : polygons) {
      cells.add(CellShapes.around(polygon, !tables.alongX));
    }
    int back = tables.alongX ? 1 : 3;
    cells.sort(
        (a, b) -> {
          int side = a.reach()[back] == b.reach()[back] ? 4 - back : back;
          return Double.compare(b.reach()[side] + 0.0, a.reach()[side] + 0.0);
        });
    List<List<Point>> rings = new ArrayList<>();
    List<Point> orders = new ArrayList<>();
    List<int[]> partPairs = new ArrayList<>();
    for (Barred obstacle : leftOut) {
      rings.add(obstacle.checked());
      orders.addAll(obstacle.order());
      partPairs.addAll(obstacle.partPair());
    }
    Cover cover = new Cover(box, tables.alongX, rings);
    if (tables.dominance) {
      CellShapes.openCoveredSides(cells, cover, tables.alongX);
    }
    if (tables.allowance.relaxes()) {
      try {
        cover.check(cells);
      } catch (Refusal refusal) {
        tables.fail(String.valueOf(refusal.getMessage()));
      }
    }
    return new Table(new Cells(cells), orders, partPairs);
  }
}
