package org.nestbench.core.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Defect;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** The material of a sheet: its outline less its holes, which may cross the edge or each other. */
public final class Region {
  private final Geometry geometry;
  private final List<Shape> parts;
  private final double area;

  private Region(Geometry geometry) {
    this.geometry = geometry;
    this.parts = shapesOf(geometry);
    this.area = parts.stream().mapToDouble(Shape::area).sum();
  }

  /** Empty if the shape has a {@link #defectOf defect}. */
  public static Region of(Shape shape) {
    if (defectOf(shape).isPresent()) {
      return new Region(Shape.of().toJts());
    }
    return new Region(shape.withoutHoles().cleaned().toJts())
        .without(shape.holes().stream().map(Shape::of).toList());
  }

  /** What is wrong with one of the rings, each taken alone. */
  public static Optional<String> defectOf(Shape shape) {
    List<List<Point>> rings = shape.rings();
    for (int i = 0; i < rings.size(); i++) {
      Optional<Defect> defect = Shape.of(rings.get(i)).defect();
      if (defect.isPresent()) {
        return Optional.of((i == 0 ? "" : "in hole " + i + ", ") + defect.get().description());
      }
    }
    return Optional.empty();
  }

  public double area() {
    return area;
  }

  public Box bounds() {
    Envelope box = geometry.getEnvelopeInternal();
    return box.isNull()
        ? new Box(0, 0, 0, 0)
        : new Box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  /** The connected parts, cleaned. */
  public List<Shape> parts() {
    return parts;
  }

  /** The connected parts of the bounding box that are no material, cleaned. */
  public List<Shape> gaps() {
    return parts.isEmpty()
        ? List.of()
        : shapesOf(minus(Shape.of(bounds().corners()).toJts(), geometry));
  }

  /** The connected parts that lie in a valid shape, cleaned. */
  public List<Shape> within(Shape shape) {
    return shapesOf(
        OverlayNGRobust.overlay(geometry, shape.cleaned().toJts(), OverlayNG.INTERSECTION));
  }

  /** What is left without these valid shapes. */
  public Region without(List<Shape> shapes) {
    List<Geometry> taken = new ArrayList<>();
    shapes.forEach(shape -> taken.add(shape.cleaned().toJts()));
    return taken.isEmpty() ? this : new Region(minus(geometry, OverlayNGRobust.union(taken)));
  }

  /** The area to the right of a cut along y. */
  public double areaBeyond(double x) {
    double sum = 0;
    for (Shape part : parts) {
      for (List<Point> ring : part.rings()) {
        for (int i = 0; i < ring.size(); i++) {
          Point from = ring.get(i);
          Point to = ring.get((i + 1) % ring.size());
          sum += (to.y() - from.y()) * meanAboveZero(from.x() - x, to.x() - x);
        }
      }
    }
    return Math.max(0, sum);
  }

  /** The mean of max(0, t) while t runs evenly from a to b. */
  private static double meanAboveZero(double a, double b) {
    double high = Math.max(a, b);
    double low = Math.min(a, b);
    if (low >= 0) {
      return (a + b) / 2;
    }
    return high <= 0 ? 0 : high * high / (2 * (high - low));
  }

  private static Geometry minus(Geometry from, Geometry taken) {
    return OverlayNGRobust.overlay(from, taken, OverlayNG.DIFFERENCE);
  }

  /** Slivers that cleaning leaves without area are passed over. */
  private static List<Shape> shapesOf(Geometry geometry) {
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      if (geometry.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
        Shape shape = Shape.fromJts(polygon).cleaned();
        if (shape.outer().size() >= 3) {
          shapes.add(
              new Shape(
                  shape.outer(), shape.holes().stream().filter(hole -> hole.size() >= 3).toList()));
        }
      }
    }
    return List.copyOf(shapes);
  }
}
