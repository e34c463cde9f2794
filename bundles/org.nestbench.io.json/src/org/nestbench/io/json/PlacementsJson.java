package org.nestbench.io.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nestbench.core.InputException;
import org.nestbench.core.Placement;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;

/** A list of placed or locked items, both ways. */
final class PlacementsJson {
  private static final Set<String> KEYS = Set.of("item_id", "transformation");
  private static final Set<String> MOVE_KEYS = Set.of("rotation", "translation", "mirror");

  private PlacementsJson() {}

  /** Adds the unknown keys to the extras, under the list's pointer. */
  static List<Placement> read(Field list, String pointer, Map<String, String> extras)
      throws InputException {
    List<Placement> placements = new ArrayList<>();
    for (int i = 0; i < list.list().size(); i++) {
      Field item = list.at(i);
      Field move = item.get("transformation");
      Pose pose = new Pose(move.get("rotation").numberOr(0), move.get("mirror").flagOr(false));
      Point shift = ShapeJson.point(move.get("translation"));
      placements.add(new Placement(item.get("item_id").integer(), pose, shift.x(), shift.y()));
      extras.putAll(UnknownKeys.of(item, pointer + "/" + i, KEYS));
      extras.putAll(UnknownKeys.of(move, pointer + "/" + i + "/transformation", MOVE_KEYS));
    }
    return placements;
  }

  static Json write(List<Placement> placements) {
    return new Json.Array(placements.stream().map(PlacementsJson::write).toList());
  }

  private static Json write(Placement placement) {
    Json.Members move =
        new Json.Members()
            .put("rotation", placement.pose().rotation())
            .put("translation", Json.pair(placement.x(), placement.y()));
    if (placement.pose().mirror()) {
      move.put("mirror", Json.TRUE);
    }
    return new Json.Members().put("item_id", placement.pieceId()).put("transformation", move);
  }
}
