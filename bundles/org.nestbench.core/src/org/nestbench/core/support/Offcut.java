package org.nestbench.core.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.wording.Setting;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Shape;

/**
 * What is left of the least used sheet, beyond a cut along y a margin behind its last piece.
 *
 * @param number of that sheet in the layout, from 1
 * @param drawing a job whose pieces are the connected parts of the offcut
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
    List<Piece> parts = partsBeyond(bestCut, plates.get(best), warnings);
    return new Offcut(
        best + 1,
        Document.of(Instance.of("offcut of " + job.name(), 0, parts).withUnits(job.units())));
  }

  private static List<Piece> partsBeyond(double cut, Plate plate, Consumer<String> warnings) {
    Box box = plate.box();
    double clear = box.width() + box.height();
    Shape beyond =
        Shape.of(
            new Box(cut, box.minY() - clear, box.maxX() + clear, box.maxY() + clear).corners());
    List<Piece> parts = new ArrayList<>();
    for (Shape part : plate.material().within(beyond)) {
      parts.add(Piece.of(parts.size(), 1, part).withName("offcut"));
    }
    if (parts.size() > 1) {
      warnings.accept(
          "the offcut falls into "
              + parts.size()
              + " parts; "
              + Setting.named("sheet")
              + " takes the largest");
    }
    if (plate.zones().stream().anyMatch(zone -> zone.shape().bounds().maxX() > cut)) {
      warnings.accept(
          "the offcut has zones of lesser quality, which a drawing leaves out; a later job would place pieces on them");
    }
    return parts;
  }
}
