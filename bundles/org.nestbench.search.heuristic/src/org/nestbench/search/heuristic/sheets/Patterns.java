package org.nestbench.search.heuristic.sheets;

import static org.nestbench.search.heuristic.job.Tolerances.TOUCH;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.nestbench.search.heuristic.job.Job;

/**
 * Cargos that have been found to fit. Any part of one fits too, so a sheet can take over as much of
 * it as the pieces at hand allow, with no geometry. Thread-safe.
 */
public final class Patterns {
  private static final int MOST_PER_SHELF = Integer.getInteger("shelf", 1500);
  private static final int MOST_PIECES_PER_SHELF = 30_000;

  /** A cargo with its pieces in the order of their kinds, and where each of them ends. */
  private record Pattern(Cargo cargo, int[] kinds, double[] ends) {
    boolean contains(Pattern other) {
      int matched = 0;
      for (int k = 0; k < kinds.length && matched < other.kinds.length; k++) {
        if (kinds[k] == other.kinds[matched]) {
          matched++;
        } else if (kinds[k] > other.kinds[matched]) {
          break;
        }
      }
      return matched == other.kinds.length;
    }

    /** Whether it makes another needless, on a shelf where length counts or not. */
    boolean beats(Pattern other, boolean shortened) {
      return (!shortened || cargo.nest().length() <= other.cargo.nest().length())
          && contains(other);
    }

    double worth(int[] atHand, double[] worth, double limit) {
      double sum = 0;
      int last = -1;
      int left = 0;
      for (int k = 0; k < kinds.length; k++) {
        if (kinds[k] != last) {
          last = kinds[k];
          left = atHand[last];
        }
        if (left > 0 && ends[k] <= limit) {
          left--;
          sum += worth[last];
        }
      }
      return sum;
    }
  }

  private final Depot depot;

  /** For each site, those for the whole sheet and then those for a shortened one; newest first. */
  private final List<List<Pattern>> shelves;

  public Patterns(Depot depot) {
    this.depot = depot;
    shelves = new CopyOnWriteArrayList<>(Collections.nCopies(2 * depot.siteCount(), List.of()));
  }

  /** Keeps a cargo that was fitted before a limit. */
  synchronized void add(Cargo cargo, double limit) {
    Job job = depot.job;
    Comparator<Integer> byKind = Comparator.comparingInt(piece -> cargo.kinds()[piece]);
    Cargo sorted =
        Cargo.of(
            job,
            cargo.site(),
            IntStream.range(0, cargo.count())
                .boxed()
                .sorted(byKind.thenComparingDouble(piece -> cargo.end(job, piece)))
                .map(cargo::place)
                .toList());
    double[] ends =
        IntStream.range(0, sorted.count()).mapToDouble(k -> sorted.end(job, k)).toArray();
    Pattern pattern = new Pattern(sorted, sorted.kinds(), ends);
    for (int shelf = 2 * cargo.site(); shelf <= shelfOf(cargo.site(), limit); shelf++) {
      shelve(pattern, shelf);
    }
  }

  private void shelve(Pattern pattern, int shelf) {
    boolean shortened = shelf % 2 == 1;
    List<Pattern> kept = new ArrayList<>(List.of(pattern));
    int pieces = 0;
    for (Pattern other : shelves.get(shelf)) {
      if (other.beats(pattern, shortened)) {
        return;
      }
      if (!pattern.beats(other, shortened)
          && kept.size() < MOST_PER_SHELF
          && pieces < MOST_PIECES_PER_SHELF) {
        kept.add(other);
        pieces += other.kinds.length;
      }
    }
    shelves.set(shelf, kept);
  }

  /**
   * The known cargo of the most worth, if that is more than a given one.
   *
   * @param atHand how many pieces of each kind it may have
   */
  Optional<Cargo> best(int site, double limit, int[] atHand, double[] worth, double toBeat) {
    int shelf = shelfOf(site, limit);
    double end = shelf % 2 == 1 ? limit + TOUCH / 2 : Double.POSITIVE_INFINITY;
    Pattern best = null;
    double most = toBeat;
    for (Pattern pattern : shelves.get(shelf)) {
      double sum = pattern.worth(atHand, worth, end);
      if (sum > most) {
        most = sum;
        best = pattern;
      }
    }
    if (best == null) {
      return Optional.empty();
    }
    Pattern chosen = best;
    int[] left = atHand.clone();
    return Optional.of(
        chosen.cargo.only(depot.job, k -> chosen.ends[k] <= end && left[chosen.kinds[k]]-- > 0));
  }

  private int shelfOf(int site, double limit) {
    return 2 * site + (limit < depot.site(site).length() ? 1 : 0);
  }
}
