package org.nestbench.search.heuristic.sheets;

import static org.nestbench.search.heuristic.job.Tolerances.TOUCH;

import java.util.SplittableRandom;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.start.RowPacker;

/**
 * The nest of a panel in the making. Whenever it has been shortened to less than the panel, it
 * takes more pieces, in about the mix of those that are left.
 */
public final class Filling {
  /** The share of the free length that new pieces are to take. */
  private static final double BOLDNESS = Double.parseDouble(System.getProperty("bold", "1"));

  /** A nest that is still too long after so many rounds loses its new pieces again. */
  private static final int MOST_MISSES = 2;

  private final Depot depot;
  private final Panel panel;
  private final int[] pool;
  private final int[] allowed;
  private final Job job;
  private final RowPacker packer;
  private final Loader loader;

  /** For each kind, the fraction at which its share of the mix is rounded up. */
  private final double[] thresholds;

  private Cargo fitting;
  private Cargo current;
  private double boldness = BOLDNESS;
  private int misses;

  /**
   * Starts with pieces of about an area.
   *
   * @param pool the mix, as a count of each kind
   * @param allowed the most of each kind
   */
  Filling(
      Depot depot, Panel panel, int[] pool, int[] allowed, double area, SplittableRandom random) {
    this.depot = depot;
    this.panel = panel;
    this.pool = pool;
    this.allowed = allowed;
    job = depot.job.on(panel.site(), depot.job.pieces());
    packer = new RowPacker(job);
    loader = new Loader(depot);
    thresholds = random.doubles(pool.length).toArray();
    Cargo empty = Cargo.empty(0);
    fitting = with(empty, choose(empty, area), panel.length());
    current = fitting;
  }

  /** The fullest nest so far that fits the panel. Its site means nothing. */
  public Cargo fitting() {
    return fitting;
  }

  /** The nest to shorten next. */
  public Cargo current() {
    return current;
  }

  /** Takes the shortened nest, and tells whether it now has new pieces that stick out. */
  public boolean advance(Nest shortened) {
    current = current.with(shortened);
    if (shortened.length() <= panel.length() + TOUCH / 2) {
      fitting = current;
    } else if (++misses < MOST_MISSES) {
      return false;
    } else {
      boldness /= 2;
    }
    misses = 0;
    double free = panel.length() / fitting.nest().length() - 1;
    int[] more = choose(fitting, boldness * Math.min(1, free) * fitting.sum(depot.areas));
    current = with(fitting, more, Double.POSITIVE_INFINITY);
    if (current.nest().length() <= panel.length()) {
      fitting = current;
    }
    return current != fitting;
  }

  /** Fills the gaps that are left with whatever fits. */
  public Cargo finished() {
    int[] left = allowed.clone();
    fitting.addTo(left, -1);
    return with(fitting, left, panel.length());
  }

  /** Counts of more pieces of at most an area in all; the kind that lags most comes first. */
  private int[] choose(Cargo cargo, double area) {
    int[] have = new int[pool.length];
    cargo.addTo(have, 1);
    int[] more = new int[pool.length];
    for (double left = area; ; ) {
      int next = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int kind = 0; kind < pool.length; kind++) {
        double lead = (have[kind] + thresholds[kind]) / pool[kind];
        if (have[kind] < allowed[kind]
            && depot.areas[kind] <= left
            && lead < least
            && job.holds(kind, panel.length())) {
          least = lead;
          next = kind;
        }
      }
      if (next < 0) {
        return more;
      }
      have[next]++;
      more[next]++;
      left -= depot.areas[next];
    }
  }

  private Cargo with(Cargo cargo, int[] more, double limit) {
    return loader.topUp(packer, cargo, limit, Double.POSITIVE_INFINITY, more, () -> false);
  }
}
