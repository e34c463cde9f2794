package org.nestbench.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nestbench.bench.Result;

/** Which of two layouts of one job is the better, to the digits that the tables print. */
final class Ranking {
  /** The most area of required copies first. On a strip all are placed. */
  static final Comparator<Result> MOST_PLACED =
      by(run -> run.onSheets() ? -figure(run, "placed_area", -run.number("unplaced")) : 0, 10);

  /** Then the least cost, the largest offcut or the shortest strip, and the most extra. */
  static final Comparator<Result> BEST_FIRST =
      MOST_PLACED
          .thenComparing(by(run -> run.number("cost"), 10))
          .thenComparing(by(Ranking::offcutRank, 7))
          .thenComparing(by(Result::length, 6))
          .thenComparing(by(run -> -figure(run, "extra_area", figure(run, "extra", 0)), 10));

  private Ranking() {}

  static Optional<Result> bestOf(List<Result> runs) {
    return runs.stream().filter(Result::hasLayout).min(BEST_FIRST);
  }

  /** Whether the run has a layout, and none of the runs a better one. */
  static boolean isBest(Result run, List<Result> runs) {
    return run.hasLayout()
        && bestOf(runs).filter(best -> BEST_FIRST.compare(best, run) < 0).isEmpty();
  }

  /** The placed area gives the scale, so that an offcut of rounding alone decides nothing. */
  private static double offcutRank(Result run) {
    double area = run.number("offcut") + run.number("placed_area");
    return Double.isNaN(area) ? run.number("material") : -area;
  }

  /** A table that was put together by hand may have only the counts and the material. */
  private static double figure(Result run, String column, double fallback) {
    return Double.isNaN(run.number(column)) ? fallback : run.number(column);
  }

  private static Comparator<Result> by(ToDoubleFunction<Result> figure, int digits) {
    return Comparator.comparingDouble(
        run -> {
          double value = figure.applyAsDouble(run);
          return Double.isFinite(value)
              ? new BigDecimal(value, new MathContext(digits)).doubleValue()
              : 0;
        });
  }
}
