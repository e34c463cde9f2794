package org.nestbench.search.heuristic.compact;

import static org.nestbench.search.heuristic.job.Tolerances.NOISE;

import java.util.Optional;
import java.util.SplittableRandom;
import org.nestbench.search.heuristic.job.Block;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Extent;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.nofit.NoFit;
import org.nestbench.search.heuristic.nofit.NoFitCache;

/**
 * Moves all pieces at once to the shortest layout in which close pairs stay on their sides of each
 * other. The nest may overlap to begin with: each pair then takes its shortest way out.
 */
final class Compactor {
  /** The simplex keeps a dense matrix, which is too slow for more pieces than this. */
  private static final int MOST_PIECES = 400;

  private static final int MOST_ROUNDS = 12;

  /** How far a piece may move in one round, in typical piece sizes. */
  private static final double STRIDE = 0.1;

  /** What a piece's x costs against the length, in all. */
  private static final double GRAVITY = 0.01;

  private final Job job;
  private final NoFitCache noFits;
  private final SplittableRandom random;
  private final FreeRegion region;
  private final DualSimplex simplex;
  private final double stride;

  Compactor(Job job, NoFitCache noFits, SplittableRandom random) {
    this.job = job;
    this.noFits = noFits;
    this.random = random;
    region = new FreeRegion(random);
    simplex = new DualSimplex(job.count() <= MOST_PIECES ? 2 * job.count() + 1 : 0);
    stride = STRIDE * job.typicalSize();
  }

  /**
   * A nest without overlap, or nothing when the pieces cannot be parted this way. Stops early when
   * the rounds gain too little to get below {@code rival}. No piece may be tilted.
   */
  Optional<Nest> compact(Nest start, double rival, Effort effort) {
    if (job.count() > MOST_PIECES) {
      return Optional.empty();
    }
    Optional<Nest> best = round(start, effort);
    for (int round = 1; round < MOST_ROUNDS && best.isPresent(); round++) {
      Optional<Nest> next = round(best.get(), effort);
      double gain = next.isPresent() ? best.get().length() - next.get().length() : 0;
      if (gain > 0) {
        best = next;
      }
      if (gain < 1e-4 * stride || best.get().length() - 3 * gain > rival) {
        break;
      }
    }
    return best;
  }

  private Optional<Nest> round(Nest nest, Effort effort) {
    int count = job.count();
    int length = 2 * count;
    simplex.clear();
    simplex.define(length, 0, 2 * nest.length() + stride, 1);
    for (int piece = 0; piece < count; piece++) {
      definePiece(nest, piece);
    }
    // Threads start at different pieces, so that they do not all build the same no-fit polygons.
    int first = random.nextInt(count);
    for (int k = 0; k < count && !effort.isSpent(); k++) {
      int moving = (first + k) % count;
      for (int fixed = 0; fixed < moving; fixed++) {
        if (within(nest, fixed, moving, 2 * stride)) {
          keepApart(nest, fixed, moving);
        }
      }
      for (Block block : job.site().blocks()) {
        if (within(nest, block, moving, stride)) {
          keepOff(nest, block, moving);
        }
      }
    }
    if (!simplex.solve(effort)) {
      return Optional.empty();
    }
    double[] xs = new double[count];
    double[] ys = new double[count];
    for (int piece = 0; piece < count; piece++) {
      xs[piece] = nest.xs()[piece] + simplex.value(2 * piece);
      ys[piece] = nest.ys()[piece] + simplex.value(2 * piece + 1);
    }
    Nest moved = Nest.of(job, nest.forms(), xs, ys);
    return overlaps(moved) ? Optional.empty() : Optional.of(moved);
  }

  private void definePiece(Nest nest, int piece) {
    Extent body = job.forms()[nest.forms()[piece]].body();
    double x = nest.xs()[piece];
    double y = nest.ys()[piece];
    double pull = GRAVITY / job.count();
    double down = Math.max(-stride, -body.minY() - y);
    double up = Math.max(down, Math.min(stride, job.width() - body.maxY() - y));
    simplex.define(
        2 * piece, Math.max(-stride, -body.minX() - x), stride, pull * (0.5 + random.nextDouble()));
    simplex.define(2 * piece + 1, down, up, pull * (random.nextDouble() - 0.5));
    if (x + body.maxX() + 2 * stride >= nest.length()) {
      simplex.addRow(x + body.maxX());
      simplex.addTerm(2 * job.count(), 1);
      simplex.addTerm(2 * piece, -1);
    }
  }

  private void keepApart(Nest nest, int fixed, int moving) {
    region.around(
        noFit(nest, fixed, moving),
        nest.xs()[moving] - nest.xs()[fixed],
        nest.ys()[moving] - nest.ys()[fixed],
        2 * Math.sqrt(2) * stride,
        (normalX, normalY, bound) -> {
          if (bound > -2 * stride * (Math.abs(normalX) + Math.abs(normalY))) {
            simplex.addRow(bound);
            addMove(moving, normalX, normalY);
            addMove(fixed, -normalX, -normalY);
          }
        });
  }

  private void keepOff(Nest nest, Block block, int piece) {
    region.around(
        noFits.between(block.form(), nest.forms()[piece]),
        nest.xs()[piece],
        nest.ys()[piece],
        Math.sqrt(2) * stride,
        (normalX, normalY, bound) -> {
          simplex.addRow(bound);
          addMove(piece, normalX, normalY);
        });
  }

  private void addMove(int piece, double normalX, double normalY) {
    simplex.addTerm(2 * piece, normalX);
    simplex.addTerm(2 * piece + 1, normalY);
  }

  private boolean overlaps(Nest nest) {
    for (int moving = 0; moving < job.count(); moving++) {
      for (Block block : job.site().blocks()) {
        if (within(nest, block, moving, -NOISE)
            && noFits
                    .between(block.form(), nest.forms()[moving])
                    .depth(nest.xs()[moving], nest.ys()[moving])
                > 0) {
          return true;
        }
      }
      for (int fixed = 0; fixed < moving; fixed++) {
        if (within(nest, fixed, moving, -NOISE)) {
          double x = nest.xs()[moving] - nest.xs()[fixed];
          double y = nest.ys()[moving] - nest.ys()[fixed];
          if (noFit(nest, fixed, moving).depth(x, y) > 0) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private NoFit noFit(Nest nest, int fixed, int moving) {
    return noFits.between(nest.forms()[fixed], nest.forms()[moving]);
  }

  /** Whether the boxes of two pieces are closer than a gap on both axes. */
  private boolean within(Nest nest, int fixed, int moving, double gap) {
    double x = nest.xs()[moving] - nest.xs()[fixed];
    double y = nest.ys()[moving] - nest.ys()[fixed];
    return within(nest.forms()[fixed], nest.forms()[moving], x, y, gap);
  }

  /** Likewise for a piece and an obstacle that bars it. */
  private boolean within(Nest nest, Block block, int piece, double gap) {
    return within(block.form(), nest.forms()[piece], nest.xs()[piece], nest.ys()[piece], gap)
        && block.bars(job.pieces()[piece]);
  }

  private boolean within(int fixedForm, int movingForm, double x, double y, double gap) {
    return job.forms()[fixedForm].reach().isNear(job.forms()[movingForm].reach(), x, y, gap);
  }
}
