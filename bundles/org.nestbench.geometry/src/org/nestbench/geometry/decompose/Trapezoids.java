package org.nestbench.geometry.decompose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/**
 * Cuts what the rings wind round into upright trapezoids. It takes rings that cross, and keeps no
 * topology that a rounding could upset: each slab between two vertices or crossings is worked out
 * afresh, and two edges can be misordered there only if they all but coincide.
 */
final class Trapezoids {
  /** The winding number changes by {@code step} on the way up across the edge. */
  private record Edge(Point left, Point right, int step) {
    double heightAt(double x) {
      double share = (x - left.x()) / (right.x() - left.x());
      return share == 1 ? right.y() : left.y() + share * (right.y() - left.y());
    }
  }

  private record Channel(Edge floor, Edge roof) {
    List<Point> between(double left, double right) {
      return List.of(
          new Point(left, floor.heightAt(left)),
          new Point(right, floor.heightAt(right)),
          new Point(right, roof.heightAt(right)),
          new Point(left, roof.heightAt(left)));
    }
  }

  private Trapezoids() {}

  static List<List<Point>> partsOf(Shape cleaned) {
    List<Edge> edges = edgesOf(cleaned);
    TreeSet<Double> stops = stopsOf(edges);
    List<List<Point>> parts = new ArrayList<>();
    Map<Channel, Double> starts = new LinkedHashMap<>();
    for (double x : stops) {
      Double next = stops.higher(x);
      List<Channel> channels = next == null ? List.of() : channelsOf(edges, x, next);
      starts.forEach(
          (channel, start) -> {
            if (!channels.contains(channel)) {
              parts.add(channel.between(start, x));
            }
          });
      starts.keySet().retainAll(channels);
      channels.forEach(channel -> starts.putIfAbsent(channel, x));
    }
    return parts;
  }

  private static List<Edge> edgesOf(Shape cleaned) {
    List<Edge> edges = new ArrayList<>();
    for (List<Point> ring : cleaned.rings()) {
      for (Corner corner : Corner.allOf(ring)) {
        if (corner.at().x() < corner.after().x()) {
          edges.add(new Edge(corner.at(), corner.after(), 1));
        } else if (corner.at().x() > corner.after().x()) {
          edges.add(new Edge(corner.after(), corner.at(), -1));
        }
      }
    }
    return edges;
  }

  private static TreeSet<Double> stopsOf(List<Edge> edges) {
    TreeSet<Double> stops = new TreeSet<>();
    for (Edge edge : edges) {
      stops.add(edge.left.x());
      stops.add(edge.right.x());
      for (Edge other : edges) {
        double left = Math.max(edge.left.x(), other.left.x());
        double right = Math.min(edge.right.x(), other.right.x());
        if (left < right) {
          double above = edge.heightAt(left) - other.heightAt(left);
          double below = other.heightAt(right) - edge.heightAt(right);
          if (above > 0 && below > 0) {
            stops.add(left + (right - left) * (above / (above + below)));
          }
        }
      }
    }
    return stops;
  }

  private static List<Channel> channelsOf(List<Edge> edges, double left, double right) {
    List<Edge> upwards =
        edges.stream()
            .filter(edge -> edge.left.x() <= left && right <= edge.right.x())
            .sorted(Comparator.comparingDouble(edge -> edge.heightAt(left) + edge.heightAt(right)))
            .toList();
    List<Channel> channels = new ArrayList<>();
    int winding = 0;
    int floor = 0;
    for (int k = 0; k < upwards.size(); k++) {
      floor = winding == 0 ? k : floor;
      winding += upwards.get(k).step;
      if (winding == 0 && upwards.get(k).step < 0) {
        channels.add(new Channel(upwards.get(floor), upwards.get(k)));
      }
    }
    return channels;
  }
}
