package org.nestbench.certificate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nestbench.certificate.Kind.Figure;
import org.nestbench.core.Piece;
import org.nestbench.geometry.Point;

/**
 * Reads and checks the choices that a search branches on. Afterwards it is known that a valid
 * layout within the bound, if there is one, gives a value to each choice. Point 0 is the strip's
 * origin, and the others are the pieces' figures.
 */
public final class Model {
  /** Value 0 of a choice stands for "in other figures"; its cells are the values from 1 on. */
  static final long OTHER = 1;

  private static final int MOST_CELLS = 63;
  private static final int MOST_PIECES = 63;
  private static final int MOST_ITEMS = 1_000_000;

  /**
   * Where one point lies, seen from another. Seen from the origin, a cell is a figure.
   *
   * @param octagons round the cells
   * @param values a bit for each that it has
   * @param firstFigure as a bit, like {@code secondFigure}: the figures for which the cells hold
   */
  record Choice(
      int first,
      int second,
      Cell[] cells,
      double[][] octagons,
      long values,
      long firstFigure,
      long secondFigure) {}

  private record Table(
      int firstKind,
      int firstFigure,
      int secondKind,
      int secondFigure,
      List<Point> orders,
      Cell[] cells,
      double[][] octagons) {}

  final double width;
  final double length;
  final List<Choice> choices = new ArrayList<>();

  /** By point: the number of the choice of its figure, and that of its kind. */
  final int[] figureChoice = new int[MOST_PIECES + 1];

  private final int[] kindOf = new int[MOST_PIECES + 1];
  int points = 1;

  private final Job job;
  private final Tokens in;
  private final double scale;
  private final Map<Integer, Piece> unused;
  private final List<Kind> kinds = new ArrayList<>();
  private final List<Flip> flips = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();

  /** Reads from the rest of the line {@code search} to the line {@code proof}. */
  Model(Job job, double bound, Tokens in) throws IOException, Refusal {
    this.job = job;
    this.in = in;
    unused = job.instance().piecesById();
    scale = Math.scalb(1.0, in.integer(-400, 400));
    width = Grid.up(scale * job.width()) + Grid.STEP;
    length = Grid.up(scale * job.lengthWithin(bound)) + Grid.STEP;
    Refusal.unless(
        Math.max(width, Math.abs(length)) <= Grid.MOST_EXTENT,
        "the strip is too large for the scale");
    String word = in.nextLine();
    for (; word.equals("kind"); word = in.nextLine()) {
      readKind();
    }
    for (; word.equals("flip"); word = in.nextLine()) {
      readFlip();
    }
    for (; !word.equals("proof"); word = in.nextLine()) {
      switch (word) {
        case "table" -> readTable();
        case "piece" -> addPiece();
        case "pair" -> readPair();
        default -> throw new Refusal("expected a line 'table', 'piece', 'pair' or 'proof'");
      }
    }
  }

  /** Where the origin of a second figure can be, seen from that of a first, like a cell's reach. */
  public static double[] boxOf(Figure first, Figure second, double length, double width) {
    double across = width - first.halfHeight() - second.halfHeight();
    return new double[] {
      length - 2 * first.halfWidth(), length - 2 * second.halfWidth(), across, across
    };
  }

  /** Confirms that some copy of each layout of such kinds keeps the orders of all these flips. */
  public static void checkFlips(List<Kind> kinds, List<Flip> flips) throws Refusal {
    for (int k = 0; k < flips.size(); k++) {
      flips.get(k).check(kinds, flips.subList(0, k));
    }
  }

  private void readKind() throws IOException, Refusal {
    Point direction = in.point(1);
    int count = in.integer(1, MOST_CELLS);
    List<Piece> members = new ArrayList<>();
    while (in.atNumber()) {
      Piece piece = unused.remove(in.integer(Integer.MIN_VALUE, Integer.MAX_VALUE));
      if (piece == null || piece.demand() <= 0) {
        throw new Refusal("a kind names a piece that the job lacks, or that has a kind already");
      }
      members.add(piece);
    }
    List<Figure> figures = new ArrayList<>();
    while (figures.size() < count) {
      figures.add(readFigure());
    }
    Refusal.unless(!members.isEmpty(), "a kind has no pieces");
    kinds.add(new Kind(members, direction, figures));
    kinds.get(kinds.size() - 1).check(job, scale, List.of());
  }

  private Figure readFigure() throws IOException, Refusal {
    in.expect("figure");
    Point half = in.point(Grid.MOST_EXTENT);
    List<List<Point>> parts = new ArrayList<>();
    for (int count = in.integer(0, MOST_ITEMS); parts.size() < count; ) {
      in.expect("part");
      List<Point> ring = new ArrayList<>();
      do {
        in.hold(100);
        ring.add(in.point(Grid.MOST_NUMBER));
      } while (in.atNumber());
      parts.add(ring);
    }
    return new Figure(half.x(), half.y(), parts);
  }

  private void readFlip() throws IOException, Refusal {
    Point factors = new Point(1 - 2 * in.integer(0, 1), 1 - 2 * in.integer(0, 1));
    Flip flip =
        new Flip(factors, in.integer(1, MOST_ITEMS), in.integer(1, MOST_ITEMS), in.point(1));
    Refusal.unless(flips.size() < 2, "it has more than two flips");
    flips.add(flip);
    checkFlips(kinds, flips);
    for (Kind kind : kinds) {
      kind.check(job, scale, flips);
    }
  }

