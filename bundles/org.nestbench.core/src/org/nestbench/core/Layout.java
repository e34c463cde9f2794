package org.nestbench.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nestbench.core.support.Boxes;

/**
 * Where the pieces lie. Only the {@link Verifier} says whether that is valid.
 *
 * @param placements on the strip; none in a job on sheets
 * @param sheets one for each sheet in use; none in a job on a strip
 */
public record Layout(List<Placement> placements, List<SheetLayout> sheets) {
  public Layout {
    placements = List.copyOf(placements);
    sheets = List.copyOf(sheets);
  }

  /** A layout on a strip. */
  public Layout(List<Placement> placements) {
    this(placements, List.of());
  }

  public static Layout onSheets(List<SheetLayout> sheets) {
    return new Layout(List.of(), sheets);
  }

  /** The placements on the strip or, sheet after sheet, on all sheets. */
  public List<Placement> allPlacements() {
    List<Placement> all = new ArrayList<>(placements);
    sheets.forEach(sheet -> all.addAll(sheet.placements()));
    return all;
  }

  /** How often each piece is placed, by id. */
  public Map<Integer, Integer> counts() {
    Map<Integer, Integer> counts = new HashMap<>();
    allPlacements().forEach(placement -> counts.merge(placement.pieceId(), 1, Integer::sum));
    return counts;
  }

  /**
   * The strip used, both margins included; not a number on sheets. Pieces that the instance lacks
   * are passed over.
   */
  public double length(Instance instance) {
    return length(instance, new Boxes());
  }

  double length(Instance instance, Boxes boxes) {
    if (instance.hasSheets()) {
      return Double.NaN;
    }
    return Math.max(0, boxes.endOf(placements, instance.piecesById())) + instance.margin();
  }
}
