package org.nestbench.search.exact.tree;

import static org.nestbench.search.exact.cells.SearchModel.FIRST_PIECE;

import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.cells.Tolerances;
import org.nestbench.search.exact.node.Choices;
import org.nestbench.search.exact.node.Differences;
import org.nestbench.search.exact.node.Domains;
import org.nestbench.search.exact.node.Halver;
import org.nestbench.search.exact.node.Node;

/**
 * Picks the next decision: of the earliest piece that overlaps another, the pair whose overlap is
 * deepest for the room that it has left. An earlier partner counts for more.
 */
final class Brancher {
  /** In piece sizes, like {@link #PADDING}. */
  private static final double DEEP = 0.2;

  private static final double PADDING = 0.15;

  /** The decision that was last found. */
  int choice;

  long cells;

  private final Choices choices;
  private final Domains domains;
  private final Differences differences;

  /** While a point is the last in play, only a deeper overlap counts at the centre of a box. */
  private final double[] deepAt;

  /** Added to each side of a box, so that a cell of no area has room too. */
  private final double padding;

  private final Halver halver = new Halver();
  private final double[] box = new double[Differences.DIRECTIONS];

  Brancher(Node node, SearchModel model) {
    choices = node.choices;
    domains = node.domains;
    differences = node.differences;
    deepAt = new double[model.points];
    for (int point = 0; point < model.points; point++) {
      deepAt[point] = DEEP * model.sizeOf(point);
    }
    padding = PADDING * model.pieceSize;
  }

  /**
   * Looks for an open pose, or a pair that overlaps deeply in the middle of its box. Such a pair
   * has most to lose, whatever the LP's point.
   */
  boolean findCrowded() {
    double deep = deepAt[differences.points - 1];
    for (int j = FIRST_PIECE; j < differences.points; j++) {
      if (choices.poseOf(j) < 0) {
        choice = choices.poseChoice[j];
        cells = Long.lowestOneBit(domains.alive[choice]);
        return true;
      }
      double best = 0;
      for (int i = FIRST_PIECE; i < j; i++) {
        differences.copyBox(i, j, box);
        best = rate(i, j, (box[0] - box[1]) / 2, (box[2] - box[3]) / 2, deep, best);
      }
      if (best > 0) {
        cells = firstPart();
        return true;
      }
    }
    return false;
  }

  /** Looks among the first points, whose poses must be settled, for a pair that overlaps at all. */
  boolean findOverlap(double[] at, int points) {
    for (int j = FIRST_PIECE; j < points; j++) {
      double best = 0;
      for (int i = FIRST_PIECE; i < j; i++) {
        differences.copyBox(i, j, box);
        best =
            rate(
                i,
                j,
                at[2 * j] - at[2 * i],
                at[2 * j + 1] - at[2 * i + 1],
                Tolerances.INSIDE,
                best);
      }
      if (best > 0) {
        cells = firstPart();
        return true;
      }
    }
    return false;
  }

  /**
   * Takes the choice of the pair in {@link #box} if it beats the best score, and returns the best.
   */
  private double rate(int i, int j, double x, double y, double leastDepth, double toBeat) {
    double best = toBeat;
    int slot = choices.slot(i, j);
    for (int other = choices.slotStart[slot]; other < choices.slotStart[slot + 1]; other++) {
      long alive = domains.alive[other];
      double depth =
          (alive & alive - 1) == 0 ? 0 : choices.cells[other].depth(alive, x, y, leastDepth);
      if (depth > leastDepth) {
        double room = 0;
        for (long rest = alive; rest != 0; rest &= rest - 1) {
          room += roomIn(other, Long.numberOfTrailingZeros(rest));
        }
        double score =
            depth
                * (box[0] + box[1] + padding)
                * (box[2] + box[3] + padding)
                / (room * Math.sqrt(i));
        if (score > best) {
          best = score;
          choice = other;
        }
      }
    }
    return best;
  }

  private long firstPart() {
    differences.copyBox(choices.first[choice], choices.second[choice], box);
    double[] reach = halver.gap;
    halver.clear();
    for (long rest = domains.alive[choice]; rest != 0; rest &= rest - 1) {
      int cell = Long.numberOfTrailingZeros(rest);
      choices.cells[choice].reachWithin(cell, box, reach);
      double width = reach[0] + reach[1];
      double height = reach[2] + reach[3];
      for (int direction = 0; direction < Differences.DIRECTIONS; direction++) {
        halver.gap[direction] = box[direction] - reach[direction];
      }
      halver.add(cell, ((width > 0 ? width : 0) + padding) * ((height > 0 ? height : 0) + padding));
    }
    return halver.firstPart(domains.alive[choice], Tolerances.CELL);
  }

  private double roomIn(int of, int living) {
    double[] reach = choices.cells[of].reach;
    double room = 1;
    for (int k = 0; k < Differences.DIRECTIONS; k += 2) {
      double forward = reach[4 * living + k] < box[k] ? reach[4 * living + k] : box[k];
      double back = reach[4 * living + k + 1] < box[k + 1] ? reach[4 * living + k + 1] : box[k + 1];
      room *= (forward + back > 0 ? forward + back : 0) + padding;
    }
    return room;
  }
}
