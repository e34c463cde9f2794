package org.nestbench.search.exact.lp;

import static org.nestbench.search.exact.cells.SearchModel.FIRST_PIECE;
import static org.nestbench.search.exact.cells.SearchModel.ORIGIN;

import java.util.Arrays;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.cells.Tolerances;
import org.nestbench.search.exact.lp.Simplex.Outcome;
import org.nestbench.search.exact.node.Choices;
import org.nestbench.search.exact.node.Differences;
import org.nestbench.search.exact.node.Domains;
import org.nestbench.search.exact.node.Node;

/**
 * Shortens a layout by sliding its pieces. Each pair is held in a cell that it lies in, and an LP
 * finds the shortest strip. A pair that ends on the border of two cells then takes the other.
 */
public final class Compactor {
  private static final int MOST_ROUNDS = 20;

  private final Node node;
  private final Choices choices;
  private final PlacementLp lp;

  /** The cell that each choice took in the last round. */
  private int[] taken = new int[0];

  public Compactor(SearchModel model) {
    node = new Node(model);
    choices = node.choices;
    lp = new PlacementLp(node, model);
  }

  public Arrangement shorten(Arrangement found) {
    Arrangement best = found;
    int idleRounds = 0;
    for (int round = 0; round < MOST_ROUNDS && idleRounds < 2; round++) {
      node.openLevel();
      hold(best);
      addEnd();
      boolean solved = lp.minimise() == Outcome.SOLVED && staysInCells(lp.at);
      node.backtrack(0);
      Arrangement next = solved ? new Arrangement(found.poses(), lp.at.clone()) : best;
      idleRounds = next.length() < best.length() - Tolerances.LEAST_GAP ? 0 : idleRounds + 1;
      best = next.length() <= best.length() + Tolerances.NOISE ? next : best;
    }
    return best;
  }

  /** Nothing is propagated: a rule of the search may well forbid this very layout. */
  private void hold(Arrangement layout) {
    int points = layout.poses().length;
    while (node.differences.points < points) {
      node.addPiece();
    }
    taken = Arrays.copyOf(taken, choices.count);
    for (int j = FIRST_PIECE; j < points; j++) {
      take(choices.poseChoice[j], layout.poses()[j]);
      for (int i = FIRST_PIECE; i < j; i++) {
        int slot = choices.slot(i, j);
        for (int choice = choices.slotStart[slot]; choice < choices.slotStart[slot + 1]; choice++) {
          take(choice, cellAround(choice, layout.at()));
        }
      }
    }
  }

  /** One more point, on the strip's lower edge and past all pieces, for the LP to push back. */
  private void addEnd() {
    int end = node.differences.points++;
    node.give(2, ORIGIN, end, 0);
    node.give(3, ORIGIN, end, 0);
    for (int point = FIRST_PIECE; point < end; point++) {
      node.give(1, point, end, 0);
    }
  }

  private void take(int choice, int cell) {
    taken[choice] = cell;
    node.keep(choice, 1L << cell, Domains.DECISION);
    for (int direction = 0; direction < Differences.DIRECTIONS; direction++) {
      double reach = choices.cells[choice].reach[Differences.DIRECTIONS * cell + direction];
      node.give(direction, choices.first[choice], choices.second[choice], reach);
    }
  }

  private int cellAround(int choice, double[] at) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < choices.cells[choice].count; cell++) {
      double handicap = cell == taken[choice] ? Tolerances.CELL : 0;
      double distance = distance(choice, cell, at) + handicap;
      if (distance < least) {
        least = distance;
        nearest = cell;
      }
    }
    return nearest;
  }

  /** Bounds that contradict each other by a hair are relaxed, and those hairs can add up. */
  private boolean staysInCells(double[] at) {
    for (int event = 0; event < node.domains.events; event++) {
      int choice = node.domains.eventChoice[event];
      if (distance(choice, taken[choice], at) > Tolerances.INSIDE) {
        return false;
      }
    }
    return true;
  }

  private double distance(int choice, int cell, double[] at) {
    int i = 2 * choices.first[choice];
    int j = 2 * choices.second[choice];
    return choices.cells[choice].distance(cell, at[j] - at[i], at[j + 1] - at[i + 1]);
  }
}
