package org.nestbench.search.heuristic.compact;

import static org.nestbench.search.heuristic.job.Tolerances.TOUCH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.nestbench.search.heuristic.job.Block;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Form;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Kind;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.job.Outline;
import org.nestbench.search.heuristic.job.Place;
import org.nestbench.search.heuristic.job.Turn;

/**
 * Turns and moves all pieces at once into contact, to the shortest layout near by. Each round is a
 * linear program that takes turning as linear, within a stride that shrinks as the gains do. The
 * nest may overlap to begin with. For one thread.
 */
public final class Turner {
  /** The simplex keeps a dense matrix, which is too slow for more pieces than this. */
  private static final int MOST_PIECES = 250;

  private static final int MOST_ROUNDS = 60;

  // How far a piece may move in one round, in typical piece sizes.
  private static final double FIRST_STRIDE = 0.05;
  private static final double LAST_STRIDE = 2e-3;
  private static final double LEAST_STRIDE = 1e-6;

  /** What a piece's x costs against the length, in all. */
  private static final double GRAVITY = 0.01;

  /** What the deepest overlap costs against the length, for each piece. */
  private static final double PENALTY = 20;

  private final Job job;
  private final SplittableRandom random;
  private final DualSimplex simplex;
  private final Contacts contacts = new Contacts();
  private final Map<Integer, Figure> outlines = new HashMap<>();
  private final Map<Integer, Figure> marginals = new HashMap<>();
  private final double size;

  // A piece's variables are its moves along x and y and that of its rim; these two come after all.
  private final int lengthVariable;
  private final int overlapVariable;

  /** How far each piece's outline reaches from its position. */
  private final double[] radii;

  private double deepest;

  public Turner(Job job, SplittableRandom random) {
    this.job = job;
    this.random = random;
    size = job.typicalSize();
    lengthVariable = 3 * job.count();
    overlapVariable = lengthVariable + 1;
    simplex = new DualSimplex(overlapVariable + 1);
    radii = new double[job.count()];
    for (int piece = 0; piece < radii.length; piece++) {
      double[] ring = job.kindOf(piece).outline().rings()[0];
      for (int k = 0; k < ring.length; k += 2) {
        radii[piece] =
            Math.max(radii[piece], Math.sqrt(ring[k] * ring[k] + ring[k + 1] * ring[k + 1]));
      }
    }
  }

  /** Whether a job has pieces to turn, and not too many. */
  static boolean suits(Job job) {
    return job.count() <= MOST_PIECES && job.turnsFreely();
  }

