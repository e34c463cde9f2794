package org.nestbench.io.esicup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.nestbench.core.Document;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Rotations;
import org.nestbench.core.Sheet;
import org.nestbench.core.SheetLayout;
import org.nestbench.core.Solution;
import org.nestbench.core.Verifier;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/** Reduces a job to what ESICUP XML can hold, and says what that costs. */
final class PlainJob {
  private record Kind(int pieceId, boolean mirrored) {}

  private PlainJob() {}

  /** The pieces of the result are numbered from 0. */
  static Document of(Document document, Consumer<String> warnings) {
    Instance instance = document.instance();
    warnOfLosses(instance, warnings);
    List<Placement> placed =
        document.solution().isPresent()
            ? document.solution().get().layout().allPlacements()
            : List.of();
    Map<Kind, List<Double>> anglesUsed = new HashMap<>();
    for (Placement placement : placed) {
      anglesUsed
          .computeIfAbsent(kindOf(placement), k -> new ArrayList<>())
          .add(placement.pose().rotation());
    }
    List<Piece> pieces = new ArrayList<>();
    Map<Kind, Integer> ids = new HashMap<>();
    for (Piece piece : instance.pieces()) {
      int mirrored = anglesUsed.getOrDefault(new Kind(piece.id(), true), List.of()).size();
      for (Kind kind : List.of(new Kind(piece.id(), false), new Kind(piece.id(), true))) {
        int demand = kind.mirrored ? mirrored : piece.demand() - mirrored;
        if (demand > 0) {
          ids.put(kind, pieces.size());
          Piece plain = plain(piece, kind.mirrored, anglesUsed.getOrDefault(kind, List.of()));
          pieces.add(plain.withId(pieces.size()).withDemand(demand));
        }
      }
    }
    Instance plain =
        instance
            .withSpacing(0)
            .withMargin(0)
            .withPieces(pieces)
            .withSheets(instance.sheets().stream().map(sheet -> plain(sheet, instance)).toList());
    if (placed.isEmpty()) {
      return Document.of(plain);
    }
    Layout given = document.solution().get().layout();
    Layout layout =
        new Layout(
            renumbered(given.placements(), ids),
            given.sheets().stream()
                .map(used -> new SheetLayout(used.sheetId(), renumbered(used.placements(), ids)))
                .toList());
    if (!new Verifier(plain).faultsOf(layout).isEmpty()) {
      warnings.accept("the layout is left out: without the holes, its pieces would overlap");
      return new Document(plain, Optional.empty());
    }
    return Document.of(plain, Solution.of(plain, layout));
  }

  private static List<Placement> renumbered(List<Placement> placed, Map<Kind, Integer> ids) {
    List<Placement> placements = new ArrayList<>();
    for (Placement p : placed) {
      Pose turn = new Pose(p.pose().rotation(), false);
      placements.add(new Placement(ids.getOrDefault(kindOf(p), -1), turn, p.x(), p.y()));
    }
    return placements;
  }

  /** No layout needs more sheets than there are copies. */
  private static Sheet plain(Sheet sheet, Instance instance) {
    return sheet
        .withShape(sheet.shape().withoutHoles().cleaned())
        .withStock(OptionalInt.of(sheet.stock().orElse((int) instance.copies())));
  }

  private static Kind kindOf(Placement placement) {
    return new Kind(placement.pieceId(), placement.pose().mirror());
  }

  private static Piece plain(Piece piece, boolean mirrored, List<Double> anglesUsed) {
    Shape outline = piece.shape().withoutHoles().posed(new Pose(0, mirrored)).cleaned();
    TreeSet<Double> angles = new TreeSet<>(piece.rotations().listed());
    if (piece.rotations().any()) {
      angles.addAll(List.of(90.0, 180.0, 270.0));
      angles.addAll(anglesUsed);
    }
    return piece
        .withShape(outline)
        .withRotations(new Rotations(false, List.copyOf(angles)))
        .withName(piece.name() + (mirrored && !piece.name().isEmpty() ? " mirrored" : ""));
  }

  private static void warnOfLosses(Instance instance, Consumer<String> warnings) {
    List<Piece> pieces = instance.pieces();
    List<String> lost = new ArrayList<>();
    if (pieces.stream().anyMatch(piece -> !piece.shape().holes().isEmpty())) {
      lost.add("holes (they are filled)");
    }
    if (instance.sheets().stream().anyMatch(sheet -> !sheet.shape().holes().isEmpty())) {
      lost.add("the sheets' holes (they are filled)");
    }
    if (instance.sheets().stream().anyMatch(sheet -> sheet.cost().isPresent())) {
      lost.add("the sheets' cost");
    }
    if (instance.sheets().stream().anyMatch(sheet -> sheet.stock().isEmpty())) {
      lost.add("unlimited stock (it becomes a board for each copy)");
    }
    if (instance.fill()) {
      lost.add("the setting to fill the sheets");
    }
    if (instance.spacing() > 0) {
      lost.add("the spacing");
    }
    if (instance.margin() > 0) {
      lost.add("the margin");
    }
    if (!instance.units().isEmpty()) {
      lost.add("the unit (it is named in the description only)");
    }
    if (pieces.stream().anyMatch(Piece::allowMirror)) {
      lost.add("mirroring (a mirrored copy becomes a piece of its own)");
    }
    if (pieces.stream().anyMatch(piece -> piece.rotations().any())) {
      lost.add("free rotation (quarter turns and the angles in use are listed)");
    }
    if (!instance.extras().isEmpty() || pieces.stream().anyMatch(p -> !p.extras().isEmpty())) {
      lost.add("original curves, layers and additional keys");
    }
    if (!lost.isEmpty()) {
      warnings.accept("ESICUP XML cannot hold " + String.join("; ", lost));
    }
  }
}
