package org.nestbench.io.drawing;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.support.Measures;

/** Rings of points as JTS areas, also when they touch or cross themselves. */
final class Rings {
  static final GeometryFactory FACTORY = new GeometryFactory();

  /** A ring that crosses itself more often is a scribble, and stands for its convex hull. */
  private static final int MAX_CROSSINGS = 1000;

  private Rings() {}

  static Coordinate[] coordinates(List<Point> ring) {
    Coordinate[] closed = new Coordinate[ring.size() + 1];
    for (int i = 0; i < closed.length; i++) {
      closed[i] = Points.coordinate(ring.get(i % ring.size()));
    }
    return closed;
  }

  static LineString line(List<Point> points) {
    List<Point> ends = points.size() > 1 ? points : List.of(points.get(0), points.get(0));
    return FACTORY.createLineString(
        ends.stream().map(Points::coordinate).toArray(Coordinate[]::new));
  }

  /** The ring's vertices, the first one not repeated. */
  static List<Point> points(LineString ring) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < ring.getNumPoints() - 1; i++) {
      points.add(new Point(ring.getCoordinateN(i).x, ring.getCoordinateN(i).y));
    }
    return points;
  }

  static List<Polygon> polygons(Geometry geometry) {
    List<Polygon> polygons = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      if (geometry.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
        polygons.add(polygon);
      }
    }
    return polygons;
  }

  static Geometry union(List<? extends Geometry> areas) {
    return areas.isEmpty()
        ? FACTORY.createPolygon()
        : OverlayNGRobust.union(new ArrayList<Geometry>(areas));
  }

  static double filledArea(List<Point> ring) {
    return filled(ring).getArea();
  }

  /** All that the ring winds around, in either direction. */
  static Geometry filled(List<Point> ring) {
    return area(ring, true);
  }

  /** Only what the ring winds around counter-clockwise. */
  static Geometry surelyInside(List<Point> ring) {
    return area(ring, false);
  }

  private static Geometry area(List<Point> ring, boolean generous) {
    if (ring.size() < 3) {
      return FACTORY.createPolygon();
    }
    Polygon polygon = FACTORY.createPolygon(coordinates(ring));
    if (polygon.isValid()) {
      return generous || Measures.signedArea(ring) > 0 ? polygon : FACTORY.createPolygon();
    }
    if (isScribble(polygon.getCoordinates())) {
      return generous ? union(polygons(polygon.convexHull())) : FACTORY.createPolygon();
    }
    Polygonizer faces = new Polygonizer();
    faces.add(OverlayNGRobust.union(FACTORY.createLineString(polygon.getCoordinates())));
    List<Polygon> inside = polygons(faces.getGeometry());
    inside.removeIf(
        face -> {
          Coordinate inner = face.getInteriorPoint().getCoordinate();
          int winding = winding(ring, new Point(inner.x, inner.y));
          return generous ? winding == 0 : winding <= 0;
        });
    return union(inside);
  }

  private static boolean isScribble(Coordinate[] ring) {
    NodingIntersectionFinder crossings =
        new NodingIntersectionFinder(new RobustLineIntersector()) {
          @Override
          public boolean isDone() {
            return count() > MAX_CROSSINGS;
          }
        };
    crossings.setFindAllIntersections(true);
    crossings.setKeepIntersections(false);
    crossings.setInteriorIntersectionsOnly(true);
    new MCIndexNoder(crossings).computeNodes(List.of(new BasicSegmentString(ring, null)));
    return crossings.isDone();
  }

  /** How often the ring goes counter-clockwise around the point. */
  static int winding(List<Point> ring, Point p) {
    int winding = 0;
    Point a = ring.get(ring.size() - 1);
    for (Point b : ring) {
      if (a.y() <= p.y() && b.y() > p.y() && Points.side(a, b, p) > 0) {
        winding++;
      } else if (a.y() > p.y() && b.y() <= p.y() && Points.side(a, b, p) < 0) {
        winding--;
      }
      a = b;
    }
    return winding;
  }

  /** Drops repeated vertices, and those within {@code noise} of the edge that replaces them. */
  static List<Point> tidied(List<Point> ring, double noise) {
    List<Point> kept = new ArrayList<>();
    for (Point p : ring) {
      int size = kept.size();
      if (size > 0 && kept.get(size - 1).distanceTo(p) <= noise) {
        continue;
      }
      if (size > 1 && isBetween(kept.get(size - 2), kept.get(size - 1), p, noise)) {
        kept.remove(size - 1);
      }
      kept.add(p);
    }
    while (kept.size() > 3) {
      int last = kept.size() - 1;
      if (isBetween(kept.get(last - 1), kept.get(last), kept.get(0), noise)) {
        kept.remove(last);
      } else if (isBetween(kept.get(last), kept.get(0), kept.get(1), noise)) {
        kept.remove(0);
      } else {
        break;
      }
    }
    return kept;
  }

  private static boolean isBetween(Point before, Point p, Point after, double noise) {
    return Measures.distanceToSegment(p, before, after) <= noise;
  }
}
