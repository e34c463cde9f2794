package org.nestbench.certificate;

/**
 * The numbers of a search are small multiples of {@link #STEP}, so that doubles add and subtract
 * them exactly.
 */
public final class Grid {
  public static final double STEP = 0x1p-44;

  /** No strip is longer or wider. */
  static final double MOST_EXTENT = 4;

  /** No number in a file is larger. */
  static final double MOST_NUMBER = 16;

  /** Bounds the rounding error of {@code c + a x}, for a up to 1 and the others up to 16. */
  static final double ERROR = STEP / 4;

  private Grid() {}

  public static double up(double value) {
    return Math.ceil(value * (1 / STEP)) * STEP;
  }

  public static double down(double value) {
    return Math.floor(value * (1 / STEP)) * STEP;
  }

  /** A number on the grid as a file states it. */
  public static long stepsIn(double value) {
    return (long) (value * (1 / STEP));
  }
}
