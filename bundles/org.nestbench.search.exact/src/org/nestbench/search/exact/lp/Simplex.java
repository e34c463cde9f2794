package org.nestbench.search.exact.lp;

import java.util.Arrays;
import org.nestbench.search.exact.cells.Tolerances;

/**
 * A dense dual simplex over points in the plane, of which the first stays at the origin. Every row
 * reads {@code a (xj - xi) + b (yj - yi) <= c}, and is found only once it is violated.
 */
public abstract class Simplex {
  /** How a solve ended. */
  public enum Outcome {
    SOLVED,
    /** The rows that show it have been added up. */
    EMPTY,
    DOUBTFUL
  }

  /** The x and the y of each point in turn. */
  public final double[] at;

  /** The basis has {@code size} rows; the slot after them holds the row about to enter. */
  int size;

  final int[] rowI;
  final int[] rowJ;
  final double[] rowA;
  final double[] rowB;
  final double[] rowC;

  /** Where each row comes from, in a subclass's own terms. */
  final long[] rowSource;

  /** Whether a basis row is off its limit, or holds no longer, and so may move either way. */
  final boolean[] loose;

  final double[] dual;

  /** How the entering row changes as each basis row rises. */
  final double[] alpha;

  int pivotsSinceReset;

  /** {@code inverse[k][v]}: how coordinate v moves as the value of row k rises. */
  private final double[][] inverse;

  Simplex(int mostPoints) {
    int most = 2 * mostPoints;
    at = new double[most];
    rowI = new int[most];
    rowJ = new int[most];
    rowA = new double[most];
    rowB = new double[most];
    rowC = new double[most];
    rowSource = new long[most];
    loose = new boolean[most];
    dual = new double[most];
    alpha = new double[most];
    inverse = new double[most][most];
  }

  /**
   * Sets the entering row to one that is violated beyond the tolerance, and returns by how much.
   */
  abstract double findViolatedRow();

  /** The least value of a coordinate. */
  abstract double leastOf(int point, int axis);

  /** Called when no basis row can give way to the entering one. */
  abstract Outcome whenBlocked();

  /** Minimises the x of the last point. Small costs on all coordinates break the ties. */
  Outcome minimise(int points) {
    reset(points);
    for (int k = 0; k < size; k++) {
      at[k + 2] = -rowC[k];
      loose[k] = false;
      dual[k] = k == size - 2 ? 1 : 1e-7 * costOf(k);
    }
    return iterate();
  }

  /** The basis becomes the lower bound of each coordinate, which sheds all rounding errors. */
  void reset(int points) {
    size = 2 * points - 2;
    pivotsSinceReset = 0;
    for (int k = 0; k < size; k++) {
      setRow(k, k / 2 + 1, 0, 1 - k % 2, k % 2, -leastOf(k / 2 + 1, k % 2), -1);
      Arrays.fill(inverse[k], 0, size + 2, 0);
      inverse[k][k + 2] = -1;
    }
  }

  Outcome iterate() {
    for (int round = 0; round <= 100 * size; round++) {
      double violation = findViolatedRow();
      if (violation == 0) {
        return Outcome.SOLVED;
      }
      int leaving = ratioTest();
      if (leaving < 0) {
        return whenBlocked();
      }
      pivot(leaving, violation);
      assert pivotsSinceReset % 64 != 1 || inverseFitsRow(leaving);
    }
    return Outcome.DOUBTFUL;
  }

  /** Unlike costs keep ties, and so cycling, away. */
  static double costOf(int row) {
    return 1 + row * 0.618034 % 1;
  }

  double valueOf(int row, double[] coordinates) {
    int i = 2 * rowI[row];
    int j = 2 * rowJ[row];
    return rowA[row] * (coordinates[j] - coordinates[i])
        + rowB[row] * (coordinates[j + 1] - coordinates[i + 1]);
  }

  void move(int row, double amount) {
    double[] moves = inverse[row];
    for (int v = 0; v < size + 2; v++) {
      at[v] += amount * moves[v];
    }
  }

  void setRow(int k, int i, int j, double a, double b, double c, long source) {
    rowI[k] = i;
    rowJ[k] = j;
    rowA[k] = a;
    rowB[k] = b;
    rowC[k] = c;
    rowSource[k] = source;
  }

  /** A loose row leaves first, since that costs nothing; -1 if no row can give way. */
  private int ratioTest() {
    int leaving = -1;
    int leavingLoose = -1;
    double largestLoose = Tolerances.PIVOT;
    for (int k = 0; k < size; k++) {
      double rate = valueOf(size, inverse[k]);
      alpha[k] = rate;
      if (loose[k]) {
        if (Math.abs(rate) > largestLoose) {
          largestLoose = Math.abs(rate);
          leavingLoose = k;
        }
      } else if (rate > Tolerances.PIVOT
          && (leaving < 0 || dual[k] * alpha[leaving] < dual[leaving] * rate)) {
        leaving = k;
      }
    }
    return leavingLoose >= 0 ? leavingLoose : leaving;
  }

  private void pivot(int leaving, double violation) {
    double[] pivotMoves = inverse[leaving];
    double reciprocal = 1 / alpha[leaving];
    for (int v = 0; v < size + 2; v++) {
      pivotMoves[v] *= reciprocal;
    }
    double step = dual[leaving] * reciprocal;
    for (int k = 0; k < size; k++) {
      double factor = alpha[k];
      if (k != leaving && Math.abs(factor) > 1e-14) {
        dual[k] = loose[k] ? 0 : Math.max(0, dual[k] - factor * step);
        double[] moves = inverse[k];
        for (int v = 0; v < size + 2; v++) {
          moves[v] -= factor * pivotMoves[v];
        }
      }
    }
    dual[leaving] = loose[leaving] ? costOf(leaving) : step;
    loose[leaving] = false;
    setRow(leaving, rowI[size], rowJ[size], rowA[size], rowB[size], rowC[size], rowSource[size]);
    move(leaving, -violation);
    pivotsSinceReset++;
  }

  /** The slow twin of the inverse: each of its moves changes its own row alone. */
  private boolean inverseFitsRow(int row) {
    double largest = 1;
    for (int k = 0; k < size; k++) {
      for (int v = 0; v < size + 2; v++) {
        largest = Math.max(largest, Math.abs(inverse[k][v]));
      }
    }
    for (int k = 0; k < size; k++) {
      if (Math.abs(valueOf(row, inverse[k]) - (k == row ? 1 : 0)) > 1e-4 * largest) {
        return false;
      }
    }
    return true;
  }
}
