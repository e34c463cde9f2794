package org.nestbench.mip.method;

import java.util.List;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.mip.Outline;
import org.nestbench.mip.Strip;

/**
 * What a model is built from, in model units: the job as it is, or its {@link Relaxation}.
 *
 * @param outlines one for each copy
 * @param shift what a model's x and y exceed the layout's by
 * @param tolerance how far a verified layout may break a row
 */
record ModelGeometry(
    Strip strip, List<Outline> outlines, double spacing, double shift, double tolerance) {

  /**
   * With the lower bound on L (section 3.2 of the paper):
   *
   * <pre>{@code L >= margins + max(greatest width_i, area / H)}</pre>
   */
  static Strip stripFor(List<Outline> outlines, double width, double margins, double maxLength) {
    double area = 0;
    double longest = 0;
    for (Outline outline : outlines) {
      area += outline.parts().stream().mapToDouble(ConvexPolygon::area).sum();
      longest = Math.max(longest, outline.width());
    }
    double minLength = Math.min(maxLength, margins + Math.max(longest, area / width));
    return new Strip(width, margins, minLength, maxLength);
  }

  /** With more room between the pieces. */
  ModelGeometry padded(double room) {
    double longer = strip.maxLength() + room * outlines.size();
    Strip roomy = new Strip(strip.width(), strip.margins(), strip.minLength(), longer);
    return new ModelGeometry(roomy, outlines, spacing + room, shift, tolerance);
  }

  /** A model's coordinates from a layout's. */
  double[] toModel(double[] coordinates) {
    return moved(coordinates, shift);
  }

  /** A layout's coordinates from a model's values. */
  double[] toLayout(double[] values) {
    return moved(values, -shift);
  }

  private double[] moved(double[] values, double by) {
    double[] moved = new double[1 + 2 * outlines.size()];
    for (int v = 0; v < moved.length; v++) {
      moved[v] = v == 0 ? values[v] : values[v] + by;
    }
    return moved;
  }
}
