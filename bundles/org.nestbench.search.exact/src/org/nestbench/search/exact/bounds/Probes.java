package org.nestbench.search.exact.bounds;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.nestbench.core.support.Leeway;
import org.nestbench.search.exact.tree.Frontier;
import org.nestbench.search.exact.tree.Incumbent;
import org.nestbench.search.exact.tree.Proof;

/**
 * Raises the bound by refuting ever longer strips, which usually takes only the hardest few pieces.
 * The first probe is at the bound itself, where a jigsaw is found far sooner than from above.
 */
public final class Probes {
  /** The first probe is above the bound by this share: past the leeway, within any usual gap. */
  private static final double FIRST_STEP = Leeway.GAP;

  /** A probe is given up for a shorter one once it costs this many times the dearest refuted. */
  private static final int PATIENCE = 8;

  /** A probe this near to the bound is never given up, since a nearer one would gain nothing. */
  private static final double LEAST_STEP = 2e-3;

  private static final long LEAST_NODES = 2_000;

  /** Where the probes stand, for a checkpoint. */
  public record State(
      Frontier probe,
      double refuted,
      double stride,
      boolean atFirst,
      long allowance,
      long dearest) {
    /** Before the first probe. */
    public static State at(double bound) {
      return new State(
          Frontier.whole(bound * (1 + FIRST_STEP)), bound, 0.5, true, Long.MAX_VALUE, LEAST_NODES);
    }
  }

  private final Function<Frontier, Proof> proofFrom;
  private final Consumer<Proof> whenOver;
  private final Incumbent incumbent;
  private Proof probe;
  private double refuted;

  /** The share of the way to the incumbent that the next probe goes. */
  private double stride;

  private boolean atFirst;
  private long allowance;
  private long dearest;

  public Probes(
      Function<Frontier, Proof> proofFrom,
      Consumer<Proof> whenOver,
      Incumbent incumbent,
      State start) {
    this.whenOver = whenOver;
    this.proofFrom = proofFrom;
    this.incumbent = incumbent;
    probe = proofFrom.apply(start.probe());
    refuted = start.refuted();
    stride = start.stride();
    atFirst = start.atFirst();
    allowance = start.allowance();
    dearest = start.dearest();
  }

  /** Empty if the present probe is in doubt. */
  public Optional<State> state() throws IOException {
    return probe
        .frontier()
        .map(left -> new State(left, refuted, stride, atFirst, allowance, dearest));
  }

  /** Moves on, if a bound from elsewhere has made the present probe pointless. */
  public void skipTo(double bound) {
    if (bound > probe.target()) {
      refuted = bound;
      next(PATIENCE * dearest);
    }
  }

  /** Whether the probe at the first bound is still open. */
  public boolean isAtFirst() {
    return atFirst;
  }

  /** Works on the present probe for up to this many nodes, and returns how many it took. */
  public long advance(long nodes, int threads) {
    long before = probe.nodes();
    probe.advance(Math.min(nodes, allowance - before), threads);
    long taken = probe.nodes() - before;
    if (probe.refutesTarget()) {
      refuted = Math.max(refuted, probe.target());
      stride = probe.nodes() < 2 * dearest ? Math.min(0.5, 2 * stride) : stride;
      dearest = Math.max(dearest, probe.nodes());
      next(PATIENCE * dearest);
    } else if (probe.isFinished() || probe.nodes() >= allowance) {
      stride /= 3;
      next(allowance == Long.MAX_VALUE ? PATIENCE * dearest : allowance + allowance / 4);
    }
    return taken;
  }

  private void next(long nodes) {
    double step = stride * (incumbent.target() - refuted);
    boolean least = step <= LEAST_STEP * refuted;
    whenOver.accept(probe);
    atFirst = false;
    allowance = least ? Long.MAX_VALUE : nodes;
    probe = proofFrom.apply(Frontier.whole(refuted + (least ? LEAST_STEP * refuted : step)));
  }
}
