package org.nestbench.geometry.decompose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Decomposition;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/** Valid pieces that turning may leave invalid; {@code -Dnestbench.shapes=N} tries more. */
class RoundedShapesTest {
  private static final int SHAPES = Integer.getInteger("nestbench.shapes", 150);

  @Test
  void everyPieceDecomposesAtEveryAngle() {
    int invalid = 0;
    for (int seed = 0; seed < SHAPES; seed++) {
      Shape shape = posed(new Random(seed));
      invalid += shape.defect().isPresent() ? 1 : 0;
      assertAllWaysCover(shape, seed);
    }
    assertTrue(invalid > SHAPES / 10, invalid + " shapes were invalid");
  }

  @Test
  void soDoesWhatAMitredBufferLeavesOfIt() {
    BufferParameters mitred = new BufferParameters();
    mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
    for (int seed = 0; seed < SHAPES; seed++) {
      Random random = new Random(seed);
      Polygon polygon = atOrigin(posed(random)).toJts();
      Geometry core = BufferOp.bufferOp(polygon, -Math.pow(10, -random.nextInt(5, 10)), mitred);
      for (int i = 0; i < core.getNumGeometries() && !core.isEmpty(); i++) {
        assertAllWaysCover(Shape.fromJts((Polygon) core.getGeometryN(i)), seed);
      }
    }
  }

  @Test
  void aHoleThatTouchesCostsNoMorePartsWhenTurned() {
    List<Point> hole = Shape.of(3, 0, 6, 4, 2, 5).outer();
    Shape plate = new Shape(Shape.rectangle(10, 7).outer(), List.of(hole));
    int upright = Decomposition.FEWEST.partsOf(plate).size();
    for (int angle = 1; angle < 90; angle++) {
      Shape turned = plate.posed(new Pose(angle, false));
      // The tip may also draw back from the edge, which leaves a neck to fill.
      assertTrue(Decomposition.FEWEST.partsOf(turned).size() <= upright + 1, "at " + angle);
    }
  }

  /** Rings that touch, squeezed to a sliver or moved far away without rounding, and then turned. */
  private static Shape posed(Random random) {
    Polygon polygon =
        switch (random.nextInt(4)) {
          case 0 -> RandomShapes.mosaic(random, random.nextInt(3, 7));
          case 1 -> RandomShapes.tour(random, random.nextInt(4, 20), 12);
          default -> plate(random);
        };
    double squeeze = random.nextInt(4) == 0 ? Math.scalb(1.0, -random.nextInt(18)) : 1;
    double far = random.nextInt(3) == 0 ? Math.pow(10, random.nextInt(9)) : 0;
    double angle = random.nextBoolean() ? 15 * random.nextInt(24) : random.nextDouble(360);
    Shape shape =
        Shape.fromJts(polygon)
            .mapped(point -> new Point(point.x() + far, point.y() * squeeze - far))
            .posed(new Pose(angle, random.nextBoolean()));
    return random.nextBoolean() ? atOrigin(shape) : shape;
  }

  /** A square with triangular holes on a grid so coarse that many of them touch. */
  private static Polygon plate(Random random) {
    List<Point> outer = Shape.rectangle(8, 8).outer();
    List<List<Point>> holes = new ArrayList<>();
    for (int attempt = 0; attempt < 30; attempt++) {
      holes.add(0, Shape.of(random.ints(6, 0, 9).asDoubleStream().toArray()).outer());
      if (new Shape(outer, holes).defect().isPresent()) {
        holes.remove(0);
      }
    }
    return new Shape(outer, holes).toJts();
  }

  private static Shape atOrigin(Shape shape) {
    return shape.translated(-shape.bounds().minX(), -shape.bounds().minY());
  }

  private static void assertAllWaysCover(Shape shape, int seed) {
    for (Decomposition method : Decomposition.values()) {
      assertCovers(shape, method.partsOf(shape), method + ", seed " + seed);
    }
    assertCovers(shape, Decomposition.smallest(shape), "smallest, seed " + seed);
    List<ConvexPolygon> trapezoids =
        Trapezoids.partsOf(shape.cleaned()).stream().map(ConvexPolygon::of).toList();
    assertCovers(shape, trapezoids, "trapezoids, seed " + seed);
  }

  /** Probes between vertices, which finds slivers too, but not within rounding of an edge. */
  private static void assertCovers(Shape shape, List<ConvexPolygon> parts, String name) {
    Polygon polygon = shape.toJts();
    Box box = shape.bounds();
    double noise = 1e-7 * (box.width() + box.height()) + 8 * Math.ulp(box.maxX() - box.minY());
    double area = parts.stream().mapToDouble(ConvexPolygon::area).sum();
    assertEquals(shape.area(), area, noise * polygon.getLength(), name);
    List<Point> vertices = shape.rings().stream().flatMap(List::stream).toList();
    Random random = new Random(0);
    for (int probe = 0; probe < 40; probe++) {
      Point point = vertices.get(random.nextInt(vertices.size()));
      for (int step = 0; step < 2; step++) {
        Point towards = vertices.get(random.nextInt(vertices.size()));
        point = point.plus(towards.minus(point).times(random.nextDouble()));
      }
      Point at = point;
      var place = RandomShapes.FACTORY.createPoint(RandomShapes.coordinate(at));
      if (polygon.getBoundary().distance(place) > noise) {
        int due = SimplePointInAreaLocator.isContained(place.getCoordinate(), polygon) ? 1 : 0;
        double[] depths = parts.stream().mapToDouble(part -> part.depthOf(at)).toArray();
        assertTrue(Arrays.stream(depths).filter(depth -> depth > noise).count() <= due, name);
        assertTrue(Arrays.stream(depths).filter(depth -> depth > -noise).count() >= due, name);
      }
    }
  }
}
