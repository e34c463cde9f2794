package org.nestbench.certificate;

import java.util.Arrays;

/**
 * Upper bounds in eight directions, counter-clockwise: on x, x + y, y, y - x, and on their
 * opposites. All are on the grid, and rounded up.
 */
public final class Octagon {
  public static final int SIDES = 8;

  private static final int[] OF_BOX = {0, 4, 2, 6};

  private static final int[] X = {1, 1, 0, -1, -1, -1, 0, 1};

  private Octagon() {}

  /** The factor of x in a side's direction. */
  public static int x(int side) {
    return X[side & 7];
  }

  public static int y(int side) {
    return X[side + 6 & 7];
  }

  /** The side that faces a direction of {@link Cell#reach}. */
  public static int sideOf(int direction) {
    return OF_BOX[direction];
  }

  /** Bounds on a whole cell; empty ones may contradict each other. */
  public static double[] around(Cell cell) {
    double[] bounds = new double[SIDES];
    Arrays.fill(bounds, 2 * Grid.MOST_NUMBER);
    for (int direction = 0; direction < OF_BOX.length; direction++) {
      bounds[OF_BOX[direction]] = cell.reach()[direction];
    }
    cut(bounds, cell.edges());
    return bounds;
  }

  /** Tightens bounds by each other and by each edge in turn. False if they hold no point. */
  static boolean cut(double[] bounds, double[] edges) {
    for (int edge = 0; settle(bounds); edge += 3) {
      if (edge == edges.length) {
        return true;
      } else if (!cut(bounds, edges[edge], edges[edge + 1], edges[edge + 2] + 4 * Grid.ERROR)) {
        return false;
      }
    }
    return false;
  }

  private static boolean settle(double[] bounds) {
    for (int side = 0; side < SIDES; side += 2) {
      double ahead = bounds[side + 1];
      double behind = bounds[side + 7 & 7];
      double across = least(ahead + bounds[side + 6 & 7], behind + bounds[side + 2 & 7]);
      bounds[side] = least(bounds[side], least(Grid.up((ahead + behind) / 2), across));
    }
    for (int side = 1; side < SIDES; side += 2) {
      bounds[side] = least(bounds[side], bounds[side - 1] + bounds[side + 1 & 7]);
    }
    for (int side = 0; side < SIDES / 2; side++) {
      if (bounds[side] + bounds[side + 4] < 0) {
        return false;
      }
    }
    return true;
  }

  /** A direction between the edge's normal and a side's is a sum of the two, and so its bound. */
  private static boolean cut(double[] bounds, double a, double b, double c) {
    int before = sideBefore(a, b);
    double first = a * y(before + 1) - b * x(before + 1);
    double second = b * x(before) - a * y(before);
    if (c + first * bounds[before + 4 & 7] + second * bounds[before + 5 & 7] < -Grid.STEP) {
      return false;
    }
    for (int turn = -1; turn <= 1; turn += 2) {
      int start = turn > 0 ? before : before + 1 + SIDES;
      for (int to = start + turn; to != start + 4 * turn; to += turn) {
        for (int from = to + turn; from != start + 5 * turn; from += turn) {
          double divisor = turn * (a * y(from) - b * x(from));
          double ofEdge = turn * (x(to) * y(from) - y(to) * x(from));
          double ofSide = turn * (a * y(to) - b * x(to));
          double sum = ofEdge * c + ofSide * bounds[from & 7] + 2 * Grid.STEP;
          if (divisor > 0 && sum < divisor * bounds[to & 7]) {
            double bound = Math.max(-2 * Grid.MOST_NUMBER, Grid.up(sum / divisor));
            bounds[to & 7] = least(bounds[to & 7], bound);
          }
        }
      }
    }
    return true;
  }

  /** The side from whose direction a normal is turned to the left by less than 45 degrees. */
  public static int sideBefore(double a, double b) {
    int side = 0;
    while (b * x(side) - a * y(side) < 0 || a * y(side + 1) - b * x(side + 1) <= 0) {
      side++;
    }
    return side;
  }

  private static double least(double a, double b) {
    return a < b ? a : b;
  }
}
