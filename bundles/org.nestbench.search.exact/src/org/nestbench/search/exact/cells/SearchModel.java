package org.nestbench.search.exact.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Position;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Variant;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.search.exact.lp.Arrangement;
import org.nestbench.search.exact.lp.Compactor;

/**
 * A problem as points in the search's unit, shared by all threads. Point 0 is the strip's origin.
 * The others are the pieces, the hardest first, each at the middle of its box's right side, so that
 * the strip's length bounds them alike in every pose.
 */
public final class SearchModel {
  public static final int ORIGIN = 0;
  public static final int FIRST_PIECE = 1;

  /** Sets of points are bits of a long, and the {@link Compactor} needs one for itself. */
  private static final int MOST_POINTS = Long.SIZE - 1;

  /** Two outlines with more vertices, multiplied, have too many cells to search. */
  private static final long MOST_VERTEX_PAIRS = 100_000;

  /** Each pair of poses is a choice, which takes some hundred bytes on every thread. */
  private static final long MOST_POSE_PAIRS = 60_000;

  /** Seldom do more pieces than this take part in a proof. */
  private static final int SAMPLE = 10;

  public final Set<Rule> rules;

  /** The points that can take part: all, or else those of the hardest pieces. */
  public final int points;

  public final double scale;
  public final double width;
  public final double longestStrip;

  /** The side of a square of the mean area of the first pieces. */
  public final double pieceSize;

  private final Problem problem;
  private final CellTables tables;
  private final List<PieceType> pieces;
  private final Symmetry symmetry;

  public SearchModel(Problem problem, CellTables tables, Set<Rule> rules) {
    this.problem = problem;
    this.tables = tables;
    this.rules = rules;
    scale = tables.scale;
    width = scale * problem.width();
    longestStrip = scale * tables.longestStrip;
    pieces = PieceOrder.hardestFirst(problem);
    points = FIRST_PIECE + searchable(pieces);
    pieceSize =
        scale
            * Math.sqrt(
                pieces.stream().limit(SAMPLE).mapToDouble(PieceType::area).average().orElse(1));
    symmetry =
        new Symmetry(
            pieces,
            PieceOrder.likelyStrip(problem),
            coversAllVariants(problem) ? rules : Set.of(),
            Tolerances.NOISE / scale);
  }

  /** False if a type has more variants than one choice can hold. */
  public static boolean coversAllVariants(Problem problem) {
    return problem.types().stream().allMatch(type -> type.variants().size() <= Cells.MOST);
  }

  /** How many of a problem's pieces its model holds. */
  public static int searchablePieces(Problem problem) {
    return searchable(PieceOrder.hardestFirst(problem));
  }

  public boolean hasAllPieces() {
    return points == FIRST_PIECE + pieces.size();
  }

  /** The side of a square of a piece's area; 0 for the origin. */
  public double sizeOf(int point) {
    return point == ORIGIN ? 0 : scale * Math.sqrt(typeOf(point).area());
  }

  public int poses(int point) {
    return point < FIRST_PIECE ? 1 : Math.min(Cells.MOST, typeOf(point).variants().size());
  }

  /** The directions in which piece j is not behind an earlier point. */
  public List<Point> ordersOf(int i, int j) {
    return i < FIRST_PIECE ? List.of() : symmetry.ordersOf(i - FIRST_PIECE, j - FIRST_PIECE);
  }

  /** Where a piece may lie, seen from the origin: a cell for each pose. */
  public Cells fromOrigin(int point) {
    List<ConvexPolygon> cells = new ArrayList<>();
    for (int pose = 0; pose < poses(point); pose++) {
      Variant variant = typeOf(point).variants().get(pose);
      double x = scale * variant.width();
      double y = Math.min(width, scale * variant.height()) / 2;
      cells.add(ConvexPolygon.of(new Box(x, y, longestStrip + x, width - y).corners()));
    }
    return new Cells(cells);
  }

  /** Where piece j may lie, seen from an earlier piece: in a cell of each entry. */
  public List<Cells> between(int i, int poseOfI, int j, int poseOfJ, List<Point> orders) {
    return tables.between(
        typeOf(i).variants().get(poseOfI), typeOf(j).variants().get(poseOfJ), orders);
  }

  /** In the order of the problem's copies. */
  public List<Position> positionsOf(Arrangement arrangement) {
    List<Position> positions = new ArrayList<>();
    for (PieceType type : problem.types()) {
      for (int point = FIRST_PIECE; point < points; point++) {
        if (typeOf(point) == type) {
          int pose = arrangement.poses()[point];
          Variant variant = type.variants().get(pose);
          double x = arrangement.at()[2 * point] / scale - variant.width();
          double y = arrangement.at()[2 * point + 1] / scale - variant.height() / 2;
          positions.add(new Position(pose, x, y));
        }
      }
    }
    return positions;
  }

  private PieceType typeOf(int point) {
    return pieces.get(point - FIRST_PIECE);
  }

  /** How many of the pieces, which are in order, one search can hold. */
  private static int searchable(List<PieceType> pieces) {
    long mostVertices = 0;
    long poses = 0;
    long posePairs = 0;
    int count = 0;
    while (count < pieces.size() && FIRST_PIECE + count < MOST_POINTS) {
      List<Variant> variants = pieces.get(count).variants();
      long vertices = variants.get(0).shape().vertexCount();
      posePairs += poses * variants.size();
      if (vertices * mostVertices > MOST_VERTEX_PAIRS || posePairs > MOST_POSE_PAIRS) {
        break;
      }
      mostVertices = Math.max(mostVertices, vertices);
      poses += variants.size();
      count++;
    }
    return count;
  }
}
