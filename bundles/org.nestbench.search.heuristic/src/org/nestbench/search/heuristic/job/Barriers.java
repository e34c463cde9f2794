package org.nestbench.search.heuristic.job;

import static org.nestbench.search.heuristic.job.Tolerances.NOISE;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** Prepares zones, and the parts of a sheet's box that are no material, for the search. */
final class Barriers {
  private static final int MOST_HALVINGS = 6;

  private Barriers() {}

  /**
   * Envelopes that together cover a shape. One that has too much detail for a single envelope is
   * cut up.
   *
   * @param box of the sheet or strip, margins included
   * @param slack as for {@link Envelope#around}
   * @param depth how far to go on beyond the box
   */
  static List<Envelope> around(Shape shape, Box box, double slack, double depth) {
    List<Envelope> envelopes = new ArrayList<>();
    cover(extended(shape, box, depth), slack, MOST_HALVINGS, envelopes);
    return envelopes;
  }

  private static void cover(Shape shape, double slack, int halvings, List<Envelope> envelopes) {
    Envelope whole = Envelope.around(shape, 0, slack, 0);
    Polygon polygon = shape.toJts();
    if (halvings == 0 || whole.coarse().area() - shape.area() <= 2 * slack * polygon.getLength()) {
      envelopes.add(whole);
      return;
    }
    for (Box half : halvesOf(shape.bounds())) {
      Geometry cut =
          OverlayNGRobust.overlay(
              polygon, Shape.of(half.corners()).toJts(), OverlayNG.INTERSECTION);
      for (int k = 0; k < cut.getNumGeometries(); k++) {
        if (cut.getGeometryN(k) instanceof Polygon part
            && part.getArea() > NOISE * part.getLength()) {
          cover(Shape.fromJts(part).cleaned(), slack, halvings - 1, envelopes);
        }
      }
    }
  }

  private static List<Box> halvesOf(Box box) {
    double x = box.minX() + box.width() / 2;
    double y = box.minY() + box.height() / 2;
    return box.width() > box.height()
        ? List.of(
            new Box(box.minX(), box.minY(), x, box.maxY()),
            new Box(x, box.minY(), box.maxX(), box.maxY()))
        : List.of(
            new Box(box.minX(), box.minY(), box.maxX(), y),
            new Box(box.minX(), y, box.maxX(), box.maxY()));
  }

  /**
   * Pushes out the edges that lie on the sides of the box. Else the shortest way out of a thin
   * obstacle would often lead off the sheet.
   */
  private static Shape extended(Shape shape, Box box, double depth) {
    List<Point> outer = shape.outer();
    List<Point> ring = new ArrayList<>();
    for (int k = 0; k < outer.size(); k++) {
      Point from = outer.get(k);
      Point to = outer.get((k + 1) % outer.size());
      double dx = depth * outwards(from.x(), to.x(), box.minX(), box.maxX());
      double dy = depth * outwards(from.y(), to.y(), box.minY(), box.maxY());
      ring.add(from);
      if (dx != 0 || dy != 0) {
        ring.add(new Point(from.x() + dx, from.y() + dy));
        ring.add(new Point(to.x() + dx, to.y() + dy));
      }
    }
    Shape longer = new Shape(ring, shape.holes()).cleaned();
    return longer.defect().isEmpty() && longer.toJts().covers(shape.toJts()) ? longer : shape;
  }

  private static int outwards(double from, double to, double least, double most) {
    if (Math.abs(from - least) + Math.abs(to - least) < NOISE) {
      return -1;
    }
    return Math.abs(from - most) + Math.abs(to - most) < NOISE ? 1 : 0;
  }
}
