package org.nestbench.search.exact.node;

import static org.nestbench.search.exact.cells.SearchModel.FIRST_PIECE;

import java.util.Arrays;

/** Works out from scratch what a node keeps up step by step, for assertions to compare. */
public final class Twins {
  private Twins() {}

  /** After a propagation without a conflict. Throws where a structure and its twin differ. */
  public static boolean agreeWith(Node node) {
    checkDomains(node.domains, node.choices.count);
    checkDifferences(node.differences);
    checkAlarms(node);
    assert node.clauses.watchesAreListed() : "a watch is missing or stale";
    return true;
  }

  /** The living cells are those that no event has killed. */
  private static void checkDomains(Domains domains, int choices) {
    long[] alive = Arrays.copyOf(domains.initial, choices);
    for (int event = 0; event < domains.events; event++) {
      int choice = domains.eventChoice[event];
      for (long rest = domains.eventCells[event]; rest != 0; rest &= rest - 1) {
        assert domains.death[Long.SIZE * choice + Long.numberOfTrailingZeros(rest)] == event;
      }
      alive[choice] &= ~domains.eventCells[event];
    }
    assert Arrays.equals(alive, 0, choices, domains.alive, 0, choices) : "the trail is off";
  }

  /** The bounds are the shortest paths along the edges. */
  private static void checkDifferences(Differences differences) {
    double[] paths = new Differences(differences.stride).bound;
    for (int edge = 0; edge < differences.edges; edge++) {
      int entry = differences.edgeEntry[edge];
      paths[entry] = Math.min(paths[entry], differences.edgeLimit[edge]);
    }
    for (int axis = 0; axis < Differences.DIRECTIONS; axis += 2) {
      for (int via = 0; via < differences.points; via++) {
        for (int i = 0; i < differences.points; i++) {
          for (int j = 0; j < differences.points; j++) {
            int entry = differences.entry(axis, i, j);
            double through =
                paths[differences.entry(axis, i, via)] + paths[differences.entry(axis, via, j)];
            paths[entry] = Math.min(paths[entry], through);
          }
        }
      }
    }
    for (int entry = 0; entry < paths.length; entry++) {
      assert paths[entry] == differences.bound[entry] : "the bounds are not closed";
    }
  }

  /** No alarm has slept through the death of a cell. */
  private static void checkAlarms(Node node) {
    double[] box = new double[Differences.DIRECTIONS];
    for (int j = FIRST_PIECE; j < node.differences.points; j++) {
      for (int i = 0; i < j; i++) {
        int slot = node.choices.slot(i, j);
        node.differences.copyBox(i, j, box);
        int end = slot < 0 ? 0 : node.choices.slotStart[slot + 1];
        for (int choice = slot < 0 ? 0 : node.choices.slotStart[slot]; choice < end; choice++) {
          long alive = node.domains.alive[choice];
          for (long rest = node.clips(choice) ? alive : 0; rest != 0; rest &= rest - 1) {
            int at = Differences.DIRECTIONS * Long.numberOfTrailingZeros(rest);
            for (int direction = 0; direction < Differences.DIRECTIONS; direction++) {
              assert box[direction ^ 1] >= node.choices.cells[choice].floor[at + direction]
                  : "a cell outside its box is alive";
            }
          }
        }
      }
    }
  }
}
