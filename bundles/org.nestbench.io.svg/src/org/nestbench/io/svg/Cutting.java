package org.nestbench.io.svg;

import java.util.List;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.io.drawing.Contour;
import org.nestbench.io.drawing.Segment;

/**
 * The work of a cutter, along the curves as they were drawn. An edge that two pieces share counts
 * twice, as the cut files hold it twice.
 *
 * @param pierces one for each outline and each hole
 * @param engraved the length of the marks, which are not cut through
 */
record Cutting(double length, long pierces, double engraved) {
  static final Cutting NONE = new Cutting(0, 0, 0);

  private static final double TOLERANCE_PER_SIZE = 1e-6;

  /** For one copy. */
  static Cutting of(Scene.Kind kind) {
    Box box = kind.piece().shape().bounds();
    double tolerance = TOLERANCE_PER_SIZE * (box.width() + box.height());
    Cutting sum = NONE;
    for (Contour contour : kind.artwork().contours()) {
      double length = 0;
      for (Segment segment : contour.segments()) {
        List<Point> points = segment.points(tolerance);
        for (int i = 1; i < points.size(); i++) {
          length += points.get(i - 1).distanceTo(points.get(i));
        }
      }
      sum =
          sum.plus(
              contour.role() == Contour.Role.MARK
                  ? new Cutting(0, 0, length)
                  : new Cutting(length, 1, 0));
    }
    return sum;
  }

  Cutting plus(Cutting other) {
    return new Cutting(length + other.length, pierces + other.pierces, engraved + other.engraved);
  }
}
