package org.nestbench.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nestbench.geometry.Point;

/**
 * Confirms that each point of a box lies in a cell or in an obstacle. The box is cut into slabs
 * along u, which is x or y; v is the other axis. A convex set holds the trapezoid between its
 * sections at the two ends of a slab, and a slab is covered if such trapezoids overlap from its
 * bottom to its top. Sections are rounded inwards.
 */
public final class Cover {
  /** The u and the v of each vertex in turn. */
  private record Ring(double[] points, double minU, double maxU) {}

  /** Some seconds of work. Real tables take a thousandth of it. */
  private static final long MOST_WORK = 4_000_000_000L;

  private final double[] box;

  /** The directions of +u and of +v, as in {@link Cell#reach}. */
  private final int u;

  private final int v;
  private final List<Ring> obstacles = new ArrayList<>();
  private long work;

  /** The box is given like a {@link Cell#reach}. */
  public Cover(double[] box, boolean alongX, List<List<Point>> rings) {
    this.box = box;
    u = alongX ? 0 : 2;
    v = 2 - u;
    for (List<Point> ring : rings) {
      double[] points = new double[2 * ring.size()];
      double minU = Double.POSITIVE_INFINITY;
      double maxU = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < ring.size(); k++) {
        points[2 * k + u / 2] = ring.get(k).x();
        points[2 * k + v / 2] = ring.get(k).y();
        minU = Math.min(minU, points[2 * k]);
        maxU = Math.max(maxU, points[2 * k]);
      }
      obstacles.add(new Ring(points, minU, maxU));
    }
  }

  /** Only sides that end a cell along u may be open. */
  public void check(List<Cell> cells) throws Refusal {
    String gap = "the cells and the obstacles leave a part of the pair's box uncovered";
    double[] cuts = cutsOf(cells);
    double from = -box[u + 1];
    for (int k = 0; k < cuts.length && from <= box[u]; k++) {
      if (cuts[k] > from && cuts[k] <= box[u] || cuts[k] == from && from == box[u]) {
        boolean covered = coversSlab(cells, from, cuts[k]);
        Refusal.unless(work <= MOST_WORK, "a table is oversized");
        Refusal.unless(covered, gap);
        from = cuts[k];
      }
    }
    for (Cell cell : cells) {
      Refusal.unless(!cell.isOpen(v) && !cell.isOpen(v + 1), "a cell is open on the wrong side");
      Refusal.unless(!cell.isOpen(u) || coversLine(cells, cell.reach()[u]), gap);
      Refusal.unless(!cell.isOpen(u + 1) || coversLine(cells, -cell.reach()[u + 1]), gap);
    }
  }

  /** Whether the line at some u is covered without the cells that are open there. */
  public boolean coversLine(List<Cell> cells, double at) {
    List<Cell> closed = new ArrayList<>();
    for (Cell cell : cells) {
      if (!(cell.isOpen(u) && cell.reach()[u] == at)
          && !(cell.isOpen(u + 1) && cell.reach()[u + 1] == -at)) {
        closed.add(cell);
      }
    }
    return at < -box[u + 1] || at > box[u] || stacks(closed, at, at);
  }

  /** Near the corners of the cells. Any cuts are right, but these save halving the slabs. */
  private double[] cutsOf(List<Cell> cells) {
    int size = 1;
    for (Cell cell : cells) {
      size += 2 + cell.edges().length;
    }
    double[] cuts = new double[size];
    int count = 0;
    cuts[count++] = box[u];
    for (Cell cell : cells) {
      cuts[count++] = cell.reach()[u];
      cuts[count++] = -cell.reach()[u + 1];
      double[] edges = cell.edges();
      for (int e = 0; e < edges.length; e += 3) {
        int next = (e + 3) % edges.length;
        double a = edges[e + u / 2];
        double b = edges[e + v / 2];
        cuts[count++] = (edges[e + 2] - Math.abs(b) * cell.reach()[b > 0 ? v : v + 1]) / a;
        cuts[count++] = (edges[e + 2] + Math.abs(b) * cell.reach()[b > 0 ? v + 1 : v]) / a;
        cuts[count++] =
            (edges[e + 2] * edges[next + v / 2] - edges[next + 2] * b)
                / (a * edges[next + v / 2] - edges[next + u / 2] * b);
      }
    }
    Arrays.sort(cuts);
    return cuts;
  }

  /** Where no stack covers it, the slab is cut at an obstacle's vertex, or else in half. */
  private boolean coversSlab(List<Cell> cells, double from, double to) {
    if (work > MOST_WORK || stacks(cells, from, to)) {
      return work <= MOST_WORK;
    }
    double middle = (from + to) / 2;
    double cut = middle;
    double nearest = Double.POSITIVE_INFINITY;
    for (Ring ring : obstacles) {
      for (int k = 0; k < ring.points.length; k += 2) {
        double at = ring.points[k];
        if (from < at && at < to && Math.abs(at - middle) < nearest) {
          nearest = Math.abs(at - middle);
          cut = at;
        }
      }
    }
    return to - from > Grid.STEP && coversSlab(cells, from, cut) && coversSlab(cells, cut, to);
  }

  private boolean stacks(List<Cell> cells, double from, double to) {
    // Four numbers a trapezoid: the low and the high v at one end, then at the other.
    double[] ends = new double[4 * (cells.size() + obstacles.size())];
    int size = 0;
    for (Cell cell : cells) {
      work += cell.edges().length;
      if (-cell.reach()[u + 1] <= from && to <= cell.reach()[u]) {
        section(cell, from, ends, size);
        section(cell, to, ends, size + 2);
        size += 4;
      }
    }
    for (Ring ring : obstacles) {
      work += ring.points.length;
      if (ring.minU <= from && to <= ring.maxU) {
        section(ring.points, from, ends, size);
        section(ring.points, to, ends, size + 2);
        size += 4;
      }
    }
    return reachesTop(ends, size);
  }

  /** Climbs from line to line. All below such a line is covered, or lies outside the box. */
  private boolean reachesTop(double[] ends, int size) {
    double[] lines = new double[size / 2 + 2];
    lines[0] = -box[v + 1] - Grid.STEP;
    lines[1] = lines[0];
    int unused = size;
    for (int waiting = 2; waiting > 0 && work <= MOST_WORK; work += unused) {
      double atTo = lines[--waiting];
      double atFrom = lines[--waiting];
      if (Math.min(atFrom, atTo) >= box[v]) {
        return true;
      }
      for (int k = unused - 4; k >= 0; k -= 4) {
        if (ends[k] <= atFrom && ends[k + 2] <= atTo) {
          lines[waiting++] = ends[k + 1];
          lines[waiting++] = ends[k + 3];
          unused -= 4;
          System.arraycopy(ends, unused, ends, k, 4);
        }
      }
    }
    return false;
  }

  private void section(Cell cell, double at, double[] ends, int index) {
    double low = -cell.reach()[v + 1];
    double high = cell.reach()[v];
    double[] edges = cell.edges();
    for (int e = 0; e < edges.length; e += 3) {
      double limit = (edges[e + 2] - edges[e + u / 2] * at - 2 * Grid.ERROR) / edges[e + v / 2];
      low = edges[e + v / 2] < 0 && limit > low ? limit : low;
      high = edges[e + v / 2] > 0 && limit < high ? limit : high;
    }
    ends[index] = low;
    ends[index + 1] = high;
  }

  /** Coordinates are below 64, so interpolating errs by less than a step of the grid. */
  private static void section(double[] points, double at, double[] ends, int index) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int k = 0, last = points.length - 2; k < points.length; last = k, k += 2) {
      double before = points[last] - at;
      double after = points[k] - at;
      if (after == 0 || before < 0 != after < 0) {
        double share = after == 0 ? 0 : after / (after - before);
        double crossing = points[k + 1] + share * (points[last + 1] - points[k + 1]);
        low = Math.min(low, crossing + Grid.STEP);
        high = Math.max(high, crossing - Grid.STEP);
      }
    }
    ends[index] = low;
    ends[index + 1] = high;
  }
}
