package org.nestbench.io.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nestbench.core.InputException;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** The {@code shape} of an item, a bin or a zone, both ways. */
final class ShapeJson {
  /** The extra that holds a shape as it was spelled, when we would spell it otherwise. */
  private static final String AS_WRITTEN = "/shape";

  private static final Set<String> KEYS = Set.of("type", "data");
  private static final Set<String> POLYGON_KEYS = Set.of("outer", "inner");
  private static final Set<String> DATA_KEYS =
      Set.of("outer", "inner", "x_min", "y_min", "width", "height");

  private ShapeJson() {}

  static Shape read(Field shape) throws InputException {
    Field data = shape.get("data");
    return switch (shape.get("type").text()) {
      case "simple_polygon" -> Shape.of(ring(data));
      case "polygon" -> polygon(data);
      case "rectangle" -> rectangle(data);
      case "multi_polygon" -> {
        if (data.list().size() != 1) {
          throw new InputException(
              shape.path() + " is a multi_polygon; make an item, bin or zone of each of its parts");
        }
        yield polygon(data.at(0));
      }
      default -> throw shape.get("type").mustBe("simple_polygon, polygon or rectangle");
    };
  }

  static void keepSpelling(Field field, Shape shape, Map<String, String> extras)
      throws InputException {
    boolean usual =
        KEYS.equals(field.members().keySet())
            && (shape.holes().isEmpty()
                ? field.get("type").text().equals("simple_polygon")
                : field.get("data").value() instanceof Json.Members data
                    && POLYGON_KEYS.equals(data.byKey().keySet()));
    if (!usual) {
      extras.put(AS_WRITTEN, JsonPrinting.oneLine(field.value()));
    }
  }

  static Json write(Shape shape, Map<String, String> extras) throws IOException, InputException {
    String spelling = extras.get(AS_WRITTEN);
    if (spelling == null) {
      return write(shape, false);
    }
    Field original = new Field("shape", JsonParsing.parse(spelling));
    if (read(original).equals(shape)) {
      return original.value();
    }
    Field data = original.get("data");
    Map<String, String> unknown =
        data.value() instanceof Json.Members ? UnknownKeys.of(data, "/data", DATA_KEYS) : Map.of();
    Json.Members edited = UnknownKeys.restore(write(shape, !unknown.isEmpty()), unknown);
    return UnknownKeys.restore(edited, UnknownKeys.of(original, "", KEYS));
  }

  private static Json.Members write(Shape shape, boolean asPolygon) {
    if (shape.holes().isEmpty() && !asPolygon) {
      return new Json.Members().put("type", "simple_polygon").put("data", ring(shape.outer()));
    }
    Json holes = new Json.Array(shape.holes().stream().map(ShapeJson::ring).toList());
    Json data = new Json.Members().put("outer", ring(shape.outer())).put("inner", holes);
    return new Json.Members().put("type", "polygon").put("data", data);
  }

  private static Json ring(List<Point> points) {
    return new Json.Array(points.stream().map(p -> Json.pair(p.x(), p.y())).toList());
  }

  private static Shape rectangle(Field data) throws InputException {
    double x = data.get("x_min").number();
    double y = data.get("y_min").number();
    return Shape.of(
        new Box(x, y, x + data.get("width").number(), y + data.get("height").number()).corners());
  }

  private static Shape polygon(Field data) throws InputException {
    Field inner = data.get("inner");
    List<List<Point>> holes = new ArrayList<>();
    for (int i = 0; !inner.isAbsent() && i < inner.list().size(); i++) {
      holes.add(ring(inner.at(i)));
    }
    return new Shape(ring(data.get("outer")), holes);
  }

  private static List<Point> ring(Field ring) throws InputException {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < ring.list().size(); i++) {
      points.add(point(ring.at(i)));
    }
    return points;
  }

  static Point point(Field pair) throws InputException {
    if (!(pair.value() instanceof Json.Array array) || array.elements().size() != 2) {
      throw pair.mustBe("a pair [x, y]");
    }
    List<Double> numbers = pair.numbers();
    return new Point(numbers.get(0), numbers.get(1));
  }
}
