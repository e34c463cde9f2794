package org.nestbench.search.exact.bounds;

import java.util.Arrays;
import org.nestbench.certificate.Sections;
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
    double[] sections = grown(Sections.of(shape, alongX, step), step, radius);
    areaBefore =
        Sections.areasBefore(Arrays.copyOf(sections, Math.min(sections.length, mostSteps)), step);
  }

  int steps() {
    return areaBefore.length - 1;
  }

  /** The area in a range of steps, which may reach past either end. */
  double areaIn(int from, int to) {
    return areaBefore[Math.min(to, steps())] - areaBefore[Math.max(from, 0)];
  }

  /** A grown piece holds each section moved sideways and lengthened by the disc's chord there. */
  static double[] grown(double[] sections, double step, double radius) {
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
