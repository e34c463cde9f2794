package org.nestbench.certificate;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import org.nestbench.certificate.Model.Choice;

/**
 * Adds up weighted rows {@code a (xj - xi) + b (yj - yi) <= c} in whole numbers, to show that no
 * point meets them all.
 */
final class RowSum {
  private final Model model;
  private final Branch branch;

  /** The factor of the x and of the y of each point in turn. */
  private final BigInteger[] factors;

  private BigInteger limit = BigInteger.ZERO;

  RowSum(Model model, Branch branch) {
    this.model = model;
    this.branch = branch;
    factors = new BigInteger[2 * model.points];
    Arrays.fill(factors, BigInteger.ZERO);
  }

  /** Reads the rest of a row that the bounds or a choice's cells imply. */
  void readRow(String word, Tokens in) throws IOException, Refusal {
    BigInteger weight = BigInteger.valueOf(in.number());
    Refusal.unless(weight.signum() >= 0, "a multiplier is negative");
    if (word.equals("box")) {
      int i = in.integer(0, model.points - 1);
      int j = in.integer(0, model.points - 1);
      int axis = in.integer(0, 1);
      add(weight, i, j, 1 - axis, axis, times(1, branch.boundOn(2 * axis, i, j)));
    } else {
      Refusal.unless(word.equals("cells"), "expected a row 'box' or 'cells'");
      int number = in.integer(0, model.choices.size() - 1);
      double a = in.onGrid(1);
      double b = in.onGrid(1);
      Choice choice = model.choices.get(number);
      if (!branch.contradicted) {
        add(weight, choice.first(), choice.second(), a, b, most(number, a, b));
      }
    }
  }

  /** Whether the sum fails wherever each point lies within its bounds. */
  boolean isFalse() {
    BigInteger least = BigInteger.ZERO;
    for (int k = 2; k < factors.length; k++) {
      int direction = k % 2 * 2 + (factors[k].signum() > 0 ? 1 : 0);
      least = least.subtract(factors[k].abs().multiply(steps(branch.boundOn(direction, 0, k / 2))));
    }
    return least.compareTo(limit) > 0;
  }

  private void add(BigInteger weight, int i, int j, double a, double b, BigInteger c) {
    for (int axis = 0; axis < 2; axis++) {
      BigInteger factor = weight.multiply(steps(axis == 0 ? a : b));
      factors[2 * j + axis] = factors[2 * j + axis].add(factor);
      factors[2 * i + axis] = factors[2 * i + axis].subtract(factor);
    }
    limit = limit.add(weight.multiply(c));
  }

  /** Over the cells that are left, each by its box or by an edge with this very normal. */
  private BigInteger most(int number, double a, double b) throws Refusal {
    long values = branch.values[number];
    Refusal.unless((values & Model.OTHER) == 0, "a row is of figures that are not settled");
    BigInteger most = times(-4, Grid.MOST_NUMBER);
    for (long rest = values; rest != 0; rest &= rest - 1) {
      Cell cell = model.choices.get(number).cells()[Long.numberOfTrailingZeros(rest) - 1];
      BigInteger own =
          times(Math.abs(a), cell.reach()[a > 0 ? 0 : 1])
              .add(times(Math.abs(b), cell.reach()[b > 0 ? 2 : 3]));
      double[] edges = cell.edges();
      for (int e = 0; e < edges.length; e += 3) {
        own = edges[e] == a && edges[e + 1] == b ? own.min(times(1, edges[e + 2])) : own;
      }
      most = most.max(own);
    }
    return most;
  }

  private static BigInteger times(double factor, double value) {
    return steps(factor).multiply(steps(value));
  }

  private static BigInteger steps(double value) {
    return BigInteger.valueOf(Grid.stepsIn(value));
  }
}
