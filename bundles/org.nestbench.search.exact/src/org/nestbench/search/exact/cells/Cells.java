package org.nestbench.search.exact.cells;

import java.util.Arrays;
import java.util.List;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;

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

  /** The x and y of each cell's vertices. */
  private final double[][] vertices;

  Cells(List<ConvexPolygon> polygons) {
    this(polygons, new boolean[4 * polygons.size()]);
  }

  /** A box that only touches one of the {@code coveredSides} does not keep that cell alive. */
  Cells(List<ConvexPolygon> polygons, boolean[] coveredSides) {
    count = polygons.size();
    vertices = new double[count][];
    reach = new double[4 * count];
    firstEdge = new int[count + 1];
    int corners = 0;
    for (ConvexPolygon polygon : polygons) {
      corners += polygon.size();
    }
    double[] found = new double[3 * corners];
    long withEdges = 0;
    for (int cell = 0; cell < count; cell++) {
      ConvexPolygon polygon = polygons.get(cell);
      Box box = polygon.bounds();
      reach[4 * cell] = box.maxX();
      reach[4 * cell + 1] = -box.minX();
      reach[4 * cell + 2] = box.maxY();
      reach[4 * cell + 3] = -box.minY();
      vertices[cell] = coordinatesOf(polygon);
      firstEdge[cell + 1] = addSlantedEdges(polygon, found, firstEdge[cell]);
      withEdges |= firstEdge[cell + 1] > firstEdge[cell] ? 1L << cell : 0;
    }
    slanted = withEdges;
    edges = Arrays.copyOf(found, 3 * firstEdge[count]);
    floor = new double[reach.length];
    for (int k = 0; k < floor.length; k++) {
      floor[k] = (coveredSides[k] ? Tolerances.TOUCH : -Tolerances.CONTRADICTION) - reach[k];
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

  /** The most that {@code a x + b y} can be in a cell. */
  public double support(int cell, double a, double b) {
    double[] points = vertices[cell];
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < points.length; k += 2) {
      double value = a * points[k] + b * points[k + 1];
      most = value > most ? value : most;
    }
    return most;
  }

  /** Writes how far a cell reaches in each direction within a box, from index {@code at} on. */
  public void reachWithin(int cell, double[] box, double[] into, int at) {
    for (int direction = 0; direction < 4; direction++) {
      double own = reach[4 * cell + direction];
      into[at + direction] = own < box[direction] ? own : box[direction];
    }
    for (int edge = 3 * firstEdge[cell]; edge < 3 * firstEdge[cell + 1]; edge += 3) {
      int alongX = edges[edge] > 0 ? 0 : 1;
      int alongY = edges[edge + 1] > 0 ? 2 : 3;
      double a = Math.abs(edges[edge]);
      double b = Math.abs(edges[edge + 1]);
      double x = (edges[edge + 2] + b * box[alongY ^ 1]) / a;
      double y = (edges[edge + 2] + a * box[alongX ^ 1]) / b;
      into[at + alongX] = x < into[at + alongX] ? x : into[at + alongX];
      into[at + alongY] = y < into[at + alongY] ? y : into[at + alongY];
    }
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

  private static double[] coordinatesOf(ConvexPolygon polygon) {
    double[] coordinates = new double[2 * polygon.size()];
    for (int k = 0; k < polygon.size(); k++) {
      coordinates[2 * k] = polygon.vertex(k).x();
      coordinates[2 * k + 1] = polygon.vertex(k).y();
    }
    return coordinates;
  }

  /** Appends the edges that cut into the polygon's box, and returns how many there now are. */
  private static int addSlantedEdges(ConvexPolygon polygon, double[] edges, int before) {
    Box box = polygon.bounds();
    int size = before;
    for (int edge = 0; polygon.size() > 1 && edge < polygon.size(); edge++) {
      Point normal = polygon.normal(edge);
      double limit = polygon.support(normal);
      Point corner =
          new Point(
              normal.x() > 0 ? box.maxX() : box.minX(), normal.y() > 0 ? box.maxY() : box.minY());
      if (corner.dot(normal) > limit + Tolerances.CELL) {
        edges[3 * size] = normal.x();
        edges[3 * size + 1] = normal.y();
        edges[3 * size++ + 2] = limit;
      }
    }
    return size;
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
