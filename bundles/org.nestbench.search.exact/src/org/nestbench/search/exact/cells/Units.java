package org.nestbench.search.exact.cells;

/** Lengths as whole numbers, whose least and greatest the processor finds without a jump. */
public final class Units {
  public static final double PER_LENGTH = 0x1p24;

  /** More than any two points of a model differ by, and three such still add up in an int. */
  public static final int FAR = 1 << 28;

  private Units() {}

  public static int up(double length) {
    return (int) Math.max(-FAR, Math.min(FAR, Math.ceil(length * PER_LENGTH)));
  }
}
