package org.nestbench.ui.views.runs;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.nestbench.core.SheetFigures;
import org.nestbench.geometry.Decimals;
import org.nestbench.ui.runs.RunSummary;
import org.nestbench.ui.runs.Texts;

/**
 * A column of the table of runs.
 *
 * @param key its heading in CSV, where the command line's JSON has the same word
 * @param width in characters
 * @param exact the cell for CSV, with all its digits
 */
record RunColumn(
    String title,
    String key,
    int width,
    boolean numeric,
    Function<RunSummary, String> text,
    Function<RunSummary, String> exact,
    Comparator<RunSummary> order) {

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

  static final RunColumn STARTED =
      new RunColumn(
          "Started",
          "started",
          15,
          false,
          run -> TIME.format(run.started()),
          run -> run.started().toString(),
          Comparator.comparing(RunSummary::started));

  static final List<RunColumn> ALL =
      List.of(
          words("Job", "instance", 19, RunSummary::instance),
          words("Method", "method", 14, RunSummary::method),
          words("Status", "status", 10, RunSummary::status),
          number("Length", "length", 9, run -> run.figures().length(), Texts::length),
          number("Bound", "lower_bound", 9, run -> run.figures().bound(), Texts::length),
          number("Optimality gap", "gap", 16, run -> run.figures().gap(), Texts::percent),
          number("Density", "density", 9, run -> run.figures().density(), Texts::percent),
          number(
              "Sheets",
              "sheets",
              7,
              run -> run.figures().ofSheets(any -> run.figures().sheets()),
              Texts::length),
          number(
              "Material",
              "material",
              9,
              run -> run.figures().ofSheets(SheetFigures::material),
              Texts::length),
          number(
              "Cost", "cost", 12, run -> run.figures().ofSheets(SheetFigures::cost), Texts::cost),
          number("Time", "seconds", 8, run -> run.figures().seconds(), Texts::seconds),
          number("Pieces", "pieces", 8, RunSummary::pieces, Decimals::exact),
          number("Nodes", "nodes", 8, run -> run.figures().nodes(), Decimals::exact),
          number(
              "Cost bound",
              "cost_bound",
              12,
              run -> run.figures().ofSheets(SheetFigures::costBound),
              Texts::cost),
          number(
              "Unplaced",
              "unplaced",
              8,
              run -> run.figures().ofSheets(SheetFigures::unplaced),
              Texts::cost),
          words("Solver", "solver", 7, RunSummary::solver),
          STARTED,
          words("Note", "note", 12, RunSummary::note),
          words("Settings", "settings", 40, RunSummary::settings));

  private static RunColumn words(
      String title, String key, int width, Function<RunSummary, String> text) {
    return new RunColumn(
        title,
        key,
        width,
        false,
        text,
        text,
        Comparator.comparing(text, String.CASE_INSENSITIVE_ORDER));
  }

  private static RunColumn number(
      String title,
      String key,
      int width,
      ToDoubleFunction<RunSummary> value,
      DoubleFunction<String> format) {
    return new RunColumn(
        title,
        key,
        width,
        true,
        run -> format.apply(value.applyAsDouble(run)),
        run ->
            Double.isNaN(value.applyAsDouble(run)) ? "" : Decimals.exact(value.applyAsDouble(run)),
        Comparator.comparingDouble(value));
  }
}
