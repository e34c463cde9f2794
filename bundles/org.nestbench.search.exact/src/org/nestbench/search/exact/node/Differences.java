package org.nestbench.search.exact.node;

import java.util.Arrays;
import org.nestbench.certificate.Grid;
import org.nestbench.search.exact.cells.Cells;

/**
 * Upper bounds on the differences of all coordinates along each axis, kept closed under addition.
 * Each change is an event that remembers the edge it came from, so it can be explained and undone.
 * All limits are on the grid, so no sum is rounded.
 */
public final class Differences {
  /** Directions, as in {@link Cells#reach}: x, -x, y, -y. Flipping the low bit reverses one. */
  public static final int DIRECTIONS = 4;

  /** In place of a choice, for an edge that holds in every layout still of interest. */
  public static final int GIVEN = -1;

  /** The row length: a power of two, so that an entry splits into its points by shifts. */
  public final int stride;

  public final int shift;

  /** {@code bound[(axis * stride + i) * stride + j]} is the most that coordinate j can exceed i. */
  public final double[] bound;

  /** The event that set each entry. */
  public final int[] latest;

  /**
   * Bit i of {@code shrunk[j]}, i below j, is set when the box of that pair has shrunk past an
   * alarm.
   */
  final long[] shrunk;

  /** The points in use. */
  public int points;

  /** Event 0 stands for every entry's first, infinite, value. */
  public int events = 1;

  int[] eventEntry = new int[1024];
  public int[] eventPrevious = new int[1024];
  public int[] eventEdge = new int[1024];
  public double[] eventValue = new double[1024];

  public int edges;
  public int[] edgeEntry = new int[256];
  public double[] edgeLimit = new double[256];

  /** The choice whose living cells gave the edge, or {@link #GIVEN}. */
  public int[] edgeChoice = new int[256];

  /** The cells of that choice that were alive. */
  public long[] edgeAlive = new long[256];

  /** How many bound events came before the edge. */
  public int[] edgeBounds = new int[256];

  final Alarms alarms;

  private final int[] columns;

  Differences(int mostPoints) {
    shift = Integer.SIZE - Integer.numberOfLeadingZeros(mostPoints - 1);
    stride = 1 << shift;
    bound = new double[2 * stride * stride];
    latest = new int[bound.length];
    shrunk = new long[stride];
    alarms = new Alarms(bound.length);
    columns = new int[stride];
    Arrays.fill(bound, Double.POSITIVE_INFINITY);
    for (int row = 0; row < 2 * stride; row++) {
      bound[row * stride + row % stride] = 0;
    }
    eventValue[0] = Double.POSITIVE_INFINITY;
  }

  /** The entry that bounds point j less point i in a direction. */
  public int entry(int direction, int i, int j) {
    int base = direction >> 1 << shift;
    return (direction & 1) == 0 ? (base + i << shift) + j : (base + j << shift) + i;
  }

  /** Copies the bounds on point j less point i, by direction. */
  public void copyBox(int i, int j, double[] box) {
    int yBase = stride << shift;
    box[0] = bound[(i << shift) + j];
    box[1] = bound[(j << shift) + i];
    box[2] = bound[yBase + (i << shift) + j];
    box[3] = bound[yBase + (j << shift) + i];
  }

  /** What an entry was after the first {@code time} events. */
  public double valueAt(int entry, int time) {
    int event = latest[entry];
    while (event >= time) {
      event = eventPrevious[event];
    }
    return eventValue[event];
  }

  /**
   * Bounds point j less point i in a direction. A limit that the opposite bound contradicts is
   * raised until the two just agree; finding real contradictions is the caller's job.
   */
  void tighten(int direction, int i, int j, double limit, int choice, long alive) {
    assert limit == Grid.up(limit) : "off the grid";
    int entry = entry(direction, i, j);
    double least = -bound[entry(direction ^ 1, i, j)];
    double step = limit > least ? limit : least;
    if (step < bound[entry]) {
      makeRoom();
      edgeEntry[edges] = entry;
      edgeLimit[edges] = step;
      edgeChoice[edges] = choice;
      edgeAlive[edges] = alive;
      edgeBounds[edges] = events;
      close(entry, step, edges++);
    }
  }

  /** Undoes all but the first {@code time} events. */
  void backtrack(int time) {
    while (events > time) {
      events--;
      int entry = eventEntry[events];
      int previous = eventPrevious[events];
      latest[entry] = previous;
      bound[entry] = eventValue[previous];
    }
    while (edges > 0 && edgeBounds[edges - 1] >= time) {
      edges--;
    }
    Arrays.fill(shrunk, 0, points, 0);
  }

  /**
   * Only rows that gain towards the edge's end, and columns that gain from its start, can change.
   */
  private void close(int entry, double step, int edge) {
    int to = entry & stride - 1;
    int fromRow = entry - to;
    int from = entry >> shift & stride - 1;
    int base = fromRow - (from << shift);
    int toRow = base + (to << shift);
    int gaining = 0;
    for (int b = 0; b < points; b++) {
      columns[gaining] = b;
      gaining += step + bound[toRow + b] < bound[fromRow + b] ? 1 : 0;
    }
    for (int a = 0; a < points; a++) {
      int row = base + (a << shift);
      double head = bound[row + from] + step;
      if (head < bound[row + to]) {
        for (int k = 0; k < gaining; k++) {
          int b = columns[k];
          double through = head + bound[toRow + b];
          if (through < bound[row + b] && a != b) {
            record(row + b, through, edge);
            if (through < alarms.below[row + b]) {
              shrunk[Math.max(a, b)] |= 1L << Math.min(a, b);
            }
          }
        }
      }
    }
  }

  private void record(int entry, double value, int edge) {
    eventEntry[events] = entry;
    eventPrevious[events] = latest[entry];
    eventEdge[events] = edge;
    eventValue[events] = value;
    bound[entry] = value;
    latest[entry] = events++;
  }

  private void makeRoom() {
    if (events + points * points >= eventEntry.length) {
      int room = 2 * (events + points * points);
      eventEntry = Arrays.copyOf(eventEntry, room);
      eventPrevious = Arrays.copyOf(eventPrevious, room);
      eventEdge = Arrays.copyOf(eventEdge, room);
      eventValue = Arrays.copyOf(eventValue, room);
    }
    if (edges == edgeEntry.length) {
      edgeEntry = Arrays.copyOf(edgeEntry, 2 * edges);
      edgeLimit = Arrays.copyOf(edgeLimit, 2 * edges);
      edgeChoice = Arrays.copyOf(edgeChoice, 2 * edges);
      edgeAlive = Arrays.copyOf(edgeAlive, 2 * edges);
      edgeBounds = Arrays.copyOf(edgeBounds, 2 * edges);
    }
  }
}
