package org.nestbench.io.esicup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.InstanceCheck;
import org.nestbench.core.Layout;
import org.nestbench.core.Placement;
import org.nestbench.core.SheetFigures;
import org.nestbench.core.SheetLayout;
import org.nestbench.core.Solution;
import org.nestbench.core.Status;
import org.nestbench.core.Verifier;
import org.nestbench.core.io.text.XmlElement;
import org.nestbench.geometry.Pose;

/**
 * Chooses among the solutions in a file. Most published ones overlap a little, and none of those
 * may keep the instance from being used.
 */
record EmbeddedSolutions(Instance instance, Map<String, Integer> ids, Boards boards) {
  /** One copy of a kind of sheet. */
  private record Board(int sheetId, double number) {}

  /** The best valid one; or our own as it stands, so that it can be verified. */
  Optional<Solution> best(XmlElement root) throws InputException {
    List<XmlElement> elements = root.all("solutions", "solution");
    if (elements.isEmpty() || !InstanceCheck.faultsOf(instance).isEmpty()) {
      return Optional.empty();
    }
    if (elements.size() == 1
        && elements.get(0).textAt("extraInfo", "Reference").equals(EsicupXmlWriter.PROGRAM)) {
      return Optional.of(solution(elements.get(0)));
    }
    List<Solution> candidates = new ArrayList<>();
    for (XmlElement element : elements) {
      if (element.all("placement").size() == instance.copies()) {
        readable(element).ifPresent(candidates::add);
      }
    }
    candidates.sort(
        Comparator.<Solution>comparingDouble(
                found -> found.sheetFigures().map(SheetFigures::cost).orElse(found.length()))
            .thenComparingDouble(
                found -> found.sheetFigures().map(SheetFigures::material).orElse(0.0)));
    Verifier verifier = new Verifier(instance);
    return candidates.stream()
        .filter(solution -> verifier.faultsOf(solution).isEmpty())
        .findFirst();
  }

  private Optional<Solution> readable(XmlElement element) {
    try {
      return Optional.of(solution(element));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private Solution solution(XmlElement element) throws InputException {
    Map<Board, List<Placement>> onBoards = new LinkedHashMap<>();
    for (XmlElement placement : element.all("placement")) {
      Integer id = ids.get(placement.attribute("idPiece").strip());
      if (id == null || !List.of("", "none").contains(placement.attribute("mirror").strip())) {
        throw new InputException(
            "line " + placement.line() + ": a placement needs a known idPiece, and no mirror");
      }
      onBoards
          .computeIfAbsent(boardOf(placement), board -> new ArrayList<>())
          .add(
              new Placement(
                  id,
                  new Pose(Numbers.orZero(placement, "angle"), false),
                  Numbers.of(placement, "x") - boards.strip().minX(),
                  Numbers.of(placement, "y") - boards.strip().minY()));
    }
    List<SheetLayout> sheets = new ArrayList<>();
    onBoards.forEach((board, placements) -> sheets.add(new SheetLayout(board.sheetId, placements)));
    Layout layout = Layout.onSheets(sheets);
    Solution measured =
        Solution.of(instance, instance.hasSheets() ? layout : new Layout(layout.allPlacements()));
    String method = element.textAt("extraInfo", "Algorithm");
    return new Solution(
        measured.layout(),
        measured.length(),
        measured.lowerBound(),
        Status.FEASIBLE,
        method,
        0,
        Map.of(),
        measured.sheetFigures());
  }

  private Board boardOf(XmlElement placement) throws InputException {
    if (!instance.hasSheets()) {
      return new Board(0, 0);
    }
    Integer id = boards.sheetIds().get(placement.attribute("idBoard").strip());
    if (id == null) {
      throw new InputException("line " + placement.line() + ": a placement needs a known idBoard");
    }
    return new Board(id, Numbers.orZero(placement, "boardNumber"));
  }
}
