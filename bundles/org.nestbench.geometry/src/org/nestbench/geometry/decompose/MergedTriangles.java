package org.nestbench.geometry.decompose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** Hertel and Mehlhorn's method: triangulate, then drop diagonals, the longest first. */
final class MergedTriangles {
  private record Edge(Point from, Point to) {}

  /** For each edge of a part, the vertex that follows its end. */
  private final Map<Edge, Point> after = new LinkedHashMap<>();

  /** For each edge of a part, the vertex that precedes its start. */
  private final Map<Edge, Point> before = new LinkedHashMap<>();

  private MergedTriangles() {}

  /** The convex parts of a cleaned shape. JTS fails on some whose rings touch or nearly do. */
  static List<List<Point>> partsOf(Shape shape) {
    Geometry triangles = ConstrainedDelaunayTriangulator.triangulate(shape.toJts());
    MergedTriangles mesh = new MergedTriangles();
    for (int i = 0; i < triangles.getNumGeometries(); i++) {
      List<Point> ring = Shape.fromJts((Polygon) triangles.getGeometryN(i)).cleaned().outer();
      for (int k = 0; ring.size() == 3 && k < 3; k++) {
        mesh.link(ring.get(k), ring.get((k + 1) % 3), ring.get((k + 2) % 3));
      }
    }
    List<Edge> edges = new ArrayList<>(mesh.after.keySet());
    edges.sort(Comparator.comparingDouble(edge -> -edge.from().distanceTo(edge.to())));
    edges.forEach(mesh::dropIfNeedless);
    return mesh.rings();
  }

  private void link(Point a, Point b, Point c) {
    after.put(new Edge(a, b), c);
    before.put(new Edge(b, c), a);
  }

  private void dropIfNeedless(Edge edge) {
    Edge twin = new Edge(edge.to(), edge.from());
    Point intoFrom = before.get(edge);
    Point outOfFrom = after.get(twin);
    Point intoTo = before.get(twin);
    Point outOfTo = after.get(edge);
    if (intoFrom != null
        && outOfFrom != null
        && intoTo != null
        && outOfTo != null
        && isConvex(intoFrom, edge.from(), outOfFrom)
        && isConvex(intoTo, edge.to(), outOfTo)) {
      link(intoFrom, edge.from(), outOfFrom);
      link(intoTo, edge.to(), outOfTo);
      after.remove(edge);
      after.remove(twin);
    }
  }

  private List<List<Point>> rings() {
    List<List<Point>> rings = new ArrayList<>();
    for (Edge first : new ArrayList<>(after.keySet())) {
      List<Point> ring = new ArrayList<>();
      Edge edge = first;
      for (Point next = after.remove(edge); next != null; next = after.remove(edge)) {
        ring.add(edge.from());
        edge = new Edge(edge.to(), next);
      }
      if (!ring.isEmpty()) {
        rings.add(ring);
      }
    }
    return rings;
  }

  private static boolean isConvex(Point a, Point b, Point c) {
    return Rings.turn(a, b, c) >= 0;
  }
}
