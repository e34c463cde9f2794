package org.nestbench.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nestbench.core.support.Region;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Shape;

/** Tells the pieces that surely fit no sheet of a job. It prepares each sheet once. */
final class SheetFit {
  private static final int SHEET_PROBES = 150;

  private record Barred(int sheetId, List<Shape> zones) {}

  private final Instance instance;

  /** Empty where the zones leave nothing. */
  private final Map<Barred, Optional<ProbedArea>> rooms = new HashMap<>();

  SheetFit(Instance instance) {
    this.instance = instance;
  }

  boolean mayFit(Piece piece) {
    return instance.sheets().stream().anyMatch(sheet -> mayFit(piece, sheet));
  }

  private boolean mayFit(Piece piece, Sheet sheet) {
    if (BoxFit.onSheets(piece, instance.withSheets(List.of(sheet))).isEmpty()) {
      return false;
    }
    List<Shape> zones =
        sheet.zones().stream().filter(zone -> zone.bars(piece)).map(Zone::shape).toList();
    Shape shape = sheet.shape();
    Box box = shape.bounds();
    if (zones.isEmpty()
        && shape.holes().isEmpty()
        && shape.area() >= (1 - 1e-9) * box.width() * box.height()) {
      return true;
    }
    return rooms
        .computeIfAbsent(
            new Barred(sheet.id(), zones), key -> roomOf(Region.of(shape).without(zones)))
        .filter(room -> new OutlineFit(piece, room, instance).isPossible())
        .isPresent();
  }

  private static Optional<ProbedArea> roomOf(Region usable) {
    return usable.parts().isEmpty()
        ? Optional.empty()
        : Optional.of(new ProbedArea(usable.parts(), SHEET_PROBES));
  }
}