  private void readTable() throws IOException, Refusal {
    int firstKind = in.integer(0, kinds.size() - 1);
    int firstFigure = in.integer(1, kinds.get(firstKind).figures().size());
    int secondKind = in.integer(0, kinds.size() - 1);
    int secondFigure = in.integer(1, kinds.get(secondKind).figures().size());
    Figure first = kinds.get(firstKind).figures().get(firstFigure - 1);
    Figure second = kinds.get(secondKind).figures().get(secondFigure - 1);
    boolean alongX = in.integer(0, 1) == 0;
    Cell[] cells = new Cell[in.integer(0, MOST_CELLS)];
    List<Point> orders = new ArrayList<>();
    List<List<Point>> obstacles = new ArrayList<>();
    while (in.atNumber()) {
      Refusal.unless(orders.size() < 3, "a table has more than three orders");
      Point order = in.point(1);
      orders.add(order);
      obstacles.add(Obstacles.behind(order, second.halfWidth() - first.halfWidth()));
    }
    in.expect("obstacles");
    long bytes = 0;
    while (in.atNumber()) {
      List<Point> fixed = first.parts().get(in.integer(0, first.parts().size() - 1));
      List<Point> moving = second.parts().get(in.integer(0, second.parts().size() - 1));
      bytes += 100L * (fixed.size() + moving.size());
      in.hold(100L * (fixed.size() + moving.size()));
      obstacles.add(Obstacles.noFit(fixed, moving));
    }
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = readCell();
    }
    new Cover(boxOf(first, second, length, width), alongX, obstacles).check(List.of(cells));
    in.hold(200 - bytes);
    tables.add(
        new Table(
            firstKind, firstFigure, secondKind, secondFigure, orders, cells, octagonsOf(cells)));
  }

  private Cell readCell() throws IOException, Refusal {
    in.expect("cell");
    double[] reach = new double[4];
    for (int direction = 0; direction < reach.length; direction++) {
      reach[direction] = in.onGrid(Grid.MOST_NUMBER);
    }
    int open = in.integer(0, 15);
    double[] edges = new double[3 * in.integer(0, 10_000)];
    in.hold(200 + 8L * edges.length);
    for (int k = 0; k < edges.length; k++) {
      edges[k] = in.onGrid(k % 3 == 2 ? Grid.MOST_NUMBER : 1);
      Refusal.unless(k % 3 == 2 || edges[k] != 0, "an edge is not slanted");
    }
    return new Cell(reach, open, edges);
  }

  /** The next copy, kind by kind, and the choice of its figure. */
  private void addPiece() throws Refusal {
    int kind = 0;
    for (int before = points - 1; kind < kinds.size() && before >= kinds.get(kind).copies(); ) {
      before -= kinds.get(kind++).copies();
    }
    Refusal.unless(kind < kinds.size(), "it has more pieces than its kinds have copies");
    Refusal.unless(points <= MOST_PIECES, "it is oversized: it has over 63 pieces");
    List<Figure> figures = kinds.get(kind).figures();
    Cell[] cells = new Cell[figures.size()];
    for (int k = 0; k < cells.length; k++) {
      double half = figures.get(k).halfHeight();
      double[] reach = {length, -2 * figures.get(k).halfWidth(), width - half, -half};
      cells[k] = new Cell(reach, 0, new double[0]);
    }
    kindOf[points] = kind;
    figureChoice[points] = choices.size();
    choices.add(new Choice(0, points++, cells, octagonsOf(cells), valuesOf(cells), 0, 0));
  }

  private void readPair() throws IOException, Refusal {
    int second = points - 1;
    int first = in.integer(1, second - 1);
    Table table = tables.get(in.integer(0, tables.size() - 1));
    Refusal.unless(
        table.firstKind == kindOf[first] && table.secondKind == kindOf[second],
        "the table is for other kinds");
    List<Point> allowed = new ArrayList<>();
    if (table.firstKind == table.secondKind) {
      allowed.add(kinds.get(table.firstKind).direction());
    }
    for (Flip flip : flips) {
      if (flip.first() == first && flip.second() == second) {
        allowed.add(flip.direction());
      }
    }
    Refusal.unless(allowed.containsAll(table.orders), "no symmetry gives the table's order");
    boolean always =
        kinds.get(table.firstKind).figures().size() == 1
            && kinds.get(table.secondKind).figures().size() == 1;
    long values = valuesOf(table.cells) | (always ? 0 : OTHER);
    in.hold(100);
    choices.add(
        new Choice(
            first,
            second,
            table.cells,
            table.octagons,
            values,
            1L << table.firstFigure,
            1L << table.secondFigure));
  }

  private static long valuesOf(Cell[] cells) {
    return (1L << cells.length) - 1 << 1;
  }

  private static double[][] octagonsOf(Cell[] cells) {
    double[][] octagons = new double[cells.length][];
    for (int k = 0; k < cells.length; k++) {
      octagons[k] = Octagon.around(cells[k]);
    }
    return octagons;
  }
}
