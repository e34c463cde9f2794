package org.nestbench.search.heuristic.jigsaw;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.core.solve.Load;
import org.nestbench.core.solve.Load.Spot;
import org.nestbench.search.heuristic.jigsaw.Corners.Move;

/**
 * One pass that fills sheets in turn, corner by corner. Of the states with the same number of
 * pieces it goes on from those whose gaps have the fewest edges, since a piece in its true place
 * tends to end flush with its neighbours.
 */
final class Beam {
  /** What a guess costs, in edges, for each factor of e in the number of pieces to choose from. */
  private static final double GUESS_PENALTY = 0.3;

  /** An empty sheet. */
  record Frame(int container, Gap gap, double area) {}

  /** The pieces placed, the last first. */
  private record Trail(int sheet, Spot spot, @Nullable Trail earlier) {}

  /**
   * @param sheet the index of the frame that has the gap
   * @param taken a fingerprint of the copies placed
   */
  private record State(
      int sheet, Gap gap, int[] left, long taken, double merit, @Nullable Trail trail) {
    double rating() {
      return merit - gap.edges().size();
    }
  }

  private record Branch(State state, List<Move> moves) {}

  private final Corners corners;
  private final List<Frame> frames;
  private final int width;
  private final double[] merits;
  private int filled;
  private @Nullable Trail best;
  private boolean exhaustive = true;

  /** The merits say what it is worth, in edges, to place a copy of each type. */
  Beam(Corners corners, List<Frame> frames, int width, double[] merits) {
    this.corners = corners;
    this.frames = frames;
    this.width = width;
    this.merits = merits;
  }

  /** The loads of as many of the first frames as it could fill with these copies of each type. */
  List<Load> fill(int[] copies, BooleanSupplier stop) {
    State start = new State(0, frames.get(0).gap, copies, 0, 0, null);
    Collection<Branch> level = List.of(new Branch(start, corners.movesInto(start.gap, copies)));
    while (!level.isEmpty()) {
      level = levelAfter(level, stop);
    }
    List<Load> loads = new ArrayList<>();
    Trail trail = best;
    for (int sheet = filled - 1; sheet >= 0; sheet--) {
      List<Spot> spots = new ArrayList<>();
      for (; trail != null && trail.sheet == sheet; trail = trail.earlier) {
        spots.add(trail.spot);
      }
      loads.add(0, new Load(frames.get(sheet).container, spots));
    }
    return loads;
  }

  /** Whether no state was dropped for want of width. */
  boolean wasExhaustive() {
    return exhaustive;
  }

  private Collection<Branch> levelAfter(Collection<Branch> level, BooleanSupplier stop) {
    PriorityQueue<Branch> worstFirst =
        new PriorityQueue<>(Comparator.comparingDouble(branch -> branch.state.rating()));
    Set<Long> seen = new HashSet<>();
    for (Branch branch : level) {
      if (stop.getAsBoolean()) {
        exhaustive = false;
        return List.of();
      }
      double penalty = GUESS_PENALTY * Math.log(branch.moves.size());
      for (Move move : branch.moves) {
        State next = after(branch.state, move, penalty);
        if (next == null) {
          continue;
        }
        if (worstFirst.size() == width && next.rating() <= worstFirst.element().state.rating()) {
          exhaustive = false;
        } else if (seen.add(next.taken + next.gap.fingerprint())) {
          List<Move> moves = corners.movesInto(next.gap, next.left);
          if (!moves.isEmpty()) {
            worstFirst.add(new Branch(next, moves));
          }
          if (worstFirst.size() > width) {
            worstFirst.remove();
            exhaustive = false;
          }
        }
      }
    }
    return worstFirst;
  }

  /** Null if the piece does not fit, or fills the last sheet. */
  private @Nullable State after(State state, Move move, double penalty) {
    Gap gap = state.gap.minus(move.corner().piece(), move.shift());
    if (gap == null) {
      return null;
    }
    int type = move.corner().type();
    Spot spot = new Spot(type, move.corner().variant(), move.shift().x(), move.shift().y());
    Trail trail = new Trail(state.sheet, spot, state.trail);
    int sheet = state.sheet;
    if (gap.edges().isEmpty()) {
      if (++sheet > filled) {
        filled = sheet;
        best = trail;
      }
      if (sheet == frames.size()) {
        return null;
      }
      gap = frames.get(sheet).gap;
    }
    int[] left = state.left.clone();
    left[type]--;
    return new State(
        sheet, gap, left, state.taken + Gap.mix(type), state.merit + merits[type] - penalty, trail);
  }
}
