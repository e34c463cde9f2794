package org.nestbench.io.svg;

import static org.nestbench.io.svg.PathWriting.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Rotations;
import org.nestbench.core.io.Units;
import org.nestbench.core.io.text.Markup;
import org.nestbench.core.support.Plate;
import org.nestbench.core.support.Reduction;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.io.drawing.Affine;
import org.nestbench.io.drawing.Artwork;
import org.nestbench.io.drawing.Contour;
import org.nestbench.io.drawing.Pen;
import org.nestbench.io.drawing.Spread;
import org.nestbench.io.drawing.Stroke;

/** What the writers draw: plates and copies on a page, in the job's unit, with y down. */
final class Scene {
  /** A kind of piece, with its position in the job's list. */
  record Kind(Piece piece, int index, Artwork artwork) {}

  /** {@code map} leads from the piece's coordinates to the page's. */
  record Copy(Kind kind, int number, Affine map) {
    List<Contour> contours() {
      return kind.artwork.transformed(map).contours();
    }
  }

  /** A strip or sheet; {@code map} leads from its coordinates to the page's. */
  record Panel(Plate plate, Affine map) {
    Box box() {
      return Box.around(plate.box().corners().stream().map(map::apply).toList());
    }
  }

  private static final List<String> CSS_UNITS = List.of("mm", "cm", "in", "pt", "px");

  final List<Kind> kinds = new ArrayList<>();
  final List<Copy> copies = new ArrayList<>();
  final List<Panel> panels = new ArrayList<>();

  /** The part of the page that is drawn on. */
  final Box box;

  private final Map<Integer, Kind> byId = new HashMap<>();
  private final String unit;

  private Scene(Instance instance, List<Kind> kinds, Box box) {
    this.box = box;
    this.kinds.addAll(kinds);
    kinds.forEach(kind -> byId.put(kind.piece.id(), kind));
    unit = Units.shortName(instance.units());
  }

  static List<Kind> kindsOf(Instance instance, Consumer<String> warnings) {
    List<Kind> kinds = new ArrayList<>();
    instance
        .pieces()
        .forEach(piece -> kinds.add(new Kind(piece, kinds.size(), Artwork.of(piece, warnings))));
    return kinds;
  }

  /** The strip or all sheets, from the page's origin; without a layout, the loose pieces. */
  static Scene of(Document document, Consumer<String> warnings) throws InputException {
    Instance instance = document.instance();
    List<Kind> kinds = kindsOf(instance, warnings);
    Scene scene =
        document.solution().isPresent()
            ? inRows(instance, kinds, Plate.allOf(instance, document.solution().get().layout()))
            : loose(document, kinds, warnings);
    if (!(scene.box.width() > 0
        && scene.box.height() > 0
        && Double.isFinite(scene.box.width() + scene.box.height()))) {
      throw new InputException("there is nothing to draw");
    }
    return scene;
  }

  /** One plate, turned over within its own box, so that the page has its coordinates. */
  static Scene inPlace(Instance instance, List<Kind> kinds, Plate plate) {
    Scene scene = new Scene(instance, kinds, plate.box());
    scene.add(new Panel(plate, flipped(0, plate.box().minY() + plate.box().maxY())));
    return scene;
  }

  static Scene inRows(Instance instance, List<Kind> kinds, List<Plate> plates) {
    List<Box> places = Plate.inRows(plates);
    Box all = Box.around(places.stream().flatMap(place -> place.corners().stream()).toList());
    // A layout that places nothing still gets its heading.
    Scene scene =
        new Scene(
            instance,
            kinds,
            plates.isEmpty() ? new Box(0, 0, 10, 1) : new Box(0, 0, all.width(), all.height()));
    for (int i = 0; i < plates.size(); i++) {
      Box own = plates.get(i).box();
      Box place = places.get(i);
      scene.add(
          new Panel(plates.get(i), flipped(place.minX() - own.minX(), own.maxY() - place.maxY())));
    }
    return scene;
  }

