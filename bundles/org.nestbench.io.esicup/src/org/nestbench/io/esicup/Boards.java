package org.nestbench.io.esicup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.nestbench.core.InputException;
import org.nestbench.core.Sheet;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.core.io.text.XmlElement;
import org.nestbench.core.wording.Setting;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Shape;

/**
 * A file's boards, as a strip or as kinds of sheet. The published files give a strip as a long
 * rectangle, so boards are sheets only if the first is no rectangle or the description says so.
 *
 * @param strip empty on sheets
 * @param sheetIds by the boards' ids
 */
record Boards(Box strip, List<Sheet> sheets, Map<String, Integer> sheetIds) {
  static final String ARE_SHEETS = "The boards are sheets.";

  private static final Box NO_STRIP = new Box(0, 0, 0, 0);

  static Boards in(XmlElement root, Outlines outlines, ReadOptions options) throws InputException {
    List<XmlElement> boards = root.all("problem", "boards", "piece");
    if (boards.isEmpty()) {
      return new Boards(NO_STRIP, List.of(), Map.of());
    }
    Shape first = outlines.of(boards.get(0));
    Box box = first.bounds();
    boolean rectangle = first.area() >= (1 - 1e-9) * box.width() * box.height();
    if (rectangle && !root.textAt("description").replace('\u00a0', ' ').contains(ARE_SHEETS)) {
      if (boards.size() > 1 || Numbers.orZero(boards.get(0), "quantity") > 1) {
        options.warn(
            "has several boards; all pieces go on one strip as wide as the first, unless you set "
                + Setting.named("sheet"));
      }
      return new Boards(box, List.of(), Map.of());
    }
    List<Sheet> sheets = new ArrayList<>();
    Map<String, Integer> ids = new HashMap<>();
    for (XmlElement board : boards) {
      int id = sheets.size();
      String name = board.attribute("id").strip();
      int stock = Numbers.count(board.attribute("quantity"), board.line(), "quantity");
      ids.put(name, id);
      sheets.add(
          Sheet.of(id, id == 0 ? first : outlines.of(board))
              .withName(name.equals("board" + id) ? "" : name)
              .withStock(OptionalInt.of(stock)));
    }
    return new Boards(NO_STRIP, sheets, ids);
  }
}
