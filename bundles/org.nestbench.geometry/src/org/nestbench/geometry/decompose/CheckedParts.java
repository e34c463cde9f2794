package org.nestbench.geometry.decompose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Decomposition;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/**
 * The only way to the methods. They need a valid shape, which a valid piece may no longer be once
 * it is turned and rounded, so none of their results is used unchecked.
 */
public final class CheckedParts {
  private CheckedParts() {}

  /** The method's parts if they are right; else the first right ones of ever plainer ways. */
  public static List<ConvexPolygon> of(Shape cleaned, Decomposition method) {
    Optional<List<ConvexPolygon>> parts = attempt(cleaned, method);
    if (parts.isPresent()) {
      return parts.get();
    }
    Shape mended = Contacts.restored(cleaned);
    return attempt(mended, method)
        .or(() -> attempt(mended, Decomposition.GREENE))
        .orElseGet(() -> polygons(Trapezoids.partsOf(cleaned)));
  }

  private static Optional<List<ConvexPolygon>> attempt(Shape shape, Decomposition method) {
    List<ConvexPolygon> parts;
    try {
      parts = polygons(ringsOf(shape, method));
    } catch (RuntimeException lostItsWay) {
      // Rings that cross break a method's invariants anywhere, and JTS's too.
      return Optional.empty();
    }
    return Cover.isExact(parts, shape) ? Optional.of(parts) : Optional.empty();
  }

  private static List<List<Point>> ringsOf(Shape shape, Decomposition method) {
    if (method == Decomposition.GREENE) {
      return Greene.partsOf(shape);
    } else if (method == Decomposition.ANGLE_BISECTOR) {
      return AngleBisector.partsOf(shape);
    }
    return method == Decomposition.FEWEST
        ? FewestParts.partsOf(shape)
        : MergedTriangles.partsOf(shape);
  }

  private static List<ConvexPolygon> polygons(List<List<Point>> rings) {
    List<ConvexPolygon> parts = new ArrayList<>();
    for (List<Point> ring : rings) {
      ConvexPolygon part = ConvexPolygon.of(ring);
      if (part.size() >= 3) {
        parts.add(part);
      }
    }
    return List.copyOf(parts);
  }
}
