package org.nestbench.io.json;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.io.ReadOptions;

/**
 * The format's versions. A file says 2 only if it uses a key that version 1 lacks. In a file that
 * says 1 those keys are the user's own, as they were for the release that wrote it.
 */
final class Versions {
  static final String KEY = "nestbench_format";
  static final Set<String> NEW_KEYS = Set.of("bins", "zones", "locked", "fill");
  static final Set<String> NEW_ITEM_KEYS = Set.of("min_quality", "extra", "tilt");

  private static final int NEWEST = 2;

  private Versions() {}

  /** Whether the new keys count; they do in jagua-rs's files, which state no version. */
  static boolean readsNewKeys(Field root, ReadOptions options) throws InputException {
    Field version = root.get(KEY);
    double stated = version.numberOr(NEWEST);
    if (stated > NEWEST) {
      throw new InputException(
          "nestbench_format %s is newer than this program's %s; open it with a newer Nestbench"
              .formatted(version.text(), NEWEST));
    } else if (stated == NEWEST
        || root.get("strip_height").isAbsent()
            && root.get("bins").value() instanceof Json.Array
            && root.get("solution").isAbsent()) {
      return true;
    }
    Set<String> ignored = new TreeSet<>();
    addPresent(root, NEW_KEYS, ignored);
    for (Field item : root.get("items").elements()) {
      addPresent(item, NEW_ITEM_KEYS, ignored);
    }
    if (!ignored.isEmpty()) {
      options.warn(
          "says nestbench_format 1, in which these keys have no effect: "
              + String.join(", ", ignored)
              + "; make it 2 to use them");
    }
    return false;
  }

  static int neededFor(Instance instance) {
    boolean plain =
        Feature.unsupported(instance, Set.of()).isEmpty()
            && instance.pieces().stream().allMatch(piece -> piece.minQuality().isEmpty());
    return plain ? 1 : NEWEST;
  }

  /** The extras without those that version 2 would give a meaning. */
  static Map<String, String> without(
      Set<String> keys, Map<String, String> extras, Set<String> dropped) {
    Map<String, String> kept = new LinkedHashMap<>(extras);
    for (String key : keys) {
      String value = kept.remove("/" + key);
      if (value != null && !value.equals("null")) {
        dropped.add(key);
      }
    }
    return kept;
  }

  private static void addPresent(Field object, Set<String> keys, Set<String> found)
      throws InputException {
    for (String key : keys) {
      if (!object.get(key).isAbsent()) {
        found.add(key);
      }
    }
  }
}
