package org.nestbench.bench.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.nestbench.bench.Result;

/** Results with a column for each method and a line for each trial: an instance with a seed. */
final class Grid {
  /** The runs of all methods on one instance, with one seed or with all. */
  record Line(String name, List<Result> results) {
    List<Result> allOf(String label) {
      return results.stream().filter(result -> result.label().equals(label)).toList();
    }

    Optional<Result> of(String label) {
      return allOf(label).stream().findFirst();
    }

    boolean onSheets() {
      return results.stream().anyMatch(Result::onSheets);
    }

    String pieces() {
      return results.stream()
          .map(result -> result.text("pieces"))
          .filter(pieces -> !pieces.isEmpty())
          .findFirst()
          .orElse("");
    }

    /** The least time to a proof; infinite if there is none. */
    double fastestProof() {
      return results.stream()
          .mapToDouble(PerformanceProfile::proofSeconds)
          .min()
          .orElse(Double.POSITIVE_INFINITY);
    }
  }

  private final List<Result> results;

  Grid(List<Result> results) {
    this.results = results;
  }

  List<String> labels() {
    return results.stream().map(Result::label).distinct().toList();
  }

  boolean severalSeeds() {
    return results.stream().map(result -> result.text("seed")).distinct().count() > 1;
  }

  List<Line> trials() {
    return severalSeeds()
        ? lines(results, result -> result.instance() + ", seed " + result.text("seed"))
        : instances();
  }

  /** The trials that every method has finished: an unfinished run is not an unsolved one. */
  List<Line> completeTrials() {
    List<String> labels = labels();
    return trials().stream()
        .filter(trial -> labels.stream().allMatch(label -> trial.of(label).isPresent()))
        .toList();
  }

  List<Line> instances() {
    return lines(results, Result::instance);
  }

  static List<Line> lines(Collection<Result> results, Function<Result, String> name) {
    Map<String, List<Result>> groups = new LinkedHashMap<>();
    for (Result result : results) {
      groups.computeIfAbsent(name.apply(result), unused -> new ArrayList<>()).add(result);
    }
    return groups.entrySet().stream().map(e -> new Line(e.getKey(), e.getValue())).toList();
  }
}
