package org.nestbench.search.exact.bounds;

import java.util.Optional;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.search.exact.cells.Tolerances;

/**
 * Raises the bound by weighted area: pieces cannot fill the bands near the strip's edges as well as
 * those in its middle. With ever finer bands, it plays a game across the strip, which gives a
 * length, and then some along it, each of which may refute a length.
 */
public final class BandBound {
  private static final int FIRST_BANDS = 32;
  private static final int MOST_BANDS = 256;

  /** A game takes some bytes for each variant and each pair of bands. */
  private static final long LARGEST_GAME = 20_000_000;

  private static final int ROUNDS_PER_BAND = 15;
  private static final int TRIALS = 5;

  /** As many multiplications take about as long as a node of the search. */
  private static final long WORK_PER_NODE = 4_000;

  /** The next trial takes this much of the last one's overload, which a longer strip relieves. */
  private static final double STRIDE = 0.8;

  /** A trial that would raise the bound by a smaller share is not worth a game. */
  private static final double LEAST_GAIN = 1e-4;

  private final Problem problem;
  private final SolveContext context;
  private final long variants;
  private Bands bands;
  private Optional<BandGame> game = Optional.empty();
  private int trials;

  /** The shortest length that the present bands have failed to refute. */
  private double unrefuted;

  /** The bound holds only if the problem's variants cover all its poses. */
  public BandBound(Problem problem, SolveContext context) {
    this.problem = problem;
    this.context = context;
    long count = 0;
    for (PieceType type : problem.types()) {
      count += type.variants().size();
    }
    variants = count;
    bands = across(FIRST_BANDS);
  }

  public boolean isOver() {
    return bands.count > MOST_BANDS || variants * bands.count * bands.count > LARGEST_GAME;
  }

  /** Goes on for about as long as this many nodes take. */
  public void advance(long nodes) {
    long work = nodes * WORK_PER_NODE;
    while (work > 0 && !isOver() && !context.shouldStop()) {
      BandGame playing = game.orElseGet(() -> new BandGame(problem, bands, context::shouldStop));
      work -= 1 + playing.play();
      game = Optional.of(playing);
      if (playing.rounds() >= ROUNDS_PER_BAND * bands.count) {
        game = Optional.empty();
        double breadth = playing.provedBreadth() * (1 - Tolerances.CONTRADICTION);
        bands = bands.alongX ? afterTrial(breadth) : afterAcross(breadth);
      }
    }
  }

  private Bands afterAcross(double grownLength) {
    context.proveBound(problem.withMargins(grownLength - problem.spacing()));
    trials = 0;
    unrefuted = problem.withoutMargins(context.bestLength());
    return new Bands(problem, true, bound(), bands.count);
  }

  private Bands afterTrial(double grownWidth) {
    double overload = grownWidth / (problem.width() + problem.spacing()) - 1;
    double next = Double.POSITIVE_INFINITY;
    if (overload > 0) {
      context.proveBound(problem.withMargins(bands.extent));
      next = bands.extent + STRIDE * overload * (bands.extent + problem.spacing());
    } else {
      unrefuted = bands.extent;
    }
    next = Math.min(next, (bound() + unrefuted) / 2);
    return ++trials < TRIALS && next > bound() * (1 + LEAST_GAIN)
        ? new Bands(problem, true, next, bands.count)
        : across(2 * bands.count);
  }

  private Bands across(int count) {
    return new Bands(problem, false, problem.width(), count);
  }

  private double bound() {
    return problem.withoutMargins(context.lowerBound());
  }
}
