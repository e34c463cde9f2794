package org.nestbench.search.heuristic.sheets;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;
import org.nestbench.search.heuristic.compact.Compaction;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Kind;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.job.Place;
import org.nestbench.search.heuristic.nofit.NoFitCache;
import org.nestbench.search.heuristic.overlap.Disturbance;
import org.nestbench.search.heuristic.overlap.Leads;
import org.nestbench.search.heuristic.overlap.Separator;
import org.nestbench.search.heuristic.overlap.Separator.Outcome;

/** Makes pieces fit on one sheet by separating them, and takes off those that do not. */
public final class Fitter {
  // Passes without progress. Many brief tries find more than a few long ones.
  private static final int PATIENCE = 8;
  private static final int RETRY_PATIENCE = 20;
  private static final int REPAIR_PATIENCE = 80;
  private static final int SEATING_TRIES = 2;
  private static final int MOST_EJECTIONS = 3;

  /** With more pieces, compacting a failure takes longer than trying again. */
  private static final int MOST_COMPACTED = 40;

  private final Depot depot;
  private final NoFitCache noFits;
  private final Job job;
  private final SplittableRandom random;

  public Fitter(Depot depot, NoFitCache noFits, SplittableRandom random) {
    this.depot = depot;
    this.noFits = noFits;
    this.random = random;
    job = noFits.job();
  }

  /** Parts the pieces of a cargo that may be faulty, and takes off those that still overlap. */
  public Cargo repaired(Cargo faulty, Effort effort) {
    Job whole = jobOf(faulty);
    double full = whole.site().length();
    Cargo cargo = faulty.only(job, piece -> whole.holds(faulty.kinds()[piece], full));
    if (cargo.count() == 0) {
      return cargo;
    }
    Job part = jobOf(cargo);
    double length = depot.isStrip() ? Math.max(part.longestPiece(), cargo.nest().length()) : full;
    Separator separator =
        new Separator(part, noFits, new Leads(part), cargo.nest(), length, random);
    // The separator has pushed the pieces into the sheet, but has also taken their tilts away.
    Nest start = cargo.nest().isTilted() ? cargo.nest() : separator.nest();
    Optional<Nest> compacted = new Compaction(part, noFits, random).within(start, full, effort);
    if (compacted.isPresent()) {
      return cargo.with(compacted.get());
    }
    Outcome outcome = separator.separate(REPAIR_PATIENCE, false, effort);
    if (outcome.loss() > 0) {
      outcome = separator.separate(REPAIR_PATIENCE, true, effort);
    }
    double[] losses = separator.lossesIn(outcome.nest());
    return cargo.with(outcome.nest()).only(job, piece -> losses[piece] == 0);
  }

  /** With two large pieces swapped. */
  Cargo shaken(Cargo cargo) {
    return cargo.with(Disturbance.swap(jobOf(cargo), cargo.nest(), random));
  }

  /** Any place for a kind that the site holds before a limit. */
  Place anywhere(int kind, int site, double limit) {
    Kind chosen = job.kinds()[kind];
    return new Place(
        chosen.drawForm(random.nextInt(1 << 16)),
        random.nextDouble() * limit,
        random.nextDouble() * depot.site(site).width());
  }

  /**
   * Fits a cargo whose last pieces are new and overlap the others, or without newcomers a near
   * miss.
   *
   * @param worth of each kind
   * @param budget the worth of the old pieces that may be taken off
   * @param onMiss gets the whole cargo and its loss if that does not fit
   */
  Optional<Cargo> fit(
      Cargo crowded,
      int newcomers,
      double limit,
      double[] worth,
      double budget,
      ObjDoubleConsumer<Cargo> onMiss,
      Effort effort) {
    Cargo cargo = crowded;
    double left = budget;
    for (int ejections = 0; ; ejections++) {
      Job part = jobOf(cargo);
      Separator separator =
          new Separator(part, noFits, new Leads(part), cargo.nest(), limit, random);
      int old = cargo.count() - newcomers;
      for (int piece = old; ejections == 0 && piece < cargo.count(); piece++) {
        separator.seat(piece, SEATING_TRIES);
      }
      Outcome outcome =
          separator.separate(newcomers == 0 ? RETRY_PATIENCE : PATIENCE, true, effort);
      if (outcome.loss() == 0) {
        return Optional.of(cargo.with(outcome.nest()));
      }
      if (cargo.count() <= MOST_COMPACTED) {
        Optional<Nest> compacted =
            new Compaction(part, noFits, random).within(outcome.nest(), limit, effort);
        if (compacted.isPresent()) {
          return Optional.of(cargo.with(compacted.get()));
        }
      }
      if (ejections == 0) {
        onMiss.accept(cargo.with(outcome.nest()), outcome.loss());
      }
      double[] losses = separator.lossesIn(outcome.nest());
      int worst = -1;
      double most = 0;
      for (int piece = 0; piece < old; piece++) {
        double price = worth[cargo.kinds()[piece]];
        if (price < left && losses[piece] / price > most) {
          most = losses[piece] / price;
          worst = piece;
        }
      }
      if (worst < 0 || ejections == MOST_EJECTIONS) {
        return Optional.empty();
      }
      int ejected = worst;
      left -= worth[cargo.kinds()[ejected]];
      cargo = cargo.with(outcome.nest()).only(job, piece -> piece != ejected);
    }
  }

  private Job jobOf(Cargo cargo) {
    return job.on(depot.site(cargo.site()), cargo.kinds());
  }
}
