package org.nestbench.search.auto;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.support.TimeShares;

/**
 * Lets two methods use the same processors in turns, without either losing its state: a thread that
 * asks whether to stop is held until its method's next turn.
 */
final class Turns {
  /** In the order of their turns. */
  enum Part {
    HEURISTIC,
    EXACT
  }

  private static final double PERIOD_SECONDS = 0.4;
  private static final double EARLY_SECONDS = 1.6;

  /** Above a half, so that a proof takes less than twice as long as with the exact search alone. */
  private static final double MOST_SHARE = 0.65;

  private static final double LEAST_SHARE = 0.04;
  private static final double PROVABLE_PIECES = 16;

  /** Jobs up to this size are now and then proved at once. */
  private static final double LUCKY_PIECES = 40;

  /** How soon a held thread notices that the run is over. */
  private static final double LONGEST_NAP_SECONDS = 0.05;

  private final TimeShares<Part> early;
  private volatile TimeShares<Part> later;
  private final SolveContext run;
  private final long startNanos = System.nanoTime();
  private final CountDownLatch oneHasLeft = new CountDownLatch(1);
  private volatile boolean aborted;

  Turns(Problem problem, SolveContext run) {
    this.early = sharesFor(problem, true);
    this.later = sharesFor(problem, false);
    this.run = run;
  }

  /** A guess by the size of the job, until the exact search has a forecast. */
  static TimeShares<Part> sharesFor(Problem problem, boolean early) {
    double pieces = 0;
    for (PieceType type : problem.types()) {
      // A choice of poses makes a piece count for more.
      pieces += type.demand() * (1 + Math.log(type.variants().size()) / 4);
    }
    double excess = early && pieces <= LUCKY_PIECES ? 0 : Math.max(0, pieces - PROVABLE_PIECES);
    return withExact(Math.max(LEAST_SHARE, MOST_SHARE * Math.pow(0.7, excess)));
  }

  /** The exact search gets most where a proof is within reach, and else a little, for the bound. */
  void follow(boolean withinReach) {
    later = withExact(withinReach ? MOST_SHARE : LEAST_SHARE);
  }

  TimeShares<Part> sharesAt(double seconds) {
    return seconds < EARLY_SECONDS ? early : later;
  }

  private static TimeShares<Part> withExact(double share) {
    return TimeShares.of(Part.HEURISTIC, 1 - share).and(Part.EXACT, share);
  }

  SolveContext contextFor(Part part) {
    return run.until(() -> !awaitTurn(part));
  }

  /** One method has returned, so the other has all the time. */
  void leave() {
    oneHasLeft.countDown();
  }

  /** Tells both methods to stop. */
  void abort() {
    aborted = true;
    leave();
  }

  /** Whether the method may go on. */
  boolean awaitTurn(Part part) {
    while (oneHasLeft.getCount() > 0) {
      double elapsed = (System.nanoTime() - startNanos) / 1e9;
      double wait = sharesAt(elapsed).waitOf(part, PERIOD_SECONDS, elapsed);
      if (wait == 0) {
        break;
      }
      try {
        oneHasLeft.await((long) (1e9 * Math.min(wait, LONGEST_NAP_SECONDS)), TimeUnit.NANOSECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        abort();
      }
      if (run.shouldStop()) {
        return false;
      }
    }
    return !aborted;
  }
}
