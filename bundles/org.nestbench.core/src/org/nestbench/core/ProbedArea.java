package org.nestbench.core;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** An area that tells how deep a point lies in it, with some points of its own to try elsewhere. */
final class ProbedArea {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  final Box bounds;

  /** On its edges. */
  final List<Point> probes;

  private final IndexedFacetDistance edges;
  private final IndexedPointInAreaLocator area;

  /** Of one or more parts. */
  ProbedArea(List<Shape> parts, int probeCount) {
    Geometry geometry = FACTORY.buildGeometry(parts.stream().map(Shape::toJts).toList());
    bounds = Box.around(parts.stream().flatMap(part -> part.outer().stream()).toList());
    probes = along(parts, probeCount);
    edges = new IndexedFacetDistance(geometry);
    area = new IndexedPointInAreaLocator(geometry);
  }

  /** Negative outside. */
  double depthOf(Point point) {
    Coordinate at = new Coordinate(point.x(), point.y());
    double distance = edges.distance(FACTORY.createPoint(at));
    return area.locate(at) == Location.EXTERIOR ? -distance : distance;
  }

  /** About so many vertices, and up to as many points between them on long edges. */
  private static List<Point> along(List<Shape> shapes, int count) {
    double step = shapes.stream().mapToDouble(shape -> shape.toJts().getLength()).sum() / count;
    int stride = 1 + shapes.stream().mapToInt(Shape::vertexCount).sum() / count;
    List<Point> points = new ArrayList<>();
    for (List<Point> ring : shapes.stream().flatMap(shape -> shape.rings().stream()).toList()) {
      for (int i = 0; i < ring.size(); i++) {
        Point from = ring.get(i);
        Point to = ring.get((i + 1) % ring.size());
        int parts = 1 + (int) (from.distanceTo(to) / step);
        for (int k = i % stride == 0 ? 0 : 1; k < parts; k++) {
          points.add(from.plus(to.minus(from).times((double) k / parts)));
        }
      }
    }
    return points;
  }
}
