package org.nestbench.search.heuristic;

import org.nestbench.search.heuristic.job.Effort;

/** So many iterations of an effort. */
final class Allowance implements Effort {
  private final Effort whole;
  private final int iterations;
  private int used;

  Allowance(Effort whole, int iterations) {
    this.whole = whole;
    this.iterations = iterations;
  }

  @Override
  public boolean isSpent() {
    return used >= iterations || whole.isSpent();
  }

  @Override
  public double progress() {
    return Math.min(1, (double) used / iterations);
  }

  @Override
  public void countIteration() {
    used++;
    whole.countIteration();
  }
}
