package org.nestbench.io.json;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Solution;
import org.nestbench.core.Status;

/** A file's {@code solution}, both ways. */
final class SolutionJson {
  private static final Set<String> KEYS =
      Set.of("strip_width", "density", "lower_bound", "status", "method", "run_time_sec", "layout");
  private static final Set<String> LAYOUT_KEYS = Set.of("density", "placed_items");
  private static final String CONTAINER = "/layout/container_id";

  private SolutionJson() {}

  static Solution read(Field solution, Instance instance) throws InputException {
    if (solution.get("layout").isAbsent() && !solution.get("layouts").isAbsent()) {
      return SheetSolutionJson.read(solution, instance);
    }
    Map<String, String> extras = UnknownKeys.of(solution, "", KEYS);
    extras.putAll(UnknownKeys.of(solution.get("layout"), "/layout", LAYOUT_KEYS));
    extras.remove(CONTAINER, "0");
    Field placed = solution.get("layout").get("placed_items");
    Layout layout = new Layout(PlacementsJson.read(placed, "/layout/placed_items", extras));
    return withRun(solution, layout, extras)
        .withLength(solution.get("strip_width").number())
        .withLowerBound(solution.get("lower_bound").numberOr(0));
  }

  /** A solution without figures, with what the file says of the run that found it. */
  static Solution withRun(Field solution, Layout layout, Map<String, String> extras)
      throws InputException {
    boolean optimal = solution.get("status").text().equals(Status.OPTIMAL.id());
    return new Solution(
        layout,
        0,
        0,
        optimal ? Status.OPTIMAL : Status.FEASIBLE,
        solution.get("method").text(),
        solution.get("run_time_sec").numberOr(0),
        extras);
  }

  static Json write(Solution solution, Instance instance) throws IOException, InputException {
    if (solution.sheetFigures().isPresent()) {
      return SheetSolutionJson.write(solution, solution.sheetFigures().get(), instance);
    }
    double density = solution.density(instance);
    Json.Members layout =
        new Json.Members()
            .put("container_id", JsonParsing.parse(solution.extras().getOrDefault(CONTAINER, "0")))
            .put("density", density)
            .put("placed_items", PlacementsJson.write(solution.layout().placements()));
    Json.Members json =
        new Json.Members()
            .put("strip_width", solution.length())
            .put("density", density)
            .put("lower_bound", solution.lowerBound());
    return UnknownKeys.restore(putRun(json, solution).put("layout", layout), solution.extras());
  }

  static Json.Members putRun(Json.Members json, Solution solution) {
    return json.put("status", solution.status().id())
        .put("method", solution.method())
        // jagua-rs reads this as an integer.
        .put("run_time_sec", Math.rint(solution.seconds()));
  }
}
