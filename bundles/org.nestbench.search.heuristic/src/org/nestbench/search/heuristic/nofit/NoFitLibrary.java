package org.nestbench.search.heuristic.nofit;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Kind;
import org.nestbench.search.heuristic.job.Turn;

/**
 * The no-fit polygons of a job, shared by all threads. One polygon serves all pairs of forms with
 * the same two kinds and the same turn between them.
 */
public final class NoFitLibrary {
  /** Two kinds and the turn of the second against the first, rounded. */
  record Key(int fixed, int moving, long cosine, long sine, boolean mirrored) {
    static Key of(int fixed, int moving, Turn turn) {
      return new Key(
          fixed,
          moving,
          Math.round(turn.xx() * 1e11),
          Math.round(turn.yx() * 1e11),
          turn.mirrors());
    }

    // The generated hash collides too often for small numbers.
    @Override
    public int hashCode() {
      long mixed = ((fixed * 1_000_003L + moving) * 1_000_003L + cosine) * 1_000_003L + sine;
      return Long.hashCode(mixed * 0x9E3779B97F4A7C15L) + (mirrored ? 1 : 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && fixed == key.fixed
          && moving == key.moving
          && cosine == key.cosine
          && sine == key.sine
          && mirrored == key.mirrored;
    }
  }

  private final Job job;
  private final long byteLimit;
  private final Map<Key, double[]> boundaries = new ConcurrentHashMap<>();
  private final AtomicLong bytes = new AtomicLong();

  /** A library that starts afresh whenever it holds more than so many bytes. */
  public NoFitLibrary(Job job, long byteLimit) {
    this.job = job;
    this.byteLimit = byteLimit;
  }

  Job job() {
    return job;
  }

  double[] boundary(Key key, Turn turn) {
    double[] known = boundaries.get(key);
    if (known != null) {
      return known;
    }
    Kind fixed = job.kinds()[key.fixed()];
    Kind moving = job.kinds()[key.moving()];
    double[] built =
        NoFitBuilder.boundaryOfSum(
            fixed.outlineAgainst(moving), moving.outlineAgainst(fixed).turned(turn.negated()));
    if (bytes.addAndGet(100 + (long) Double.BYTES * built.length) > byteLimit) {
      boundaries.clear();
      bytes.set(0);
    }
    boundaries.put(key, built);
    return built;
  }
}
