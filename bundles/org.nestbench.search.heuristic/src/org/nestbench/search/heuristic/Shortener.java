package org.nestbench.search.heuristic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.nestbench.search.heuristic.compact.Compaction;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.nofit.NoFitCache;
import org.nestbench.search.heuristic.overlap.Disturbance;
import org.nestbench.search.heuristic.overlap.Leads;
import org.nestbench.search.heuristic.overlap.Separator;
import org.nestbench.search.heuristic.overlap.Separator.Outcome;

/** Shortens one batch on one thread: cuts a little off the strip, removes the overlap, repeats. */
final class Shortener {
  // The share of the length that is cut off, at the start and at the end of a stage.
  private static final double FIRST_CUT = 0.006;
  private static final double LAST_CUT = 0.0016;
  private static final double FIRST_TRIM = 0.002;
  private static final double LAST_TRIM = 0.0002;

  // Passes without progress that the separator puts up with: two for each piece, within limits.
  private static final int LEAST_PATIENCE = 40;
  private static final int MOST_PATIENCE = 170;

  /** How far down the ranking of failed attempts the next one may start, as a share of it. */
  private static final double SPREAD = 0.25;

  private static final int MOST_FAILURES = 24;

  /** A cut that succeeds at once makes the next this much larger. */
  private static final double BOLDER = 1.5;

  /** From so many pieces on, a cut may be too deep for all the attempts that there is time for. */
  private static final int MANY = 100;

  /** Such a batch gives a cut up after so many attempts, and after ever more the next times. */
  private static final int FIRST_ATTEMPTS = 6;

  private static final double MORE_ATTEMPTS = 1.5;

  // It then takes quick, shallow cuts, until so many in a row have gained next to nothing.
  private static final double LEAST_NIBBLE = 0.0002;
  private static final double MOST_NIBBLE = 0.0012;
  private static final int NIBBLE_PATIENCE = 50;
  private static final int IDLE_NIBBLES = 20;

  /** With so few pieces it pays to turn them into contact from the start, and not only last. */
  private static final int FEW_TO_TURN = 30;

  private final Job job;
  private final Batch batch;
  private final NoFitCache noFits;
  private final SplittableRandom random;
  private final Runnable afterAttempt;
  private final Compaction compaction;
  private final Leads leads;
  private boolean turning;
  private final double shortest;
  private final int patience;

  Shortener(Batch batch, NoFitCache noFits, SplittableRandom random, Runnable afterAttempt) {
    this.batch = batch;
    this.noFits = noFits;
    this.random = random;
    this.afterAttempt = afterAttempt;
    job = noFits.job().on(batch.site(), batch.pieces());
    compaction = new Compaction(job, noFits, random);
    turning = job.count() <= FEW_TO_TURN;
    shortest = Math.max(job.longestPiece(), job.site().lockedEnd());
    patience = Math.max(LEAST_PATIENCE, Math.min(MOST_PATIENCE, 2 * job.count()));
    leads = new Leads(job);
  }

  /** The same pieces, to go their own way from a nest. */
  Batch lane(Nest start) {
    return new Batch(job, 1, start);
  }

  /** Explores a lane. What it finds still counts for this one's batch. */
  void explore(Batch lane, Effort effort) {
    Runnable report =
        () -> {
          batch.improve(lane.best());
          afterAttempt.run();
        };
    new Shortener(lane, noFits, random, report).explore(effort);
  }

  Batch batch() {
    return batch;
  }

  /** Looks for better arrangements. Cuts grow while they succeed at the first attempt. */
  void explore(Effort effort) {
    compact(batch.best(), effort);
    double boldness = 1;
    double attempts = job.count() < MANY ? Double.POSITIVE_INFINITY : FIRST_ATTEMPTS;
    while (canGoOn(effort)) {
      Nest base = batch.best();
      double length = shortened(base, boldness * between(FIRST_CUT, LAST_CUT, effort));
      Nest squeezed = Disturbance.squeeze(job, base, length, random);
      Outcome outcome = attempt(squeezed, length, true, effort);
      if (outcome.loss() == 0) {
        boldness = Math.min(10, BOLDER * boldness);
      } else if (boldness > 1) {
        boldness = Math.max(1, boldness / 2);
      } else {
        persist(base, outcome, length, attempts, effort);
        if (batch.best() == base) {
          nibble(effort);
          attempts *= MORE_ATTEMPTS;
        }
      }
    }
  }

