package org.nestbench.io.esicup;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.nestbench.core.Document;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Sheet;
import org.nestbench.core.SheetLayout;
import org.nestbench.core.Solution;
import org.nestbench.core.io.FormatWriter;
import org.nestbench.core.io.text.Markup;
import org.nestbench.core.wording.Setting;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;
import org.osgi.service.component.annotations.Component;

/** Writes ESICUP's nesting XML with the solution, and without no-fit polygons. */
@Component
public final class EsicupXmlWriter implements FormatWriter {
  static final String PROGRAM = "Nestbench";

  private static final String UNITS = "Unit of length: ";

  @Override
  public String id() {
    return "esicup-xml";
  }

  @Override
  public String title() {
    return "ESICUP nesting XML";
  }

  @Override
  public List<String> extensions() {
    return List.of("xml");
  }

  static String unitsIn(String description) {
    String text = description.replace('\u00a0', ' ');
    return text.startsWith(UNITS) ? text.substring(UNITS.length()).strip().split("\\s", 2)[0] : "";
  }

  @Override
  public Set<Feature> supports() {
    return Set.of(Feature.SHEETS);
  }

  @Override
  public void write(Document document, OutputStream out, Consumer<String> warnings)
      throws IOException, InputException {
    if (!(document.instance().width() > 0 || document.instance().hasSheets())) {
      throw new InputException(
          "ESICUP XML needs a strip width; set one (" + Setting.named("width") + ")");
    }
    Document plain = PlainJob.of(document, warnings);
    Instance instance = plain.instance();
    List<Sheet> boards =
        instance.hasSheets()
            ? instance.sheets()
            : List.of(
                Sheet.of(0, Shape.rectangle(boardLength(plain), instance.width()))
                    .withStock(OptionalInt.of(1)));
    Set<String> taken = new HashSet<>();
    List<String> boardIds = ids(boards.stream().map(Sheet::name).toList(), "board", taken);
    List<String> ids = ids(instance.pieces().stream().map(Piece::name).toList(), "piece", taken);
    Markup xml = new Markup().open("nesting", "xmlns", "http://www.fe.up.pt/~esicup/nesting.xsd");
    xml.text("name", instance.name()).text("author", "").text("date", "");
    String units = instance.units().isEmpty() ? "" : UNITS + instance.units();
    xml.text(
        "description", instance.hasSheets() ? (units + " " + Boards.ARE_SHEETS).strip() : units);
    // With the origin at the upper left, this is a positive signed area.
    xml.text("verticesOrientation", "clockwise").text("coordinatesOrigin", "up-left");
    xml.open("problem").open("boards");
    for (int i = 0; i < boards.size(); i++) {
      xml.open("piece", "id", boardIds.get(i), "quantity", boards.get(i).stock().orElseThrow());
      component(xml, i).close();
    }
    lot(xml.close(), instance, ids, boards.size());
    xml.close().open("polygons");
    for (int i = 0; i < boards.size(); i++) {
      polygon(xml, i, boards.get(i).shape());
    }
    instance.pieces().forEach(piece -> polygon(xml, piece.id() + boards.size(), piece.shape()));
    xml.close();
    if (plain.solution().isPresent()) {
      solution(xml, plain, document.solution().get(), ids, boardIds);
    }
    xml.close().drainTo(out);
  }

  private static List<String> ids(List<String> names, String noun, Set<String> taken) {
    List<String> ids = new ArrayList<>();
    for (String given : names) {
      String name = given.replaceAll("\\p{Cc}", " ").strip();
      String id = name.isEmpty() ? noun + ids.size() : name;
      while (!taken.add(id)) {
        id += "-" + ids.size();
      }
      ids.add(id);
    }
    return ids;
  }

  /** Long enough for all pieces in a row, at any angle. */
  private static double boardLength(Document document) {
    double length = 0;
    for (Piece piece : document.instance().pieces()) {
      Box box = piece.shape().bounds();
      length += piece.demand() * Math.hypot(box.width(), box.height());
    }
    double used = document.solution().isPresent() ? document.solution().get().length() : 0;
    return Math.ceil(Math.max(length, used));
  }

  private static void lot(Markup xml, Instance instance, List<String> ids, int firstPolygon) {
    xml.open("lot");
    for (Piece piece : instance.pieces()) {
      xml.open("piece", "id", ids.get(piece.id()), "quantity", piece.demand()).open("orientation");
      piece.rotations().listed().forEach(angle -> xml.empty("enumeration", "angle", angle));
      component(xml.close(), piece.id() + firstPolygon).close();
    }
    xml.close();
  }

  private static Markup component(Markup xml, int polygon) {
    return xml.empty(
        "component", "idPolygon", "polygon" + polygon, "type", 0, "xOffset", 0, "yOffset", 0);
  }

  private static void polygon(Markup xml, int number, Shape shape) {
    List<Point> ring = shape.outer();
    xml.open("polygon", "id", "polygon" + number, "nVertices", ring.size()).open("lines");
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      xml.empty("segment", "n", i + 1, "x0", from.x(), "x1", to.x(), "y0", from.y(), "y1", to.y());
    }
    Box box = shape.bounds();
    xml.close().text("xMin", box.minX()).text("xMax", box.maxX());
    xml.text("yMin", box.minY()).text("yMax", box.maxY()).close();
  }

  private static void solution(
      Markup xml, Document plain, Solution original, List<String> ids, List<String> boardIds) {
    Solution solution = plain.solution().get();
    xml.open("solutions").open("solution");
    placements(xml, solution.layout().placements(), boardIds.get(0), 1, ids);
    List<Integer> sheetIds = plain.instance().sheets().stream().map(Sheet::id).toList();
    int number = 0;
    for (SheetLayout used : solution.layout().sheets()) {
      placements(
          xml, used.placements(), boardIds.get(sheetIds.indexOf(used.sheetId())), ++number, ids);
    }
    xml.text("usagePercentage", solution.density(plain.instance()));
    xml.open("extraInfo").text("Algorithm", original.method()).text("Reference", PROGRAM);
    if (sheetIds.isEmpty()) {
      xml.text("solutionWidth", solution.length());
    }
    xml.text("solutionTime", original.seconds()).close().close().close();
  }

  private static void placements(
      Markup xml, List<Placement> placements, String board, int number, List<String> ids) {
    for (Placement p : placements) {
      xml.open("placement", "boardNumber", number, "x", p.x(), "y", p.y(), "idBoard", board)
          .attributes("idPiece", ids.get(p.pieceId()), "angle", p.pose().rotation())
          .attributes("mirror", "none")
          .close();
    }
  }
}
