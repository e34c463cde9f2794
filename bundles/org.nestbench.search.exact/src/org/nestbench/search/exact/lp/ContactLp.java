package org.nestbench.search.exact.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;

/**
 * The shortest strip for pieces that stay on their sides of each other. Each two convex parts are
 * kept apart along the direction in which they overlap least now. Points are the boxes' centres.
 */
final class ContactLp extends Simplex {
  /** Boxes this far apart need no closer look, since polishing moves pieces by far less. */
  private static final double APART = 1e-4;

  /** A row may be violated by rounding alone. */
  private static final double TOLERANCE = 4e-15;

  private static final List<Point> AXES =
      List.of(new Point(1, 0), new Point(-1, 0), new Point(0, 1), new Point(0, -1));

  /**
   * A piece where it lies now.
   *
   * @param half of its box's width and height
   */
  record Body(Point centre, Point half, List<ConvexPolygon> parts, List<Fixed> obstacles) {}

  /** Parts that never move, and the distance to keep from them. */
  record Fixed(List<ConvexPolygon> parts, double clearance) {}

  private record Contact(int i, int j, double a, double b, double c) {}

  private final List<Body> bodies;
  private final double width;
  private final double edge;
  private final double spacing;
  private final List<Contact> contacts = new ArrayList<>();

  /** Boxes may pass the edges of the strip by {@code edge}. */
  ContactLp(List<Body> bodies, double width, double edge, double spacing) {
    super(bodies.size() + 2);
    this.bodies = bodies;
    this.width = width;
    this.edge = edge;
    this.spacing = spacing;
    int end = bodies.size() + 1;
    for (int j = 1; j <= end; j++) {
      contacts.add(new Contact(j, 0, 1, 0, -leastOf(j, 0)));
      contacts.add(new Contact(j, 0, 0, 1, -leastOf(j, 1)));
      contacts.add(new Contact(0, j, 0, 1, width - leastOf(j, 1)));
      for (int i = 1; i < j; i++) {
        if (j == end) {
          contacts.add(new Contact(end, i, 1, 0, -bodies.get(i - 1).half().x()));
        } else {
          keepApart(i, j);
        }
      }
    }
    for (int j = 1; j < end; j++) {
      for (Fixed obstacle : bodies.get(j - 1).obstacles()) {
        keepApart(0, obstacle.parts(), j, bodies.get(j - 1).centre(), obstacle.clearance());
      }
    }
  }

  /** The centre of each body, if the contacts agree. */
  Optional<List<Point>> solve() {
    if (minimise(bodies.size() + 2) != Outcome.SOLVED) {
      return Optional.empty();
    }
    List<Point> centres = new ArrayList<>();
    for (int point = 1; point <= bodies.size(); point++) {
      centres.add(new Point(at[2 * point], at[2 * point + 1]));
    }
    return Optional.of(centres);
  }

  @Override
  double leastOf(int point, int axis) {
    if (point > bodies.size()) {
      return 0;
    }
    Point half = bodies.get(point - 1).half();
    return axis == 0 ? half.x() - edge : Math.min(half.y() - edge, width / 2);
  }

  @Override
  double findViolatedRow() {
    double worst = TOLERANCE;
    for (Contact row : contacts) {
      double excess =
          row.a * (at[2 * row.j] - at[2 * row.i])
              + row.b * (at[2 * row.j + 1] - at[2 * row.i + 1])
              - row.c;
      if (excess > worst) {
        worst = excess;
        setRow(size, row.i, row.j, row.a, row.b, row.c, 0);
      }
    }
    return worst > TOLERANCE ? worst : 0;
  }

  @Override
  Outcome whenBlocked() {
    return Outcome.DOUBTFUL;
  }

  private void keepApart(int i, int j) {
    Body first = bodies.get(i - 1);
    Body second = bodies.get(j - 1);
    Point offset = second.centre().minus(first.centre());
    Point both = first.half().plus(second.half());
    for (Point axis : AXES) {
      double reach = Math.abs(axis.dot(both)) + spacing;
      if (axis.dot(offset) > reach + APART) {
        contacts.add(new Contact(j, i, axis.x(), axis.y(), -reach));
        return;
      }
    }
    keepApart(i, first.parts(), j, offset, spacing);
  }

  private void keepApart(int i, List<ConvexPolygon> parts, int j, Point offset, double distance) {
    for (ConvexPolygon fixed : parts) {
      for (ConvexPolygon moving : bodies.get(j - 1).parts()) {
        Point best = clearest(AXES, fixed, moving, offset);
        if (best.dot(offset) < reachAlong(best, fixed, moving) + distance + APART) {
          List<Point> directions = directionsBetween(fixed, moving, offset, distance > 0);
          best = clearest(directions, fixed, moving, offset);
        }
        contacts.add(
            new Contact(j, i, best.x(), best.y(), -reachAlong(best, fixed, moving) - distance));
      }
    }
  }

  /** The edges' normals, and with a spacing the way between the two nearest corners. */
  private static List<Point> directionsBetween(
      ConvexPolygon fixed, ConvexPolygon moving, Point offset, boolean spaced) {
    List<Point> directions = new ArrayList<>(AXES);
    for (int k = 0; k < fixed.size() && fixed.size() > 1; k++) {
      directions.add(fixed.normal(k));
    }
    for (int k = 0; k < moving.size() && moving.size() > 1; k++) {
      directions.add(moving.normal(k).times(-1));
    }
    Point nearest = AXES.get(0).times(Double.MAX_VALUE);
    for (int k = 0; k < fixed.size() && spaced; k++) {
      for (Point corner : moving.vertices()) {
        Point way = corner.plus(offset).minus(fixed.vertex(k));
        nearest = way.dot(way) > 0 && way.dot(way) < nearest.dot(nearest) ? way : nearest;
      }
    }
    if (nearest.x() < Double.MAX_VALUE) {
      directions.add(nearest.times(1 / Math.sqrt(nearest.dot(nearest))));
    }
    return directions;
  }

  private static Point clearest(
      List<Point> directions, ConvexPolygon fixed, ConvexPolygon moving, Point offset) {
    Point best = directions.get(0);
    double widest = Double.NEGATIVE_INFINITY;
    for (Point direction : directions) {
      double clearance = direction.dot(offset) - reachAlong(direction, fixed, moving);
      if (clearance > widest) {
        widest = clearance;
        best = direction;
      }
    }
    return best;
  }

  /** How far along a direction the moving part must lie to be clear of the fixed one. */
  private static double reachAlong(Point direction, ConvexPolygon fixed, ConvexPolygon moving) {
    return fixed.support(direction) + moving.support(direction.times(-1));
  }
}
