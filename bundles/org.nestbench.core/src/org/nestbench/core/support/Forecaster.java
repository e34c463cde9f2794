package org.nestbench.core.support;

import java.util.function.Consumer;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;

/** A method that can tell, while it runs, whether its proof is within reach. */
public interface Forecaster {
  /**
   * @param withinReach hears, after each forecast, whether the proof is likely to end if it gets
   *     most of the time left
   */
  void solve(
      Problem problem, SolveOptions options, SolveContext context, Consumer<Boolean> withinReach)
      throws InputException, SolverUnavailableException;
}
