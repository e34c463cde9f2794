package org.nestbench.search.exact.cells;

import java.util.ArrayList;
import java.util.List;
import org.nestbench.certificate.Grid;
import org.nestbench.certificate.Kind;
import org.nestbench.certificate.Kind.Figure;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Variant;
import org.nestbench.geometry.ConvexPolygon;

/** A piece type as the search has it: a silhouette for each variant, and the kind of them all. */
record Figures(List<Silhouette> poses, Kind kind) {
  /**
   * @param blank the kind, without figures
   */
  static Figures of(PieceType type, Kind blank, CellTables tables, Shrunk.Use use) {
    double depth = Grid.up(tables.scale * tables.allowance.depth()) + Tolerances.CELL;
    List<Silhouette> poses = new ArrayList<>();
    List<Figure> figures = new ArrayList<>();
    for (int pose = 0; pose < Math.min(Cells.MOST, type.variants().size()); pose++) {
      Variant variant = type.variants().get(pose);
      List<ConvexPolygon> parts = Shrunk.partsOf(variant.shape(), tables.scale, depth, use, true);
      poses.add(Silhouette.of(variant, parts, tables));
      figures.add(poses.get(pose).figure());
    }
    return new Figures(poses, new Kind(blank.members(), blank.direction(), figures));
  }
}
