package org.nestbench.core.support;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Decimals;
import org.nestbench.geometry.Shape;

/**
 * What is left of the least used sheet, beyond a cut along y a margin behind its last piece.
 *
 * @param number of that sheet in the layout, from 1
 * @param drawing a job whose one piece is the offcut or, if that falls apart, its largest part
 */
public record Offcut(int number, Document drawing) {
  /** Less than this share of a sheet is what rounding leaves of a full one. */
  private static final double LEAST_SHARE = 1e-6;

  /** The layout must be valid. Warns of what an outline cannot tell a later job. */
  public static Offcut of(Instance job, Layout layout, Consumer<String> warnings)
      throws InputException {
    if (!job.hasSheets()) {
      throw new InputException("a strip has no offcut; only a layout on sheets leaves one");
    }
    List<Plate> plates = Plate.allOf(job, layout);
    Instance strip = job.withSheets(List.of());
    int best = -1;
    double bestCut = 0;
    double bestArea = 0;
    for (int i = 0; i < plates.size(); i++) {
      Plate plate = plates.get(i);
      // From the sheet's edge, since a length is never negative.
      double left = plate.box().minX();
      double cut =
          left
              + new Layout(plate.placements().stream().map(p -> p.translated(-left, 0)).toList())
                  .length(strip);
      double area = plate.material().areaBeyond(cut);
      if (area >= bestArea && area > LEAST_SHARE * plate.material().area()) {
        best = i;
        bestCut = cut;
        bestArea = area;
      }
    }
    if (best < 0) {
      throw new InputException("the layout leaves no offcut: every sheet is used to its end");
    }
    Piece rest = Piece.of(0, 1, beyond(bestCut, plates.get(best), warnings)).withName("offcut");
    return new Offcut(
        best + 1,
        Document.of(
            Instance.of("offcut of " + job.name(), 0, List.of(rest)).withUnits(job.units())));
  }

  private static Shape beyond(double cut, Plate plate, Consumer<String> warnings) {
    Box box = plate.box();
    double clear = box.width() + box.height();
    Shape beyond =
        Shape.of(
            new Box(cut, box.minY() - clear, box.maxX() + clear, box.maxY() + clear).corners());
    List<Shape> parts = plate.material().within(beyond);
    Shape largest = Collections.max(parts, Comparator.comparingDouble(Shape::area));
    if (parts.size() > 1) {
      String share = Decimals.rounded(100 * largest.area() / plate.material().areaBeyond(cut), 4);
      warnings.accept(
          "the offcut falls into "
              + parts.size()
              + " parts; only the largest is written, with "
              + share
              + "% of the area");
    }
    if (plate.zones().stream().anyMatch(zone -> zone.shape().bounds().maxX() > cut)) {
      warnings.accept(
          "the offcut has zones of lesser quality, which a drawing leaves out; a later job would place pieces on them");
    }
    return largest;
  }
}
