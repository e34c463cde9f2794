package org.nestbench.search.exact.cells;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nestbench.certificate.Cell;
import org.nestbench.certificate.Flip;
import org.nestbench.certificate.Grid;
import org.nestbench.certificate.Kind;
import org.nestbench.certificate.Kind.Figure;
import org.nestbench.certificate.Model;
import org.nestbench.certificate.Refusal;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Variant;
import org.nestbench.geometry.Point;

/**
 * A problem as points in the search's unit, shared by all threads. Point 0 is the strip's origin.
 * The others are the pieces, the hardest first, each at the middle of its box's right side, so that
 * the strip's length bounds them alike in every pose. If the strip has obstacles, their {@link
 * Ground} comes first, as a piece that never moves.
 */
public final class SearchModel {
  public static final int ORIGIN = 0;
  public static final int FIRST_PIECE = 1;

  /** Sets of points are bits of a long, and the compactor needs one for itself. */
  private static final int MOST_POINTS = Long.SIZE - 1;

  /** Two outlines with more vertices, multiplied, have too many cells to search. */
  private static final long MOST_VERTEX_PAIRS = 100_000;

  /** Each pair of poses is a choice, which takes some hundred bytes on every thread. */
  private static final long MOST_POSE_PAIRS = 60_000;

  /** Seldom do more pieces than this take part in a proof. */
  private static final int SAMPLE = 10;

  /** As a share of the strip's width. */
  private static final double SAME_VERTEX = 1e-12;

  public final Set<Rule> rules;

  /** The points that can take part: all, or else those of the hardest pieces. */
  public final int points;

  /** The first point that is a copy to place. */
  public final int firstCopy;

  public final CellTables tables;
  public final double width;
  public final double longestStrip;

  /** The side of a square of the mean area of the first pieces. */
  public final double pieceSize;

  private final List<PieceType> pieces;
  private final Optional<Ground> ground;
  private final Symmetry symmetry;

  /** By point, without figures. */
  private final Kind[] kinds;

  private final List<Flip> flips = new ArrayList<>();
  private int definedPoints = FIRST_PIECE;

  public SearchModel(Problem problem, CellTables tables) {
    this.tables = tables;
    rules = tables.blueprint.rules();
    width = tables.width;
    longestStrip = tables.longestStrip;
    pieces = tables.blueprint.piecesOf(problem);
    firstCopy = firstCopyIn(problem);
    ground = firstCopy == FIRST_PIECE ? Optional.empty() : Optional.of(new Ground(problem, tables));
    points = firstCopy + searchable(pieces, firstCopy);
    Set<Rule> symmetries = new HashSet<>(coversAllVariants(problem) ? rules : Set.of());
    if (ground.isPresent()) {
      symmetries.remove(Rule.FLIPS);
    }
    pieceSize =
        tables.scale
            * Math.sqrt(
                pieces.stream().limit(SAMPLE).mapToDouble(PieceType::area).average().orElse(1));
    symmetry =
        new Symmetry(
            pieces,
            PieceOrder.likelyStrip(problem),
            symmetries,
            SAME_VERTEX * problem.instance().width());
    kinds = new Kind[points];
    List<Kind> distinct = new ArrayList<>();
    for (int point = firstCopy; point < points; point++) {
      if (point == firstCopy || typeOf(point) != typeOf(point - 1)) {
        Point direction = symmetry.directionOf(point - firstCopy);
        distinct.add(new Kind(problem.piecesOf(typeOf(point)), direction, List.of()));
      }
      kinds[point] = distinct.get(distinct.size() - 1);
    }
    for (Flip flip : symmetry.flips) {
      if (flip.second() < points) {
        flips.add(flip);
      }
    }
    try {
      Model.checkFlips(distinct, flips);
    } catch (Refusal refusal) {
      tables.fail(String.valueOf(refusal.getMessage()));
    }
  }

  /** False if a type has more variants than one choice can hold. */
  public static boolean coversAllVariants(Problem problem) {
    return problem.types().stream().allMatch(type -> type.variants().size() <= Cells.MOST);
  }

  /** How many of a problem's pieces its model holds. */
  public static int searchablePieces(Problem problem) {
    return searchable(PieceOrder.hardestFirst(problem), firstCopyIn(problem));
  }

  public boolean hasAllPieces() {
    return points == firstCopy + pieces.size();
  }

  /** The side of a square of a piece's area; 0 for the origin and the ground. */
  public double sizeOf(int point) {
    return point < firstCopy ? 0 : tables.scale * Math.sqrt(typeOf(point).area());
  }

  public int poses(int point) {
    return point < firstCopy ? 1 : Math.min(Cells.MOST, typeOf(point).variants().size());
  }

  /** The directions in which piece j is not behind an earlier point. */
  public List<Point> ordersOf(int i, int j) {
    return i < firstCopy ? List.of() : symmetry.ordersOf(i - firstCopy, j - firstCopy);
  }

  /** Where a piece may lie, seen from the origin: a cell for each pose. */
  public Cells fromOrigin(int point) {
    if (point < firstCopy) {
      Point at = ground.orElseThrow().place;
      double[] reach = {at.x(), -at.x(), at.y(), -at.y()};
      return new Cells(List.of(new Cell(reach, 0, new double[0])));
    }
    List<Cell> cells = new ArrayList<>();
    for (Figure figure : kindOf(point).figures()) {
      double x = 2 * figure.halfWidth();
      double y = Math.min(width / 2, figure.halfHeight());
      double[] reach = {longestStrip + x, -x, Grid.up(width - y), Grid.up(-y)};
      cells.add(new Cell(reach, 0, new double[0]));
    }
    return new Cells(cells);
  }

  /** Where piece j may lie, seen from an earlier piece: in a cell of each table. */
  public List<Table> between(int i, int poseOfI, int j, int poseOfJ, List<Point> orders) {
    return i < firstCopy
        ? tables.among(ground.orElseThrow(), typeOf(j), poseOfJ)
        : tables.between(typeOf(i), poseOfI, typeOf(j), poseOfJ, orders);
  }

  public Kind kindOf(int point) {
    return tables.figuresOf(typeOf(point), kinds[point], flips).kind();
  }

  public List<Flip> flips() {
    return flips;
  }

  /** Some search has all the cells among the points below this. */
  public synchronized int definedPoints() {
    return definedPoints;
  }

  public synchronized void noteDefined(int below) {
    definedPoints = Math.max(definedPoints, below);
  }

  public PieceType typeOf(int point) {
    return pieces.get(point - firstCopy);
  }

  private static int firstCopyIn(Problem problem) {
    return FIRST_PIECE + (problem.containers().get(0).obstacles().isEmpty() ? 0 : 1);
  }

  /** How many of the pieces, which are in order, one search can hold. */
  private static int searchable(List<PieceType> pieces, int firstCopy) {
    long mostVertices = 0;
    long poses = 0;
    long posePairs = 0;
    int count = 0;
    while (count < pieces.size() && firstCopy + count < MOST_POINTS) {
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
