package org.nestbench.search.exact.learning;

import java.util.List;
import java.util.Optional;
import org.nestbench.certificate.Grid;
import org.nestbench.search.exact.cells.Cells;
import org.nestbench.search.exact.cells.Tolerances;
import org.nestbench.search.exact.lp.PlacementLp;
import org.nestbench.search.exact.node.Choices;
import org.nestbench.search.exact.node.Differences;
import org.nestbench.search.exact.node.Domains;

/**
 * Traces bounds back to the dead cells that they rest on, and adds those to a nogood. A bound is
 * explained only as far as it is needed: slack lets it rest on fewer and older deaths. All that is
 * needed or implied is on the grid.
 */
public final class Explainer {
  private final Choices choices;
  private final Domains domains;
  private final Differences differences;
  private final Nogood nogood;
  private final Optional<Journal> journal;

  /** For a bound event met in this conflict, the value that the nogood already implies. */
  private double[] implied = new double[0];

  private int[] metIn = new int[0];
  private int conflict;
  private int firstAssumed;

  Explainer(
      Choices choices,
      Domains domains,
      Differences differences,
      Nogood nogood,
      Optional<Journal> journal) {
    this.journal = journal;
    this.choices = choices;
    this.domains = domains;
    this.differences = differences;
    this.nogood = nogood;
  }

  /** Starts on a new conflict, above the base. */
  void begin() {
    if (metIn.length < differences.events || conflict == Integer.MAX_VALUE) {
      metIn = new int[differences.eventValue.length];
      implied = new double[metIn.length];
      conflict = 0;
    }
    conflict++;
    firstAssumed = domains.eventBounds[domains.firstAssumed()];
    nogood.clear();
  }

  /** Explains why a cell lay outside its pair's box after {@code time} bound events. */
  void outsideBox(int choice, int cell, int time) {
    Cells cells = choices.cells[choice];
    int i = choices.first[choice];
    int j = choices.second[choice];
    int oldest = time;
    int bestEntry = -1;
    double bestNeed = 0;
    for (int direction = 0; direction < Differences.DIRECTIONS; direction++) {
      int entry = differences.entry(direction ^ 1, i, j);
      double need = cells.floor[4 * cell + direction] - Grid.STEP;
      if (differences.bound[entry] <= need) {
        int event = oldestWithin(entry, need);
        if (event < oldest) {
          oldest = event;
          bestEntry = entry;
          bestNeed = need;
        }
      }
    }
    if (bestEntry >= 0) {
      bound(bestEntry, bestNeed);
    } else {
      beyondSlantedEdge(cells, cell, i, j, time);
    }
  }

  /**
   * Explains why an entry is at most {@code need}, which it must be.
   *
   * @return the value that the nogood now implies, at most {@code need}
   */
  public double bound(int entry, double need) {
    int event = oldestWithin(entry, need);
    if (event < firstAssumed) {
      return differences.eventValue[event];
    }
    if (metIn[event] == conflict && implied[event] <= need) {
      return implied[event];
    }
    int mask = differences.stride - 1;
    int edge = differences.eventEdge[event];
    int edgeEntry = differences.edgeEntry[edge];
    int headEntry = (entry & ~mask) + (edgeEntry >> differences.shift & mask);
    int tailEntry =
        (entry & ~(mask << differences.shift)) + ((edgeEntry & mask) << differences.shift);
    boolean hasHead = (entry & ~mask) != (edgeEntry & ~mask);
    boolean hasTail = (entry & mask) != (edgeEntry & mask);
    int time = differences.edgeBounds[edge];
    double head = hasHead ? differences.valueAt(headEntry, time) : 0;
    double tail = hasTail ? differences.valueAt(tailEntry, time) : 0;
    double step = edge(edge, larger(differences.edgeLimit[edge], need - head - tail));
    if (hasHead) {
      head = bound(headEntry, larger(head, need - step - tail));
    }
    if (hasTail) {
      tail = bound(tailEntry, larger(tail, need - step - head));
    }
    metIn[event] = conflict;
    implied[event] = head + step + tail;
    return implied[event];
  }

  /** Explains rows whose weighted limits contradict each other with some slack. */
  void rows(List<PlacementLp.Row> rows, double slack) {
    double left = slack;
    for (PlacementLp.Row row : rows) {
      double need = row.c() + Grid.down(larger(0, left) / row.weight());
      double used =
          row.choice() < 0
              ? bound(differences.entry(row.a() == 0 ? 2 : 0, row.i(), row.j()), need)
              : slantedRow(row.choice(), row.a(), row.b(), need);
      left -= row.weight() * (used - row.c());
    }
  }

