package org.nestbench.io.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.nestbench.core.InputException;
import org.nestbench.core.Placement;
import org.nestbench.core.Sheet;
import org.nestbench.core.Zone;
import org.nestbench.geometry.Shape;

/** The {@code bins}, and the {@code zones} and {@code locked} of a bin or the strip, both ways. */
final class SheetJson {
  private static final Set<String> KEYS =
      Set.of("id", "name", "shape", "stock", "cost", "zones", "locked");
  private static final Set<String> ZONE_KEYS = Set.of("quality", "shape");

  private SheetJson() {}

  static List<Sheet> sheets(Field bins) throws InputException {
    List<Sheet> sheets = new ArrayList<>();
    for (Field entry : bins.elements()) {
      int id = entry.get("id").integer();
      Field bin = new Field("sheet " + id + ": ", entry.value());
      Map<String, String> extras = UnknownKeys.of(bin, "", KEYS);
      Shape shape = ShapeJson.read(bin.get("shape"));
      ShapeJson.keepSpelling(bin.get("shape"), shape, extras);
      List<Placement> locked = locked(bin, extras);
      Field cost = bin.get("cost");
      sheets.add(
          new Sheet(
              id,
              bin.get("name").text(),
              shape,
              bin.get("stock").optionalInteger(),
              cost.isAbsent() ? OptionalDouble.empty() : OptionalDouble.of(cost.number()),
              zones(bin),
              locked,
              extras));
    }
    return sheets;
  }

  static List<Zone> zones(Field owner) throws InputException {
    List<Zone> zones = new ArrayList<>();
    for (Field zone : owner.get("zones").elements()) {
      Map<String, String> extras = UnknownKeys.of(zone, "", ZONE_KEYS);
      Shape shape = ShapeJson.read(zone.get("shape"));
      ShapeJson.keepSpelling(zone.get("shape"), shape, extras);
      zones.add(new Zone(zone.get("quality").integer(), shape, extras));
    }
    return zones;
  }

  /** Adds the unknown keys to the owner's extras. */
  static List<Placement> locked(Field owner, Map<String, String> extras) throws InputException {
    Field locked = owner.get("locked");
    return locked.isAbsent() ? List.of() : PlacementsJson.read(locked, "/locked", extras);
  }

  static Json write(List<Sheet> sheets) throws IOException, InputException {
    List<Json> bins = new ArrayList<>();
    for (Sheet sheet : sheets) {
      Json.Members bin = new Json.Members().put("id", sheet.id());
      if (!sheet.name().isEmpty()) {
        bin.put("name", sheet.name());
      }
      sheet.stock().ifPresent(stock -> bin.put("stock", stock));
      sheet.cost().ifPresent(cost -> bin.put("cost", cost));
      bin.put("shape", ShapeJson.write(sheet.shape(), sheet.extras()));
      putMarks(bin, sheet.zones(), sheet.locked());
      bins.add(UnknownKeys.restore(bin, sheet.extras()));
    }
    return new Json.Array(bins);
  }

  static void putMarks(Json.Members owner, List<Zone> zones, List<Placement> locked)
      throws IOException, InputException {
    List<Json> list = new ArrayList<>();
    for (Zone zone : zones) {
      Json.Members json =
          new Json.Members()
              .put("quality", zone.quality())
              .put("shape", ShapeJson.write(zone.shape(), zone.extras()));
      list.add(UnknownKeys.restore(json, zone.extras()));
    }
    if (!list.isEmpty()) {
      owner.put("zones", new Json.Array(list));
    }
    if (!locked.isEmpty()) {
      owner.put("locked", PlacementsJson.write(locked));
    }
  }
}
