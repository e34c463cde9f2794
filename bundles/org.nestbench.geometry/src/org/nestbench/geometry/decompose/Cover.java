package org.nestbench.geometry.decompose;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/**
 * Checks that convex parts cover a shape once, and nothing else. That is so exactly when their
 * edges, and the shape's walked backwards, cancel. A path through a vertex may be cut short where
 * that sweeps a triangle no higher than rounding, so the parts can err only by such triangles.
 */
final class Cover {
  private static final class Vertex {
    final Point at;
    final List<Vertex> sources = new ArrayList<>();
    final List<Vertex> targets = new ArrayList<>();

    Vertex(Point at) {
      this.at = at;
    }
  }

  private final Map<Point, Vertex> vertices = new LinkedHashMap<>();

  private Cover() {}

  static boolean isExact(List<ConvexPolygon> parts, Shape cleaned) {
    Cover cover = new Cover();
    for (ConvexPolygon part : parts) {
      for (int k = 0; k < part.size(); k++) {
        link(cover.vertexAt(part.vertex(k)), cover.vertexAt(part.vertex(k + 1)));
      }
    }
    for (List<Point> ring : cleaned.rings()) {
      for (int k = 0; k < ring.size(); k++) {
        link(cover.vertexAt(ring.get((k + 1) % ring.size())), cover.vertexAt(ring.get(k)));
      }
    }
    double noise = roundingIn(cleaned.bounds());
    for (Vertex vertex : cover.vertices.values()) {
      if (!bypass(vertex, noise)) {
        return false;
      }
    }
    return true;
  }

  private static double roundingIn(Box box) {
    double farthest =
        Math.max(Math.max(-box.minX(), box.maxX()), Math.max(-box.minY(), box.maxY()));
    return 4 * Math.ulp(farthest) + 16 * Math.ulp(box.width() + box.height());
  }

  /** Every vertex has as many sources as targets, since all edges come from closed rings. */
  private static boolean bypass(Vertex vertex, double noise) {
    for (Vertex source : vertex.sources) {
      Vertex straightest = vertex;
      double least = Double.POSITIVE_INFINITY;
      for (Vertex target : vertex.targets) {
        double height = leastHeight(source.at, vertex.at, target.at);
        if (height < least) {
          least = height;
          straightest = target;
        }
      }
      if (least > noise) {
        return false;
      }
      source.targets.remove(vertex);
      vertex.targets.remove(straightest);
      straightest.sources.remove(vertex);
      link(source, straightest);
    }
    return true;
  }

  private static double leastHeight(Point a, Point b, Point c) {
    double longest = Math.max(a.distanceTo(b), Math.max(b.distanceTo(c), c.distanceTo(a)));
    return Math.abs(a.minus(b).cross(c.minus(b))) / longest;
  }

  private static void link(Vertex from, Vertex to) {
    if (to.targets.remove(from)) {
      from.sources.remove(to);
    } else if (!from.at.equals(to.at)) {
      from.targets.add(to);
      to.sources.add(from);
    }
  }

  private Vertex vertexAt(Point point) {
    Vertex vertex = vertices.get(point);
    if (vertex == null) {
      vertex = new Vertex(point);
      vertices.put(point, vertex);
    }
    return vertex;
  }
}
