package org.nestbench.search.exact.cells;

import java.util.List;
import java.util.Optional;
import org.nestbench.certificate.Cell;
import org.nestbench.certificate.Grid;

/**
 * Up to 63 convex cells, one of which must hold the position of one piece relative to another. A
 * cell is its box cut by its slanted edges {@code a x + b y <= c}, with unit normals.
 */
public final class Cells {
  public static final int MOST = Long.SIZE - 1;

  /** The bit that stands, in place of a cell, for "the pieces are in other poses". */
  public static final long OTHER_POSES = 1L << MOST;

  public final int count;

  /** Four numbers a cell, each an upper bound: on x, on -x, on y and on -y. */
  public final double[] reach;

  /** Like {@link #reach}: a cell dies when the bound in the opposite direction falls below this. */
  public final double[] floor;

  /** The edges of cell k are those from {@code firstEdge[k]} up to {@code firstEdge[k + 1]}. */
  public final int[] firstEdge;

  /** Three numbers an edge: a, b and c. */
  public final double[] edges;

  /** The cells that have slanted edges. */
  public final long slanted;

  /** For each direction in turn, the cells by falling reach. */
  public final byte[] farthestFirst;

  /** The same cells, one by one. */
  public final List<Cell> list;

  private Optional<Outlines> outlines = Optional.empty();

  Cells(List<Cell> cells) {
    list = cells;
    count = cells.size();
    reach = new double[4 * count];
    floor = new double[reach.length];
    firstEdge = new int[count + 1];
    long withEdges = 0;
    for (int k = 0; k < count; k++) {
      Cell cell = cells.get(k);
      for (int direction = 0; direction < 4; direction++) {
        reach[4 * k + direction] = cell.reach()[direction];
        floor[4 * k + direction] =
            (cell.open() >> direction & 1) * Grid.STEP - cell.reach()[direction];
      }
      firstEdge[k + 1] = firstEdge[k] + cell.edges().length / 3;
      withEdges |= cell.edges().length > 0 ? 1L << k : 0;
    }
    slanted = withEdges;
    edges = new double[3 * firstEdge[count]];
    for (int k = 0; k < count; k++) {
      double[] own = cells.get(k).edges();
      System.arraycopy(own, 0, edges, 3 * firstEdge[k], own.length);
    }
    farthestFirst = rank(reach);
  }

  public long all() {
    return (1L << count) - 1;
  }

  /** The most that any cell reaches in a direction. */
  public double farthest(int direction) {
    return reach[4 * farthestFirst[direction * count] + direction];
  }

  /** Bounds {@code a x + b y} in a cell, by its box or by an edge with this very normal. */
  public double support(int cell, double a, double b) {
    double most =
        Math.abs(a) * reach[4 * cell + (a > 0 ? 0 : 1)]
            + Math.abs(b) * reach[4 * cell + (b > 0 ? 2 : 3)]
            + Tolerances.NOISE;
    for (int edge = 3 * firstEdge[cell]; edge < 3 * firstEdge[cell + 1]; edge += 3) {
      most = edges[edge] == a && edges[edge + 1] == b ? Math.min(most, edges[edge + 2]) : most;
    }
    return most;
  }

  /** Writes how far a cell reaches in each direction within a box. */
  public void reachWithin(int cell, double[] box, double[] into) {
    for (int direction = 0; direction < 4; direction++) {
      double own = reach[4 * cell + direction];
      into[direction] = own < box[direction] ? own : box[direction];
    }
    for (int edge = 3 * firstEdge[cell]; edge < 3 * firstEdge[cell + 1]; edge += 3) {
      int alongX = edges[edge] > 0 ? 0 : 1;
      int alongY = edges[edge + 1] > 0 ? 2 : 3;
      double a = Math.abs(edges[edge]);
      double b = Math.abs(edges[edge + 1]);
      double x = (edges[edge + 2] + b * box[alongY ^ 1]) / a;
      double y = (edges[edge + 2] + a * box[alongX ^ 1]) / b;
      into[alongX] = x < into[alongX] ? x : into[alongX];
      into[alongY] = y < into[alongY] ? y : into[alongY];
    }
  }

  /** The distance to the nearest of some cells, or to the first that is near enough. */
  public double depth(long cells, double x, double y, double enough) {
    double depth = Double.POSITIVE_INFINITY;
    for (long rest = cells; rest != 0 && depth > enough; rest &= rest - 1) {
      double distance = distance(Long.numberOfTrailingZeros(rest), x, y);
      depth = distance < depth ? distance : depth;
    }
    return depth;
  }

  public synchronized Outlines outlines() {
    if (outlines.isEmpty()) {
      outlines = Optional.of(new Outlines(this));
    }
    return outlines.get();
  }

  /** By how much a point breaks the worst of a cell's constraints; at most 0 inside it. */
  public double distance(int cell, double x, double y) {
    int at = 4 * cell;
    double alongX = x - reach[at] > -x - reach[at + 1] ? x - reach[at] : -x - reach[at + 1];
    double alongY = y - reach[at + 2] > -y - reach[at + 3] ? y - reach[at + 2] : -y - reach[at + 3];
    double worst = alongX > alongY ? alongX : alongY;
    for (int edge = 3 * firstEdge[cell]; edge < 3 * firstEdge[cell + 1]; edge += 3) {
      double excess = edges[edge] * x + edges[edge + 1] * y - edges[edge + 2];
      worst = excess > worst ? excess : worst;
    }
    return worst;
  }

  private static byte[] rank(double[] reach) {
    int count = reach.length / 4;
    byte[] ranked = new byte[reach.length];
    for (int k = 0; k < reach.length; k++) {
      int ahead = 0;
      for (int other = k % 4; other < reach.length; other += 4) {
        ahead += reach[other] > reach[k] || reach[other] == reach[k] && other < k ? 1 : 0;
      }
      ranked[k % 4 * count + ahead] = (byte) (k / 4);
    }
    return ranked;
  }
}
