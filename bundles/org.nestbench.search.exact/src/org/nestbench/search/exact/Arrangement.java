package org.nestbench.search.exact;

/**
 * A layout as the search holds it.
 *
 * @param at the x and the y of each point in turn
 */
record Arrangement(int[] poses, double[] at) {
  double length() {
    double length = 0;
    for (int point = 0; point < poses.length; point++) {
      length = Math.max(length, at[2 * point]);
    }
    return length;
  }
}
