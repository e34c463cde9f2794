package org.nestbench.search.exact.octagons;

import java.util.Arrays;
import org.nestbench.search.exact.cells.Units;

/**
 * Upper bounds on the differences of all points along four axes, kept closed under addition. Each
 * level has a copy of its own, which is quicker than undoing changes, as most entries change.
 */
final class Octagons {
  static final int AXES = 4;

  /** The points in use. */
  int points;

  /** Bit b of {@code shrunk[a]} is set when a bound on b less a has fallen below its alarm. */
  final long[] shrunk;

  private final int stride;

  /** The size of one axis's matrix. */
  private final int plane;

  /** {@code bound[axis * plane + i * stride + j]} is the most that j can exceed i. */
  private int[] bound;

  private int[] alarm;
  private int[][] bounds;
  private int[][] alarms;

  Octagons(int mostPoints) {
    stride = mostPoints;
    plane = stride * stride;
    shrunk = new long[stride];
    bound = new int[AXES * plane];
    alarm = new int[AXES * plane];
    Arrays.setAll(bound, entry -> entry % plane % (stride + 1) == 0 ? 0 : Units.FAR);
    bounds = new int[][] {bound};
    alarms = new int[][] {alarm};
  }

  /** Goes on in a copy of the present bounds, kept for this level. */
  void open(int level) {
    if (level == bounds.length) {
      bounds = Arrays.copyOf(bounds, level + 1);
      alarms = Arrays.copyOf(alarms, level + 1);
      bounds[level] = new int[bound.length];
      alarms[level] = new int[bound.length];
    }
    System.arraycopy(bound, 0, bounds[level], 0, bound.length);
    System.arraycopy(alarm, 0, alarms[level], 0, bound.length);
    bound = bounds[level];
    alarm = alarms[level];
  }

  void backTo(int level) {
    bound = bounds[level];
    alarm = alarms[level];
    Arrays.fill(shrunk, 0);
  }

  /** The most that a point can lie to the right of the origin. */
  int rightOf(int point) {
    return bound[point];
  }

  /** Copies the bounds on point j less point i, by side. */
  void copy(int i, int j, int[] sides) {
    for (int axis = 0; axis < AXES; axis++) {
      sides[axis] = bound[axis * plane + i * stride + j];
      sides[axis + AXES] = bound[axis * plane + j * stride + i];
    }
  }

  /** The pair counts as unchanged until one of its bounds has fallen by this much. */
  void rest(int i, int j, int slack) {
    for (int base = 0; base < bound.length; base += plane) {
      alarm[base + i * stride + j] = bound[base + i * stride + j] - slack;
      alarm[base + j * stride + i] = bound[base + j * stride + i] - slack;
    }
    shrunk[i] &= ~(1L << j);
    shrunk[j] &= ~(1L << i);
  }

  /** False if the opposite bound contradicts the limit. */
  boolean tighten(int side, int i, int j, int limit) {
    return side < AXES
        ? close(side * plane, i, j, limit)
        : close((side - AXES) * plane, j, i, limit);
  }

  /**
   * Only rows that gain towards the edge's end, and columns that gain from its start, can change.
   */
  private boolean close(int base, int from, int to, int step) {
    int[] bound = this.bound;
    int[] alarm = this.alarm;
    int fromRow = base + from * stride;
    int toRow = base + to * stride;
    if (step + bound[toRow + from] < 0) {
      return false;
    }
    long columns = 0;
    long rows = 0;
    for (int k = points - 1, row = base + k * stride; k >= 0; k--, row -= stride) {
      columns = columns << 1 | step + bound[toRow + k] - bound[fromRow + k] >>> 31;
      rows = rows << 1 | step + bound[row + from] - bound[row + to] >>> 31;
    }
    for (; rows != 0; rows &= rows - 1) {
      int a = Long.numberOfTrailingZeros(rows);
      int row = base + a * stride;
      int head = bound[row + from] + step;
      long rung = 0;
      for (long rest = columns; rest != 0; rest &= rest - 1) {
        int b = Long.numberOfTrailingZeros(rest);
        int through = head + bound[toRow + b];
        bound[row + b] = Math.min(bound[row + b], through);
        rung |= (long) (through - alarm[row + b] >>> 31) << b;
      }
      shrunk[a] |= rung;
    }
    return true;
  }
}