  private void nibble(Effort effort) {
    for (int idle = 0; idle < IDLE_NIBBLES && canGoOn(effort); ) {
      Nest base = batch.best();
      double length =
          shortened(base, LEAST_NIBBLE * Math.pow(MOST_NIBBLE / LEAST_NIBBLE, random.nextDouble()));
      Nest squeezed = Disturbance.squeeze(job, base, length, random);
      compact(separate(squeezed, length, NIBBLE_PATIENCE, true, effort).nest(), effort);
      idle = batch.best().length() < base.length() * (1 - LEAST_NIBBLE / 2) ? 0 : idle + 1;
    }
  }

  /** Removes the overlap from a nest, giving it more length for as long as it could still win. */
  void repair(Nest nest, Effort effort) {
    compact(nest, effort);
    double length = Math.max(shortest, nest.length());
    for (; length < batch.best().length() && canGoOn(effort); length *= 1.01) {
      attempt(nest, length, false, effort);
      attempt(nest, length, true, effort);
    }
  }

  /** Takes ever smaller cuts off the best nest. */
  void trim(Effort effort) {
    trim(true, effort);
  }

  /** Trims by sliding alone, which needs the no-fit polygons of neighbours only. */
  void settle(Effort effort) {
    trim(false, effort);
  }

  private void trim(boolean roam, Effort effort) {
    turning = job.count() < MANY;
    compact(batch.best(), effort);
    while (canGoOn(effort)) {
      // Tilted pieces seldom come apart again, and a large batch has much to gain by that.
      turning |= effort.progress() > 0.5;
      Nest base = batch.best();
      double length = shortened(base, between(FIRST_TRIM, LAST_TRIM, effort));
      Nest squeezed = Disturbance.squeeze(job, base, length, random);
      if (base.isTilted() && random.nextBoolean()) {
        compact(squeezed, effort);
        effort.countIteration();
      } else {
        attempt(squeezed, length, roam, effort);
      }
    }
  }

  /** Keeps to a length, swapping pieces in the better failures, until the base has been beaten. */
  private void persist(Nest base, Outcome first, double length, double attempts, Effort effort) {
    List<Outcome> failures = new ArrayList<>(List.of(first));
    for (int k = 0; k < attempts && batch.best() == base && canGoOn(effort); k++) {
      double rank = Math.min(0.999, Math.abs(SPREAD * random.nextGaussian()));
      Outcome failure = failures.get((int) (rank * failures.size()));
      Nest swapped = Disturbance.swapNear(job, failure.nest(), failure.troubled(), random);
      Outcome outcome = separate(swapped, length, patience, true, effort);
      if (outcome.loss() <= failures.get(failures.size() / 3).loss()) {
        compact(outcome.nest(), effort);
      } else {
        afterAttempt.run();
      }
      failures.add(outcome);
      failures.sort(Comparator.comparingDouble(Outcome::loss));
      if (failures.size() > MOST_FAILURES) {
        failures.remove(MOST_FAILURES);
      }
    }
  }

  boolean canGoOn(Effort effort) {
    return !effort.isSpent() && batch.best().length() > shortest * (1 + 1e-8);
  }

  private double shortened(Nest base, double share) {
    return Math.max(shortest, base.length() * (1 - share));
  }

  private static double between(double first, double last, Effort effort) {
    return first * Math.pow(last / first, effort.progress());
  }

  /** Compacts a failure too: it often ends between the length tried and the best. */
  private Outcome attempt(Nest start, double length, boolean roam, Effort effort) {
    Outcome outcome = separate(start, length, patience, roam, effort);
    compact(outcome.nest(), effort);
    return outcome;
  }

  private Outcome separate(Nest start, double length, int passes, boolean roam, Effort effort) {
    Outcome outcome =
        new Separator(job, noFits, leads, start, length, random).separate(passes, roam, effort);
    if (outcome.loss() == 0) {
      batch.improve(outcome.nest());
    }
    effort.countIteration();
    return outcome;
  }

  private void compact(Nest nest, Effort effort) {
    compaction.shortest(nest, batch.best().length(), turning, effort).ifPresent(this::keep);
    afterAttempt.run();
  }

  private void keep(Nest nest) {
    if (nest.length() < batch.best().length() * (1 - 1e-6)) {
      batch.improve(nest);
    }
  }
}
