package org.nestbench.geometry.support;

import java.util.List;
import org.nestbench.geometry.Point;

/** Areas and distances, from differences of coordinates so that a far origin costs no digits. */
public final class Measures {
  private Measures() {}

  /** Positive for a counter-clockwise ring. */
  public static double signedArea(List<Point> ring) {
    double twice = 0;
    for (int i = 2; i < ring.size(); i++) {
      twice += ring.get(i - 1).minus(ring.get(0)).cross(ring.get(i).minus(ring.get(0)));
    }
    return twice / 2;
  }

  /** Where the point's foot lies on the line: 0 at {@code from}, and 1 at {@code to}. */
  public static double foot(Point point, Point from, Point to) {
    Point along = to.minus(from);
    double square = along.dot(along);
    return square == 0 ? 0 : point.minus(from).dot(along) / square;
  }

  /** The segment may be a single point. */
  public static double distanceToSegment(Point point, Point from, Point to) {
    double share = Math.max(0, Math.min(1, foot(point, from, to)));
    return point.minus(from).distanceTo(to.minus(from).times(share));
  }
}
