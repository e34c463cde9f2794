package org.nestbench.io.esicup;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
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
  public void write(Document document, OutputStream out, Consumer<String> warnings)
      throws IOException, InputException {
    if (!(document.instance().width() > 0)) {
      throw new InputException(
          "ESICUP XML needs a strip width; set one (" + Setting.named("width") + ")");
    }
    Document plain = PlainJob.of(document, warnings);
    Instance instance = plain.instance();
    List<String> ids = pieceIds(instance);
    Markup xml = new Markup().open("nesting", "xmlns", "http://www.fe.up.pt/~esicup/nesting.xsd");
    xml.text("name", instance.name()).text("author", "").text("date", "");
    xml.text("description", instance.units().isEmpty() ? "" : UNITS + instance.units());
    // With the origin at the upper left, this is a positive signed area.
    xml.text("verticesOrientation", "clockwise").text("coordinatesOrigin", "up-left");
    problem(xml, instance, ids);
    xml.open("polygons");
    polygon(xml, 0, Shape.rectangle(boardLength(plain), instance.width()));
    instance.pieces().forEach(piece -> polygon(xml, piece.id() + 1, piece.shape()));
    xml.close();
    if (plain.solution().isPresent()) {
      solution(xml, plain, document.solution().get(), ids);
    }
    xml.close().drainTo(out);
  }

  private static List<String> pieceIds(Instance instance) {
    List<String> ids = new ArrayList<>();
    Set<String> taken = new HashSet<>(Set.of("board0"));
    for (Piece piece : instance.pieces()) {
      String name = piece.name().replaceAll("\\p{Cc}", " ").strip();
      String id = name.isEmpty() ? "piece" + piece.id() : name;
      while (!taken.add(id)) {
        id += "-" + piece.id();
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

  private static void problem(Markup xml, Instance instance, List<String> ids) {
    xml.open("problem").open("boards").open("piece", "id", "board0", "quantity", 1);
    component(xml, 0).close().close().open("lot");
    for (Piece piece : instance.pieces()) {
      xml.open("piece", "id", ids.get(piece.id()), "quantity", piece.demand()).open("orientation");
      piece.rotations().listed().forEach(angle -> xml.empty("enumeration", "angle", angle));
      component(xml.close(), piece.id() + 1).close();
    }
    xml.close().close();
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

  private static void solution(Markup xml, Document plain, Solution original, List<String> ids) {
    Solution solution = plain.solution().get();
    xml.open("solutions").open("solution");
    for (Placement p : solution.layout().placements()) {
      xml.open("placement", "boardNumber", 1, "x", p.x(), "y", p.y(), "idBoard", "board0")
          .attributes("idPiece", ids.get(p.pieceId()), "angle", p.pose().rotation())
          .attributes("mirror", "none")
          .close();
    }
    xml.text("usagePercentage", plain.instance().densityAt(solution.length()));
    xml.open("extraInfo").text("Algorithm", original.method()).text("Reference", PROGRAM);
    xml.text("solutionWidth", solution.length()).text("solutionTime", original.seconds());
    xml.close().close().close();
  }
}
