package org.nestbench.search.exact.cells;

/**
 * Every tolerance of the search, in its own unit of length, which is between a half and the whole
 * of the strip's width. Each errs towards keeping a layout, and together they stay below the 1e-7
 * that the verifier allows.
 */
public final class Tolerances {
  /** A box that reaches no further into a cell only touches it. */
  static final double TOUCH = 1e-14;

  /** Rounding noise: smaller differences are none. */
  public static final double NOISE = 1e-12;

  /** How deep a cell may reach into a no-fit polygon. */
  public static final double CELL = 1e-9;

  /** Constraints contradict each other only when they miss by more than this. */
  public static final double CONTRADICTION = 3e-9;

  /** The LP's point may violate a row by this much. */
  public static final double ROW = 1e-8;

  /** A point this near to a cell lies in it. */
  public static final double INSIDE = 2e-8;

  /** The LP does not divide by less. */
  public static final double PIVOT = 1e-9;

  /** The least relative gap that these tolerances can close. */
  public static final double LEAST_GAP = 1.5e-7;

  private Tolerances() {}
}
