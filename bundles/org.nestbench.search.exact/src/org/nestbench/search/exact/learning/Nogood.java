package org.nestbench.search.exact.learning;

import org.nestbench.search.exact.node.Domains;

/** A set of dead cells that cannot all be dead in a layout, as it is built up from a conflict. */
final class Nogood {
  /** The cells of each choice that are in the set. */
  long[] cells = new long[0];

  /** The choices that have, or have had, cells in the set. */
  int[] touched = new int[0];

  int touchedCount;

  /** How many choices have cells in the set that died at the level being resolved. */
  int recentChoices;

  private final Domains domains;
  private long[] recent = new long[0];
  private boolean[] listed = new boolean[0];
  private int firstRecent;
  private int firstAssumed;

  Nogood(Domains domains) {
    this.domains = domains;
  }

  /** Empties the set, for a conflict above the base. */
  void clear() {
    for (int k = 0; k < touchedCount; k++) {
      cells[touched[k]] = 0;
      recent[touched[k]] = 0;
      listed[touched[k]] = false;
    }
    if (cells.length < domains.alive.length) {
      cells = new long[domains.alive.length];
      recent = new long[cells.length];
      listed = new boolean[cells.length];
      touched = new int[cells.length];
    }
    touchedCount = 0;
    recentChoices = 0;
    firstAssumed = domains.firstAssumed();
    firstRecent = domains.levelStart[domains.level];
  }

  /** Cells that died at the base are dead in the whole subtree, and are left out. */
  void add(int choice, long dead) {
    for (long rest = dead & ~cells[choice]; rest != 0; rest &= rest - 1) {
      int event = domains.death[Long.SIZE * choice + Long.numberOfTrailingZeros(rest)];
      if (event >= firstAssumed) {
        long bit = rest & -rest;
        if (!listed[choice]) {
          listed[choice] = true;
          touched[touchedCount++] = choice;
        }
        cells[choice] |= bit;
        if (event >= firstRecent) {
          recentChoices += recent[choice] == 0 ? 1 : 0;
          recent[choice] |= bit;
        }
      }
    }
  }

  /** Takes out cells that died at the level being resolved. */
  void remove(int choice, long dead) {
    cells[choice] &= ~dead;
    recent[choice] &= ~dead;
    recentChoices -= recent[choice] == 0 ? 1 : 0;
  }

  /** Moves on to the highest level that has cells in the set, and returns it; 0 if it is empty. */
  int descend() {
    int top = 0;
    for (int k = 0; k < touchedCount; k++) {
      top = Math.max(top, domains.levelOf(touched[k], cells[touched[k]]));
    }
    firstRecent = domains.levelStart[top];
    for (int k = 0; k < touchedCount; k++) {
      int choice = touched[k];
      long dead = cells[choice];
      cells[choice] = 0;
      add(choice, dead);
    }
    return top;
  }

  /** Whether the choice has a cell outside the set that was alive when this level began. */
  boolean wouldPrune(int choice) {
    for (long rest = domains.initial[choice] & ~cells[choice]; rest != 0; rest &= rest - 1) {
      if (!domains.diedBefore(choice, Long.numberOfTrailingZeros(rest), firstRecent)) {
        return true;
      }
    }
    return false;
  }

  /** The slow twin of {@link #recentChoices}. */
  int countRecentChoices() {
    int count = 0;
    for (int k = 0; k < touchedCount; k++) {
      boolean died = false;
      for (long rest = cells[touched[k]]; rest != 0; rest &= rest - 1) {
        died |= !domains.diedBefore(touched[k], Long.numberOfTrailingZeros(rest), firstRecent);
      }
      count += died ? 1 : 0;
    }
    return count;
  }
}
