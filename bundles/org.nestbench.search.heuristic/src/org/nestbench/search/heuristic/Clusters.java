package org.nestbench.search.heuristic;

import java.util.List;
import java.util.Optional;
import org.nestbench.search.heuristic.cluster.Clustering;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Stage;
import org.nestbench.search.heuristic.job.Translation;

/**
 * Nests a large job with its tight clusters as single pieces, and then dissolves them for the
 * search. Pieces that fit together so end up in one batch, or on one sheet.
 */
final class Clusters {
  /** The search finds the fits of a smaller job by itself. */
  private static final int FEWEST_PIECES = 100;

  /** Of the area of all pieces, that clusters must have. */
  private static final double LEAST_AREA = 0.2;

  /** Their first layout must beat the plain one by this share; a smaller lead does not last. */
  private static final double LEAD = 0.1;

  /** It may be this share longer than a proposal. */
  private static final double LAG = 0.03;

  // Shares of what is left of the run.
  private static final double MATCHING = 0.1;
  private static final double ROUND = 0.1;

  private static final int ROUNDS = 6;

  private Clusters() {}

  /** Looks for the clusters of a large job; empty if they are too few. */
  static Optional<Clustering> of(Translation translation, Job plain, Effort effort) {
    return plain.count() < FEWEST_PIECES
        ? Optional.empty()
        : Optional.of(new Clustering(translation, plain, Stage.next(effort, MATCHING)))
            .filter(clustering -> clustering.share() >= LEAST_AREA);
  }

  /** Whether they deserve time, by the material of their first layout, the plain and the best. */
  static boolean pay(double clustered, double plain, double proposed) {
    return clustered <= Math.min(plain * (1 - LEAD), proposed * (1 + LAG));
  }

  /**
   * Replaces the first batches of a strip, if that pays. The threads are left with any outlines.
   *
   * @param proposed the length of the best layout so far
   */
  static void attempt(
      Clustering clustering, Job plain, Workforce workforce, Track track, double proposed) {
    Job job = clustering.job();
    List<Batch> batches = Split.firstBatches(job, workforce.effort());
    if (batches.isEmpty() || !pay(track.lengthOf(batches), track.length(), proposed)) {
      return;
    }
    workforce.useOutlinesOf(job);
    for (int round = 0; round <= ROUNDS; round++) {
      if (round > 0) {
        workforce.shorten(batches, ROUND, Shortener::explore, () -> {});
      }
      track.turnTo(
          batches.stream()
              .map(batch -> Batch.of(plain, batch.repeats(), clustering.dissolved(batch.best())))
              .toList());
      track.trade();
    }
  }
}
