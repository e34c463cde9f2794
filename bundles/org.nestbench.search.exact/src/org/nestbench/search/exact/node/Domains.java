package org.nestbench.search.exact.node;

import java.util.Arrays;

/** The living cells of each choice, and the trail of events that killed the others. */
public final class Domains {
  /** A reason of an event; one of 0 or more is a clause. */
  public static final int DECISION = -1;

  /** The cells lay outside their pair's box. */
  public static final int OUTSIDE_BOX = -2;

  /** The two pieces took the poses that the choice is for. */
  public static final int POSES = -3;

  public long[] alive = new long[0];

  /** The cells that a choice began with. */
  public long[] initial = new long[0];

  /** For a dead cell, {@code death[64 * choice + cell]} is the event that killed it. */
  public int[] death = new int[0];

  public int events;
  public int[] eventChoice = new int[256];
  public long[] eventCells = new long[256];
  public int[] eventReason = new int[256];
  int[] eventLevel = new int[256];

  /** How many bounds had been derived before the event. */
  public int[] eventBounds = new int[256];

  public int level;

  /** The levels up to this one define the subtree: they are never undone and need no reason. */
  public int base;

  /** The first event of each level. */
  public int[] levelStart = new int[64];

  void add(int choice, long cells) {
    if (choice == alive.length) {
      int room = 2 * choice + 64;
      alive = Arrays.copyOf(alive, room);
      initial = Arrays.copyOf(initial, room);
      death = Arrays.copyOf(death, Long.SIZE * room);
    }
    alive[choice] = cells;
    initial[choice] = cells;
  }

  /** The cells must be alive. */
  public void kill(int choice, long cells, int reason, int bounds) {
    if (events == eventChoice.length) {
      eventChoice = Arrays.copyOf(eventChoice, 2 * events);
      eventCells = Arrays.copyOf(eventCells, 2 * events);
      eventReason = Arrays.copyOf(eventReason, 2 * events);
      eventLevel = Arrays.copyOf(eventLevel, 2 * events);
      eventBounds = Arrays.copyOf(eventBounds, 2 * events);
    }
    alive[choice] &= ~cells;
    for (long rest = cells; rest != 0; rest &= rest - 1) {
      death[Long.SIZE * choice + Long.numberOfTrailingZeros(rest)] = events;
    }
    eventChoice[events] = choice;
    eventCells[events] = cells;
    eventReason[events] = reason;
    eventLevel[events] = level;
    eventBounds[events++] = bounds;
  }

  /** Whether a cell was killed by one of the first {@code time} events. */
  public boolean diedBefore(int choice, int cell, int time) {
    return (alive[choice] >>> cell & 1) == 0 && death[Long.SIZE * choice + cell] < time;
  }

  /** The first event above the base. There must be a level above it. */
  public int firstAssumed() {
    return levelStart[base + 1];
  }

  /** The living cells of the first choices, had a level's decision gone the other way. */
  public long[] otherBranchOf(int ofLevel, int choices) {
    long[] then = Arrays.copyOf(alive, choices);
    int decision = levelStart[ofLevel];
    for (int event = decision; event < events; event++) {
      then[eventChoice[event]] |= eventCells[event];
    }
    then[eventChoice[decision]] = eventCells[decision];
    return then;
  }

  /** The level at which the last of some dead cells died. */
  public int levelOf(int choice, long cells) {
    int last = -1;
    for (long rest = cells; rest != 0; rest &= rest - 1) {
      last = Math.max(last, death[Long.SIZE * choice + Long.numberOfTrailingZeros(rest)]);
    }
    return last < 0 ? 0 : eventLevel[last];
  }

  public void openLevel() {
    if (++level == levelStart.length) {
      levelStart = Arrays.copyOf(levelStart, 2 * level);
    }
    levelStart[level] = events;
  }

  /** Undoes the levels above the target, which must be below the present one. */
  public void backtrack(int target) {
    while (events > levelStart[target + 1]) {
      events--;
      alive[eventChoice[events]] |= eventCells[events];
    }
    level = target;
  }
}
