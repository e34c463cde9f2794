package org.nestbench.io.svg;

import static org.nestbench.io.svg.PathWriting.number;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.nestbench.core.Instance;
import org.nestbench.core.io.text.Markup;
import org.nestbench.io.drawing.Affine;
import org.nestbench.io.drawing.Contour;
import org.nestbench.io.drawing.Pen;
import org.nestbench.io.drawing.Stroke;

/** Paints a scene into an open SVG element: plates, coloured pieces, zones, locks and labels. */
final class Painting {
  /** Past this many vertices in the scene, each kind is drawn once and referred to. */
  private static final int MAX_VERTICES_IN_PLACE = 200_000;

  private final Scene scene;
  private final Instance instance;
  private final double pixel;

  /** Sets the ids apart from those of other paintings in the same file. */
  private final String prefix;

  Painting(Scene scene, Instance instance, double pixel, String prefix) {
    this.scene = scene;
    this.instance = instance;
    this.pixel = pixel;
    this.prefix = prefix;
  }

  boolean sharesKinds() {
    return scene.copies.stream().mapToLong(copy -> copy.kind().piece().shape().vertexCount()).sum()
        > MAX_VERTICES_IN_PLACE;
  }

  void draw(Markup svg, OutputStream out) throws IOException {
    Grounds grounds = new Grounds(scene, instance, pixel);
    grounds.drawUnder(svg);
    boolean shared = sharesKinds();
    if (shared) {
      svg.open("defs");
      for (Scene.Kind kind : scene.kinds) {
        draw(svg.open("g", "id", prefix + "kind" + kind.index()), kind, kind.artwork().contours())
            .close();
      }
      svg.close();
    }
    double finest =
        Math.sqrt(scene.box.width() * scene.box.height() / Math.max(1, scene.copies.size())) / 40;
    svg.open(
            "g",
            "id",
            prefix + "pieces",
            "fill",
            "none",
            "fill-rule",
            "evenodd",
            "stroke",
            Captions.INK)
        .attributes("stroke-width", number(Math.min(pixel, finest)))
        .attributes("stroke-linejoin", "round");
    for (Scene.Copy copy : scene.copies) {
      svg.open(shared ? "use" : "g", Marks.COPY, copy.number());
      svg.attributes(Marks.NAME, copy.kind().piece().name());
      if (shared) {
        svg.attributes(
            "xlink:href",
            "#" + prefix + "kind" + copy.kind().index(),
            "transform",
            matrix(copy.map()));
      } else {
        draw(svg, copy.kind(), copy.contours());
      }
      svg.close().drainTo(out);
    }
    grounds.drawOver(svg.close());
    new Labels(scene, pixel).draw(svg, prefix + "labels");
  }

  private static Markup draw(Markup svg, Scene.Kind kind, List<Contour> contours) {
    svg.text("title", kind.piece().label());
    List<Contour> cuts = contours.stream().filter(c -> c.role() != Contour.Role.MARK).toList();
    List<Pen> pens =
        cuts.stream().flatMap(c -> c.strokes().stream()).map(Stroke::pen).distinct().toList();
    String area =
        cuts.stream().map(c -> PathWriting.of(c.segments(), true)).collect(Collectors.joining());
    svg.open("path", "d", area, "fill", Colours.ofKind(kind.index()));
    // One pen needs one path, and other programs then find no doubled lines.
    boolean onePen = pens.size() == 1;
    if (onePen) {
      svg.attributes("stroke", Scene.colour(pens.get(0)), Marks.LAYER, pens.get(0).layer());
    } else {
      svg.attributes("stroke", "none", Marks.ROLE, Marks.DECORATION);
    }
    svg.close();
    for (Contour contour : contours) {
      if (!onePen || contour.role() == Contour.Role.MARK) {
        for (Stroke stroke : contour.strokes()) {
          Scene.openStroke(svg, contour, stroke)
              .attributes(Marks.LAYER, stroke.pen().layer())
              .close();
        }
      }
    }
    return svg;
  }

  private static String matrix(Affine map) {
    return DoubleStream.of(map.a(), map.b(), map.c(), map.d(), map.e(), map.f())
        .mapToObj(PathWriting::number)
        .collect(Collectors.joining(" ", "matrix(", ")"));
  }
}
