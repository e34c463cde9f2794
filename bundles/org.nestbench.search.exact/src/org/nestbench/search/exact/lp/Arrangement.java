package org.nestbench.search.exact.lp;

/**
 * A layout as the search holds it.
 *
 * @param at the x and the y of each point in turn
 */
public record Arrangement(int[] poses, double[] at) {
  public double length() {
    double length = 0;
    for (int point = 0; point < poses.length; point++) {
      length = Math.max(length, at[2 * point]);
    }
    return length;
  }
}
