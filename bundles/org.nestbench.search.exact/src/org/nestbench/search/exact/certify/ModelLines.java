package org.nestbench.search.exact.certify;

import static org.nestbench.search.exact.cells.SearchModel.FIRST_PIECE;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.nestbench.certificate.Cell;
import org.nestbench.certificate.Flip;
import org.nestbench.certificate.Kind;
import org.nestbench.certificate.Kind.Figure;
import org.nestbench.geometry.Point;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.cells.Table;

/** States a model's figures, symmetry and cells, with its choices numbered as the search does. */
final class ModelLines {
  private final SearchModel model;
  private final Lines out;
  private final int[] kindOf;
  private final Map<Table, Integer> tables = new IdentityHashMap<>();

  private ModelLines(SearchModel model, Lines out) {
    this.model = model;
    this.out = out;
    kindOf = new int[model.points];
  }

  /** For the points below {@code points}, whose cells have been cut. */
  static void write(SearchModel model, int points, Lines out) {
    out.line("search").number(Math.getExponent(model.tables.scale));
    ModelLines lines = new ModelLines(model, out);
    List<Flip> flips = model.flips().stream().filter(flip -> flip.second() < points).toList();
    for (int point = FIRST_PIECE, kind = -1; point < points; point++) {
      if (point == FIRST_PIECE || model.typeOf(point) != model.typeOf(point - 1)) {
        kind++;
        lines.writeKind(model.kindOf(point));
      }
      lines.kindOf[point] = kind;
    }
    for (Flip flip : flips) {
      out.line("flip")
          .number(flip.factors().x() < 0 ? 1 : 0)
          .number(flip.factors().y() < 0 ? 1 : 0);
      out.number(flip.first()).number(flip.second());
      out.steps(flip.direction().x(), flip.direction().y());
    }
    for (int j = FIRST_PIECE; j < points; j++) {
      out.line("piece");
      for (int i = FIRST_PIECE; i < j; i++) {
        lines.writePair(i, j);
      }
    }
    out.line("proof");
  }

  private void writeKind(Kind kind) {
    out.line("kind").steps(kind.direction().x(), kind.direction().y());
    out.number(kind.figures().size());
    kind.members().forEach(piece -> out.number(piece.id()));
    for (Figure figure : kind.figures()) {
      out.line("figure").steps(figure.halfWidth(), figure.halfHeight());
      out.number(figure.parts().size());
      for (List<Point> part : figure.parts()) {
        out.line("part");
        part.forEach(point -> out.steps(point.x(), point.y()));
      }
    }
  }

  private void writePair(int i, int j) {
    List<Point> orders = model.ordersOf(i, j);
    for (int poseOfI = 0; poseOfI < model.poses(i); poseOfI++) {
      for (int poseOfJ = 0; poseOfJ < model.poses(j); poseOfJ++) {
        for (Table table : model.between(i, poseOfI, j, poseOfJ, orders)) {
          if (!tables.containsKey(table)) {
            tables.put(table, tables.size());
            out.line("table").number(kindOf[i]).number(poseOfI + 1);
            out.number(kindOf[j]).number(poseOfJ + 1);
            writeTable(table);
          }
          out.line("pair").number(i).number(tables.get(table));
        }
      }
    }
  }

  private void writeTable(Table table) {
    out.number(model.tables.alongX ? 0 : 1).number(table.cells().count);
    table.orders().forEach(order -> out.steps(order.x(), order.y()));
    out.line("obstacles");
    table.partPairs().stream().distinct().forEach(pair -> out.number(pair[0]).number(pair[1]));
    for (Cell cell : table.cells().list) {
      out.line("cell").steps(cell.reach()).number(cell.open());
      out.number(cell.edges().length / 3).steps(cell.edges());
    }
  }
}
