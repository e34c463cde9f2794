package org.nestbench.search.exact.cells;

import org.nestbench.core.Instance;
import org.nestbench.core.support.Leeway;
import org.nestbench.geometry.Rounding;

/**
 * How much of the verifier's tolerance a model lets a layout use, in the user's units.
 *
 * @param relaxes whether it allows all that the verifier does, so that its bounds hold; the others
 *     allow less, so that their layouts are valid
 * @param depth comes off each edge of a piece
 * @param drift comes off each side of its box
 * @param edge by which the boxes may pass the strip's edges
 * @param arcSteps straight edges to a quarter circle of spacing
 */
public record Allowance(
    boolean relaxes, double depth, double drift, double edge, double spacing, int arcSteps) {

  public static Allowance forBounds(Instance instance, int arcSteps) {
    Leeway leeway = Leeway.of(instance);
    // Shrinking the pieces gives back the tolerance of a spacing. A smaller spacing is none.
    double spacing = instance.spacing() > leeway.tolerance() ? instance.spacing() : 0;
    return new Allowance(
        true, leeway.depth(), leeway.drift(), leeway.tolerance(), spacing, arcSteps);
  }

  /** Allows a share of the tolerance. */
  public static Allowance forLayouts(Instance instance, double share, int arcSteps) {
    double edge = share * instance.tolerance();
    return new Allowance(false, edge / 2, 0, edge, instance.spacing(), arcSteps);
  }

  Rounding rounding() {
    return relaxes ? Rounding.INSIDE : Rounding.OUTSIDE;
  }
}
