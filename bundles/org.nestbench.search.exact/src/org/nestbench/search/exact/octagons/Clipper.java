package org.nestbench.search.exact.octagons;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.nestbench.certificate.Octagon.SIDES;
import static org.nestbench.search.exact.cells.Outlines.PLACES;

import org.nestbench.search.exact.cells.Outlines;
import org.nestbench.search.exact.cells.Units;

/** Finds the cells that meet an octagon, and the octagon round what is left of them. */
final class Clipper {
  /** By side: set before a clip, and its result. */
  final int[] within = new int[SIDES];

  final int[] hull = new int[SIDES];

  /** The bounds on the cell that was last found to meet the octagon. */
  final int[] part = new int[SIDES];

  /** Returns those of the cells that are left. */
  long clip(Outlines outlines, long cells) {
    int[] p = part;
    int h0 = -Units.FAR;
    int h1 = h0;
    int h2 = h0;
    int h3 = h0;
    int h4 = h0;
    int h5 = h0;
    int h6 = h0;
    int h7 = h0;
    long left = 0;
    for (long rest = cells; rest != 0; rest &= rest - 1) {
      if (meets(outlines, Long.numberOfTrailingZeros(rest))) {
        left |= rest & -rest;
        h7 = max(h7, p[7]);
        h0 = max(h0, p[0]);
        h1 = max(h1, p[1]);
        h2 = max(h2, p[2]);
        h3 = max(h3, p[3]);
        h4 = max(h4, p[4]);
        h5 = max(h5, p[5]);
        h6 = max(h6, p[6]);
      }
    }
    hull[7] = h7;
    hull[0] = h0;
    hull[1] = h1;
    hull[2] = h2;
    hull[3] = h3;
    hull[4] = h4;
    hull[5] = h5;
    hull[6] = h6;
    return left;
  }

  /** Sets {@link #part}, if there is one. */
  boolean meets(Outlines outlines, int cell) {
    int[] reach = outlines.reach;
    int[] w = within;
    int at = SIDES * cell;
    int p7 = min(reach[at + 7], w[7]);
    int p0 = min(reach[at], w[0]);
    int p1 = min(reach[at + 1], w[1]);
    int p2 = min(reach[at + 2], w[2]);
    int p3 = min(reach[at + 3], w[3]);
    int p4 = min(reach[at + 4], w[4]);
    int p5 = min(reach[at + 5], w[5]);
    int p6 = min(reach[at + 6], w[6]);
    int right = min(min(p0, p1 + p7 + 1 >> 1), min(p1 + p6, p7 + p2));
    int up = min(min(p2, p1 + p3 + 1 >> 1), min(p1 + p4, p3 + p0));
    int left = min(min(p4, p3 + p5 + 1 >> 1), min(p3 + p6, p5 + p2));
    int down = min(min(p6, p5 + p7 + 1 >> 1), min(p5 + p0, p7 + p4));
    if ((right + left | up + down | p1 + p5 | p3 + p7) < 0) {
      return false;
    }
    int[] p = part;
    p[7] = min(p7, down + right);
    p[0] = right;
    p[1] = min(p1, right + up);
    p[2] = up;
    p[3] = min(p3, up + left);
    p[4] = left;
    p[5] = min(p5, left + down);
    p[6] = down;
    int end = outlines.start[cell + 1];
    for (int edge = outlines.start[cell]; edge < end; edge += Outlines.EDGE) {
      if (!cut(outlines.edges, edge)) {
        return false;
      }
    }
    return true;
  }

  /** The sides are counted from the one before the edge's normal. */
  private boolean cut(long[] e, int at) {
    int[] p = part;
    int before = (int) e[at];
    int p4 = p[before + 4 & 7];
    int p5 = p[before + 5 & 7];
    if (e[at + 1] + e[at + 2] * p4 + e[at + 3] * p5 < 0) {
      return false;
    }
    int p7 = p[before + 7 & 7];
    int p6 = p[before + 6 & 7];
    int p2 = p[before + 2 & 7];
    int p3 = p[before + 3 & 7];
    p[before] =
        min(min(p[before], sum(e, at + 4, p7)), min(sum(e, at + 6, p6), sum(e, at + 8, p5)));
    p[before + 7 & 7] = min(p7, min(sum(e, at + 10, p6), sum(e, at + 12, p5)));
    p[before + 6 & 7] = min(p6, sum(e, at + 14, p5));
    int next = before + 1 & 7;
    p[next] = min(min(p[next], sum(e, at + 16, p2)), min(sum(e, at + 18, p3), sum(e, at + 20, p4)));
    p[before + 2 & 7] = min(p2, min(sum(e, at + 22, p3), sum(e, at + 24, p4)));
    p[before + 3 & 7] = min(p3, sum(e, at + 26, p4));
    return true;
  }

  private static int sum(long[] edges, int at, int bound) {
    return (int) (edges[at] + edges[at + 1] * bound >> PLACES);
  }
}
