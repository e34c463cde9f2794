package org.nestbench.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.nestbench.core.Feature;
import org.nestbench.core.Instance;
import org.nestbench.core.Score;
import org.nestbench.core.SheetFigures;
import org.nestbench.core.Solution;
import org.nestbench.core.Status;
import org.nestbench.core.solve.Result;
import org.nestbench.geometry.Decimals;

/** What a solve tells the user, or a script, at its end. */
record SolveReport(Instance instance, Result result, TerminalRun run, ResultFiles files) {
  private static final int DIGITS = 7;

  /** One line that fits a terminal of 80 columns. */
  static String progressOf(Instance instance, Result result, double timeLimit) {
    String pattern = Double.isFinite(timeLimit) ? "%.1f/%.0f s" : "%.1f s";
    String time = String.format(Locale.ROOT, pattern, result.seconds(), timeLimit);
    String bound =
        "  bound "
            + Decimals.rounded(instance.hasSheets() ? result.costBound() : result.lowerBound(), 6);
    if (result.solution().isEmpty()) {
      return time + "  no layout yet" + bound;
    }
    Solution best = result.solution().get();
    if (best.sheetFigures().isPresent()) {
      return time
          + "  "
          + SheetTexts.summaryOf(best.layout(), best.sheetFigures().get())
          + ", gap "
          + percent(best.gap());
    }
    return time
        + ("  length " + Decimals.rounded(best.length(), 6) + bound)
        + ("  gap " + percent(best.gap()))
        + ("  density " + percent(best.density(instance)));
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
    keys.put("density", best.map(solution -> solution.density(instance)));
    keys.put("nodes", result.nodes());
    keys.put("seconds", result.seconds());
    SheetTexts.putFigures(keys, instance, best.map(Solution::layout));
    keys.put("cost_bound", result.costBound());
    keys.put(
        "material_bound", best.flatMap(Solution::sheetFigures).map(SheetFigures::materialBound));
    keys.put("width", instance.hasSheets() ? Optional.empty() : instance.width());
    keys.put("units", instance.units());
    keys.put("first_layout_seconds", run.firstLayoutSeconds());
    keys.put("interrupted", run.wasInterrupted());
    keys.put("solution_file", best.map(solution -> files.solution().toString()));
    keys.put("picture_file", best.map(solution -> files.picture().toString()));
    result.details().forEach(keys::putIfAbsent);
    return keys;
  }

  void printOn(Terminal terminal) {
    String strip =
        instance.hasSheets()
            ? " pieces, on sheets"
            : " pieces, width " + measure(instance, instance.width());
    terminal.result("instance", instance.name() + " (" + instance.copies() + strip + ")");
    terminal.result("method", result.method());
    terminal.result("status", result.status().id() + (run.wasInterrupted() ? " (stopped)" : ""));
    Optional<Solution> solution = result.solution();
    if (instance.hasSheets()) {
      solution.ifPresent(best -> printSheetsOn(terminal, best));
      terminal.result("cost bound", SheetTexts.number(result.costBound()));
    } else {
      solution.ifPresent(best -> terminal.result("length", measure(instance, best.length())));
      terminal.result("lower bound", measure(instance, result.lowerBound()));
    }
    if (solution.isPresent()) {
      boolean restIsOpen =
          instance.hasSheets() && result.status() == Status.FEASIBLE && solution.get().gap() < 5e-5;
      String open = restIsOpen ? "; more may fit, or leave a larger offcut" : "";
      terminal.result("gap", percent(solution.get().gap()) + open);
      terminal.result("density", percent(solution.get().density(instance)));
      if (Feature.EXTRA.isIn(instance)) {
        terminal.result("extra", "" + Score.of(instance, solution.get().layout()).extra());
      }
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

  private static void printSheetsOn(Terminal terminal, Solution best) {
    SheetFigures figures = best.sheetFigures().orElseThrow();
    terminal.result("sheets", Integer.toString(best.layout().sheets().size()));
    if (figures.unplaced() > 0) {
      terminal.result("unplaced", Long.toString(figures.unplaced()));
    }
    terminal.result("material", SheetTexts.number(figures.material()));
    terminal.result("cost", SheetTexts.number(figures.cost()));
  }
}
