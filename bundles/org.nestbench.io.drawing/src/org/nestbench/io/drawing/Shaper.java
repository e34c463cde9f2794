package org.nestbench.io.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;
import org.nestbench.geometry.support.Measures;

/** Makes a valid polygon that covers a part. Every repair adds material; none takes any away. */
final class Shaper {
  private static final BufferParameters MITRED =
      new BufferParameters(2, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 2);

  private static final String TOUCHING =
      "holes that touch the edge of their piece are cut, but nothing is nested in them: at %s";

  private final Part part;
  private final Precision precision;
  private final Findings findings;
  private final double tolerance;

  Shaper(Part part, double tolerance, Precision precision, Findings findings) {
    this.part = part;
    this.precision = precision;
    this.findings = findings;
    this.tolerance = tolerance;
  }

  Shape shape() {
    List<Point> outer = ring(part.outline, 1);
    List<List<Point>> holes = part.holes.stream().map(hole -> ring(hole, -1)).toList();
    Shape shape = new Shape(outer, holes);
    if (part.overhangs.isEmpty()
        && (SmallRings.surelyApart(shape.rings(), precision.noise()) || shape.defect().isEmpty())) {
      return shape;
    }
    // A hole may leave the outline between the points that its place was judged by.
    PreparedGeometry inside = PreparedGeometryFactory.prepare(Rings.filled(outer));
    List<Chain> overhangs = new ArrayList<>(part.overhangs);
    List<List<Point>> innerHoles = new ArrayList<>();
    for (int i = 0; i < holes.size(); i++) {
      if (inside.covers(Rings.line(part.holes.get(i).ring))) {
        innerHoles.add(holes.get(i));
      } else {
        overhangs.add(part.holes.get(i).chain);
        findings.add(TOUCHING, part.holes.get(i).chain.start());
      }
    }
    Polygon body = body(outer, overhangs);
    Shape repaired = withHoles(body, innerHoles);
    if (repaired.defect().isEmpty()) {
      return repaired;
    }
    findings.add(
        "an outline is too tangled to follow, and is nested by its convex hull: at %s",
        part.outline.chain.start());
    return Shape.of(tidied(Rings.points(hull(body).getExteriorRing())));
  }

  /** The cap keeps a small hole from vanishing under a tolerance meant for the whole piece. */
  private List<Point> ring(Loop loop, int sense) {
    double cap = Math.max(0.05 * loop.box.minExtent(), 1e-3 * loop.box.maxExtent());
    return tidied(Flattener.toTheRight(loop.segments(sense), Math.min(tolerance, cap)));
  }

  private List<Point> tidied(List<Point> ring) {
    return Rings.tidied(ring, precision.noise() / 10);
  }

  private Polygon body(List<Point> outer, List<Chain> overhangs) {
    List<Polygon> lobes = Rings.polygons(Rings.filled(outer));
    lobes.sort(Comparator.comparingDouble(lobe -> -lobe.getArea()));
    if (lobes.isEmpty()) {
      return hull(grown(Rings.line(outer), tolerance));
    }
    List<Geometry> areas = new ArrayList<>(List.of(lobes.get(0)));
    // The other lobes may run clockwise, in which case they were flattened on the wrong side.
    lobes.stream().skip(1).forEach(lobe -> areas.add(grown(lobe, 1.5 * tolerance)));
    if (lobes.size() > 1 && lobes.get(1).getEnvelopeInternal().minExtent() > 4 * precision.gap()) {
      var near = lobes.get(1).getCoordinate();
      findings.add(
          "an outline crosses itself, and all that it encloses is one piece: near %s",
          new Point(near.x, near.y));
    }

    for (Chain overhang : overhangs) {
      List<Point> line = Flattener.along(overhang.segments(), tolerance);
      Geometry covered =
          overhang.gap() <= precision.noise() ? Rings.line(line).convexHull() : Rings.line(line);
      areas.add(grown(covered, 1.5 * tolerance));
    }
    Geometry all = Rings.union(areas);
    return all instanceof Polygon polygon ? polygon : hull(all);
  }

  /** Holes that overlap become one; a hole that reaches the edge is no place for other pieces. */
  private Shape withHoles(Polygon body, List<List<Point>> rings) {
    List<Geometry> areas = new ArrayList<>();
    for (List<Point> ring : rings) {
      List<Point> counterClockwise = new ArrayList<>(ring);
      Collections.reverse(counterClockwise);
      areas.addAll(Rings.polygons(Rings.surelyInside(counterClockwise)));
    }
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(body);
    List<Polygon> holes = new ArrayList<>();
    for (Polygon area : Rings.polygons(Rings.union(areas))) {
      Polygon hole = Rings.FACTORY.createPolygon(area.getExteriorRing());
      if (prepared.containsProperly(hole)) {
        holes.add(hole);
      } else {
        findings.add(TOUCHING, Rings.points(hole.getExteriorRing()).get(0));
      }
    }
    Geometry all = Rings.union(holes);
    for (double shrink : new double[] {0, tolerance}) {
      Geometry cut = shrink == 0 ? all : grown(all, -shrink);
      if (OverlayNGRobust.overlay(body, cut, OverlayNG.DIFFERENCE) instanceof Polygon polygon) {
        List<List<Point>> tidy = Shape.fromJts(polygon).rings().stream().map(this::tidied).toList();
        Shape shape = new Shape(tidy.get(0), withoutSlivers(tidy.subList(1, tidy.size())));
        if (shape.defect().isEmpty()) {
          return shape;
        }
      }
    }
    return Shape.of(tidied(Rings.points(body.getExteriorRing())));
  }

  /** Repairs leave specks where lines nearly meet; they are not holes of the user's. */
  private List<List<Point>> withoutSlivers(List<List<Point>> holes) {
    return holes.stream()
        .filter(hole -> Math.abs(Measures.signedArea(hole)) > tolerance * Points.length(hole) / 2)
        .toList();
  }

  private Polygon hull(Geometry geometry) {
    return (Polygon) grown(geometry.convexHull(), tolerance).convexHull();
  }

  private static Geometry grown(Geometry geometry, double distance) {
    return BufferOp.bufferOp(geometry, distance, MITRED);
  }
}
