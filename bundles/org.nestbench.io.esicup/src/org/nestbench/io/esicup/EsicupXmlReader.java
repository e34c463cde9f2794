package org.nestbench.io.esicup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Rotations;
import org.nestbench.core.io.FormatReader;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.core.io.text.Xml;
import org.nestbench.core.io.text.XmlElement;
import org.osgi.service.component.annotations.Component;

/** Reads ESICUP's nesting XML. */
@Component
public final class EsicupXmlReader implements FormatReader {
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

  @Override
  public Document read(Path file, ReadOptions options) throws IOException, InputException {
    Set<String> usedPolygons = new HashSet<>();
    XmlElement root = Xml.read(file, options, element -> isWanted(element, usedPolygons));
    if (!root.name().equals("nesting")) {
      throw new InputException(
          "is no ESICUP file: it starts with <" + root.name() + ">, not with <nesting>");
    }
    Outlines outlines = new Outlines(root);
    Boards boards = Boards.in(root, outlines, options);
    List<Piece> pieces = new ArrayList<>();
    Map<String, Integer> ids = new HashMap<>();
    for (XmlElement element : root.all("problem", "lot", "piece")) {
      int id = pieces.size();
      String name = element.attribute("id").strip();
      ids.put(name, id);
      int quantity = Numbers.count(element.attribute("quantity"), element.line(), "quantity");
      pieces.add(
          Piece.of(id, quantity, outlines.of(element))
              .withName(name.equals("piece" + id) ? "" : name)
              .withRotations(rotations(element)));
    }
    Instance instance =
        Instance.of(root.textAt("name"), boards.strip().height(), pieces)
            .withSheets(boards.sheets())
            .withUnits(EsicupXmlWriter.unitsIn(root.textAt("description")));
    return new Document(instance, new EmbeddedSolutions(instance, ids, boards).best(root));
  }

  /** Most of a file is no-fit polygons, which are not kept. */
  private static boolean isWanted(XmlElement element, Set<String> usedPolygons) {
    return switch (element.name()) {
      case "nfps", "ifps", "raster" -> false;
      case "component" -> {
        usedPolygons.add(element.attribute("idPolygon").strip());
        yield true;
      }
      case "polygon" ->
          usedPolygons.isEmpty() || usedPolygons.contains(element.attribute("id").strip());
      default -> true;
    };
  }

  private static Rotations rotations(XmlElement piece) throws InputException {
    List<Double> angles = new ArrayList<>();
    for (XmlElement orientation : piece.all("orientation")) {
      for (XmlElement choice : orientation.children()) {
        if (!choice.name().equals("enumeration")) {
          throw new InputException(
              "line %s: <%s> is not supported; list each angle as an <enumeration>"
                  .formatted(choice.line(), choice.name()));
        }
        angles.add(Numbers.of(choice, "angle"));
      }
    }
    return angles.isEmpty() ? Rotations.NONE : new Rotations(false, angles);
  }
}
