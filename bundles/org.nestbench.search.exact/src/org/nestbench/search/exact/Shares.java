package org.nestbench.search.exact;

import org.nestbench.core.solve.Problem;

/**
 * How much of a round goes into raising the bound, instead of into the proof.
 *
 * @param provable whether a proof is likely enough to get nearly all of it
 */
record Shares(boolean provable) {
  private static final int PROVABLE_PIECES = 17;

  /** A jigsaw is usually found within rounds of up to this many nodes. */
  private static final long JIGSAW_NODES = 8_000;

  /** A proof that ends before rounds of this size would only be slowed by compiling the bands. */
  private static final long LONG_PROOF_NODES = 250_000;

  static Shares of(Problem problem) {
    return new Shares(problem.copies().size() <= PROVABLE_PIECES);
  }

  /**
   * The probes' part of a round's nodes.
   *
   * @param atFirst whether the probe at the first bound is still open
   */
  long ofProbes(long nodes, boolean atFirst) {
    if (!provable) {
      return nodes * 3 / 4;
    }
    return atFirst && nodes <= JIGSAW_NODES ? nodes / 2 : nodes / 16;
  }

  /** What the bands get on top of a round, in nodes. */
  long ofBands(long nodes) {
    if (!provable) {
      return 2 * nodes;
    }
    return nodes < LONG_PROOF_NODES ? 0 : nodes / 32;
  }
}
