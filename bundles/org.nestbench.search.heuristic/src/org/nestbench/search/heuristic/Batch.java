package org.nestbench.search.heuristic;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToIntFunction;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.job.Place;
import org.nestbench.search.heuristic.job.Site;

/** Pieces that are nested on their own stretch of the strip, and the best nest of them so far. */
final class Batch {
  private final Site site;
  private final int[] pieces;
  private final int repeats;
  private final Nest first;
  private final AtomicReference<Nest> best;

  /**
   * Starts a batch.
   *
   * @param job its site and its pieces
   * @param repeats how many times the nest is laid down
   */
  Batch(Job job, int repeats, Nest first) {
    site = job.site();
    pieces = job.pieces();
    this.repeats = repeats;
    this.first = first;
    best = new AtomicReference<>(first);
  }

  /** Of some of a job's pieces. They are put in the order of their kinds, like those of the job. */
  static Batch of(Job job, int repeats, List<Place> places) {
    ToIntFunction<Place> kindOf = place -> job.forms()[place.form()].kind();
    List<Place> sorted = places.stream().sorted(Comparator.comparingInt(kindOf)).toList();
    return new Batch(
        job.with(sorted.stream().mapToInt(kindOf).toArray()), repeats, Nest.of(job, sorted));
  }

  Site site() {
    return site;
  }

  int[] pieces() {
    return pieces;
  }

  int repeats() {
    return repeats;
  }

  Nest first() {
    return first;
  }

  Nest best() {
    return best.get();
  }

  void improve(Nest nest) {
    best.updateAndGet(known -> nest.length() < known.length() ? nest : known);
  }

  /** Its claim on the time: a repeated batch counts for more, but with diminishing returns. */
  double claim() {
    return pieces.length * Math.sqrt(repeats);
  }
}
