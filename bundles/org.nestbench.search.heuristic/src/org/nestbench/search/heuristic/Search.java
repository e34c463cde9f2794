package org.nestbench.search.heuristic;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.nestbench.core.Layout;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.job.Translation;

/** The stages of a run on a plain strip. */
final class Search {
  // Each stage's share of what is left of the run when it begins.
  private static final double REPAIR = 0.5;
  private static final double QUICK_ROUND = 0.1;
  private static final double EXPLORATION = 0.88;
  private static final double TRIM_BEFORE_FINE = 0.5;

  private final Translation translation;
  private final SolveOptions options;
  private final SolveContext context;
  private final Job coarse;
  private final Pacer pacer;
  private final Exchange exchange;
  private final Workforce workforce;
  private List<Batch> batches = List.of();

  Search(
      Translation translation,
      Job coarse,
      SolveOptions options,
      long iterationLimit,
      SolveContext context) {
    this.translation = translation;
    this.options = options;
    this.context = context;
    this.coarse = coarse;
    pacer = new Pacer(iterationLimit == 0);
    exchange = new Exchange(context, translation, coarse, pacer);
    workforce = new Workforce(options, context, iterationLimit, pacer::secondsPerOffer);
  }

  void run() {
    batches = Split.firstBatches(coarse, workforce.effort());
    if (batches.isEmpty()) {
      return;
    }
    exchange.trade(batches);
    workforce.useOutlinesOf(coarse);
    options.start().ifPresent(this::takeUp);
    if (batches.size() > 1) {
      // So that a run that is stopped early leaves no batch untouched.
      work(QUICK_ROUND, Shortener::explore);
    }
    work(EXPLORATION, Shortener::explore);
    work(translation.hasFineJob() ? TRIM_BEFORE_FINE : 1, Shortener::trim);
    if (translation.hasFineJob()) {
      translation.fineJob(workforce.effort()::isSpent).ifPresent(this::settleOn);
    }
    exchange.trade(batches);
    workforce.reportIterations();
  }

  /** A start cannot be split into batches, so the job is searched whole if the start is better. */
  private void takeUp(Layout start) {
    Optional<Nest> nest = translation.nestOf(coarse, start);
    if (nest.isEmpty()) {
      context.log("the heuristic cannot go on from a start with other pieces or angles");
    } else if (context.best().equals(Optional.of(start))) {
      batches = List.of(new Batch(coarse, 1, nest.get()));
    } else if (batches.get(0).pieces().length == coarse.count()) {
      work(REPAIR, (shortener, effort) -> shortener.repair(nest.get(), effort));
    }
  }

  private void settleOn(Job fine) {
    workforce.useOutlinesOf(fine);
    work(1, Shortener::settle);
  }

  private void work(double share, BiConsumer<Shortener, Effort> way) {
    workforce.shorten(batches, share, way, () -> pacer.ifDue(() -> exchange.trade(batches)));
  }
}