  /** Like {@link #bound}, for {@code a x + b y} over the living cells of a choice. */
  private double slantedRow(int choice, double a, double b, double need) {
    Cells cells = choices.cells[choice];
    long beyond = domains.initial[choice] & Cells.OTHER_POSES;
    double most = Double.NEGATIVE_INFINITY;
    for (int cell = 0; cell < cells.count; cell++) {
      double support = cells.support(cell, a, b);
      if (support > need && (domains.alive[choice] >>> cell & 1) == 0) {
        beyond |= 1L << cell;
      } else {
        most = larger(most, support);
      }
    }
    nogood.add(choice, beyond);
    return most;
  }

  /** Every cell that reaches past {@code need} was dead, or cut short by a slanted edge. */
  private double edge(int edge, double need) {
    int choice = differences.edgeChoice[edge];
    if (choice == Differences.GIVEN) {
      return differences.edgeLimit[edge];
    }
    if (journal.isPresent()) {
      journal.get().noteEdge(edge);
    }
    int entry = differences.edgeEntry[edge];
    boolean forward = (entry & differences.stride - 1) == choices.second[choice];
    int direction = 2 * (entry >> 2 * differences.shift) + (forward ? 0 : 1);
    Cells cells = choices.cells[choice];
    long beyond = domains.initial[choice] & Cells.OTHER_POSES;
    double most = Double.NEGATIVE_INFINITY;
    for (int rank = direction * cells.count; rank < (direction + 1) * cells.count; rank++) {
      int cell = cells.farthestFirst[rank];
      if (cells.reach[4 * cell + direction] <= need) {
        most = cells.reach[4 * cell + direction];
        break;
      }
      beyond |= 1L << cell;
    }
    long alive = differences.edgeAlive[edge];
    for (long rest = beyond & alive; rest != 0; rest &= rest - 1) {
      int cell = Long.numberOfTrailingZeros(rest);
      most = larger(most, cutShort(choice, cell, direction, need, differences.edgeBounds[edge]));
    }
    nogood.add(choice, beyond & ~alive);
    return most;
  }

  /** Explains the bound on the other axis with which a slanted edge limits a cell's reach. */
  private double cutShort(int choice, int cell, int direction, double need, int time) {
    Cells cells = choices.cells[choice];
    int axis = direction >> 1;
    double shortest = Double.POSITIVE_INFINITY;
    int bestEdge = -1;
    int bestEntry = -1;
    for (int e = 3 * cells.firstEdge[cell]; e < 3 * cells.firstEdge[cell + 1]; e += 3) {
      double along = cells.edges[e + axis];
      double across = cells.edges[e + 1 - axis];
      if (along > 0 == ((direction & 1) == 0)) {
        int opposing = 2 * (1 - axis) + (across > 0 ? 1 : 0);
        int entry = differences.entry(opposing, choices.first[choice], choices.second[choice]);
        double spare = Math.abs(across) * differences.valueAt(entry, time);
        double reach = (cells.edges[e + 2] + Tolerances.NOISE + spare) / Math.abs(along);
        if (reach < shortest) {
          shortest = reach;
          bestEdge = e;
          bestEntry = entry;
        }
      }
    }
    double along = Math.abs(cells.edges[bestEdge + axis]);
    double across = Math.abs(cells.edges[bestEdge + 1 - axis]);
    double held = differences.valueAt(bestEntry, time);
    double limit = cells.edges[bestEdge + 2] + Tolerances.NOISE;
    double enough = Grid.down((need * along - limit - Tolerances.NOISE) / across);
    return Grid.up((limit + across * bound(bestEntry, larger(held, enough))) / along);
  }

  private void beyondSlantedEdge(Cells cells, int cell, int i, int j, int time) {
    for (int e = 3 * cells.firstEdge[cell]; e < 3 * cells.firstEdge[cell + 1]; e += 3) {
      double a = Math.abs(cells.edges[e]);
      double b = Math.abs(cells.edges[e + 1]);
      int xEntry = differences.entry(cells.edges[e] > 0 ? 1 : 0, i, j);
      int yEntry = differences.entry(cells.edges[e + 1] > 0 ? 3 : 2, i, j);
      double x = differences.valueAt(xEntry, time);
      double y = differences.valueAt(yEntry, time);
      double slack = -(cells.edges[e + 2] + a * x + b * y) - Tolerances.CONTRADICTION / 2;
      if (slack >= 0) {
        slack -= a * (bound(xEntry, x + Grid.down(slack / a)) - x);
        bound(yEntry, y + Grid.down(larger(0, slack) / b));
        return;
      }
    }
    throw new IllegalStateException("a cell was killed without a cause");
  }

  /**
   * The first event above the base that brought an entry within a need, or the last at the base.
   */
  private int oldestWithin(int entry, double need) {
    int event = differences.latest[entry];
    while (event >= firstAssumed
        && differences.eventValue[differences.eventPrevious[event]] <= need) {
      event = differences.eventPrevious[event];
    }
    return event;
  }

  private static double larger(double a, double b) {
    return a > b ? a : b;
  }
}
