package org.nestbench.ui.canvas;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.graphics.Color;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Zone;
import org.nestbench.core.support.Plate;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** Draws sheets, zones and the marks of locked pieces, each moved by an offset. */
final class Grounds {
  private static final int TITLE_ABOVE = -10;
  private static final int ZONE_ALPHA = 80;
  private static final int LOCK_ALPHA = 50;

  private Grounds() {}

  /** Over the pieces, since some may lie on a zone. */
  static void paintMarks(
      Painter painter, Instance instance, List<Zone> zones, List<Placement> locked, Point offset) {
    for (Zone zone : zones) {
      Color color = zone.quality() == 0 ? Colors.OVERLAY : Colors.ZONE;
      mark(painter, moved(zone.shape(), offset), color, ZONE_ALPHA, 1, "quality " + zone.quality());
    }
    Map<Integer, Piece> pieces = locked.isEmpty() ? Map.of() : instance.piecesById();
    for (Placement lock : locked) {
      Piece piece = pieces.get(lock.pieceId());
      if (piece != null) {
        mark(
            painter, moved(lock.apply(piece.shape()), offset), Colors.INK, LOCK_ALPHA, 3, "locked");
      }
    }
  }

  /** The title is cut down to the number where it has no room. */
  static void paintSheet(Painter painter, Plate plate, int number, Point offset, double gap) {
    for (Shape part : plate.material().parts()) {
      List<List<Point>> rings = moved(part, offset).rings();
      painter.fill(rings, Colors.STRIP, 255);
      painter.outline(rings, Colors.MUTED, 1);
    }
    double scale = painter.camera().scale();
    String title = number + ": " + Captions.oneLine(plate.title());
    Point top = new Point(Boxes.centre(plate.box()).x(), plate.box().maxY()).plus(offset);
    if (gap * scale >= -TITLE_ABOVE) {
      boolean fits = painter.widthOf(title) <= plate.box().width() * scale;
      painter.text(fits ? title : Integer.toString(number), top, 0, TITLE_ABOVE, Colors.MUTED);
    }
  }

  private static void mark(
      Painter painter, Shape shape, Color color, int alpha, int line, String word) {
    Box box = shape.bounds();
    if (!painter.sees(box)) {
      return;
    }
    painter.fill(shape.rings(), color, alpha);
    painter.outline(shape.rings(), color, line);
    if (painter.widthOf(word) < Math.min(box.width(), box.height()) * painter.camera().scale()) {
      // Below the middle, where a piece has its name.
      painter.text(word, Boxes.centre(box), 0, 15, Colors.INK);
    }
  }

  private static Shape moved(Shape shape, Point by) {
    return shape.translated(by.x(), by.y());
  }
}
