package org.nestbench.search.exact.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nestbench.certificate.Grid;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.support.Measures;

/**
 * What is left of a box once open convex obstacles are taken out, as closed convex cells cut by
 * vertical lines. Segments and points are kept: they are the exact fits.
 *
 * <p>Every free point lies in a cell, up to rounding, and no point of a cell is deeper in an
 * obstacle than the tolerance.
 */
final class FreeCells {
  private static final Point LEFT = new Point(-1, 0);
  private static final Point RIGHT = new Point(1, 0);
  private static final double NOISE = Grid.STEP / 32;

  private final double tolerance;
  private final List<ConvexPolygon> obstacles = new ArrayList<>();
  private List<ConvexPolygon> cells = new ArrayList<>();

  /** Starts with the whole box free. */
  FreeCells(Box box, double tolerance) {
    this.tolerance = tolerance;
    cells.add(ConvexPolygon.of(box.corners()));
  }

  /** The cells as they stand. A later subtraction leaves this list as it is. */
  List<ConvexPolygon> cells() {
    return cells;
  }

  int size() {
    return cells.size();
  }

  /** Takes the interior of an obstacle out of the free space. */
  void subtract(ConvexPolygon obstacle) {
    if (obstacle.size() < 3) {
      return;
    }
    obstacles.add(obstacle);
    List<ConvexPolygon> untouched = new ArrayList<>();
    List<ConvexPolygon> slices = new ArrayList<>();
    for (ConvexPolygon cell : cells) {
      if (penetrates(cell, obstacle)) {
        slice(cell, obstacle, slices);
      } else {
        untouched.add(cell);
      }
    }
    cells = untouched;
    // Large slices first, so that slivers are swallowed instead of being joined to each other.
    slices.sort(Comparator.comparingDouble(slice -> -slice.area()));
    slices.forEach(this::addMerging);
  }

  private void slice(ConvexPolygon cell, ConvexPolygon obstacle, List<ConvexPolygon> slices) {
    keep(clip(cell.vertices(), RIGHT, obstacle.bounds().minX()), slices);
    keep(clip(cell.vertices(), LEFT, -obstacle.bounds().maxX()), slices);
    for (int edge = 0; edge < obstacle.size(); edge++) {
      Point from = obstacle.vertex(edge);
      Point to = obstacle.vertex(edge + 1);
      if (from.x() != to.x()) {
        List<Point> column = clip(cell.vertices(), RIGHT, Math.max(from.x(), to.x()));
        column = clip(column, LEFT, -Math.min(from.x(), to.x()));
        Point inward = obstacle.normal(edge).times(-1);
        keep(clip(column, inward, inward.dot(from)), slices);
      }
    }
  }

  /** The part of a ring where {@code normal . p <= limit}, with vertices just beyond it kept. */
  private List<Point> clip(List<Point> ring, Point normal, double limit) {
    double slack = tolerance / 2;
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      double fromExcess = normal.dot(from) - limit;
      double toExcess = normal.dot(to) - limit;
      if (fromExcess <= slack) {
        kept.add(from);
      }
      if (Math.min(fromExcess, toExcess) < 0 && Math.max(fromExcess, toExcess) > slack) {
        Point crossing = from.plus(to.minus(from).times(fromExcess / (fromExcess - toExcess)));
        kept.add(normal.y() == 0 ? new Point(limit / normal.x(), crossing.y()) : crossing);
      }
    }
    return kept;
  }

  private void keep(List<Point> ring, List<ConvexPolygon> slices) {
    if (!ring.isEmpty()) {
      slices.add(hullWithoutNoise(ring));
    }
  }

  private void addMerging(ConvexPolygon slice) {
    ConvexPolygon grown = slice;
    for (int i = 0; i < cells.size(); i++) {
      ConvexPolygon other = cells.get(i);
      if (other.bounds().touches(grown.bounds(), tolerance)) {
        List<Point> both = new ArrayList<>(other.vertices());
        both.addAll(grown.vertices());
        ConvexPolygon hull = hullWithoutNoise(both);
        double allowance = tolerance * (hull.bounds().width() + hull.bounds().height());
        if (hull.area() <= other.area() + grown.area() + allowance && isFree(hull)) {
          grown = hull;
          cells.remove(i);
          i = -1;
        }
      }
    }
    cells.add(grown);
  }

  private boolean isFree(ConvexPolygon cell) {
    for (ConvexPolygon obstacle : obstacles) {
      if (penetrates(cell, obstacle)) {
        return false;
      }
    }
    return true;
  }

  /** Whether no line separates the two to within the tolerance. */
  private boolean penetrates(ConvexPolygon cell, ConvexPolygon obstacle) {
    return cell.bounds().touches(obstacle.bounds(), -tolerance)
        && !hasSeparatingEdge(obstacle, cell)
        && !hasSeparatingEdge(cell, obstacle);
  }

  private boolean hasSeparatingEdge(ConvexPolygon owner, ConvexPolygon other) {
    List<Point> ring = owner.vertices();
    Point from = ring.get(ring.size() - 1);
    for (int edge = 0; ring.size() > 1 && edge < ring.size(); edge++) {
      Point to = ring.get(edge);
      Point inward = new Point(from.y() - to.y(), to.x() - from.x());
      if (other.support(inward) - inward.dot(from) <= tolerance * from.distanceTo(to)) {
        return true;
      }
      from = to;
    }
    return false;
  }

  private static ConvexPolygon hullWithoutNoise(List<Point> points) {
    return withoutFlatCorners(ConvexPolygon.of(points), NOISE);
  }

  /** Drops the vertices that are within a distance of the segment between their neighbours. */
  static ConvexPolygon withoutFlatCorners(ConvexPolygon hull, double distance) {
    List<Point> ring = new ArrayList<>(hull.vertices());
    for (int i = ring.size() - 1; i >= 0 && ring.size() > 1; i--) {
      Point previous = ring.get((i + ring.size() - 1) % ring.size());
      Point next = ring.get((i + 1) % ring.size());
      Point corner = ring.get(i);
      // The distance to the line is quicker to find, and is rarely small.
      double twiceArea =
          (corner.x() - previous.x()) * (next.y() - previous.y())
              - (corner.y() - previous.y()) * (next.x() - previous.x());
      if (twiceArea <= distance * previous.distanceTo(next)
          && Measures.distanceToSegment(corner, previous, next) <= distance) {
        ring.remove(i);
      }
    }
    return ring.size() == hull.size() ? hull : ConvexPolygon.of(ring);
  }
}
