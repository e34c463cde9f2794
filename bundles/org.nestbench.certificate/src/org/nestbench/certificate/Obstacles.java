package org.nestbench.certificate;

import java.util.ArrayList;
import java.util.List;
import org.nestbench.geometry.Point;

/** Rings whose convex hulls hold only positions that one figure cannot have, seen from another. */
public final class Obstacles {
  /** Far enough for a triangle to stand for a half-plane. */
  private static final double FAR = 32;

  private Obstacles() {}

  /**
   * Where the second centre is strictly behind the first.
   *
   * @param shift the second figure's half width less the first's
   */
  public static List<Point> behind(Point direction, double shift) {
    double x = direction.x();
    double y = direction.y();
    Point middle = new Point(shift - Grid.STEP * Math.signum(x), -Grid.STEP * Math.signum(y));
    Point left = new Point(-y, x).times(FAR);
    return List.of(middle.plus(left), middle.minus(direction.times(FAR)), middle.minus(left));
  }

  /**
   * Where two parts meet. Each vertex is the difference of two of theirs, so the ring is safe
   * whatever the parts; it is the whole no-fit polygon if they are convex and counter-clockwise.
   */
  public static List<Point> noFit(List<Point> fixed, List<Point> moving) {
    int i = lowest(fixed, 1);
    int j = lowest(moving, -1);
    int endOfI = i + fixed.size();
    int endOfJ = j + moving.size();
    List<Point> ring = new ArrayList<>();
    while (i < endOfI || j < endOfJ) {
      ring.add(at(fixed, i).minus(at(moving, j)));
      double turn =
          at(fixed, i + 1).minus(at(fixed, i)).cross(at(moving, j).minus(at(moving, j + 1)));
      if (j == endOfJ || i < endOfI && turn > 0) {
        i++;
      } else {
        j++;
      }
    }
    return ring;
  }

  /** The lowest vertex, the leftmost among ties, of a ring times a sign. */
  private static int lowest(List<Point> ring, int sign) {
    int lowest = 0;
    for (int k = 1; k < ring.size(); k++) {
      Point step = ring.get(k).minus(ring.get(lowest)).times(sign);
      lowest = step.y() < 0 || step.y() == 0 && step.x() < 0 ? k : lowest;
    }
    return lowest;
  }

  private static Point at(List<Point> ring, int index) {
    return ring.get(index % ring.size());
  }
}
