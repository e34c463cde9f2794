package org.nestbench.search.exact.bounds;

import java.util.Arrays;
import java.util.List;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** How a piece's area is spread along one axis, in equal steps, and never overstated. */
final class Profile {
  /** In how many places each quarter of the disc that grows a piece is touched. */
  private static final int DISC_POINTS = 4;

  /** The area before each step, and after the last. */
  private final double[] areaBefore;

  /**
   * @param shape valid, with its box at the origin
   * @param alongX whether the steps go along x, or along y
   * @param mostSteps where a piece that rounding makes too long is cut off
   * @param radius by which the piece is grown
   */
  Profile(Shape shape, boolean alongX, double step, int mostSteps, double radius) {
    Shape laid = alongX ? shape : shape.mapped(point -> new Point(point.y(), point.x()));
    double[] sections = grown(leastSections(laid, step), step, radius);
    areaBefore = new double[Math.min(sections.length, mostSteps) + 1];
    for (int k = 1; k < areaBefore.length; k++) {
      areaBefore[k] = areaBefore[k - 1] + step * sections[k - 1];
    }
  }

  int steps() {
    return areaBefore.length - 1;
  }

  /** The area in a range of steps, which may reach past either end. */
  double areaIn(int from, int to) {
    return areaBefore[Math.min(to, steps())] - areaBefore[Math.max(from, 0)];
  }

  /** For each whole step along x, the least length that a vertical line has inside the shape. */
  private static double[] leastSections(Shape shape, double step) {
    double[] cuts =
        shape.rings().stream()
            .flatMap(List::stream)
            .mapToDouble(p -> p.x() + 0.0)
            .sorted()
            .distinct()
            .toArray();
    // Between two cuts the section is linear, so its two ends describe it.
    double[] atStart = new double[cuts.length];
    double[] atEnd = new double[cuts.length];
    for (List<Point> ring : shape.rings()) {
      for (int k = 0; k < ring.size(); k++) {
        Point from = ring.get(k);
        Point to = ring.get((k + 1) % ring.size());
        double sign = Math.signum(from.x() - to.x());
        double end = Math.max(from.x(), to.x());
        int first = Arrays.binarySearch(cuts, Math.min(from.x(), to.x()) + 0.0);
        for (int slab = first; cuts[slab] < end; slab++) {
          atStart[slab] += sign * between(from.x(), from.y(), to.x(), to.y(), cuts[slab]);
          atEnd[slab] += sign * between(from.x(), from.y(), to.x(), to.y(), cuts[slab + 1]);
        }
      }
    }
    double[] least = new double[(int) (cuts[cuts.length - 1] / step)];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int slab = 0; slab + 1 < cuts.length; slab++) {
      double start = cuts[slab];
      double end = cuts[slab + 1];
      for (int k = (int) (start / step); k < least.length && k * step < end; k++) {
        double left = between(start, atStart[slab], end, atEnd[slab], k * step);
        double right = between(start, atStart[slab], end, atEnd[slab], (k + 1) * step);
        least[k] = Math.min(least[k], Math.min(Math.abs(left), Math.abs(right)));
      }
    }
    return least;
  }

  /** The y of a segment at an x, or at its nearer end. */
  private static double between(double x0, double y0, double x1, double y1, double x) {
    return y0 + (y1 - y0) * Math.max(0, Math.min(1, (x - x0) / (x1 - x0)));
  }

  /** A grown piece holds each section moved sideways and lengthened by the disc's chord there. */
  private static double[] grown(double[] sections, double step, double radius) {
    if (radius == 0) {
      return sections;
    }
    int border = (int) (radius / step);
    double[] grown = new double[sections.length + 2 * border];
    for (int point = -DISC_POINTS; point <= DISC_POINTS; point++) {
      int shift = (int) (border * Math.sin(Math.PI / 2 * point / DISC_POINTS));
      double chord = 2 * Math.sqrt(Math.max(0, radius * radius - shift * step * shift * step));
      for (int k = 0; k < sections.length; k++) {
        grown[border + shift + k] = Math.max(grown[border + shift + k], sections[k] + chord);
      }
    }
    return grown;
  }
}
