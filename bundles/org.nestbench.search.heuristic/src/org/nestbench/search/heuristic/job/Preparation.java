package org.nestbench.search.heuristic.job;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.nestbench.core.solve.Problem;

/** Translates a problem once, when the first part of a run needs that. For one thread. */
public final class Preparation {
  /** The translation and its coarse job. */
  public record Ready(Translation translation, Job job) {}

  private final Problem problem;
  private Optional<Ready> ready = Optional.empty();

  public Preparation(Problem problem) {
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }

  /** Empty if told to stop before it is ready. */
  public Optional<Ready> ready(BooleanSupplier stop) {
    if (ready.isEmpty()) {
      ready =
          Translation.of(problem, stop)
              .flatMap(units -> units.coarseJob(stop).map(job -> new Ready(units, job)));
    }
    return ready;
  }
}
