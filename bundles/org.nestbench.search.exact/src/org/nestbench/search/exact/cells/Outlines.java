package org.nestbench.search.exact.cells;

import static org.nestbench.certificate.Octagon.SIDES;
import static org.nestbench.certificate.Octagon.x;
import static org.nestbench.certificate.Octagon.y;

import java.util.Arrays;
import org.nestbench.certificate.Cell;
import org.nestbench.certificate.Octagon;

/**
 * The cells of a choice in {@link Units}: an octagon round each, and for each other edge the sums
 * by which it bounds one side from another. All is rounded outwards.
 */
public final class Outlines {
  /** Factors have so many binary places. */
  public static final int PLACES = 26;

  /**
   * An edge's numbers: the side before its normal; a constant and two factors, whose sum with the
   * two opposite sides is negative if it leaves nothing; and a constant and a factor for each of
   * the twelve pairs of sides, in the order in which a clip takes them.
   */
  public static final int EDGE = 28;

  /** In units: more than the factors' rounding can make of a sum. */
  private static final long MARGIN = 4;

  /** Eight numbers a cell, by side. */
  public final int[] reach;

  /** The numbers of cell k's edges are those from {@code start[k]} up to {@code start[k + 1]}. */
  public final int[] start;

  public final long[] edges;

  Outlines(Cells cells) {
    reach = new int[SIDES * cells.count];
    start = new int[cells.count + 1];
    long[] all = new long[EDGE * cells.firstEdge[cells.count]];
    int size = 0;
    for (int k = 0; k < cells.count; k++) {
      Cell cell = cells.list.get(k);
      double[] around = Octagon.around(cell);
      for (int side = 0; side < SIDES; side++) {
        reach[SIDES * k + side] = Units.up(around[side]);
      }
      double[] own = cell.edges();
      for (int e = 0; e < own.length; e += 3) {
        // A diagonal edge is a side of the octagon.
        if (Math.abs(Math.abs(own[e]) - Math.abs(own[e + 1])) > 1 / Units.PER_LENGTH) {
          write(k, own[e], own[e + 1], own[e + 2] * Units.PER_LENGTH, all, size);
          size += EDGE;
        }
      }
      start[k + 1] = size;
    }
    edges = Arrays.copyOf(all, size);
  }

  /** Whether these are one cell, all of whose edges are sides of its octagon. */
  public boolean isOneOctagon(long cells) {
    int first = Long.numberOfTrailingZeros(cells);
    return (cells & cells - 1) == 0 && start[first] == start[first + 1];
  }

  private void write(int cell, double a, double b, double c, long[] into, int offset) {
    int before = Octagon.sideBefore(a, b);
    int at = offset;
    into[at++] = before;
    into[at++] = fixed(c + 2 * MARGIN);
    into[at++] = fixed(a * y(before + 1) - b * x(before + 1));
    into[at++] = fixed(b * x(before) - a * y(before));
    for (int turn = -1; turn <= 1; turn += 2) {
      int first = turn > 0 ? before : before + 1 + SIDES;
      for (int to = first + turn; to != first + 4 * turn; to += turn) {
        for (int from = to + turn; from != first + 5 * turn; from += turn) {
          double divisor = a * y(from) - b * x(from);
          double constant = c * (x(to) * y(from) - y(to) * x(from)) / divisor;
          double factor = (a * y(to) - b * x(to)) / divisor;
          int most =
              Math.max(
                  Math.abs(reach[SIDES * cell + (from & 7)]),
                  Math.abs(reach[SIDES * cell + (from + 4 & 7)]));
          // A side that is nearly parallel to the edge says little, and would overflow.
          boolean tame = factor <= 64 && Math.abs(constant) + factor * most < 4.0 * Units.FAR;
          into[at++] = fixed(tame ? constant + MARGIN : Units.FAR);
          into[at++] = tame ? fixed(factor) : 0;
        }
      }
    }
  }

  private static long fixed(double value) {
    return Math.round(Math.scalb(value, PLACES));
  }
}
