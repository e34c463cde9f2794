package org.nestbench.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.nestbench.core.Instance;
import org.nestbench.core.Solution;
import org.nestbench.core.solve.Result;
import org.nestbench.geometry.Decimals;

/** What a solve tells the user, or a script, at its end. */
record SolveReport(Instance instance, Result result, TerminalRun run, ResultFiles files) {
  private static final int DIGITS = 7;

  /** One line that fits a terminal of 80 columns. */
  static String progressOf(Instance instance, Result result, double timeLimit) {
    String time = String.format(Locale.ROOT, "%.1f/%.0f s", result.seconds(), timeLimit);
    String bound = "  bound " + Decimals.rounded(result.lowerBound(), 6);
    if (result.solution().isEmpty()) {
      return time + "  no layout yet" + bound;
    }
    Solution best = result.solution().get();
    return time
        + ("  length " + Decimals.rounded(best.length(), 6) + bound)
        + ("  gap " + percent(best.gap()))
        + ("  density " + percent(instance.densityAt(best.length())));
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f%%", 100 * share);
  }

  /** A length with the instance's unit. */
  static String measure(Instance instance, double length) {
    return (Decimals.rounded(length, DIGITS) + " " + instance.units()).strip();
  }

  Map<String, Object> asMap() {
    Optional<Solution> best = result.solution();
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("instance", instance.name());
    keys.put("method", result.method());
    keys.put("status", result.status().id());
    keys.put("pieces", instance.copies());
    keys.put("length", best.map(Solution::length));
    keys.put("lower_bound", result.lowerBound());
    keys.put("gap", best.map(Solution::gap));
    keys.put("density", best.map(solution -> instance.densityAt(solution.length())));
    keys.put("nodes", result.nodes());
    keys.put("seconds", result.seconds());
    keys.put("width", instance.width());
    keys.put("units", instance.units());
    keys.put("first_layout_seconds", run.firstLayoutSeconds());
    keys.put("interrupted", run.wasInterrupted());
    keys.put("solution_file", best.map(solution -> files.solution().toString()));
    keys.put("picture_file", best.map(solution -> files.picture().toString()));
    result.details().forEach(keys::putIfAbsent);
    return keys;
  }

  void printOn(Terminal terminal) {
    String strip = " pieces, width " + measure(instance, instance.width());
    terminal.result("instance", instance.name() + " (" + instance.copies() + strip + ")");
    terminal.result("method", result.method());
    terminal.result("status", result.status().id() + (run.wasInterrupted() ? " (stopped)" : ""));
    Optional<Solution> solution = result.solution();
    solution.ifPresent(best -> terminal.result("length", measure(instance, best.length())));
    terminal.result("lower bound", measure(instance, result.lowerBound()));
    if (solution.isPresent()) {
      terminal.result("gap", percent(solution.get().gap()));
      terminal.result("density", percent(instance.densityAt(solution.get().length())));
    }
    if (result.nodes() > 0) {
      terminal.result("nodes", Long.toString(result.nodes()));
    }
    result.details().forEach((key, value) -> terminal.result(key.replace('_', ' '), "" + value));
    terminal.result("seconds", String.format(Locale.ROOT, "%.2f", result.seconds()));
    if (solution.isPresent()) {
      terminal.result("written", files.solution() + ", " + files.picture());
    }
  }
}