  private static Scene loose(Document document, List<Kind> kinds, Consumer<String> warnings)
      throws InputException {
    Instance instance = document.instance();
    List<Placement> placements = Spread.placements(document);
    Point extent = extent(document, placements);
    Scene scene = new Scene(instance, kinds, new Box(0, 0, extent.x(), extent.y()));
    scene.add(placements, flipped(0, extent.y()));
    List<String> lost = new ArrayList<>(List.of("the strip width, spacing, margin or angles"));
    lost.addAll(Reduction.beyondPlacements(instance));
    boolean turns =
        instance.pieces().stream().anyMatch(piece -> !piece.rotations().equals(Rotations.NONE));
    boolean settings = instance.width() + instance.spacing() + instance.margin() > 0;
    if (instance.copies() > 1 || turns || settings || lost.size() > 1) {
      warnings.accept(
          "there is no layout, so the copies are drawn side by side; SVG cannot hold "
              + String.join(", nor ", lost));
    }
    return scene;
  }

  private static Affine flipped(double x, double y) {
    return new Affine(1, 0, 0, -1, x, y);
  }

  private void add(Panel panel) {
    panels.add(panel);
    add(panel.plate.placements(), panel.map);
  }

  private void add(List<Placement> placements, Affine toPage) {
    for (Placement placement : placements) {
      Kind kind = byId.get(placement.pieceId());
      if (kind != null && !kind.artwork.contours().isEmpty()) {
        Point x = placement.pose().apply(new Point(1, 0));
        Point y = placement.pose().apply(new Point(0, 1));
        Affine map = new Affine(x.x(), x.y(), y.x(), y.y(), placement.x(), placement.y());
        copies.add(new Copy(kind, copies.size() + 1, map.then(toPage)));
      }
    }
  }

  private static Point extent(Document document, List<Placement> placements) {
    Map<Integer, Box> boxes = new HashMap<>();
    document.instance().pieces().forEach(piece -> boxes.put(piece.id(), piece.shape().bounds()));
    List<Point> corners = new ArrayList<>();
    for (Placement placement : placements) {
      Box box = boxes.getOrDefault(placement.pieceId(), new Box(0, 0, 0, 0));
      corners.add(new Point(placement.x() + box.maxX(), placement.y() + box.maxY()));
    }
    Box all = Box.around(corners);
    return new Point(all.maxX(), all.maxY());
  }

  /**
   * Starts the file, at true size.
   *
   * @param pixelsPerUnit the size of a job that has no unit, and so no true size
   */
  Markup open(Box page, double pixelsPerUnit) {
    boolean known = Units.millimetresPer(unit).isPresent();
    String suffix = !known ? "" : CSS_UNITS.contains(unit) ? unit : "mm";
    double scale = CSS_UNITS.contains(unit) ? 1 : Units.millimetresPer(unit).orElse(pixelsPerUnit);
    return new Markup()
        .open("svg", "xmlns", "http://www.w3.org/2000/svg")
        .attributes("width", number(page.width() * scale) + suffix)
        .attributes("height", number(page.height() * scale) + suffix)
        .attributes("viewBox", viewBox(page), Marks.UNIT, known ? unit : Marks.NO_UNIT);
  }

  static String viewBox(Box page) {
    return String.join(
        " ", number(page.minX()), number(page.minY()), number(page.width()), number(page.height()));
  }

  /** Opens a path for one stroke of a contour, in its pen's colour if it has one. */
  static Markup openStroke(Markup svg, Contour contour, Stroke stroke) {
    boolean engraved = contour.role() == Contour.Role.MARK;
    boolean closed =
        contour.strokes().size() == 1 && (!engraved || stroke.start().equals(stroke.end()));
    return svg.open("path", "d", PathWriting.of(stroke.segments(), closed))
        .attributes("stroke", colour(stroke.pen()), Marks.ROLE, engraved ? Marks.ENGRAVING : "");
  }

  /** Empty for a pen without a colour. */
  static String colour(Pen pen) {
    return pen.rgb() == Pen.NO_COLOUR ? "" : Colours.hex(pen.rgb());
  }
}
