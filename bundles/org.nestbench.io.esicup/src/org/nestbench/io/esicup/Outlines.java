package org.nestbench.io.esicup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nestbench.core.InputException;
import org.nestbench.core.io.text.XmlElement;
import org.nestbench.core.support.Merger;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** Follows a piece to its polygon. Stored bounding boxes are not used: some are wrong. */
final class Outlines {
  /** A gap between segments below this share of the outline's size is rounding. */
  private static final double ROUNDING = 1e-4;

  private final Map<String, XmlElement> polygons = new HashMap<>();
  private long vertices;

  Outlines(XmlElement root) throws InputException {
    for (XmlElement polygon : root.all("polygons", "polygon")) {
      String id = polygon.attribute("id").strip();
      if (polygons.put(id, polygon) != null) {
        throw fault(polygon, "another polygon has the id '" + id + "'");
      }
    }
  }

  Shape of(XmlElement piece) throws InputException {
    List<XmlElement> components = piece.all("component");
    if (components.size() != 1) {
      throw fault(
          piece,
          "'%s' has %s components; give each piece one"
              .formatted(piece.attribute("id"), components.size()));
    }
    XmlElement component = components.get(0);
    String id = component.attribute("idPolygon").strip();
    XmlElement polygon = polygons.get(id);
    if (polygon == null) {
      throw fault(component, "there is no polygon '" + id + "'");
    }
    vertices += polygon.children().stream().mapToLong(child -> child.children().size() + 1).sum();
    if (vertices > Merger.MAX_VERTICES) {
      throw fault(piece, "the outlines are past the limit of " + Merger.MAX_VERTICES + " vertices");
    }
    return Shape.of(ring(polygon.all("lines", "segment")))
        .translated(Numbers.orZero(component, "xOffset"), Numbers.orZero(component, "yOffset"));
  }

  private static List<Point> ring(List<XmlElement> segments) throws InputException {
    List<Point> starts = new ArrayList<>();
    for (XmlElement segment : segments) {
      starts.add(new Point(Numbers.of(segment, "x0"), Numbers.of(segment, "y0")));
    }
    Box box = Box.around(starts);
    for (int i = 0; i < segments.size(); i++) {
      XmlElement segment = segments.get(i);
      Point end = new Point(Numbers.of(segment, "x1"), Numbers.of(segment, "y1"));
      Point next = starts.get((i + 1) % starts.size());
      if (end.distanceTo(next) > ROUNDING * (box.width() + box.height())) {
        throw fault(segment, "the segment ends at " + end + ", but the next starts at " + next);
      }
    }
    return starts;
  }

  private static InputException fault(XmlElement element, String cause) {
    return new InputException("line " + element.line() + ": " + cause);
  }
}
