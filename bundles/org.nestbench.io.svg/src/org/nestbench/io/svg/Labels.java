package org.nestbench.io.svg;

import static org.nestbench.io.svg.Captions.pixels;

import java.util.HashMap;
import java.util.Map;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.nestbench.core.Piece;
import org.nestbench.core.io.text.Markup;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** Writes on each piece its name, or its id where the name does not fit, at its roomiest spot. */
final class Labels {
  private static final int MAX_LABELS = 3000;
  private static final double LARGEST = 15;
  private static final double SMALLEST_NAME = 8;
  private static final double SMALLEST_ID = 2;
  private static final double LETTER_WIDTH = 0.58;

  private record Label(String text, Point centre, double size) {}

  private final Scene scene;
  private final double pixel;
  private final Map<Integer, Label> byKind = new HashMap<>();

  Labels(Scene scene, double pixel) {
    this.scene = scene;
    this.pixel = pixel;
  }

  void draw(Markup svg, String id) {
    if (scene.copies.size() > MAX_LABELS) {
      return;
    }
    Captions.openLayer(svg, id, pixel).attributes("text-anchor", "middle");
    for (Scene.Copy copy : scene.copies) {
      Label label = byKind.computeIfAbsent(copy.kind().index(), i -> label(copy.kind().piece()));
      if (label.size >= SMALLEST_ID) {
        Point at = copy.map().apply(label.centre).times(1 / pixel);
        String baseline = pixels(at.y() + 0.35 * label.size);
        svg.text(
            "text",
            label.text,
            "x",
            pixels(at.x()),
            "y",
            baseline,
            "font-size",
            pixels(label.size));
      }
    }
    svg.close();
  }

  private Label label(Piece piece) {
    Shape shape = piece.shape();
    if (shape.defect().isPresent()) {
      return new Label("", new Point(0, 0), 0);
    }
    Box box = shape.bounds();
    MaximumInscribedCircle circle =
        new MaximumInscribedCircle(
            shape.cleaned().toJts(), Math.max(box.width(), box.height()) / 100);
    Point centre = new Point(circle.getCenter().getX(), circle.getCenter().getY());
    double room = 2 * circle.getRadiusLine().getLength() / pixel;
    String name = piece.name().strip();
    String text =
        name.isEmpty() || fitting(name, room) < SMALLEST_NAME ? String.valueOf(piece.id()) : name;
    return new Label(text, centre, fitting(text, room));
  }

  private static double fitting(String text, double diameter) {
    return Math.min(LARGEST, diameter / Math.hypot(LETTER_WIDTH * text.length(), 1));
  }
}
