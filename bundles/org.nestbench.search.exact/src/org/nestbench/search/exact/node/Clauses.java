package org.nestbench.search.exact.node;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Clauses over choices: at least one of a clause's choices takes one of the cells listed for it.
 * The first two literals of each are watched.
 */
public final class Clauses {
  public static final int NONE = -1;

  /** A clause helps mostly just after it is learned, and a long list slows every node. */
  private static final int CLAUSES_PER_ROUND = 300;

  int count;

  /** The literals of clause k are those from {@code start[k]} up to {@code start[k + 1]}. */
  public int[] start = new int[256];

  public int[] literalChoice = new int[1024];
  public long[] literalCells = new long[1024];

  /** A number that a clause keeps for life, and then passes on to a new one. */
  public int[] slot = IntStream.range(0, 256).toArray();

  /** Whether a clause has taken part in a conflict since the last round of forgetting. */
  private boolean[] used = new boolean[256];

  private int[] renumbered = new int[256];
  private int size;
  private int forgetAt = CLAUSES_PER_ROUND;

  private final Domains domains;

  /** For each choice, pairs of the cells that a watching literal lists and its clause. */
  private long[][] watchers = new long[0][];

  private int[] watcherEnd = new int[0];

  Clauses(Domains domains) {
    this.domains = domains;
  }

  void addChoice(int choice) {
    if (choice == watchers.length) {
      watchers = Arrays.copyOf(watchers, 2 * choice + 64);
      watcherEnd = Arrays.copyOf(watcherEnd, watchers.length);
    }
    watchers[choice] = new long[8];
  }

  /** Adds a literal to the clause that {@link #finish} will close. */
  public void append(int choice, long cells) {
    if (size == literalChoice.length) {
      literalChoice = Arrays.copyOf(literalChoice, 2 * size);
      literalCells = Arrays.copyOf(literalCells, 2 * size);
    }
    literalChoice[size] = choice;
    literalCells[size++] = cells;
  }

  public int finish() {
    if (count + 2 >= start.length) {
      start = Arrays.copyOf(start, 2 * start.length);
      used = Arrays.copyOf(used, start.length);
      renumbered = new int[start.length];
      int[] taken = slot;
      slot = new int[start.length];
      Arrays.setAll(slot, k -> k < taken.length ? taken[k] : k);
    }
    used[count] = false;
    start[count + 1] = size;
    watchClause(count);
    return count++;
  }

  public void noteUse(int clause) {
    used[clause] = true;
  }

  /** Acts on the deaths in one choice. Returns a clause with no living cell, or {@link #NONE}. */
  int propagate(int choice, int bounds) {
    long[] alive = domains.alive;
    long living = alive[choice];
    long[] list = watchers[choice];
    int end = watcherEnd[choice];
    int conflict = NONE;
    for (int k = 0; k < end && conflict == NONE; k += 2) {
      if ((list[k] & living) != 0) {
        continue;
      }
      int clause = (int) list[k + 1];
      int first = start[clause];
      int own = literalChoice[first] == choice ? first : first + 1;
      int other = 2 * first + 1 - own;
      long otherAlive = alive[literalChoice[other]];
      if ((otherAlive & ~literalCells[other]) == 0) {
        continue;
      }
      int last = start[clause + 1];
      int next = first + 2;
      while (next < last && (alive[literalChoice[next]] & literalCells[next]) == 0) {
        next++;
      }
      if (next < last) {
        swap(own, next);
        watch(own, clause);
        end -= 2;
        list[k] = list[end];
        list[k + 1] = list[end + 1];
        k -= 2;
      } else if ((otherAlive & literalCells[other]) == 0) {
        conflict = clause;
      } else {
        domains.kill(literalChoice[other], otherAlive & ~literalCells[other], clause, bounds);
      }
    }
    watcherEnd[choice] = end;
    return conflict;
  }

  /** Now and then drops the clauses that have lain idle, but none that is a reason. */
  public void forgetIfDue() {
    if (count < forgetAt) {
      return;
    }
    Arrays.fill(renumbered, 0, count, 0);
    for (int event = 0; event < domains.events; event++) {
      if (domains.eventReason[event] >= 0) {
        renumbered[domains.eventReason[event]] = 1;
      }
    }
    Arrays.fill(watcherEnd, 0);
    int kept = 0;
    size = 0;
    for (int clause = 0, from = 0; clause < count; clause++) {
      int to = start[clause + 1];
      if (used[clause] || renumbered[clause] == 1) {
        for (int literal = from; literal < to; literal++) {
          append(literalChoice[literal], literalCells[literal]);
        }
        used[kept] = false;
        start[kept + 1] = size;
        renumbered[clause] = kept;
        int free = slot[kept];
        slot[kept] = slot[clause];
        slot[clause] = free;
        watchClause(kept++);
      }
      from = to;
    }
    count = kept;
    forgetAt = count + CLAUSES_PER_ROUND;
    for (int event = 0; event < domains.events; event++) {
      if (domains.eventReason[event] >= 0) {
        domains.eventReason[event] = renumbered[domains.eventReason[event]];
      }
    }
  }

  /** The slow twin of the watchers: they are the first two literals of each clause. */
  boolean watchesAreListed() {
    int expected = 0;
    for (int clause = 0; clause < count; clause++) {
      int first = start[clause];
      for (int own = first; own < first + 2 && start[clause + 1] - first >= 2; own++) {
        long[] list = watchers[literalChoice[own]];
        int k = 0;
        while (k < watcherEnd[literalChoice[own]] && list[k + 1] != clause) {
          k += 2;
        }
        if (k == watcherEnd[literalChoice[own]] || list[k] != literalCells[own]) {
          return false;
        }
        expected += 2;
      }
    }
    return expected == Arrays.stream(watcherEnd).sum();
  }

  private void watchClause(int clause) {
    if (start[clause + 1] - start[clause] >= 2) {
      watch(start[clause], clause);
      watch(start[clause] + 1, clause);
    }
  }

  private void watch(int literal, int clause) {
    int choice = literalChoice[literal];
    int end = watcherEnd[choice];
    if (end == watchers[choice].length) {
      watchers[choice] = Arrays.copyOf(watchers[choice], 2 * end);
    }
    watchers[choice][end] = literalCells[literal];
    watchers[choice][end + 1] = clause;
    watcherEnd[choice] = end + 2;
  }

  private void swap(int a, int b) {
    int choice = literalChoice[a];
    long cells = literalCells[a];
    literalChoice[a] = literalChoice[b];
    literalCells[a] = literalCells[b];
    literalChoice[b] = choice;
    literalCells[b] = cells;
  }
}
