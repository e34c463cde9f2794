package org.nestbench.search.exact.parts;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.service.Parameter;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.search.exact.scheduling.Splitting;

/** A run of the exact search that is no search of its own: it cuts a proof, or merges one. */
abstract class Errand implements SolveMethod {
  private final SolveMethod exact;

  Errand(SolveMethod exact) {
    this.exact = exact;
  }

  @Override
  public String id() {
    return exact.id();
  }

  @Override
  public String title() {
    return exact.title();
  }

  @Override
  public String description() {
    return exact.description();
  }

  @Override
  public List<Parameter> parameters() {
    return exact.parameters();
  }

  /** All, so that the refusal comes from {@link #check}, which names no other method. */
  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public void check(Problem problem, SolveOptions options) throws InputException {
    Splitting.check(problem);
    exact.check(problem, options);
  }
}
