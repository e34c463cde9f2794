package org.nestbench.ui.editor.model;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.nestbench.core.InputException;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Solution;
import org.nestbench.geometry.Decimals;
import org.nestbench.geometry.Pose;
import org.nestbench.ui.canvas.Captions;

/** The properties of a layout and of a placement. */
public final class LayoutRows {
  private static final String LAYOUT = "Layout";
  private static final String STRIP = "Strip";
  private static final String PLACEMENT = "Placement";
  private static final String PIECE = "Piece";

  private LayoutRows() {}

  public static List<Row> ofLayout() {
    return List.of(
        Row.fixed(LAYOUT, "Length", read(solution -> Decimals.brief(solution.length()))),
        Row.fixed(LAYOUT, "Density", LayoutRows::densityOf),
        Row.fixed(LAYOUT, "Bound", read(solution -> Decimals.brief(solution.lowerBound()))),
        Row.fixed(LAYOUT, "Method", read(Solution::method)),
        Row.fixed(LAYOUT, "Pieces", board -> Integer.toString(Placements.of(board).size())),
        Row.fixed(STRIP, "Width", board -> Decimals.exact(board.instance().width())),
        Row.fixed(STRIP, "Spacing", board -> Decimals.exact(board.instance().spacing())),
        Row.fixed(STRIP, "Margin", board -> Decimals.exact(board.instance().margin())),
        Row.fixed(STRIP, "Units", board -> board.instance().units()));
  }

  public static String densityOf(Board board) {
    return read(solution ->
            String.format(Locale.ROOT, "%.2f%%", 100 * solution.density(board.instance())))
        .apply(board);
  }

  public static List<Row> ofPlacement(int index, Piece piece) {
    List<Integer> only = List.of(index);
    return List.of(
        Row.line(
            PLACEMENT,
            "X",
            "Of the piece's own origin, along the strip",
            read(index, placement -> Decimals.exact(placement.x())),
            (board, text) -> {
              double x = Numbers.parse(text);
              return Placements.changed(
                  board, only, old -> new Placement(old.pieceId(), old.pose(), x, old.y()));
            }),
        Row.line(
            PLACEMENT,
            "Y",
            "Of the piece's own origin, across the strip",
            read(index, placement -> Decimals.exact(placement.y())),
            (board, text) -> {
              double y = Numbers.parse(text);
              return Placements.changed(
                  board, only, old -> new Placement(old.pieceId(), old.pose(), old.x(), y));
            }),
        Row.line(
            PLACEMENT,
            "Angle",
            "Degrees counter-clockwise",
            read(index, placement -> Decimals.exact(placement.pose().rotation())),
            (board, text) -> {
              double angle = Numbers.parse(text);
              if (!piece.allows(new Pose(angle, false))) {
                throw new InputException(
                    "This piece allows only " + InstanceRows.anglesOf(piece) + ".");
              }
              return Placements.changed(
                  board,
                  only,
                  old -> Placements.posed(old, piece, new Pose(angle, old.pose().mirror())));
            }),
        new Row(
            PLACEMENT,
            "Mirrored",
            "The piece is flipped over",
            Row.Kind.FLAG,
            read(index, placement -> placement.pose().mirror() ? Row.YES : Row.NO),
            (board, text) -> {
              boolean mirror = text.equals(Row.YES);
              if (mirror && !piece.allowMirror()) {
                throw new InputException("This piece may not be mirrored.");
              }
              return Placements.changed(
                  board,
                  only,
                  old -> Placements.posed(old, piece, new Pose(old.pose().rotation(), mirror)));
            }),
        Row.fixed(PLACEMENT, "Number", board -> Integer.toString(index)),
        Row.fixed(PIECE, "Name", board -> Captions.nameOf(piece)),
        Row.fixed(PIECE, "Angles", board -> InstanceRows.anglesOf(piece)));
  }

  private static Function<Board, String> read(Function<Solution, String> value) {
    return board -> board.document().solution().map(value).orElse("");
  }

  private static Function<Board, String> read(int index, Function<Placement, String> value) {
    return board ->
        index < Placements.of(board).size() ? value.apply(Placements.of(board).get(index)) : "";
  }
}
