package org.nestbench.search.heuristic.sheets;

import static org.nestbench.search.heuristic.job.Tolerances.NOISE;
import static org.nestbench.search.heuristic.job.Tolerances.TOUCH;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.start.RowPacker;

/**
 * The nest of a panel in the making. Whenever it has been shortened to less than the panel, it
 * takes more pieces, in about the mix of those that are left.
 */
public final class Filling {
  /** While more rounds than this are left, a nest that is too long keeps its pieces. */
  private static final int PATIENT_ROUNDS = 9;

  /** Large pieces round their share up more often, lest they be left for last. */
  private static final double EAGERNESS = 0.4;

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
    packer = new RowPacker(job, RowPacker.ROWS_PER_PIECE);
    loader = new Loader(depot);
    double typical = job.typicalSize();
    thresholds = new double[pool.length];
    Arrays.setAll(
        thresholds,
        kind -> random.nextDouble() * (job.kinds()[kind].size() > typical ? EAGERNESS : 1));
    Cargo empty = Cargo.empty(0);
    int[] chosen = choose(empty, area, Double.POSITIVE_INFINITY);
    fitting = with(empty, chosen, panel.longest());
    current = with(fitting, chosen, Double.POSITIVE_INFINITY);
  }

  /** The fullest nest so far that fits the panel. Its site means nothing. */
  public Cargo fitting() {
    return fitting;
  }

  /** The nest to shorten next. */
  public Cargo current() {
    return current;
  }

  /** Takes the shortened nest, and tells whether its pieces have changed and stick out. */
  public boolean advance(Nest shortened, int roundsLeft) {
    double gain = current.nest().length() - shortened.length();
    current = current.with(shortened);
    double excess = shortened.length() - panel.longest();
    if (excess <= TOUCH / 2) {
      fitting = current;
    } else if (roundsLeft > PATIENT_ROUNDS || excess < gain * roundsLeft / 3) {
      return false;
    } else {
      shed(excess);
      return true;
    }
    if (fitting.count() == 0 || fitting.nest().length() >= panel.length() - panel.play()) {
      return false;
    }
    double free = panel.length() / fitting.nest().length() - 1;
    double area = Math.min(1, free) * fitting.sum(depot.areas);
    // Small pieces disturb the nest less.
    int[] more = choose(fitting, area, area / 3);
    if (Arrays.stream(more).sum() == 0) {
      more = choose(fitting, area, area);
    }
    current = with(fitting, more, Double.POSITIVE_INFINITY);
    if (current.nest().length() <= panel.longest()) {
      fitting = current;
    }
    return current != fitting;
  }

  /** Takes off a few pieces that make up for a length. */
  private void shed(double excess) {
    double left = excess / current.nest().length() * current.sum(depot.areas);
    while (left > 0 && current.count() > 1) {
      double wanted = left;
      int[] kinds = current.kinds();
      int shed =
          IntStream.range(0, kinds.length)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      piece -> Math.abs(depot.areas[kinds[piece]] - 1.5 * wanted)))
              .orElseThrow();
      left -= depot.areas[kinds[shed]];
      current = current.only(job, piece -> piece != shed);
    }
  }

  /** The best nest that fits the panel, with its gaps filled. */
  public Cargo finished() {
    Cargo whole = toppedUp(fitting);
    Cargo cut = toppedUp(current.only(job, piece -> current.end(job, piece) <= panel.longest()));
    return cut.sum(depot.areas) > whole.sum(depot.areas) ? cut : whole;
  }

  private Cargo toppedUp(Cargo cargo) {
    int[] left = allowed.clone();
    cargo.addTo(left, -1);
    boolean exact = panel.play() == 0 || cargo.count() == 0;
    return with(cargo, left, exact ? panel.length() : cargo.nest().length() + NOISE);
  }

  /** Counts of more pieces of at most an area in all; the kind that lags most comes first. */
  private int[] choose(Cargo cargo, double area, double largest) {
    int[] have = new int[pool.length];
    cargo.addTo(have, 1);
    int[] more = new int[pool.length];
    for (double left = area; ; ) {
      int next = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int kind = 0; kind < pool.length; kind++) {
        double lead = (have[kind] + thresholds[kind]) / pool[kind];
        if (have[kind] < allowed[kind]
            && depot.areas[kind] <= Math.min(left, largest)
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
