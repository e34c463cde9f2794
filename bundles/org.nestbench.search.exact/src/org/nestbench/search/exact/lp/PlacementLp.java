package org.nestbench.search.exact.lp;

import java.util.Arrays;
import org.nestbench.search.exact.cells.Cells;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.cells.Tolerances;
import org.nestbench.search.exact.learning.Explainer;
import org.nestbench.search.exact.node.Choices;
import org.nestbench.search.exact.node.Differences;
import org.nestbench.search.exact.node.Domains;
import org.nestbench.search.exact.node.Node;

/**
 * A dense dual simplex for a point within the bounds and the slanted edges of the decided choices.
 * Every row reads {@code a (xj - xi) + b (yj - yi) <= c}. The point stays where it is until a row
 * pushes it. A node is called empty only after adding up the rows that show it.
 */
public final class PlacementLp {
  public enum Outcome {
    SOLVED,
    EMPTY,
    DOUBTFUL
  }

  /** In place of a choice, for a row of the difference bounds. */
  private static final int BOUND = -1;

  private static final int PIVOTS_PER_RESET = 400;

  /** The x and the y of each point in turn; the origin's stay 0. */
  public final double[] at;

  private final Choices choices;
  private final Domains domains;
  private final Differences differences;

  /** No coordinate is larger. */
  private final double extent;

  /** The basis has {@code size} rows; the slot after them holds the row about to enter. */
  private int size;

  private final int[] rowI;
  private final int[] rowJ;
  private final int[] rowChoice;
  private final long[] rowCell;
  private final double[] rowA;
  private final double[] rowB;
  private final double[] rowC;

  /** Whether a basis row is off its limit, or holds no longer, and so may move either way. */
  private final boolean[] loose;

  private final double[] dual;

  /** {@code inverse[k][v]}: how coordinate v moves as the value of row k rises. */
  private final double[][] inverse;

  private final double[] alpha;
  private final double[] residual;
  private int[] decided = new int[0];
  private int decidedCount;
  private int pivotsSinceReset;
  private double slack;

  public PlacementLp(Node node, SearchModel model) {
    extent = Math.max(model.longestStrip, model.width);
    choices = node.choices;
    domains = node.domains;
    differences = node.differences;
    int most = 2 * differences.stride;
    at = new double[most];
    residual = new double[most];
    rowI = new int[most];
    rowJ = new int[most];
    rowChoice = new int[most];
    rowCell = new long[most];
    rowA = new double[most];
    rowB = new double[most];
    rowC = new double[most];
    loose = new boolean[most];
    dual = new double[most];
    alpha = new double[most];
    inverse = new double[most][most];
  }

  /** Finds any point, near the last one. */
  public Outcome solve() {
    if (size != 2 * differences.points - 2 || pivotsSinceReset > PIVOTS_PER_RESET) {
      reset();
    }
    for (int k = 0; k < size; k++) {
      boolean holds = rowChoice[k] == BOUND || domains.alive[rowChoice[k]] == rowCell[k];
      double excess = holds ? excessOf(k) : Double.NEGATIVE_INFINITY;
      loose[k] = excess < -Tolerances.NOISE;
      dual[k] = loose[k] ? 0 : 1 + k * 0.618034 % 1;
      if (excess > Tolerances.NOISE) {
        move(k, -excess);
      }
    }
    return iterate();
  }

  /** Minimises the x of the last point. Small costs on all coordinates break the ties. */
  public Outcome minimise() {
    reset();
    for (int k = 0; k < size; k++) {
      move(k, -excessOf(k));
      loose[k] = false;
      dual[k] = k == size - 2 ? 1 : 1e-7 * (1 + k * 0.618034 % 1);
    }
    return iterate();
  }

  /** After {@link Outcome#EMPTY}: explains the rows that contradict each other. */
  public void explain(Explainer explainer) {
    for (int k = size; k >= 0; k--) {
      double weight = weightOf(k);
      if (weight > 0) {
        double need = rowC[k] + Math.max(0, slack) / weight;
        double used =
            rowChoice[k] == BOUND
                ? explainer.bound(entryOf(k), need)
                : explainer.slantedRow(rowChoice[k], rowA[k], rowB[k], need);
        slack -= weight * (used - rowC[k]);
      }
    }
  }

  /** The basis becomes the lower bound of each coordinate, which sheds all rounding errors. */
  private void reset() {
    size = 2 * differences.points - 2;
    pivotsSinceReset = 0;
    for (int k = 0; k < size; k++) {
      setRow(k, k / 2 + 1, 0, 1 - k % 2, k % 2, 0, BOUND, 0);
      Arrays.fill(inverse[k], 0, size + 2, 0);
      inverse[k][k + 2] = -1;
    }
  }

  private void listDecidedSlants() {
    int inPlay = choices.endOfPoint(differences.points - 1);
    if (decided.length < inPlay) {
      decided = new int[choices.first.length];
    }
    decidedCount = 0;
    for (int choice = 0; choice < inPlay; choice++) {
      long alive = domains.alive[choice];
      if ((alive & alive - 1) == 0 && (alive & choices.cells[choice].slanted) != 0) {
        decided[decidedCount++] = choice;
      }
    }
  }

