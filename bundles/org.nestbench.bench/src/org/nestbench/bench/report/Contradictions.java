package org.nestbench.bench.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nestbench.bench.Result;
import org.nestbench.bench.report.Grid.Line;

/** Finds runs on one problem that cannot both be right. */
final class Contradictions {
  /** A layout may overlap by 1e-7 of the strip width at each contact, and so be a little short. */
  private static final double TOLERANCE = 2e-6;

  private static final double DEFAULT_GAP = 1e-4;

  private Contradictions() {}

  static List<String> among(List<Result> results) {
    List<String> found = new ArrayList<>();
    for (Line problem : Grid.lines(results, Contradictions::problemOf)) {
      if (problem.onSheets()) {
        problem.results().forEach(run -> checkOnSheets(run, problem.results(), found));
        continue;
      }
      problem.results().stream()
          .filter(Result::hasLayout)
          .min(Comparator.comparingDouble(Result::length))
          .ifPresent(shortest -> problem.results().forEach(run -> check(run, shortest, found)));
    }
    return found;
  }

  private static void check(Result run, Result shortest, List<String> found) {
    double ceiling = shortest.length() * (1 + TOLERANCE);

    String claim;
    if (run.lowerBound() > ceiling) {
      claim = "has the lower bound " + Text.significant(run.lowerBound(), 9);
    } else if (run.optimal() && run.length() * (1 - claimedGap(run)) > ceiling) {
      claim = "calls the length " + Text.significant(run.length(), 9) + " optimal";
    } else {
      return;
    }
    found.add(
        "%s: %s %s, but %s has a layout of length %s"
            .formatted(
                run.instance(),
                name(run),
                claim,
                name(shortest),
                Text.significant(shortest.length(), 9)));
  }

  /** A bound on the cost holds only for the layouts that place at least as much. */
  private static void checkOnSheets(Result run, List<Result> all, List<String> found) {
    for (Result other :
        all.stream().filter(Result::hasLayout).sorted(Ranking.BEST_FIRST).toList()) {
      int placed = Ranking.MOST_PLACED.compare(other, run);
      boolean rival = run.hasLayout() ? placed <= 0 : other.number("unplaced") == 0;
      String claim;
      if (rival && run.number("cost_bound") > other.number("cost") * (1 + TOLERANCE)) {
        claim = "has the cost bound " + Text.significant(run.number("cost_bound"), 9);
      } else if (rival && run.optimal() && (placed < 0 || isBeaten(run, other))) {
        claim = "calls " + Text.onSheets(run) + " optimal";
      } else {
        continue;
      }
      found.add(
          "%s: %s %s, but %s has a layout with %s"
              .formatted(run.instance(), name(run), claim, name(other), Text.onSheets(other)));
      return;
    }
  }

  /** Whether the other layout is better by more than the gap, in cost or else in its offcut. */
  private static boolean isBeaten(Result run, Result other) {
    double share = (1 - claimedGap(run)) / (1 + TOLERANCE);
    // Among sheets of several sizes, less material at one cost need not be a larger offcut.
    boolean largerOffcut = !(other.number("offcut") <= run.number("offcut"));
    return other.number("cost") < share * run.number("cost")
        || Ranking.BEST_FIRST.compare(other, run) < 0
            && largerOffcut
            && other.number("material") < share * run.number("material");
  }

  private static double claimedGap(Result run) {
    return run.gap() > DEFAULT_GAP ? run.gap() : DEFAULT_GAP;
  }

  private static String problemOf(Result result) {
    return result.text("problem").isEmpty() ? result.instance() : result.text("problem");
  }

  private static String name(Result run) {
    return run.label() + (run.text("seed").isEmpty() ? "" : " (seed " + run.text("seed") + ")");
  }
}
