package org.nestbench.search.exact.bounds;

import java.util.Optional;
import org.nestbench.certificate.Job;
import org.nestbench.certificate.WeightedBands;
import org.nestbench.core.Piece;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.support.Leeway;
import org.nestbench.search.exact.certify.Bounds;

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

  /** The share of a sum of areas that is given up for its rounding. */
  private static final double ROUNDING = 2e-9;

  private final Problem problem;
  private final SolveContext context;
  private final Bounds bounds;
  private final double spacing;

  /** How much longer or wider than the strip the room for the pieces is. */
  private final double overhangs;

  private final long variants;
  private Bands bands;
  private Optional<BandGame> game = Optional.empty();
  private int trials;

  /** The shortest length that the present bands have failed to refute. */
  private double unrefuted;

  /** The bound holds only if the problem's variants cover all its poses. */
  public BandBound(Problem problem, SolveContext context, Bounds bounds) {
    this.bounds = bounds;
    Leeway leeway = Leeway.of(problem.instance());
    spacing = leeway.sureOf(problem.spacing());
    overhangs = 2 * leeway.overhang();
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
        WeightedBands weighted = playing.result();
        bands = bands.alongX ? afterTrial(weighted) : afterAcross(weighted);
      }
    }
  }

  /** The least size that the grown strip must have across the bands. A stopped run gets less. */
  private double breadthUnder(WeightedBands weighted) {
    Job job = new Job(problem.instance());
    double breadth = 0;
    for (PieceType type : problem.types()) {
      for (Piece piece : problem.piecesOf(type)) {
        breadth += context.shouldStop() ? 0 : weighted.breadthFor(job, piece, bands::grown);
      }
    }
    return breadth * (1 - ROUNDING);
  }

  private Bands afterAcross(WeightedBands weighted) {
    bounds.proveByBands(lengthOf(breadthUnder(weighted) - spacing), weighted);
    trials = 0;
    unrefuted = roomIn(context.bestLength());
    return new Bands(spacing, true, bound(), bands.count);
  }

  private Bands afterTrial(WeightedBands weighted) {
    double overload = breadthUnder(weighted) / (problem.width() + overhangs + spacing) - 1;
    double next = Double.POSITIVE_INFINITY;
    if (overload > 0) {
      bounds.proveByBands(lengthOf(bands.extent), weighted);
      next = bands.extent + STRIDE * overload * (bands.extent + spacing);
    } else {
      unrefuted = bands.extent;
    }
    next = Math.min(next, (bound() + unrefuted) / 2);
    return ++trials < TRIALS && next > bound() * (1 + LEAST_GAIN)
        ? new Bands(spacing, true, next, bands.count)
        : across(2 * bands.count);
  }

  private Bands across(int count) {
    return new Bands(spacing, false, problem.width() + overhangs, count);
  }

  private double bound() {
    return roomIn(context.lowerBound());
  }

  private double roomIn(double length) {
    return problem.withoutMargins(length) + overhangs;
  }

  private double lengthOf(double room) {
    return problem.withMargins(room - overhangs);
  }
}
