package org.nestbench.search.heuristic;

import java.util.List;
import java.util.Optional;
import org.nestbench.core.Layout;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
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

  static final String UNUSABLE_START =
      "the search cannot go on from the start layout: it has other pieces than the job, or angles that they may not take";

  private final Translation translation;
  private final SolveOptions options;
  private final SolveContext context;
  private final Job coarse;
  private final Workforce workforce;
  private final Track track;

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
    Pacer pacer = new Pacer(iterationLimit == 0);
    Exchange exchange = new Exchange(context, translation, coarse, pacer);
    workforce = new Workforce(options, context, iterationLimit, pacer::secondsPerOffer);
    track = new Track(workforce, exchange, pacer, translation.spacing());
  }

  void run() {
    Optional<Layout> before = context.best();
    double proposed = translation.jobLength(context.bestLength());
    track.turnTo(Split.firstBatches(coarse, workforce.effort()));
    if (track.batches().isEmpty()) {
      return;
    }
    track.trade();
    if (options.start().isEmpty()) {
      Clusters.of(translation, coarse, workforce.effort())
          .ifPresent(clusters -> Clusters.attempt(clusters, coarse, workforce, track, proposed));
    }
    boolean rivalled = proposed < track.length() && !before.equals(options.start());
    workforce.useOutlinesOf(coarse);
    options.start().ifPresent(this::takeUp);
    Optional<Nest> proposal =
        before.filter(any -> rivalled).flatMap(layout -> translation.nestOf(coarse, layout));
    if (proposal.isPresent()) {
      Race race = new Race(track);
      race.against(new Sections(coarse, proposal.get(), translation.spacing()), workforce.effort());
      track.work(EXPLORATION, Tournament::run);
      track.turnTo(race.leader());
    } else {
      if (track.batches().size() > 1) {
        // So that a run that is stopped early leaves no batch untouched.
        track.work(QUICK_ROUND, Shortener::explore);
      }
      track.work(EXPLORATION, Tournament::run);
    }
    track.work(translation.hasFineJob() ? TRIM_BEFORE_FINE : 1, Shortener::trim);
    if (translation.hasFineJob()) {
      translation.fineJob(workforce.effort()::isSpent).ifPresent(this::settleOn);
    }
    track.trade();
    workforce.reportIterations();
  }

  /** A start cannot be split into batches, so the job is searched whole if the start is better. */
  private void takeUp(Layout start) {
    Optional<Nest> nest = translation.nestOf(coarse, start);
    if (nest.isEmpty()) {
      context.warn(UNUSABLE_START);
    } else if (context.best().equals(Optional.of(start))) {
      track.turnTo(List.of(new Batch(coarse, 1, nest.get())));
    } else {
      List<Batch> own = track.batches();
      Batch whole = new Batch(coarse, 1, Split.join(coarse, own, translation.spacing()));
      track.turnTo(own.get(0).pieces().length == coarse.count() ? own : List.of(whole));
      track.work(REPAIR, (shortener, effort) -> shortener.repair(nest.get(), effort));
      if (whole.best() == whole.first()) {
        track.turnTo(own);
      }
    }
  }

  private void settleOn(Job fine) {
    workforce.useOutlinesOf(fine);
    track.work(1, Shortener::settle);
  }
}
