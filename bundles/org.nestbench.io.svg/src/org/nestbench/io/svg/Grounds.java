package org.nestbench.io.svg;

import static org.nestbench.io.svg.PathWriting.number;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Zone;
import org.nestbench.core.io.text.Markup;
import org.nestbench.core.support.Plate;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Shape;
import org.nestbench.io.drawing.Pen;
import org.nestbench.io.drawing.Stroke;

/** Draws what the pieces lie on, and marks zones and locked pieces. None of it is read back. */
final class Grounds {
  /** How a kind of area looks, in a picture and in its key. */
  enum Look {
    BARRED("zone that bars every piece", "#d3302f", 0.45, 1, true),
    LESSER("zone of lesser quality", "#c77700", 0.25, 1, true),
    LOCKED("locked piece", "#000000", 0.18, 3, false);

    final String meaning;
    private final String colour;
    private final double opacity;
    private final double line;
    private final boolean dashed;

    Look(String meaning, String colour, double opacity, double line, boolean dashed) {
      this.meaning = meaning;
      this.colour = colour;
      this.opacity = opacity;
      this.line = line;
      this.dashed = dashed;
    }

    static Look of(Zone zone) {
      return zone.quality() == 0 ? BARRED : LESSER;
    }

    /** Those that the plates show. */
    static Set<Look> on(List<Plate> plates) {
      Set<Look> looks = EnumSet.noneOf(Look.class);
      for (Plate plate : plates) {
        plate.zones().forEach(zone -> looks.add(of(zone)));
        if (!plate.locked().isEmpty()) {
          looks.add(LOCKED);
        }
      }
      return looks;
    }

    /** Styles the element that has just been opened. */
    Markup applyTo(Markup svg, double pixel) {
      return svg.attributes("fill", colour, "fill-opacity", opacity, "stroke", colour)
          .attributes("stroke-width", number(line * pixel))
          .attributes("stroke-dasharray", dashed ? dashes(pixel) : "");
    }
  }

  private final Scene scene;
  private final Instance instance;
  private final double pixel;

  Grounds(Scene scene, Instance instance, double pixel) {
    this.scene = scene;
    this.instance = instance;
    this.pixel = pixel;
  }

  void drawUnder(Markup svg) {
    openLayer(svg).attributes("stroke", Captions.GREY, "stroke-width", number(pixel));
    for (Scene.Panel panel : scene.panels) {
      Plate plate = panel.plate();
      plate
          .material()
          .parts()
          .forEach(part -> openPath(svg, panel, part).attributes("fill", "#e9edf1").close());
      Box box = plate.box();
      double margin = instance.margin();
      boolean rectangle = plate.material().area() >= (1 - 1e-9) * box.width() * box.height();
      if (rectangle && margin > 0 && 2 * margin < Math.min(box.width(), box.height())) {
        Box inner =
            new Box(
                box.minX() + margin, box.minY() + margin, box.maxX() - margin, box.maxY() - margin);
        openPath(svg, panel, Shape.of(inner.corners()))
            .attributes("fill", "none", "stroke", "#aab4bf", "stroke-dasharray", dashes(pixel))
            .close();
      }
    }
    svg.close();
  }

  /** Over the pieces, since some may lie on a zone. */
  void drawOver(Markup svg) {
    Map<Integer, Piece> pieces = instance.piecesById();
    openLayer(svg);
    for (Scene.Panel panel : scene.panels) {
      for (Zone zone : panel.plate().zones()) {
        Look.of(zone)
            .applyTo(openPath(svg, panel, zone.shape()), pixel)
            .text("title", "zone of quality " + zone.quality())
            .close();
      }
      for (Placement lock : panel.plate().locked()) {
        Piece piece = pieces.get(lock.pieceId());
        if (piece != null) {
          Look.LOCKED
              .applyTo(openPath(svg, panel, lock.apply(piece.shape())), pixel)
              .text("title", piece.label() + ", locked")
              .close();
        }
      }
    }
    svg.close();
  }

  private static String dashes(double pixel) {
    return number(5 * pixel) + " " + number(4 * pixel);
  }

  private static Markup openLayer(Markup svg) {
    return svg.open(
        "g", Marks.ROLE, Marks.DECORATION, "fill-rule", "evenodd", "stroke-linejoin", "round");
  }

  private static Markup openPath(Markup svg, Scene.Panel panel, Shape shape) {
    String data =
        shape.mapped(panel.map()::apply).rings().stream()
            .filter(ring -> ring.size() > 2)
            .map(ring -> PathWriting.of(Stroke.through(ring, true, Pen.DEFAULT).segments(), true))
            .collect(Collectors.joining());
    return svg.open("path", "d", data);
  }
}
