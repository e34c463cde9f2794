package org.nestbench.bench.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.nestbench.bench.Result;
import org.nestbench.bench.report.Grid.Line;
import org.nestbench.bench.report.Table.Cell;

/** The tables that have a line for each instance and columns for each method. */
final class ResultTables {
  /** A run that ends without a proof before this share of its limit has not met the limit. */
  private static final double NEAR_LIMIT = 0.8;

  private final Grid grid;

  ResultTables(Grid grid) {
    this.grid = grid;
  }

  Table gapAndTime() {
    return table(
        "times",
        "Gap and time",
        "Terminating gap, (length - bound) / length"
            + (grid.instances().stream().anyMatch(Line::onSheets)
                ? " or on sheets that of material or cost"
                : "")
            + ", and seconds to a proof. TL: the time limit"
            + " was reached. X: no layout. Seconds in parentheses: the run ended early without a"
            + " proof. The best are in bold.",
        grid.trials(),
        List.of("Gap", "Time"),
        (line, label) -> List.of(gapCell(line, label), timeCell(line, label)));
  }

  Table openGaps() {
    return table(
        "gaps",
        "Gaps left open",
        "Terminating gap on the instances that no method proved. X: no layout. The best are in"
            + " bold.",
        grid.trials().stream().filter(line -> Double.isInfinite(line.fastestProof())).toList(),
        List.of("Gap"),
        (line, label) -> List.of(gapCell(line, label)));
  }

  Table lengths() {
    boolean means = grid.severalSeeds();
    return table(
        "lengths",
        "Length and efficiency",
        "The shortest layout of each method and the share of its strip that the pieces cover"
            + (means ? ", then the mean share over the seeds that gave a layout" : "")
            + ". X: no layout. The shortest are in bold.",
        grid.instances().stream().filter(line -> !line.onSheets()).toList(),
        means ? List.of("Length", "Best %", "Mean %") : List.of("Length", "%"),
        (line, label) -> lengthCells(line, label).subList(0, means ? 3 : 2));
  }

  Table sheets() {
    List<String> columns =
        new ArrayList<>(List.of("Unplaced", "Sheets", "Cost", "Material", "Extra"));
    if (grid.severalSeeds()) {
      columns.add("Mean material");
    }
    return table(
        "sheets",
        "Sheets, cost and material",
        "The best layout of each method: the most area placed, then the least cost, the largest"
            + " offcut and the most area of extra copies. X: no layout. The best are in bold.",
        grid.instances().stream().filter(Line::onSheets).toList(),
        columns,
        (line, label) -> sheetCells(line, label).subList(0, columns.size()));
  }

  /** Whether no run of the trial places more, or as much with a smaller gap, as printed. */
  static boolean hasBestGap(Line trial, Result run) {
    List<Result> rivals =
        trial.results().stream()
            .filter(other -> other.hasLayout() && Ranking.MOST_PLACED.compare(other, run) <= 0)
            .toList();
    if (rivals.stream().anyMatch(other -> Ranking.MOST_PLACED.compare(other, run) < 0)) {
      return false;
    }
    double least = figures(rivals, Result::gap).getMin();
    return Double.isFinite(run.gap()) && Text.fixed(run.gap(), 3).equals(Text.fixed(least, 3));
  }

  /** Whether no run of the trial was proved sooner. */
  static boolean isFastest(Line trial, Result run) {
    return run.optimal() && PerformanceProfile.proofSeconds(run) == trial.fastestProof();
  }

  /** Over the runs that have the figure. */
  static DoubleSummaryStatistics figures(List<Result> runs, ToDoubleFunction<Result> figure) {
    return runs.stream().mapToDouble(figure).filter(Double::isFinite).summaryStatistics();
  }

  private static Cell gapCell(Line line, String label) {
    Result run = line.of(label).orElseThrow();
    if (run.optimal()) {
      return Cell.of(run.gap() >= 5e-4 ? Text.fixed(run.gap(), 3) : "0");
    }
    if (!run.hasLayout()) {
      return Cell.of(run.failed() ? "X (" + run.status().replace('_', ' ') + ")" : "X");
    }
    boolean open = Double.isInfinite(line.fastestProof());
    return Cell.of(Text.fixed(run.gap(), 3), open && hasBestGap(line, run));
  }

  private static Cell timeCell(Line line, String label) {
    Result run = line.of(label).orElseThrow();
    String seconds = Text.fixed(run.seconds(), 3);
    if (run.optimal()) {
      return Cell.of(seconds, isFastest(line, run));
    }
    if (run.failed()) {
      return Cell.of(Text.NONE);
    }
    boolean early = run.seconds() < NEAR_LIMIT * run.number("time_limit");
    return Cell.of(early ? "(" + seconds + ")" : "TL");
  }

  private static List<Cell> sheetCells(Line line, String label) {
    Optional<Result> found = Ranking.bestOf(line.allOf(label));
    if (found.isEmpty()) {
      return Collections.nCopies(6, Cell.of("X"));
    }
    Result run = found.get();
    boolean best = Ranking.isBest(run, line.results());
    return List.of(
        Cell.of(Text.fixed(run.number("unplaced"), 0)),
        Cell.of(Text.fixed(run.number("sheets"), 0)),
        Cell.of(Text.significant(run.number("cost"), 7), best),
        Cell.of(Text.fixed(run.number("material"), 3), best),
        Cell.of(Text.fixed(run.number("extra"), 0)),
        Cell.of(
            Text.fixed(
                figures(line.allOf(label), seed -> seed.number("material")).getAverage(), 3)));
  }

  private static List<Cell> lengthCells(Line line, String label) {
    List<Result> runs = line.allOf(label).stream().filter(Result::hasLayout).toList();
    if (runs.isEmpty()) {
      return Collections.nCopies(3, Cell.of("X"));
    }
    String length = Text.significant(figures(runs, Result::length).getMin(), 6);
    boolean best = runs.stream().anyMatch(run -> Ranking.isBest(run, line.results()));
    DoubleSummaryStatistics percent = figures(runs, run -> 100 * run.number("density"));
    return List.of(
        Cell.of(length, best),
        Cell.of(Text.fixed(percent.getMax(), 2)),
        Cell.of(Text.fixed(percent.getSum() / percent.getCount(), 2)));
  }

  private Table table(
      String id,
      String title,
      String caption,
      List<Line> lines,
      List<String> columns,
      BiFunction<Line, String, List<Cell>> cells) {
    List<String> labels = grid.labels();
    List<Cell> methods = new ArrayList<>(List.of(Cell.of(""), Cell.of("")));
    List<Cell> names = new ArrayList<>(List.of(Cell.of("Instance"), Cell.of("Pieces")));
    for (String label : labels) {
      methods.add(new Cell(label, false, columns.size()));
      columns.forEach(column -> names.add(Cell.of(column)));
    }
    List<Cell> notRun = Collections.nCopies(columns.size(), Cell.of(""));
    List<List<Cell>> body = new ArrayList<>();
    for (Line line : lines) {
      List<Cell> row = new ArrayList<>(List.of(Cell.of(line.name()), Cell.of(line.pieces())));
      for (String label : labels) {
        row.addAll(line.of(label).isPresent() ? cells.apply(line, label) : notRun);
      }
      body.add(row);
    }
    return new Table(id, title, caption, List.of(methods, names), body);
  }
}
