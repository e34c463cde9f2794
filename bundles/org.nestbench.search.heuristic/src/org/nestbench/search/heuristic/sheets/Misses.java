package org.nestbench.search.heuristic.sheets;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The sets of pieces that would not fit on a sheet, and how near each came. A set is known by a
 * hash, so a rare mix-up only misdirects the search. For one thread.
 */
final class Misses {
  private static final int MOST_PIECES_KEPT = 500_000;

  /** A nest replaces the kept one if its loss is below this many times that one's. */
  private static final double TOLERATED = 1.2;

  /** A loss below this share of the usual one counts as no nearer. */
  private static final double NEAREST = 0.2;

  private record Miss(int count, Cargo cargo, double loss) {}

  private final Map<Long, Miss> misses = new HashMap<>();
  private int pieces;
  private double logLosses;

  void add(long key, Cargo cargo, double loss) {
    if (pieces > MOST_PIECES_KEPT) {
      misses.clear();
      pieces = 0;
      logLosses = 0;
    }
    Miss known = misses.get(key);
    if (known == null) {
      pieces += cargo.count() + 10;
      logLosses += Math.log(loss);
      misses.put(key, new Miss(1, cargo, loss));
    } else if (loss < TOLERATED * known.loss()) {
      misses.put(key, new Miss(known.count() + 1, cargo, loss));
    } else {
      misses.put(key, new Miss(known.count() + 1, known.cargo(), known.loss()));
    }
  }

  /** How little another try promises: 1 for a new set, and less for one that nearly fitted. */
  double doubt(long key) {
    Miss miss = misses.get(key);
    if (miss == null) {
      return 1;
    }
    double usual = Math.exp(logLosses / misses.size());
    return (miss.count() + 1) * Math.pow(Math.max(NEAREST, miss.loss() / usual), 2);
  }

  /** The overlapping cargo to go on from. */
  Optional<Cargo> nearest(long key) {
    Miss miss = misses.get(key);
    return miss == null ? Optional.empty() : Optional.of(miss.cargo());
  }
}
