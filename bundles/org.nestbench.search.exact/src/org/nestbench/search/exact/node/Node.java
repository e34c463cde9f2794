package org.nestbench.search.exact.node;

import static org.nestbench.search.exact.cells.SearchModel.FIRST_PIECE;
import static org.nestbench.search.exact.cells.SearchModel.ORIGIN;

import java.util.Arrays;
import org.nestbench.search.exact.cells.Cells;
import org.nestbench.search.exact.cells.Rule;
import org.nestbench.search.exact.cells.SearchModel;

/**
 * Where one thread's search stands: the pieces in play, their living cells and their bounds. It
 * moves down by decisions and back by undoing them.
 */
public final class Node {
  /** In piece sizes. */
  private static final double LEAST_GAIN = 0.03;

  public final Domains domains = new Domains();
  public final Clauses clauses = new Clauses(domains);
  public final Choices choices;
  public final Differences differences;

  /** After a failed propagation: the clause that has no living cell, or {@link Clauses#NONE}. */
  public int falseClause;

  /** After a failed propagation without a false clause: the choice that has no living cell. */
  public int emptyChoice;

  /** The longest strip that is still of interest. It only falls. */
  public double cutoff;

  private final CellClipper clipper;
  private final boolean clipsUndecided;
  private int propagated;
  private int[] pointsBefore = new int[64];
  private int[] alarmsBefore = new int[64];
  private int[] boundsBefore = new int[64];

  public Node(SearchModel model) {
    choices = new Choices(model, domains, clauses::addChoice);
    differences = new Differences(model.points + 1);
    differences.points = FIRST_PIECE;
    double leastGain =
        model.rules.contains(Rule.SLANTS) ? LEAST_GAIN * model.pieceSize : Double.POSITIVE_INFINITY;
    clipper = new CellClipper(choices, domains, differences, leastGain);
    clipsUndecided = model.rules.contains(Rule.BOXES);
    cutoff = model.longestStrip;
  }

  /** Adds a bound that needs no reason. It is undone with the present level. */
  public void give(int direction, int i, int j, double limit) {
    differences.tighten(direction, i, j, limit, Differences.GIVEN, 0);
  }

  /** Brings the next piece into play, anywhere on the strip, until the present level is undone. */
  public void addPiece() {
    int point = differences.points++;
    choices.defineUpTo(point + 1);
    Cells poses = choices.cells[choices.poseChoice[point]];
    for (int direction = Differences.DIRECTIONS - 1; direction > 0; direction--) {
      give(direction, ORIGIN, point, poses.farthest(direction));
    }
    give(0, ORIGIN, point, cutoff);
    differences.shrunk[point] = (1L << point) - 1;
  }

  /** Holds the pieces within the cutoff. Returns one that cannot be, or else the origin. */
  public int applyCutoff() {
    for (int point = FIRST_PIECE; point < differences.points; point++) {
      // The origin's row of the x bounds comes first.
      if (differences.bound[point] > cutoff) {
        if (cutoff + differences.bound[differences.entry(1, ORIGIN, point)] < 0) {
          return point;
        }
        give(0, ORIGIN, point, cutoff);
      }
    }
    return ORIGIN;
  }

  /** Opens a level at which a choice keeps only some of its cells. */
  public void decide(int choice, long cells) {
    openLevel();
    keep(choice, cells, Domains.DECISION);
  }

  public void openLevel() {
    domains.openLevel();
    if (domains.level == pointsBefore.length) {
      pointsBefore = Arrays.copyOf(pointsBefore, 2 * domains.level);
      alarmsBefore = Arrays.copyOf(alarmsBefore, 2 * domains.level);
      boundsBefore = Arrays.copyOf(boundsBefore, 2 * domains.level);
    }
    pointsBefore[domains.level] = differences.points;
    alarmsBefore[domains.level] = differences.alarms.changes;
    boundsBefore[domains.level] = differences.events;
  }

  /** Kills the other cells of a choice. */
  public void keep(int choice, long cells, int reason) {
    domains.kill(choice, domains.alive[choice] & ~cells, reason, differences.events);
  }

  public void backtrack(int level) {
    if (level < domains.level) {
      differences.backtrack(boundsBefore[level + 1]);
      differences.points = pointsBefore[level + 1];
      differences.alarms.backtrack(alarmsBefore[level + 1]);
      domains.backtrack(level);
      propagated = domains.events;
    }
  }

  /** Draws all conclusions; false on a conflict. */
  public boolean propagate() {
    long[] shrunk = differences.shrunk;
    falseClause = Clauses.NONE;
    while (propagateKills()) {
      int j = FIRST_PIECE;
      while (j < differences.points && shrunk[j] == 0) {
        j++;
      }
      if (j == differences.points) {
        return true;
      }
      while (shrunk[j] != 0 && propagated == domains.events) {
        int i = Long.numberOfTrailingZeros(shrunk[j]);
        shrunk[j] &= shrunk[j] - 1;
        if (!clipPair(i, j)) {
          return false;
        }
      }
    }
    return false;
  }

  boolean clips(int choice) {
    return clipsUndecided || Long.bitCount(domains.alive[choice]) <= 1;
  }

  private boolean propagateKills() {
    long[] shrunk = differences.shrunk;
    while (propagated < domains.events) {
      int choice = domains.eventChoice[propagated];
      int reason = domains.eventReason[propagated++];
      int j = choices.second[choice];
      if (choices.first[choice] == ORIGIN) {
        shrunk[j] = (1L << j) - 1;
        for (int later = j + 1; later < differences.points; later++) {
          shrunk[later] |= 1L << j;
        }
      } else if (reason >= Domains.DECISION || !clipsUndecided) {
        shrunk[j] |= 1L << choices.first[choice];
      }
      falseClause = clauses.propagate(choice, differences.events);
      if (falseClause != Clauses.NONE) {
        return false;
      }
    }
    return true;
  }

  private boolean clipPair(int i, int j) {
    int slot = choices.slot(i, j);
    if (slot < 0) {
      return true;
    }
    int first = choices.slotStart[slot];
    int end = choices.slotStart[slot + 1];
    for (int choice = first; choice < end; choice++) {
      if (domains.alive[choice] < 0) {
        domains.kill(choice, Cells.OTHER_POSES, Domains.POSES, differences.events);
      }
      if (clips(choice) && !clipper.clip(choice, i, j, end - first == 1)) {
        emptyChoice = choice;
        return false;
      }
    }
    return true;
  }
}
