package org.nestbench.certificate;

import java.util.Arrays;
import java.util.List;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** How a shape's area is spread along an axis, in equal steps, and never overstated. */
public final class Sections {
  private Sections() {}

  /** For each whole step from the shape's start, the least length that a line has inside it. */
  public static double[] of(Shape shape, boolean alongX, double step) {
    Point start = shape.bounds().corners().get(0);
    Shape moved = shape.translated(-start.x(), -start.y());
    Shape laid = alongX ? moved : moved.mapped(point -> new Point(point.y(), point.x()));
    double[] cuts =
        laid.rings().stream()
            .flatMap(List::stream)
            .mapToDouble(Point::x)
            .sorted()
            .distinct()
            .toArray();
    // Between two cuts the section is linear, so its two ends describe it.
    double[] atStart = new double[cuts.length];
    double[] atEnd = new double[cuts.length];
    for (List<Point> ring : laid.rings()) {
      for (int k = 0; k < ring.size(); k++) {
        Point from = ring.get(k);
        Point to = ring.get((k + 1) % ring.size());
        double sign = Math.signum(from.x() - to.x());
        double end = Math.max(from.x(), to.x());
        int first = Arrays.binarySearch(cuts, Math.min(from.x(), to.x()));
        for (int slab = first; cuts[slab] < end; slab++) {
          atStart[slab] += sign * between(from.x(), from.y(), to.x(), to.y(), cuts[slab]);
          atEnd[slab] += sign * between(from.x(), from.y(), to.x(), to.y(), cuts[slab + 1]);
        }
      }
    }
    double[] least = new double[(int) (cuts[cuts.length - 1] / step)];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int slab = 0; slab + 1 < cuts.length; slab++) {
      double from = cuts[slab];
      double to = cuts[slab + 1];
      for (int k = (int) (from / step); k < least.length && k * step < to; k++) {
        double left = between(from, atStart[slab], to, atEnd[slab], k * step);
        double right = between(from, atStart[slab], to, atEnd[slab], (k + 1) * step);
        least[k] = Math.min(least[k], Math.min(Math.abs(left), Math.abs(right)));
      }
    }
    return least;
  }

  /** The area before each step, and after the last. */
  public static double[] areasBefore(double[] sections, double step) {
    double[] before = new double[sections.length + 1];
    for (int k = 0; k < sections.length; k++) {
      before[k + 1] = before[k] + step * sections[k];
    }
    return before;
  }

  /** The y of a segment at an x, or at its nearer end. */
  private static double between(double x0, double y0, double x1, double y1, double x) {
    return y0 + (y1 - y0) * Math.max(0, Math.min(1, (x - x0) / (x1 - x0)));
  }
}
