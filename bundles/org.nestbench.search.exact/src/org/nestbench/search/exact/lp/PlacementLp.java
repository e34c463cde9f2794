package org.nestbench.search.exact.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nestbench.search.exact.cells.Cells;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.cells.Tolerances;
import org.nestbench.search.exact.node.Choices;
import org.nestbench.search.exact.node.Differences;
import org.nestbench.search.exact.node.Domains;
import org.nestbench.search.exact.node.Node;

/**
 * Finds a point within the bounds and the slanted edges of the decided choices. The point stays
 * where it is until a row pushes it.
 */
public final class PlacementLp extends Simplex {
  /**
   * One of the rows that contradict each other.
   *
   * @param choice whose edge it is; negative for a row of the difference bounds
   */
  public record Row(double weight, int i, int j, double a, double b, double c, int choice) {}

  private static final int PIVOTS_PER_RESET = 400;

  /** The source of a row of the difference bounds. An edge's is its choice and its cell. */
  private static final long BOUND = -1;

  /** Bounds the rounding of one row's share in the sums, for each unit of weight. */
  private static final double ROUNDING = 0x1p-49;

  private final Choices choices;
  private final Domains domains;
  private final Differences differences;

  /** No coordinate is larger. */
  private final double extent;

  private final double[] residual;
  private int[] decided = new int[0];
  private int decidedCount;
  private double slack;

  public PlacementLp(Node node, SearchModel model) {
    super(node.differences.stride);
    extent = Math.max(model.longestStrip, model.width);
    choices = node.choices;
    domains = node.domains;
    differences = node.differences;
    residual = new double[at.length];
  }

  /** Finds any point, near the last one. */
  public Outcome solve() {
    if (size != 2 * differences.points - 2 || pivotsSinceReset > PIVOTS_PER_RESET) {
      reset(differences.points);
    }
    for (int k = 0; k < size; k++) {
      long source = rowSource[k];
      if (source == BOUND) {
        rowC[k] = differences.bound[differences.entry(rowA[k] == 0 ? 2 : 0, rowI[k], rowJ[k])];
      }
      boolean holds = source == BOUND || domains.alive[choiceOf(k)] == 1L << source % Long.SIZE;
      double excess = holds ? valueOf(k, at) - rowC[k] : Double.NEGATIVE_INFINITY;
      loose[k] = excess < -Tolerances.NOISE;
      dual[k] = loose[k] ? 0 : costOf(k);
      if (excess > Tolerances.NOISE) {
        move(k, -excess);
      }
    }
    listDecidedSlants();
    return iterate();
  }

  /** Minimises the x of the last point. */
  public Outcome minimise() {
    listDecidedSlants();
    return minimise(differences.points);
  }

  /** After {@link Outcome#EMPTY}: the rows that contradict each other. */
  public List<Row> contradiction() {
    List<Row> rows = new ArrayList<>();
    for (int k = size; k >= 0; k--) {
      if (weightOf(k) > 0) {
        rows.add(new Row(weightOf(k), rowI[k], rowJ[k], rowA[k], rowB[k], rowC[k], choiceOf(k)));
      }
    }
    return rows;
  }

  /** By how much the weighted limits of those rows may rise, and they still do. */
  public double slack() {
    return slack;
  }

  @Override
  double leastOf(int point, int axis) {
    return -differences.bound[differences.entry(2 * axis, point, 0)];
  }

  @Override
  double findViolatedRow() {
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
      setRow(size, i, worstEntry & mask, 1 - axis, axis, bound[worstEntry], BOUND);
    }
    worst = findViolatedEdge(worst);
    return worst > Tolerances.ROW ? worst : 0;
  }

  /** Adds up the entering row and the basis rows that block it, without trusting the inverse. */
  @Override
  Outcome whenBlocked() {
    Arrays.fill(residual, 0);
    double limit = 0;
    double weights = 0;
    int rows = 0;
    for (int k = 0; k <= size; k++) {
      double weight = weightOf(k);
      residual[2 * rowJ[k]] += weight * rowA[k];
      residual[2 * rowI[k]] -= weight * rowA[k];
      residual[2 * rowJ[k] + 1] += weight * rowB[k];
      residual[2 * rowI[k] + 1] -= weight * rowB[k];
      limit += weight * rowC[k];
      weights += weight;
      rows += weight > 0 ? 1 : 0;
    }
    for (int v = 2; v < size + 2; v++) {
      limit += Math.abs(residual[v]) * extent;
    }
    slack = -limit - (rows + 2) * weights * ROUNDING - Tolerances.CONTRADICTION;
    return slack > 0 ? Outcome.EMPTY : Outcome.DOUBTFUL;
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

  private double findViolatedEdge(double toBeat) {
    double worst = toBeat;
    for (int k = 0; k < decidedCount; k++) {
      int choice = decided[k];
      Cells cells = choices.cells[choice];
      int cell = Long.numberOfTrailingZeros(domains.alive[choice]);
      int i = choices.first[choice];
      int j = choices.second[choice];
      double x = at[2 * j] - at[2 * i];
      double y = at[2 * j + 1] - at[2 * i + 1];
      double[] edges = cells.edges;
      for (int e = 3 * cells.firstEdge[cell]; e < 3 * cells.firstEdge[cell + 1]; e += 3) {
        double excess = edges[e] * x + edges[e + 1] * y - edges[e + 2];
        if (excess > worst) {
          worst = excess;
          setRow(size, i, j, edges[e], edges[e + 1], edges[e + 2], Long.SIZE * choice + cell);
        }
      }
    }
    return worst;
  }

  private int choiceOf(int row) {
    return (int) Math.floorDiv(rowSource[row], Long.SIZE);
  }

  private double weightOf(int k) {
    return k == size ? 1 : loose[k] || alpha[k] > -1e-14 ? 0 : -alpha[k];
  }
}