  private Outcome iterate() {
    listDecidedSlants();
    for (int round = 0; round <= 100 * size; round++) {
      double violation = findViolatedRow();
      if (violation <= Tolerances.ROW) {
        return Outcome.SOLVED;
      }
      int leaving = ratioTest();
      if (leaving < 0) {
        return rowsContradict() ? Outcome.EMPTY : Outcome.DOUBTFUL;
      }
      pivot(leaving, violation);
    }
    return Outcome.DOUBTFUL;
  }

  private double findViolatedRow() {
    double worst = Tolerances.ROW;
    int worstEntry = -1;
    double[] bound = differences.bound;
    int points = differences.points;
    for (int axis = 0; axis < 2; axis++) {
      for (int i = 0; i < points; i++) {
        int row = axis * differences.stride + i << differences.shift;
        double from = at[2 * i + axis];
        for (int j = 0; j < points; j++) {
          double excess = at[2 * j + axis] - from - bound[row + j];
          if (excess > worst) {
            worst = excess;
            worstEntry = row + j;
          }
        }
      }
    }
    if (worstEntry >= 0) {
      int mask = differences.stride - 1;
      int axis = worstEntry >> 2 * differences.shift;
      int i = worstEntry >> differences.shift & mask;
      setRow(size, i, worstEntry & mask, 1 - axis, axis, bound[worstEntry], BOUND, 0);
    }
    return findViolatedEdge(worst);
  }

  private double findViolatedEdge(double toBeat) {
    double worst = toBeat;
    for (int k = 0; k < decidedCount; k++) {
      int choice = decided[k];
      long alive = domains.alive[choice];
      Cells cells = choices.cells[choice];
      int cell = Long.numberOfTrailingZeros(alive);
      int i = choices.first[choice];
      int j = choices.second[choice];
      double x = at[2 * j] - at[2 * i];
      double y = at[2 * j + 1] - at[2 * i + 1];
      double[] edges = cells.edges;
      for (int e = 3 * cells.firstEdge[cell]; e < 3 * cells.firstEdge[cell + 1]; e += 3) {
        double excess = edges[e] * x + edges[e + 1] * y - edges[e + 2];
        if (excess > worst) {
          worst = excess;
          setRow(size, i, j, edges[e], edges[e + 1], edges[e + 2], choice, alive);
        }
      }
    }
    return worst;
  }

  /** A loose row leaves first, since that costs nothing; -1 if no row can give way. */
  private int ratioTest() {
    int i = 2 * rowI[size];
    int j = 2 * rowJ[size];
    int leaving = -1;
    int leavingLoose = -1;
    double largestLoose = Tolerances.PIVOT;
    for (int k = 0; k < size; k++) {
      double[] moves = inverse[k];
      double rate = rowA[size] * (moves[j] - moves[i]) + rowB[size] * (moves[j + 1] - moves[i + 1]);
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
    // A fresh cost for a row that replaces a loose one keeps ties, and so cycling, away.
    dual[leaving] = loose[leaving] ? 1 + leaving * 0.618034 % 1 : step;
    loose[leaving] = false;
    setRow(
        leaving,
        rowI[size],
        rowJ[size],
        rowA[size],
        rowB[size],
        rowC[size],
        rowChoice[size],
        rowCell[size]);
    move(leaving, -violation);
    pivotsSinceReset++;
  }

  /** Adds up the entering row and the basis rows that block it, without trusting the inverse. */
  private boolean rowsContradict() {
    Arrays.fill(residual, 0);
    double limit = 0;
    for (int k = 0; k <= size; k++) {
      double weight = weightOf(k);
      residual[2 * rowJ[k]] += weight * rowA[k];
      residual[2 * rowI[k]] -= weight * rowA[k];
      residual[2 * rowJ[k] + 1] += weight * rowB[k];
      residual[2 * rowI[k] + 1] -= weight * rowB[k];
      limit += weight * (rowC[k] + Tolerances.NOISE);
    }
    for (int v = 2; v < size + 2; v++) {
      limit += Math.abs(residual[v]) * extent;
    }
    slack = -limit - Tolerances.CONTRADICTION;
    return slack > 0;
  }

  private double weightOf(int k) {
    return k == size ? 1 : loose[k] || alpha[k] > -1e-14 ? 0 : -alpha[k];
  }

  /** Also brings the limit of a difference row up to date. */
  private double excessOf(int k) {
    if (rowChoice[k] == BOUND) {
      rowC[k] = differences.bound[entryOf(k)];
    }
    int i = 2 * rowI[k];
    int j = 2 * rowJ[k];
    return rowA[k] * (at[j] - at[i]) + rowB[k] * (at[j + 1] - at[i + 1]) - rowC[k];
  }

  private int entryOf(int k) {
    return differences.entry(rowA[k] == 0 ? 2 : 0, rowI[k], rowJ[k]);
  }

  private void move(int row, double amount) {
    double[] moves = inverse[row];
    for (int v = 0; v < size + 2; v++) {
      at[v] += amount * moves[v];
    }
  }

  private void setRow(int k, int i, int j, double a, double b, double c, int choice, long cell) {
    rowI[k] = i;
    rowJ[k] = j;
    rowA[k] = a;
    rowB[k] = b;
    rowC[k] = c;
    rowChoice[k] = choice;
    rowCell[k] = cell;
  }
}
