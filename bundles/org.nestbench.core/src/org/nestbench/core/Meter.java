package org.nestbench.core;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.nestbench.core.support.Boxes;
import org.nestbench.core.support.Region;

/** Measures layouts, valid or not. Thread-safe; it caches the sheets' regions. */
final class Meter {
  private final Instance instance;
  private final Boxes boxes;
  private final Map<Integer, Piece> pieces;
  private final Map<Integer, Region> regions = new ConcurrentHashMap<>();

  Meter(Instance instance, Boxes boxes) {
    this.boxes = boxes;
    this.instance = instance;
    this.pieces = instance.piecesById();
  }

  Score scoreOf(Layout layout) {
    Map<Integer, Integer> counts = layout.counts();
    double placedArea = 0;
    double extraArea = 0;
    long unplaced = 0;
    long extra = 0;
    for (Piece piece : instance.pieces()) {
      int count = counts.getOrDefault(piece.id(), 0);
      int required = Math.min(count, piece.demand());
      double area = piece.shape().area();
      placedArea += required * area;
      extraArea += (count - required) * area;
      unplaced += piece.demand() - required;
      extra += count - required;
    }
    double length = layout.length(instance, boxes);
    double none = instance.hasSheets() ? 0 : Double.NaN;
    double area = instance.hasSheets() ? 0 : length * instance.width();
    double cost = none;
    double offcut = none;
    for (SheetLayout used : layout.sheets()) {
      Optional<Sheet> sheet = instance.sheet(used.sheetId());
      if (sheet.isPresent()) {
        Region region = regionOf(sheet.get());
        double cut = boxes.endOf(used.placements(), pieces) + instance.margin();
        area += region.area();
        cost += sheet.get().cost().orElse(region.area());
        offcut = Math.max(offcut, region.areaBeyond(Math.max(cut, region.bounds().minX())));
      }
    }
    double unit =
        instance.sheets().stream().mapToDouble(sheet -> regionOf(sheet).area()).max().orElse(1);
    double density = area > 0 ? (placedArea + extraArea) / area : 0;
    return new Score(
        placedArea,
        unplaced,
        extraArea,
        extra,
        length,
        cost,
        offcut,
        (area - offcut) / unit,
        density);
  }

  private Region regionOf(Sheet sheet) {
    return regions.computeIfAbsent(sheet.id(), id -> Region.of(sheet.shape()));
  }
}
