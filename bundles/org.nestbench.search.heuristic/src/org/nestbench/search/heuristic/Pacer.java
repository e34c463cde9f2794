package org.nestbench.search.heuristic;

import java.util.concurrent.locks.ReentrantLock;

/** Spaces out the offers to the run, since verifying a large layout is slow. */
final class Pacer {
  /** The pause after an offer, in multiples of the time that the quickest one took. */
  private static final int PAUSE = 20;

  private final boolean paced;
  private final ReentrantLock lock = new ReentrantLock();
  private volatile long offerNanos;
  private long lastOffer = System.nanoTime();

  /** Without {@code paced} every gain is offered, so that a run does not depend on the clock. */
  Pacer(boolean paced) {
    this.paced = paced;
  }

  double secondsPerOffer() {
    return offerNanos / 1e9;
  }

  /** Trades unless another thread is doing so, or the last offer was too recent. */
  void ifDue(Runnable trade) {
    if (lock.tryLock()) {
      try {
        if (!paced || System.nanoTime() - lastOffer >= PAUSE * offerNanos) {
          trade.run();
        }
      } finally {
        lock.unlock();
      }
    }
  }

  /** Makes an offer and notes how long that took. */
  void time(Runnable offer) {
    long start = System.nanoTime();
    offer.run();
    lastOffer = System.nanoTime();
    offerNanos = offerNanos == 0 ? lastOffer - start : Math.min(offerNanos, lastOffer - start);
  }
}
