package org.nestbench.search.exact.node;

import java.util.Arrays;

/**
 * For each entry of the {@link Differences}, the value down to which it cannot affect its pair's
 * cells. Most changes of a bound stay above that, and so cost no clipping.
 */
final class Alarms {
  final double[] below;

  /** How many changes there are to undo. */
  int changes;

  private int[] changedEntry = new int[256];
  private double[] earlier = new double[256];

  Alarms(int entries) {
    below = new double[entries];
    Arrays.fill(below, Double.POSITIVE_INFINITY);
  }

  void set(int entry, double value) {
    if (changes == earlier.length) {
      changedEntry = Arrays.copyOf(changedEntry, 2 * changes);
      earlier = Arrays.copyOf(earlier, 2 * changes);
    }
    changedEntry[changes] = entry;
    earlier[changes++] = below[entry];
    below[entry] = value;
  }

  /** Undoes all but the first {@code time} changes. */
  void backtrack(int time) {
    for (int change = changes - 1; change >= time; change--) {
      below[changedEntry[change]] = earlier[change];
    }
    changes = time;
  }
}
