package org.nestbench.search.exact.node;

import static org.nestbench.search.exact.node.Differences.DIRECTIONS;

import org.nestbench.search.exact.cells.Cells;

/**
 * Splits the living cells of a pair in two. The first part is all that ends before some line, with
 * the line placed so that the part is roomy and its box shrinks much. What fails there, fails for
 * all those cells at once.
 */
public final class Halver {
  /** By direction: how far the cell that is added next ends before the pair's box does. */
  public final double[] gap = new double[DIRECTIONS];

  private final int[] cells = new int[Cells.MOST];
  private final double[] gaps = new double[DIRECTIONS * Cells.MOST];
  private final double[] rooms = new double[Cells.MOST];
  private int count;

  public void clear() {
    count = 0;
  }

  public void add(int cell, double room) {
    System.arraycopy(gap, 0, gaps, DIRECTIONS * count, DIRECTIONS);
    cells[count] = cell;
    rooms[count++] = room;
  }

  /**
   * Some of the living cells, but not all. There must be several.
   *
   * @param tolerance within which cells end at the same line
   */
  public long firstPart(long alive, double tolerance) {
    long best = Long.lowestOneBit(alive);
    double bestScore = -1;
    for (int last = 0; last < count; last++) {
      for (int direction = 0; direction < DIRECTIONS; direction++) {
        double line = gaps[DIRECTIONS * last + direction] - tolerance;
        long part = 0;
        double room = 0;
        for (int k = 0; k < count; k++) {
          if (gaps[DIRECTIONS * k + direction] >= line) {
            part |= 1L << cells[k];
            room += rooms[k];
          }
        }
        if (room * line > bestScore && part != alive) {
          bestScore = room * line;
          best = part;
        }
      }
    }
    return best;
  }
}
