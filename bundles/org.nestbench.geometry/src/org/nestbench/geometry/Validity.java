package org.nestbench.geometry;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Says in a user's words what JTS finds wrong with a shape. */
final class Validity {
  /** Areas and cross products of larger coordinates could overflow. */
  private static final double LARGEST_COORDINATE = 1e100;

  /** As a share of the shape's size. */
  private static final double SPIKE_NOISE = 1e-8;

  private Validity() {}

  static Optional<Defect> defectOf(Shape shape) {
    List<List<Point>> rings = shape.rings();
    for (int i = 0; i < rings.size(); i++) {
      Optional<Defect> defect = ringDefect(rings.get(i), i == 0 ? "the outline" : "hole " + i);
      if (defect.isPresent()) {
        return defect;
      }
    }
    Polygon polygon = shape.cleaned().toJts();
    TopologyValidationError error;
    try {
      error = new IsValidOp(polygon).getValidationError();
    } catch (IllegalArgumentException undecided) {
      // JTS's tests can disagree on whether a vertex lies on an edge.
      String what = "a hole is within rounding of another ring, and may cross it; move it a little";
      return Optional.of(new Defect(what, Optional.empty()));
    }
    if (error == null) {
      return polygon.getNumPoints() - rings.size() == shape.vertexCount()
          ? Optional.empty()
          : spike(rings, polygon);
    }
    Point place = new Point(error.getCoordinate().x, error.getCoordinate().y);
    String what =
        switch (error.getErrorType()) {
          case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "a hole lies outside the outline";
          case TopologyValidationError.NESTED_HOLES -> "a hole lies inside another hole";
          case TopologyValidationError.DISCONNECTED_INTERIOR -> "holes cut the piece in two";
          case TopologyValidationError.RING_SELF_INTERSECTION -> "the outline touches itself";
          default ->
              shape.holes().isEmpty()
                  ? "the outline crosses itself"
                  : "the outline or a hole crosses itself or another";
        };
    return Optional.of(new Defect(what + " at " + place, Optional.of(place)));
  }

  /** Cleaning drops a line of no width, which is harmless only where it lies within the piece. */
  private static Optional<Defect> spike(List<List<Point>> rings, Polygon cleaned) {
    IndexedPointInAreaLocator area = new IndexedPointInAreaLocator(cleaned);
    double noise = SPIKE_NOISE * cleaned.getEnvelopeInternal().getDiameter();
    for (List<Point> ring : rings) {
      for (Point point : ring) {
        Coordinate at = new Coordinate(point.x(), point.y());
        if (area.locate(at) == Location.EXTERIOR
            && cleaned.distance(cleaned.getFactory().createPoint(at)) > noise) {
          String what =
              "the outline runs out to " + point + " and straight back; remove that vertex";
          return Optional.of(new Defect(what, Optional.of(point)));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Defect> ringDefect(List<Point> ring, String name) {
    if (ring.isEmpty()) {
      return Optional.of(new Defect(name + " is empty", Optional.empty()));
    }
    for (Point point : ring) {
      if (!(Math.max(Math.abs(point.x()), Math.abs(point.y())) < LARGEST_COORDINATE)) {
        String what = name + " has a coordinate that is too large or no number";
        return Optional.of(new Defect(what, Optional.empty()));
      }
    }
    if (Rings.corners(ring).size() < 3) {
      String what = name + " at " + ring.get(0) + " has fewer than three corners, so no area";
      return Optional.of(new Defect(what, Optional.of(ring.get(0))));
    }
    return Optional.empty();
  }
}
