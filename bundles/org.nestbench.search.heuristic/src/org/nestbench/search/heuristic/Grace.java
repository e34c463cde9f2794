package org.nestbench.search.heuristic;

import java.util.function.BooleanSupplier;
import org.nestbench.core.solve.SolveContext;

/** A stop condition that gives work which is of no use unfinished two seconds before it asks. */
final class Grace implements BooleanSupplier {
  private final long end = System.nanoTime() + 2_000_000_000L;
  private final SolveContext context;

  Grace(SolveContext context) {
    this.context = context;
  }

  @Override
  public boolean getAsBoolean() {
    return System.nanoTime() - end >= 0 && context.shouldStop();
  }
}
