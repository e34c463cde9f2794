package org.nestbench.search.exact.octagons;

import static org.nestbench.certificate.Octagon.SIDES;
import static org.nestbench.search.exact.cells.SearchModel.FIRST_PIECE;
import static org.nestbench.search.exact.cells.SearchModel.ORIGIN;

import java.util.Arrays;
import org.nestbench.search.exact.cells.Cells;
import org.nestbench.search.exact.cells.Outlines;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.cells.Units;
import org.nestbench.search.exact.certify.Steps;
import org.nestbench.search.exact.node.Choices;
import org.nestbench.search.exact.node.Domains;

/** The pieces in play, their living cells, and an octagon round the positions of each pair. */
public final class OctagonNode {
  /** In piece sizes: a side moves by no less, unless the pair's cells have just been narrowed. */
  private static final double LEAST_GAIN = 0.03;

  /** In piece sizes: how far a side moves before the pair is clipped again. */
  private static final double SLACK = 0.07;

  public final Domains domains = new Domains();
  public final Choices choices;
  final Octagons octagons;
  final Clipper clipper = new Clipper();
  Outlines[] outlines = new Outlines[64];

  private final Steps steps;
  private final int leastGain;
  private final int slack;
  private int cutoff;
  private int[] pointsBefore = new int[64];

  /** The choice of the last decision, until it is clipped. */
  private int decided = -1;

  public OctagonNode(SearchModel model, Steps steps) {
    this.steps = steps;
    choices = new Choices(model, domains, this::addChoice);
    octagons = new Octagons(model.points);
    octagons.points = FIRST_PIECE;
    leastGain = Units.up(LEAST_GAIN * model.pieceSize);
    slack = Units.up(SLACK * model.pieceSize);
    cutoff = Units.up(model.longestStrip);
  }

  public int points() {
    return octagons.points;
  }

  public void lowerCutoff(double length) {
    cutoff = Math.min(cutoff, Units.up(length));
  }

  /** Brings the next piece into play, until the present level is closed. */
  public void addPiece() {
    int point = octagons.points++;
    choices.defineUpTo(point + 1);
    octagons.shrunk[point] = (1L << point) - 1;
  }

  public void openLevel() {
    domains.openLevel();
    if (domains.level == pointsBefore.length) {
      pointsBefore = Arrays.copyOf(pointsBefore, 2 * domains.level);
    }
    pointsBefore[domains.level] = octagons.points;
    octagons.open(domains.level);
  }

  public void closeLevel() {
    octagons.points = pointsBefore[domains.level];
    domains.backtrack(domains.level - 1);
    octagons.backTo(domains.level);
  }

  /** Kills the other cells of a choice. */
  public void keep(int choice, long cells) {
    kill(choice, domains.alive[choice] & ~cells);
    if (choices.second[choice] < octagons.points) {
      octagons.shrunk[choices.second[choice]] |= 1L << choices.first[choice];
      decided = choice;
    }
  }

  /** Clips the pairs that have changed, point by point and round again; false on a conflict. */
  public boolean propagate() {
    int points = octagons.points;
    for (int point = FIRST_PIECE; point < points; point++) {
      if (octagons.rightOf(point) > cutoff && !octagons.tighten(0, ORIGIN, point, cutoff)) {
        return false;
      }
    }
    long[] shrunk = octagons.shrunk;
    for (int a = 0, idle = 0; idle < points; a = a + 1 == points ? 0 : a + 1) {
      idle++;
      while (shrunk[a] != 0) {
        idle = 0;
        int b = Long.numberOfTrailingZeros(shrunk[a]);
        if (!clipPair(Math.min(a, b), Math.max(a, b))) {
          return false;
        }
      }
    }
    return true;
  }

  private void addChoice(int choice) {
    if (choice == outlines.length) {
      outlines = Arrays.copyOf(outlines, 2 * choice);
    }
    outlines[choice] = choices.cells[choice].outlines();
  }

  private void kill(int choice, long cells) {
    domains.kill(choice, cells, Domains.DECISION, 0);
    int j = choices.second[choice];
    if (choices.first[choice] == ORIGIN && j < octagons.points) {
      // Its pose may now be settled.
      octagons.shrunk[j] |= (1L << octagons.points) - 1 & ~(1L << j);
    }
  }

  private boolean clipPair(int i, int j) {
    int slot = choices.slot(i, j);
    int end = slot < 0 ? 0 : choices.slotStart[slot + 1];
    boolean settled = i != ORIGIN && slot >= 0;
    for (int choice = slot < 0 ? 0 : choices.slotStart[slot]; choice < end; choice++) {
      if (!clip(choice, i, j)) {
        return false;
      }
      settled &= outlines[choice].isOneOctagon(domains.alive[choice]);
    }
    octagons.rest(i, j, settled ? 2 * Units.FAR : slack);
    return true;
  }

  private boolean clip(int choice, int i, int j) {
    int[] within = clipper.within;
    int[] hull = clipper.hull;
    octagons.copy(i, j, within);
    long alive = domains.alive[choice];
    long left = clipper.clip(outlines[choice], alive & ~Cells.OTHER_POSES);
    if (left == 0) {
      steps.clip(choice);
      return false;
    }
    int gain = leastGain;
    if (choice == decided || left != alive && (left & left - 1) == 0) {
      gain = 0;
      decided = choice == decided ? -1 : decided;
    }
    int sides = 0;
    for (int side = 0; side < SIDES; side++) {
      sides |= hull[side] + gain - within[side] >>> 31 << side;
    }
    if (left != alive) {
      kill(choice, alive & ~left);
    }
    if (sides != 0 || left != alive) {
      steps.clip(choice);
    }
    for (; sides != 0; sides &= sides - 1) {
      int side = Integer.numberOfTrailingZeros(sides);
      if (!octagons.tighten(side, i, j, hull[side])) {
        return false;
      }
    }
    return true;
  }
}
