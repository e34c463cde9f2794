package org.nestbench.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.nestbench.geometry.support.Measures;

/**
 * A polygon with holes, exactly as it was given: either winding, with or without a closing vertex,
 * and possibly invalid. See {@link #defect()} and {@link #cleaned()}.
 */
public record Shape(List<Point> outer, List<List<Point>> holes) {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  public Shape {
    outer = List.copyOf(outer);
    List<List<Point>> copies = new ArrayList<>();
    for (List<Point> hole : holes) {
      copies.add(List.copyOf(hole));
    }
    holes = List.copyOf(copies);
  }

  public static Shape of(List<Point> outer) {
    return new Shape(outer, List.of());
  }

  /** A shape without holes from x0, y0, x1, y1 and so on. */
  public static Shape of(double... coordinates) {
    if (coordinates.length % 2 != 0) {
      throw new IllegalArgumentException("coordinates come in pairs");
    }
    List<Point> outer = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      outer.add(new Point(coordinates[i], coordinates[i + 1]));
    }
    return of(outer);
  }

  /** A rectangle with its lower left corner at the origin. */
  public static Shape rectangle(double width, double height) {
    return of(new Box(0, 0, width, height).corners());
  }

  public static Shape fromJts(Polygon polygon) {
    List<List<Point>> holes = new ArrayList<>();
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      holes.add(points(polygon.getInteriorRingN(i)));
    }
    return new Shape(points(polygon.getExteriorRing()), holes);
  }

  /** The outline, then the holes. */
  public List<List<Point>> rings() {
    List<List<Point>> rings = new ArrayList<>();
    rings.add(outer);
    rings.addAll(holes);
    return rings;
  }

  public int vertexCount() {
    return outer.size() + holes.stream().mapToInt(List::size).sum();
  }

  /** Holes do not count. */
  public double area() {
    double area = Math.abs(Measures.signedArea(outer));
    for (List<Point> hole : holes) {
      area -= Math.abs(Measures.signedArea(hole));
    }
    return area;
  }

  public Box bounds() {
    return Box.around(outer);
  }

  /** Empty for a valid polygon. Repeated and collinear vertices are no defect. */
  public Optional<Defect> defect() {
    return Validity.defectOf(this);
  }

  /**
   * The same region with a counter-clockwise outline and clockwise holes, without closing, repeated
   * or collinear vertices. Each ring starts at its lowest vertex, the leftmost among ties.
   */
  public Shape cleaned() {
    List<List<Point>> cleanHoles = new ArrayList<>();
    for (List<Point> hole : holes) {
      cleanHoles.add(cleaned(hole, false));
    }
    return new Shape(cleaned(outer, true), cleanHoles);
  }

  /** Whether two cleaned shapes have the same vertices, each to within a distance. */
  public boolean matches(Shape other, double tolerance) {
    return holes.size() == other.holes.size()
        && Rings.match(outer, other.outer, tolerance)
        && holes.stream()
            .allMatch(
                hole -> other.holes.stream().anyMatch(twin -> Rings.match(hole, twin, tolerance)));
  }

  public Shape withoutHoles() {
    return of(outer);
  }

  public Shape posed(Pose pose) {
    return mapped(pose::apply);
  }

  public Shape translated(double dx, double dy) {
    return mapped(point -> new Point(point.x() + dx, point.y() + dy));
  }

  public Shape scaled(double factor) {
    return mapped(point -> point.times(factor));
  }

  public Shape mapped(UnaryOperator<Point> move) {
    List<List<Point>> moved = new ArrayList<>();
    for (List<Point> ring : rings()) {
      List<Point> points = new ArrayList<>(ring.size());
      for (Point point : ring) {
        points.add(move.apply(point));
      }
      moved.add(points);
    }
    return new Shape(moved.get(0), moved.subList(1, moved.size()));
  }

  /** A ring of fewer than three vertices becomes an empty one. */
  public Polygon toJts() {
    LinearRing shell = ring(outer);
    LinearRing[] inner = new LinearRing[shell.isEmpty() ? 0 : holes.size()];
    for (int i = 0; i < inner.length; i++) {
      inner[i] = ring(holes.get(i));
    }
    return FACTORY.createPolygon(shell, inner);
  }

  private static List<Point> cleaned(List<Point> ring, boolean counterClockwise) {
    return Rings.fromLowest(Rings.wound(Rings.corners(ring), counterClockwise));
  }

  private static LinearRing ring(List<Point> points) {
    Coordinate[] coordinates = new Coordinate[points.size() < 3 ? 0 : points.size() + 1];
    for (int i = 0; i < coordinates.length; i++) {
      Point point = points.get(i % points.size());
      coordinates[i] = new Coordinate(point.x(), point.y());
    }
    return FACTORY.createLinearRing(coordinates);
  }

  private static List<Point> points(LinearRing ring) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < ring.getNumPoints() - 1; i++) {
      points.add(new Point(ring.getCoordinateN(i).x, ring.getCoordinateN(i).y));
    }
    return points;
  }
}
