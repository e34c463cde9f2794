package org.nestbench.search.heuristic.job;

import static org.nestbench.search.heuristic.job.Tolerances.NOISE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Rounding;
import org.nestbench.geometry.Shape;

/** Grows a shape by at least a distance everywhere, and by just that along its straight edges. */
final class Clearance {
  /** Corners are cut off at this many times the distance, which keeps them outside the arc. */
  private static final double MITRE = 1.05;

  private static final int ATTEMPTS = 4;

  /** In radians: the most that a rounded corner turns at one vertex, and the least. */
  private static final double WIDEST_STEP = Math.PI / 5;

  private static final double FINEST_STEP = 1e-3;

  /** The corners are exact along and across so many of the longest edges. */
  private static final int GUIDING_EDGES = 3;

  private Clearance() {}

  /**
   * The library's buffer takes short cuts at shallow corners, so the result is measured, and made
   * again with more distance if it falls short.
   */
  static Shape around(Shape shape, double distance) {
    BufferParameters style = new BufferParameters();
    style.setJoinStyle(BufferParameters.JOIN_MITRE);
    style.setMitreLimit(MITRE);
    style.setSimplifyFactor(0);
    Polygon polygon = shape.toJts();
    double asked = distance;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      double shortfall = 0.01 * distance;
      if (BufferOp.bufferOp(polygon, asked, style) instanceof Polygon grown
          && grown.isValid()
          && grown.contains(polygon.getInteriorPoint())) {
        shortfall = distance - IndexedFacetDistance.distance(grown, polygon);
        if (shortfall <= NOISE) {
          return Shape.fromJts(grown).cleaned();
        }
      }
      asked += 2 * Math.min(shortfall, 0.02 * distance);
    }
    return Shape.of(ConvexPolygon.of(shape.outer()).grown(distance, Rounding.OUTSIDE).vertices());
  }

  /**
   * For a shape without holes. It adds less at the corners than {@link #around} and has more
   * vertices, which suits a lattice but would slow the search.
   */
  static Shape byTangents(Shape solid, double distance) {
    Shape grown = grown(solid.outer(), distance);
    // That goes wrong where the distance closes a bay.
    boolean sound =
        grown.defect().isEmpty()
            && grown.toJts().contains(solid.toJts())
            && IndexedFacetDistance.distance(grown.toJts(), solid.toJts()) > distance - NOISE;
    return sound ? grown.cleaned() : around(solid, distance).withoutHoles();
  }

  /** Rounds each corner with tangents, in the directions in which copies are likely to touch. */
  private static Shape grown(List<Point> ring, double distance) {
    boolean convex = ConvexPolygon.of(ring).size() == ring.size();
    List<Double> guides = new ArrayList<>(List.of(0.0));
    IntStream.range(0, ring.size())
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -edge(ring, k).dot(edge(ring, k))))
        .limit(ring.size() <= 4 * GUIDING_EDGES ? GUIDING_EDGES : 1)
        .forEach(k -> guides.add(Math.atan2(edge(ring, k).y(), edge(ring, k).x())));
    List<Point> grown = new ArrayList<>();
    for (int k = 0; k < ring.size(); k++) {
      Point in = edge(ring, k - 1);
      double first = Math.atan2(-in.x(), in.y());
      double bend = Math.atan2(in.cross(edge(ring, k)), in.dot(edge(ring, k)));
      TreeSet<Double> stops = new TreeSet<>();
      for (double guide : guides) {
        for (int quarter = 0; quarter < 4; quarter++) {
          stops.add(Math.IEEEremainder(guide + quarter * Math.PI / 2 - first, 2 * Math.PI));
        }
      }
      int steps = Math.max(convex ? 2 : 1, (int) Math.ceil(bend / WIDEST_STEP));
      IntStream.range(1, steps).forEach(step -> stops.add(bend * step / steps));
      double last = 0;
      for (double stop : stops) {
        if (stop > last + FINEST_STEP && stop < bend - FINEST_STEP) {
          grown.add(ring.get(k).plus(meeting(first + last, first + stop).times(distance)));
          last = stop;
        }
      }
      grown.add(ring.get(k).plus(meeting(first + last, first + bend).times(distance)));
    }
    return Shape.of(grown);
  }

  /** Where two tangents of the unit circle meet. */
  private static Point meeting(double angle, double other) {
    double middle = (angle + other) / 2;
    return new Point(Math.cos(middle), Math.sin(middle)).times(1 / Math.cos(other - middle));
  }

  static Point edge(List<Point> ring, int from) {
    return ring.get((from + 1) % ring.size()).minus(ring.get(Math.floorMod(from, ring.size())));
  }
}
