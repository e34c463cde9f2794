package org.nestbench.search.exact.tree;

import static org.nestbench.search.exact.node.Differences.DIRECTIONS;

import org.nestbench.search.exact.cells.Cells;
import org.nestbench.search.exact.cells.Tolerances;
import org.nestbench.search.exact.node.Choices;
import org.nestbench.search.exact.node.Differences;
import org.nestbench.search.exact.node.Domains;
import org.nestbench.search.exact.node.Node;

/**
 * Splits the living cells of a pair in two. The first part is all that ends before some line, with
 * the line placed so that the part is roomy and its box shrinks much. What fails there, fails for
 * all those cells at once.
 */
final class Splitter {
  private final Choices choices;
  private final Domains domains;
  private final Differences differences;

  /** Added to each side of a cell, so that one of no area has room too. */
  private final double padding;

  private final double[] box = new double[DIRECTIONS];

  /** The living cells, and the reach and the room of each within the box. */
  private final int[] living = new int[Cells.MOST];

  private final double[] reach = new double[DIRECTIONS * Cells.MOST];
  private final double[] room = new double[Cells.MOST];

  Splitter(Node node, double padding) {
    choices = node.choices;
    domains = node.domains;
    differences = node.differences;
    this.padding = padding;
  }

  /** Some of a choice's living cells, but not all. There must be several. */
  long firstPart(int choice) {
    int count = measure(choice);
    long best = 0;
    double bestScore = -1;
    for (int last = 0; last < count; last++) {
      for (int direction = 0; direction < DIRECTIONS; direction++) {
        double line = reach[DIRECTIONS * last + direction] + Tolerances.CELL;
        long part = 0;
        double partRoom = 0;
        for (int k = 0; k < count; k++) {
          if (reach[DIRECTIONS * k + direction] <= line) {
            part |= 1L << living[k];
            partRoom += room[k];
          }
        }
        double score = partRoom * (box[direction] - line);
        if (score > bestScore && part != domains.alive[choice]) {
          bestScore = score;
          best = part;
        }
      }
    }
    return best == 0 ? 1L << living[0] : best;
  }

  /** Returns how many cells are alive. */
  private int measure(int choice) {
    Cells cells = choices.cells[choice];
    differences.copyBox(choices.first[choice], choices.second[choice], box);
    int count = 0;
    for (long rest = domains.alive[choice]; rest != 0; rest &= rest - 1) {
      int at = DIRECTIONS * count;
      living[count] = Long.numberOfTrailingZeros(rest);
      cells.reachWithin(living[count], box, reach, at);
      double width = reach[at] + reach[at + 1];
      double height = reach[at + 2] + reach[at + 3];
      room[count++] = ((width > 0 ? width : 0) + padding) * ((height > 0 ? height : 0) + padding);
    }
    return count;
  }
}