  /** A nest without overlap that is shorter than a rival, if one is found. */
  public Optional<Nest> compact(Nest start, double rival, Effort effort) {
    Nest nest = start;
    double stride = FIRST_STRIDE * size;
    double lastCost = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS && stride > LAST_STRIDE * size; round++) {
      if (!solve(nest, stride, true, effort)) {
        return Optional.empty();
      }
      nest = moved(nest);
      double cost = simplex.value(lengthVariable) + 2 * simplex.value(overlapVariable);
      double gain = lastCost - cost;
      if (cost - 4 * Math.max(gain, 0.1 * stride) > rival) {
        return Optional.empty();
      }
      if (gain < 0.1 * stride) {
        stride /= 2.5;
      }
      lastCost = cost;
    }
    return exact(nest, stride, effort).filter(result -> result.length() < rival);
  }

  /** Takes out the overlap that comes of the turning not being linear. */
  private Optional<Nest> exact(Nest start, double firstStride, Effort effort) {
    Nest nest = start;
    for (double stride = firstStride; stride > LEAST_STRIDE * size; stride /= 5) {
      if (!solve(nest, stride, false, effort)) {
        break;
      }
      if (simplex.value(overlapVariable) < TOUCH / 4) {
        Nest result = moved(nest);
        model(result, 0, false);
        return deepest <= TOUCH ? Optional.of(result) : Optional.empty();
      }
      if (!solve(nest, stride, true, effort) || simplex.value(overlapVariable) > TOUCH) {
        break;
      }
      nest = moved(nest);
    }
    return Optional.empty();
  }

  private boolean solve(Nest nest, double stride, boolean turning, Effort effort) {
    model(nest, stride, turning);
    return simplex.solve(effort);
  }

  /** Sets up a round, and notes the deepest overlap. */
  private void model(Nest nest, double stride, boolean turning) {
    deepest = 0;
    simplex.clear();
    simplex.define(lengthVariable, 0, 2 * nest.length() + size, 1);
    simplex.define(overlapVariable, 0, nest.length() + job.width(), PENALTY * job.count());
    Figure[] figures = new Figure[job.count()];
    // Contacts that only the very longest moves would close are left to the next round.
    double reach = 3 * stride + TOUCH;
    for (int piece = 0; piece < figures.length; piece++) {
      definePiece(nest, piece, stride, turning);
      keepInside(nest, piece, reach);
      figures[piece] = figure(outlines, Kind::outline, nest.forms()[piece], nest.tilts()[piece]);
      for (int fixed = 0; fixed < piece; fixed++) {
        keepApart(nest, fixed, figures[fixed], piece, figures[piece], reach);
      }
      keepOffObstacles(nest, piece, figures[piece], reach);
    }
  }

  private void definePiece(Nest nest, int piece, double stride, boolean turning) {
    double pull = GRAVITY / job.count();
    simplex.define(3 * piece, -stride, stride, pull * (0.5 + random.nextDouble()));
    simplex.define(3 * piece + 1, -stride, stride, pull * (random.nextDouble() - 0.5));
    // A small piece must not turn so far that the linear model fails.
    double farthest = turning ? stride * Math.min(1, 2 * radii[piece] / size) : 0;
    double least = Math.toRadians(tiltAfter(nest, piece, -180) - nest.tilts()[piece]);
    double most = Math.toRadians(tiltAfter(nest, piece, 180) - nest.tilts()[piece]);
    simplex.define(
        3 * piece + 2,
        Math.max(-farthest, Math.min(0, least * radii[piece])),
        Math.min(farthest, Math.max(0, most * radii[piece])),
        pull * (random.nextDouble() - 0.5));
  }

  /** After it has turned by so many degrees, or as far as it may. */
  private double tiltAfter(Nest nest, int piece, double turn) {
    Kind kind = job.kindOf(piece);
    double tilt = nest.tilts()[piece];
    return kind.angles().tiltTowards(nest.forms()[piece] - kind.firstForm(), tilt, tilt + turn);
  }

  private void keepInside(Nest nest, int piece, double reach) {
    Turn turn = job.forms()[nest.forms()[piece]].turn().tilted(nest.tilts()[piece]);
    double[] hull = job.kindOf(piece).hull();
    double atX = nest.xs()[piece];
    double atY = nest.ys()[piece];
    for (int k = 0; k < hull.length; k += 2) {
      double x = turn.x(hull[k], hull[k + 1]);
      double y = turn.y(hull[k], hull[k + 1]);
      keepFrom(piece, x, y, 1, 0, atX + x, reach);
      keepFrom(piece, x, y, 0, 1, atY + y, reach);
      keepFrom(piece, x, y, 0, -1, job.width() - atY - y, reach);
      if (atX + x + 2 * reach >= nest.length()) {
        simplex.addRow(atX + x);
        simplex.addTerm(lengthVariable, 1);
        addMove(piece, x, y, -1, 0);
      }
    }
  }

  private void keepApart(
      Nest nest, int fixed, Figure first, int moving, Figure second, double reach) {
    double dx = nest.xs()[moving] - nest.xs()[fixed];
    double dy = nest.ys()[moving] - nest.ys()[fixed];
    contacts.between(
        first,
        second,
        dx,
        dy,
        reach,
        (x, y, normalX, normalY, gap) -> {
          keepFrom(moving, x - dx, y - dy, normalX, normalY, gap, Double.POSITIVE_INFINITY);
          addMove(fixed, x, y, -normalX, -normalY);
        });
  }

  private void keepOffObstacles(Nest nest, int piece, Figure outline, double reach) {
    List<Block> blocks = job.site().blocks();
    if (blocks.isEmpty()) {
      return;
    }
    Figure marginal = figure(marginals, Kind::marginal, nest.forms()[piece], nest.tilts()[piece]);
    double dx = nest.xs()[piece];
    double dy = nest.ys()[piece];
    for (Block block : blocks) {
      if (block.bars(job.pieces()[piece])) {
        contacts.between(
            figure(outlines, Kind::outline, block.form(), 0),
            job.kinds()[job.forms()[block.form()].kind()].barrier() ? marginal : outline,
            dx,
            dy,
            reach,
            (x, y, normalX, normalY, gap) ->
                keepFrom(piece, x - dx, y - dy, normalX, normalY, gap, reach));
      }
    }
  }

  /** Begins a row that keeps a point of a piece from closing a gap, if that is within reach. */
  private void keepFrom(
      int piece, double x, double y, double normalX, double normalY, double gap, double reach) {
    if (gap < reach) {
      deepest = Math.max(deepest, -gap);
      simplex.addRow(-gap);
      simplex.addTerm(overlapVariable, 1);
      addMove(piece, x, y, normalX, normalY);
    }
  }

  /**
   * Adds to the row how far the point of a piece at x, y from its position moves along a normal.
   */
  private void addMove(int piece, double x, double y, double normalX, double normalY) {
    simplex.addTerm(3 * piece, normalX);
    simplex.addTerm(3 * piece + 1, normalY);
    simplex.addTerm(3 * piece + 2, (x * normalY - y * normalX) / radii[piece]);
  }

  private Figure figure(
      Map<Integer, Figure> known, Function<Kind, Outline> which, int form, double tilt) {
    Form untilted = job.forms()[form];
    Figure figure =
        known.computeIfAbsent(
            form,
            key -> Figure.of(which.apply(job.kinds()[untilted.kind()]).turned(untilted.turn())));
    return tilt == 0 ? figure : figure.turned(Turn.NONE.tilted(tilt));
  }

  private Nest moved(Nest nest) {
    List<Place> places = new ArrayList<>();
    for (int piece = 0; piece < job.count(); piece++) {
      // The simplex may overstep a bound by more than the verifier allows for an angle.
      double turn = simplex.value(3 * piece + 2) / radii[piece];
      places.add(
          job.placeNearest(
              nest.forms()[piece],
              nest.xs()[piece] + simplex.value(3 * piece),
              nest.ys()[piece] + simplex.value(3 * piece + 1),
              tiltAfter(nest, piece, Math.toDegrees(turn))));
    }
    return Nest.of(job, places);
  }
}
