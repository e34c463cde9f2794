package org.nestbench.search.exact.scheduling;

import org.nestbench.core.solve.Problem;

/** How a round is divided between the proof, the bound and the heuristic. */
enum Shares {
  /** The proof is likely to end in time, and gets nearly all. */
  FOR_A_PROOF,
  /** It is not, so the bound and the layout get most. */
  FOR_A_SMALL_GAP;

  private static final int PROVABLE_PIECES = 17;

  /** A jigsaw is usually found within rounds of up to this many nodes. */
  private static final long JIGSAW_NODES = 8_000;

  /** A proof that ends before rounds of this size would only be slowed by compiling the bands. */
  private static final long LONG_PROOF_NODES = 250_000;

  /** A guess, until there is a {@link Forecast}. */
  static Shares bySizeOf(Problem problem) {
    return problem.copies().size() <= PROVABLE_PIECES ? FOR_A_PROOF : FOR_A_SMALL_GAP;
  }

  /**
   * The probes' part of a round's nodes.
   *
   * @param atFirst whether the probe at the first bound is still open
   */
  long ofProbes(long nodes, boolean atFirst) {
    if (this == FOR_A_SMALL_GAP) {
      return nodes * 3 / 4;
    }
    return atFirst && nodes <= JIGSAW_NODES ? nodes / 2 : nodes / 32;
  }

  /** What the bands get on top of a round, in nodes. */
  long ofBands(long nodes) {
    if (this == FOR_A_SMALL_GAP) {
      return 2 * nodes;
    }
    return nodes < LONG_PROOF_NODES ? 0 : nodes / 32;
  }

  /** The heuristic's time for each second of a round, when it has long found nothing. */
  double leastOfHeuristic() {
    return this == FOR_A_PROOF ? 0.02 : 0.3;
  }
}
