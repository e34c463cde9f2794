package org.nestbench.core;

import org.nestbench.core.support.Boxes;

/**
 * A layout as measured, valid or not.
 *
 * @param placedArea of the required copies that are placed
 * @param unplaced the number of required copies that are missing
 * @param extraArea of the copies beyond the demands
 * @param extra the number of those
 * @param length of a strip; not a number on sheets, as the next three are on a strip
 * @param offcut the largest area of one sheet beyond a cut along y, a margin behind its last piece
 * @param material the area of the sheets less the offcut, in units of the largest kind of sheet
 * @param density the share of the strip, or of the whole sheets, that the pieces cover
 */
public record Score(
    double placedArea,
    long unplaced,
    double extraArea,
    long extra,
    double length,
    double cost,
    double offcut,
    double material,
    double density) {
  /** Sums that agree to this share differ only by the order of their terms. */
  private static final double SAME_SUM = 1e-11;

  /** An extra copy may stand out by this share of the length or material, as rounding makes it. */
  private static final double SAME_END = 1e-7;

  /** Measures a layout without checking it. For many, keep a {@link Verifier}, which caches. */
  public static Score of(Instance instance, Layout layout) {
    return new Meter(instance, new Boxes()).scoreOf(layout);
  }

  /** More required area, then less cost, then a larger offcut or shorter strip, then more extra. */
  public boolean isBetterThan(Score other) {
    boolean onStrip = Double.isNaN(cost);
    if (differ(placedArea, other.placedArea)) {
      return placedArea > other.placedArea;
    } else if (!onStrip && differ(cost, other.cost)) {
      return cost < other.cost;
    }
    double gain = onStrip ? other.length - length : offcut - other.offcut;
    double scale = onStrip ? length : placedArea + offcut;
    boolean extraDecides = Math.abs(gain) <= SAME_END * scale && differ(extraArea, other.extraArea);
    return extraDecides ? extraArea > other.extraArea : gain > 0;
  }

  private static boolean differ(double a, double b) {
    return Math.abs(a - b) > SAME_SUM * Math.max(a, b);
  }
}
