package org.nestbench.exact.integration;

import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.search.exact.ExactMethod;

/** A run of the exact search that is stopped at a certain point, whatever the clock says. */
final class Impatient implements SolveMethod {
  private final SolveMethod exact;
  private BooleanSupplier enough = () -> false;

  private Impatient(SolveMethod exact) {
    this.exact = exact;
  }

  static Result solve(Instance job, SolveOptions options, long nodes) throws Exception {
    return run(new ExactMethod(), job, options, now -> now.nodes() >= nodes);
  }

  static Result run(SolveMethod exact, Instance job, SolveOptions options, Predicate<Result> enough)
      throws Exception {
    Impatient method = new Impatient(exact);
    Run run = new Run(job, method, options, new RunListener() {});
    method.enough = () -> enough.test(run.snapshot());
    return run.execute();
  }

  @Override
  public String id() {
    return "impatient";
  }

  @Override
  public String title() {
    return id();
  }

  @Override
  public String description() {
    return id();
  }

  @Override
  public Set<Feature> supports() {
    return exact.supports();
  }

  @Override
  public void check(Problem problem, SolveOptions options) throws InputException {
    exact.check(problem, options);
  }

  @Override
  public void solve(Problem problem, SolveOptions options, SolveContext context)
      throws InputException, SolverUnavailableException {
    exact.solve(problem, options, context.until(enough));
  }
}
