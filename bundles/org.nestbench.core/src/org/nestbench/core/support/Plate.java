package org.nestbench.core.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Placement;
import org.nestbench.core.Sheet;
import org.nestbench.core.SheetLayout;
import org.nestbench.core.Zone;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Decimals;
import org.nestbench.geometry.Shape;

/**
 * One sheet in use, or the used part of a strip, as pictures and reports need it.
 *
 * @param sheet empty for a strip
 * @param box around the outline
 * @param zones cut to the material
 * @param locked those of the placements that may not move
 */
public record Plate(
    Optional<Sheet> sheet,
    Box box,
    Region material,
    List<Zone> zones,
    List<Placement> placements,
    List<Placement> locked) {
  /** The room between the plates of a picture, as a share of the largest one's mean side. */
  private static final double GAP = 0.12;

  private static final double ASPECT = 1.6;

  /** In the layout's order. A sheet that the job lacks is passed over. */
  public static List<Plate> allOf(Instance job, Layout layout) {
    if (!job.hasSheets()) {
      Shape strip = Shape.rectangle(layout.length(job), job.width());
      return List.of(
          empty(Optional.empty(), strip, job.zones()).with(layout.placements(), job.locked()));
    }
    Map<Integer, Plate> kinds = new HashMap<>();
    List<Plate> plates = new ArrayList<>();
    for (SheetLayout used : layout.sheets()) {
      Optional<Sheet> found = job.sheet(used.sheetId());
      if (found.isPresent()) {
        Sheet sheet = found.get();
        plates.add(
            kinds
                .computeIfAbsent(sheet.id(), id -> empty(found, sheet.shape(), sheet.zones()))
                .with(used.placements(), sheet.locked()));
      }
    }
    return plates;
  }

  /** Where each plate's box goes in one picture: in rows from the top left, a gap apart. */
  public static List<Box> inRows(List<Plate> plates) {
    double gap = gapBetween(plates);
    double across = plates.stream().mapToDouble(plate -> plate.box.width()).max().orElse(0) + gap;
    double down = plates.stream().mapToDouble(plate -> plate.box.height()).max().orElse(0) + gap;
    // Of the two nearest counts, the one that shows the plates larger in a window of this aspect.
    long fewer = Math.max(1, (long) Math.sqrt(ASPECT * plates.size() * down / across));
    double height = Math.ceil((double) plates.size() / fewer) * down;
    long columns = (fewer + 1) * across < ASPECT * height ? fewer + 1 : fewer;
    List<Box> boxes = new ArrayList<>();
    for (Plate plate : plates) {
      double left = boxes.size() % columns * across;
      long row = boxes.size() / columns;
      double top = -row * down;
      boxes.add(new Box(left, top - plate.box.height(), left + plate.box.width(), top));
    }
    return boxes;
  }

  public static double gapBetween(List<Plate> plates) {
    return GAP
        * plates.stream()
            .mapToDouble(plate -> Math.sqrt(plate.box.width() * plate.box.height()))
            .max()
            .orElse(0);
  }

  /** The name of its kind, if that has one, and its size. */
  public String title() {
    String size = Decimals.rounded(box.width(), 6) + " \u00d7 " + Decimals.rounded(box.height(), 6);
    String name = sheet.map(Sheet::name).orElse("").strip();
    return name.isEmpty() ? size : name + ", " + size;
  }

  private static Plate empty(Optional<Sheet> sheet, Shape shape, List<Zone> zones) {
    Region material = Region.of(shape);
    List<Zone> cut = new ArrayList<>();
    for (Zone zone : zones) {
      if (zone.shape().defect().isEmpty()) {
        material.within(zone.shape()).forEach(part -> cut.add(zone.withShape(part)));
      }
    }
    return new Plate(sheet, shape.bounds(), material, cut, List.of(), List.of());
  }

  private Plate with(List<Placement> placed, List<Placement> locks) {
    return new Plate(sheet, box, material, zones, placed, locks);
  }
}
