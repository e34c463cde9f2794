package org.nestbench.search.exact.cells;

import org.nestbench.certificate.Grid;

/**
 * The search's own tolerances, in its unit of length, which is between a half and the whole of the
 * longest strip. Cells and bounds lie on the {@link Grid}, where sums are exact. Each of these errs
 * towards keeping a layout, so they can cost a proof but never make one.
 */
public final class Tolerances {
  /** What a slanted edge gives way by, for the rounding of products. */
  public static final double NOISE = 4 * Grid.STEP;

  /** A slanted edge or a sum of rows contradicts only when it misses by more than this. */
  public static final double CONTRADICTION = 4 * Grid.STEP;

  /** How deep a cell may reach into a no-fit polygon, and how far the checked ones reach out. */
  public static final double CELL = 0x1p-36;

  /** The LP's point may violate a row by this much. */
  public static final double ROW = 0x1p-32;

  /** A point this near to a cell lies in it. */
  public static final double INSIDE = 2 * ROW;

  /** The LP does not divide by less. */
  public static final double PIVOT = 1e-9;

  /** The least relative gap that the search aims at. */
  public static final double LEAST_GAP = 1.5e-7;

  private Tolerances() {}
}
