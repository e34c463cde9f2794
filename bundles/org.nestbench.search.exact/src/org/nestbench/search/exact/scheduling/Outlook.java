package org.nestbench.search.exact.scheduling;

import java.util.Locale;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.tree.Frontier;
import org.nestbench.search.exact.tree.Incumbent;

/** Tells the user of a long proof, now and then, how much of it is left. */
final class Outlook {
  /** Fewer nodes say little about the speed. */
  private static final long LEAST_NODES = 1_000_000;

  /** Between two forecasts the proof gets this many times what one takes. */
  private static final long PAUSE_PER_FORECAST = 50;

  private static final double MOST_NODES = 1e15;

  private long nodes;
  private double coreSeconds;
  private long due = System.nanoTime();

  /** Notes work of this run. */
  void add(long moreNodes, double moreCoreSeconds) {
    nodes += moreNodes;
    coreSeconds += moreCoreSeconds;
  }

  void tellIfDue(SearchModel model, Incumbent incumbent, Frontier proof, SolveContext context) {
    long start = System.nanoTime();
    if (nodes < LEAST_NODES || start - due < 0) {
      return;
    }
    double left =
        Forecast.USUAL.nodesToRefute(
            model, proof.open(), incumbent, MOST_NODES, context::shouldStop);
    long now = System.nanoTime();
    due = now + PAUSE_PER_FORECAST * (now - start);
    double seconds = Math.min(left, MOST_NODES) * coreSeconds / nodes;
    if (!context.shouldStop()) {
      context.report("forecast_core_seconds", Math.round(seconds));
      context.log(
          String.format(
              Locale.ROOT,
              "the proof may take %s%.3g more core hours; %.3g%% is done, in %d nodes",
              left > MOST_NODES ? "over " : "",
              seconds / 3600,
              100 * proof.nodes() / (proof.nodes() + left),
              proof.nodes()));
    }
  }
}
