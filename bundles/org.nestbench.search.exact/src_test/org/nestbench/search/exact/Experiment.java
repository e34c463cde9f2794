package org.nestbench.search.exact;

import org.nestbench.core.InputException;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;

/** Gives one part of the search a run of its own. */
public record Experiment(Body body) implements SolveMethod {
  /** What runs. */
  public interface Body {
    void accept(Problem problem, SolveContext context) throws InputException;
  }

  @Override
  public String id() {
    return "experiment";
  }

  @Override
  public String title() {
    return "Experiment";
  }

  @Override
  public String description() {
    return "One part of the exact search.";
  }

  @Override
  public void solve(Problem problem, SolveOptions options, SolveContext context)
      throws InputException {
    body.accept(problem, context);
  }
}
