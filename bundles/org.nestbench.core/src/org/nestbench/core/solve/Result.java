package org.nestbench.core.solve;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.nestbench.core.Solution;
import org.nestbench.core.Status;

/**
 * Where a run stands, or how it ended.
 *
 * @param solution the best verified layout
 * @param lowerBound proved for the instance as posed; not a number on sheets
 * @param details what the method reported, each a {@code Long} or a {@code String}
 * @param costBound proved on sheets; not a number on a strip
 */
public record Result(
    String method,
    Optional<Solution> solution,
    double lowerBound,
    long nodes,
    double seconds,
    Map<String, Object> details,
    double costBound) {
  public Result {
    details = Collections.unmodifiableMap(new TreeMap<>(details));
  }

  /** A result on a strip. */
  public Result(
      String method,
      Optional<Solution> solution,
      double lowerBound,
      long nodes,
      double seconds,
      Map<String, Object> details) {
    this(method, solution, lowerBound, nodes, seconds, details, Double.NaN);
  }

  public Status status() {
    return solution.isPresent() ? solution.get().status() : Status.UNKNOWN;
  }
}
