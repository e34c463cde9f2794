package org.nestbench.search.heuristic;

import java.util.List;
import java.util.stream.IntStream;
import org.nestbench.search.heuristic.cluster.Clustering;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.job.Stage;
import org.nestbench.search.heuristic.job.Translation;

/**
 * Nests a large job with its tight clusters as single pieces, and then dissolves them for the
 * search. Pieces that fit together so end up in one batch.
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

  /**
   * Replaces the track's first batches, if that pays. The threads are left with any outlines.
   *
   * @param proposed the length of the best layout so far
   */
  static void attempt(
      Translation translation, Job plain, Workforce workforce, Track track, double proposed) {
    if (plain.count() < FEWEST_PIECES) {
      return;
    }
    Effort effort = workforce.effort();
    Clustering clustering = new Clustering(translation, plain, Stage.next(effort, MATCHING));
    Job job = clustering.job();
    List<Batch> batches =
        clustering.share() < LEAST_AREA ? List.of() : Split.firstBatches(job, effort);
    double wanted = Math.min(track.length() * (1 - LEAD), proposed * (1 + LAG));
    if (batches.isEmpty() || track.lengthOf(batches) > wanted) {
      return;
    }
    workforce.useOutlinesOf(job);
    for (int round = 0; round <= ROUNDS; round++) {
      if (round > 0) {
        workforce.shorten(batches, ROUND, Shortener::explore, () -> {});
      }
      track.turnTo(batches.stream().map(batch -> dissolved(batch, clustering, plain)).toList());
      track.trade();
    }
  }

  private static Batch dissolved(Batch batch, Clustering clustering, Job plain) {
    Nest nest = batch.best();
    return Batch.of(
        plain,
        batch.repeats(),
        IntStream.range(0, batch.pieces().length)
            .mapToObj(nest::place)
            .flatMap(clustering::dissolved)
            .toList());
  }
}
