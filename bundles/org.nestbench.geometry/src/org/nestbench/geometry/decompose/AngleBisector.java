package org.nestbench.geometry.decompose;

import static org.nestbench.geometry.decompose.Rings.turn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/**
 * A variant of Agarwal, Flato and Halperin's angle-bisector method (2002). Diagonals that resolve
 * two reflex corners come first. Each other reflex corner is cut to the vertex nearest its bisector
 * that resolves it or, failing that, along the bisector to a new vertex. A new vertex is rounded,
 * so it may lie off its edge by the last digit of a coordinate.
 */
final class AngleBisector {
  private final Deque<List<Point>> open = new ArrayDeque<>();
  private final Set<Corner> withoutPartner = new HashSet<>();

  private AngleBisector() {}

  /**
   * The convex parts of a cleaned shape; Greene's, if a corner is too sharp for a rounded vertex.
   */
  static List<List<Point>> partsOf(Shape shape) {
    return new AngleBisector()
        .split(Bridges.singleRing(shape))
        .orElseGet(() -> Greene.partsOf(shape));
  }

  private Optional<List<List<Point>>> split(List<Point> whole) {
    List<List<Point>> parts = new ArrayList<>();
    open.push(whole);
    // Each cut resolves a corner, but rounding can bend a nearly flat neighbour the wrong way.
    int cutsLeft = 2 * whole.size();
    while (!open.isEmpty()) {
      List<Point> ring = open.pop();
      List<Corner> corners = Corner.allOf(ring);
      List<Corner> reflex = corners.stream().filter(Corner::reflex).toList();
      if (reflex.isEmpty()) {
        parts.add(Rings.withoutFlatVertices(ring));
      } else if (cutsLeft-- == 0
          || !(cutBetweenTwo(ring, reflex)
              || cutToVertex(ring, reflex.get(0), corners)
              || cutAlongBisector(ring, reflex.get(0), corners))) {
        return Optional.empty();
      }
    }
    parts.removeIf(List::isEmpty);
    return Optional.of(parts);
  }

  private boolean cutBetweenTwo(List<Point> ring, List<Corner> reflex) {
    for (Corner start : reflex) {
      Corner inAnyRing = new Corner(0, start.before(), start.at(), start.after());
      if (withoutPartner.add(inAnyRing)) {
        List<Corner> partners = reflex.stream().filter(end -> end.resolvedBy(start.at())).toList();
        if (cutToVertex(ring, start, partners)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean cutToVertex(List<Point> ring, Corner start, List<Corner> ends) {
    List<Corner> resolving = ends.stream().filter(end -> start.resolvedBy(end.at())).toList();
    Optional<Corner> found = Diagonals.best(start, resolving, List.of(ring));
    found.ifPresent(end -> cut(ring, start.index(), end.index()));
    return found.isPresent();
  }

  private boolean cutAlongBisector(List<Point> ring, Corner start, List<Corner> corners) {
    Point origin = start.at();
    double dx = StrictMath.cos(start.bisector());
    double dy = StrictMath.sin(start.bisector());
    double nearest = Double.POSITIVE_INFINITY;
    Point hit = origin;
    int hitIndex = 0;
    for (Corner edge : corners) {
      Point from = edge.at();
      Point to = edge.after();
      double fromLeft = dx * (from.y() - origin.y()) - dy * (from.x() - origin.x());
      double toLeft = dx * (to.y() - origin.y()) - dy * (to.x() - origin.x());
      if (fromLeft < 0 && toLeft >= 0 && turn(from, to, origin) > 0) {
        double share = fromLeft / (fromLeft - toLeft);
        Point crossing =
            new Point(
                from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
        double distance = dx * (crossing.x() - origin.x()) + dy * (crossing.y() - origin.y());
        if (distance > 0 && distance < nearest) {
          nearest = distance;
          hit = crossing;
          hitIndex = edge.index() + 1;
        }
      }
    }
    if (!start.resolvedBy(hit) || ring.contains(hit)) {
      return false;
    }
    List<Point> longer = new ArrayList<>(ring);
    longer.add(hitIndex, hit);
    cut(longer, start.index() < hitIndex ? start.index() : start.index() + 1, hitIndex);
    return true;
  }

  private void cut(List<Point> ring, int a, int b) {
    open.push(Rings.stretch(ring, a, b));
    open.push(Rings.stretch(ring, b, a));
  }
}
