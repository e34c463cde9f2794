package org.nestbench.ui.editor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nestbench.core.InputException;
import org.nestbench.core.Piece;
import org.nestbench.core.Rotations;
import org.nestbench.core.support.Overrides;
import org.nestbench.geometry.Decimals;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** The properties of a job, a piece and a vertex. */
public final class InstanceRows {
  private static final String STRIP = "Strip";
  private static final String JOB = "Job";
  private static final String PIECE = "Piece";
  private static final String SHAPE = "Shape";
  private static final int DIGITS = 10;

  /** More vertices than this are typed in the piece's dialog. */
  private static final int MOST_VERTEX_ROWS = 100;

  private InstanceRows() {}

  public static List<Row> ofJob() {
    return List.of(
        Row.line(
            STRIP,
            "Width",
            "The strip's fixed size, along y",
            board ->
                board.instance().hasSheets()
                    ? "on sheets"
                    : Decimals.exact(board.instance().width()),
            (board, text) -> {
              if (board.instance().hasSheets()) {
                throw new InputException("This job is on sheets, which cannot be edited yet.");
              }
              return board.withInstance(board.instance().withWidth(Numbers.positive(text)));
            }),
        Row.line(
            STRIP,
            "Spacing",
            "The least distance between two pieces",
            board -> Decimals.exact(board.instance().spacing()),
            (board, text) ->
                board.withInstance(board.instance().withSpacing(Numbers.distance(text)))),
        Row.line(
            STRIP,
            "Margin",
            "The least distance to the strip's edges",
            board -> Decimals.exact(board.instance().margin()),
            (board, text) ->
                board.withInstance(board.instance().withMargin(Numbers.distance(text)))),
        Row.line(
            JOB,
            "Name",
            "",
            board -> board.instance().name(),
            (board, text) -> board.withInstance(board.instance().withName(text.strip()))),
        Row.line(
            JOB,
            "Units",
            "Such as mm or in; no number is converted",
            board -> board.instance().units(),
            (board, text) -> board.withInstance(board.instance().withUnits(text.strip()))),
        Row.flag(
            JOB,
            "Use holes",
            "Pieces may lie in the holes of others",
            board -> board.instance().useHoles(),
            (board, use) -> board.withInstance(board.instance().withUseHoles(use))),
        Row.fixed(JOB, "Types", board -> Integer.toString(board.instance().pieces().size())),
        Row.fixed(JOB, "Pieces", board -> Long.toString(board.instance().copies())),
        Row.fixed(JOB, "Area", board -> Decimals.brief(board.instance().area())));
  }

  public static List<Row> ofPiece(int id) {
    List<Row> rows = new ArrayList<>(demands(id));
    rows.addAll(shape(id));
    return rows;
  }

  public static List<Row> ofVertices(Piece piece) {
    if (piece.shape().vertexCount() > MOST_VERTEX_ROWS) {
      return List.of();
    }
    List<Row> rows = new ArrayList<>();
    List<List<Point>> rings = Outlines.ringsOf(piece.shape());
    for (int ring = 0; ring < rings.size(); ring++) {
      for (int index = 0; index < rings.get(ring).size(); index++) {
        rows.add(vertex(piece.id(), new Vertex(ring, index)));
      }
    }
    return rows;
  }

  /** What the piece's dialog asks. A new size is applied after new coordinates. */
  public static List<Row> ofPieceDialog(int id) {
    List<Row> rows = new ArrayList<>(demands(id));
    rows.add(
        new Row(
            SHAPE,
            "Vertices",
            "x, y on each line; an empty line starts a hole",
            Row.Kind.LINES,
            read(id, piece -> CoordinateText.of(piece.shape())),
            (board, text) -> {
              Shape shape = CoordinateText.parseShape(text);
              return board.withShape(id, old -> shape);
            }));
    rows.addAll(shape(id));
    return rows;
  }

  public static Row vertex(int id, Vertex vertex) {
    return Row.line(
        vertex.ring() == 0 ? "Outline" : "Hole " + vertex.ring(),
        "Vertex " + (vertex.index() + 1),
        "x, y in the piece's own coordinates",
        read(
            id,
            piece ->
                Outlines.has(piece.shape(), vertex)
                    ? CoordinateText.of(Outlines.at(piece.shape(), vertex))
                    : ""),
        (board, text) -> {
          Point point = CoordinateText.parsePoint(text);
          return board.withShape(
              id,
              shape -> Outlines.has(shape, vertex) ? Outlines.moved(shape, vertex, point) : shape);
        });
  }

  static String anglesOf(Piece piece) {
    return piece.rotations().any()
        ? "any"
        : piece.rotations().listed().stream()
            .map(Decimals::exact)
            .collect(Collectors.joining(", "));
  }

  private static List<Row> demands(int id) {
    return List.of(
        Row.line(
            PIECE,
            "Name",
            "",
            read(id, Piece::name),
            (board, text) -> board.withPiece(id, piece -> piece.withName(text.strip()))),
        Row.line(
            PIECE,
            "Demand",
            "How many copies to place",
            read(id, piece -> Integer.toString(piece.demand())),
            (board, text) -> {
              int demand = Numbers.count(text);
              return board.withPiece(id, piece -> piece.withDemand(demand));
            }),
        Row.line(
            PIECE,
            "Angles",
            "Degrees, such as 0, 90, 180, 270, or any",
            read(id, InstanceRows::anglesOf),
            (board, text) -> {
              Rotations rotations = Overrides.parseRotations(text);
              return board.withPiece(id, piece -> piece.withRotations(rotations));
            }),
        Row.flag(
            PIECE,
            "Mirror",
            "Copies may be flipped over",
            board -> board.piece(id).filter(Piece::allowMirror).isPresent(),
            (board, allow) -> board.withPiece(id, piece -> piece.withAllowMirror(allow))));
  }

  private static List<Row> shape(int id) {
    return List.of(
        Row.line(
            SHAPE,
            "Size x",
            "Stretches the piece along the strip",
            read(id, piece -> Decimals.rounded(piece.shape().bounds().width(), DIGITS)),
            (board, text) -> {
              double size = Numbers.positive(text);
              return board.withShape(
                  id, shape -> Outlines.resized(shape, size, shape.bounds().height()));
            }),
        Row.line(
            SHAPE,
            "Size y",
            "Stretches the piece across the strip",
            read(id, piece -> Decimals.rounded(piece.shape().bounds().height(), DIGITS)),
            (board, text) -> {
              double size = Numbers.positive(text);
              return board.withShape(
                  id, shape -> Outlines.resized(shape, shape.bounds().width(), size));
            }),
        Row.fixed(SHAPE, "Area", read(id, piece -> Decimals.brief(piece.shape().area()))),
        Row.fixed(SHAPE, "Id", board -> Integer.toString(id)));
  }

  private static Function<Board, String> read(int id, Function<Piece, String> value) {
    return board -> board.piece(id).map(value).orElse("");
  }
}
