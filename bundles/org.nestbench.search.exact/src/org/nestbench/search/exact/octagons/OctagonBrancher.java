package org.nestbench.search.exact.octagons;

import static org.nestbench.certificate.Octagon.SIDES;
import static org.nestbench.search.exact.cells.SearchModel.FIRST_PIECE;

import org.nestbench.certificate.Octagon;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.cells.Units;
import org.nestbench.search.exact.node.Choices;
import org.nestbench.search.exact.node.Differences;
import org.nestbench.search.exact.node.Halver;

/**
 * Picks the next decision: of the earliest piece that overlaps another in the middle of their
 * octagon, the pair whose overlap is deepest for the share of that octagon which is free.
 */
public final class OctagonBrancher {
  /** In piece sizes, like {@link #PADDING}. */
  private static final double DEEP = 0.15;

  private static final double PADDING = 0.3;

  /** The decision that was last found. */
  public int choice;

  public long cells;

  private final OctagonNode node;
  private final SearchModel model;
  private final Choices choices;
  private final Clipper clipper;
  private final int[] sides;

  /** Added to the width and the height of a part, so that one of no area has room too. */
  private final double padding;

  private final Halver halver = new Halver();

  public OctagonBrancher(OctagonNode node, SearchModel model) {
    this.node = node;
    this.model = model;
    choices = node.choices;
    clipper = node.clipper;
    sides = clipper.within;
    padding = PADDING * model.pieceSize * Units.PER_LENGTH;
  }

  /** Looks among the first points for an open pose, or an overlap of this share of a deep one. */
  public boolean find(double share, int points) {
    double deep = share * DEEP * model.sizeOf(node.points() - 1);
    for (int j = FIRST_PIECE; j < points; j++) {
      if (choices.poseOf(j) < 0) {
        choice = choices.poseChoice[j];
        cells = Long.lowestOneBit(node.domains.alive[choice]);
        return true;
      }
      double best = 0;
      for (int i = FIRST_PIECE; i < j; i++) {
        best = rate(i, j, deep, best);
      }
      if (best > 0) {
        cells = firstPart();
        return true;
      }
    }
    return false;
  }

  /** Takes a choice of the pair if it beats the best score, and returns the best. */
  private double rate(int i, int j, double leastDepth, double toBeat) {
    double best = toBeat;
    int slot = choices.slot(i, j);
    for (int other = choices.slotStart[slot]; other < choices.slotStart[slot + 1]; other++) {
      long alive = node.domains.alive[other];
      if ((alive & alive - 1) == 0) {
        continue;
      }
      node.octagons.copy(i, j, sides);
      double x = (sides[0] - sides[4]) / (2 * Units.PER_LENGTH);
      double y = (sides[2] - sides[6]) / (2 * Units.PER_LENGTH);
      double depth = choices.cells[other].depth(alive, x, y, leastDepth);
      if (depth > leastDepth) {
        double room = 1;
        for (long rest = alive; rest != 0; rest &= rest - 1) {
          boolean meets = clipper.meets(node.outlines[other], Long.numberOfTrailingZeros(rest));
          room += meets ? roomIn(clipper.part) : 0;
        }
        double score = depth * roomIn(sides) / room;
        if (score > best) {
          best = score;
          choice = other;
        }
      }
    }
    return best;
  }

  private long firstPart() {
    node.octagons.copy(choices.first[choice], choices.second[choice], sides);
    long alive = node.domains.alive[choice];
    int[] part = clipper.part;
    halver.clear();
    for (long rest = alive; rest != 0; rest &= rest - 1) {
      int cell = Long.numberOfTrailingZeros(rest);
      if (clipper.meets(node.outlines[choice], cell)) {
        for (int direction = 0; direction < Differences.DIRECTIONS; direction++) {
          int side = Octagon.sideOf(direction);
          halver.gap[direction] = (sides[side] - part[side]) / Units.PER_LENGTH;
        }
        halver.add(cell, roomIn(part));
      }
    }
    return halver.firstPart(alive, 8 / Units.PER_LENGTH);
  }

  /** The padded box, less its four corners. */
  private double roomIn(int[] octagon) {
    double room = (octagon[0] + octagon[4] + padding) * (octagon[2] + octagon[6] + padding);
    for (int side = 1; side < SIDES; side += 2) {
      double corner = octagon[side - 1] + octagon[side + 1 & 7] - octagon[side];
      room -= corner * corner / 2;
    }
    double least = padding * padding;
    return room > least ? room : least;
  }
}
