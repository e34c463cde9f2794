package org.nestbench.geometry.decompose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Decomposition;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** Seeded properties; {@code -Dnestbench.shapes=N} tries more shapes. */
class DecompositionPropertiesTest {
  private static final int SHAPES = Integer.getInteger("nestbench.shapes", 300);

  @Test
  void partsAreConvexAndCoverTheShapeOnce() {
    for (int seed = 0; seed < SHAPES; seed++) {
      Random random = new Random(seed);
      Polygon polygon = sample(seed, random);
      Shape shape = Shape.fromJts(polygon).cleaned();
      String name = "seed " + seed + ": " + polygon;
      for (var parts :
          List.of(
              Greene.partsOf(shape),
              FewestParts.partsOf(shape),
              Decomposition.MERGED_TRIANGLES.partsOf(shape).stream()
                  .map(ConvexPolygon::vertices)
                  .toList())) {
        assertCovers(polygon, parts, random, name);
        assertEquals(0, area(shape.rings()).compareTo(area(parts)), name);
      }
      assertCovers(polygon, AngleBisector.partsOf(shape), random, name);
    }
  }

  @Test
  void theCheckAcceptsRightPartsAndNoOthers() {
    for (int seed = 0; seed < SHAPES; seed++) {
      Shape shape = Shape.fromJts(sample(seed, new Random(seed))).cleaned();
      for (var rings :
          List.of(
              Greene.partsOf(shape), FewestParts.partsOf(shape), AngleBisector.partsOf(shape))) {
        List<ConvexPolygon> parts = new ArrayList<>(rings.stream().map(ConvexPolygon::of).toList());
        assertTrue(Cover.isExact(parts, shape), "seed " + seed);
        parts.sort(Comparator.comparingDouble(part -> -part.area()));
        ConvexPolygon largest = parts.remove(0);
        assertFalse(Cover.isExact(parts, shape), "a part is missing, seed " + seed);
        double shift = 1e-9 * shape.bounds().width();
        parts.add(ConvexPolygon.of(Shape.of(largest.vertices()).translated(shift, 0).outer()));
        assertFalse(Cover.isExact(parts, shape), "a part has moved, seed " + seed);
      }
    }
  }

  @Test
  void fewestMatchesBruteForce() {
    for (int seed = 0; seed < SHAPES; seed++) {
      Polygon polygon = RandomShapes.tour(new Random(seed), 6 + seed % 7, 4 + seed % 5);
      Shape shape = Shape.fromJts(polygon).cleaned();
      assertEquals(bruteForce(shape.outer()), FewestParts.partsOf(shape).size(), polygon.toText());
    }
  }

  @Test
  void fewestIsNeverBeatenWithoutNewVertices() {
    for (int seed = 0; seed < SHAPES; seed++) {
      Shape shape = Shape.fromJts(sample(seed, new Random(seed))).cleaned();
      int fewest =
          shape.holes().isEmpty()
              ? FewestParts.partsOf(shape).size()
              : Decomposition.FEWEST.partsOf(shape).size();
      String name = "seed " + seed;
      assertTrue(fewest <= Decomposition.GREENE.partsOf(shape).size(), name);
      assertTrue(fewest <= Decomposition.MERGED_TRIANGLES.partsOf(shape).size(), name);
      assertTrue(Decomposition.smallest(shape).size() <= fewest, name);
    }
  }

  @Test
  void bisectorAddsAVertexWhereNoneResolvesANotch() {
    Shape notched = Shape.of(0, 0, 10, 0, 10, 6, 6, 6, 5, 2, 4, 6, 0, 6);
    assertEquals(3, Decomposition.FEWEST.partsOf(notched).size());
    List<ConvexPolygon> halves = Decomposition.ANGLE_BISECTOR.partsOf(notched);
    assertEquals(2, halves.size());
    assertTrue(halves.get(0).vertices().contains(new Point(5, 0)), halves.toString());
  }

  private static Polygon sample(int seed, Random random) {
    Polygon polygon =
        seed % 2 == 0
            ? RandomShapes.mosaic(random, 3 + random.nextInt(4))
            : RandomShapes.tour(random, 4 + random.nextInt(22), 8 + random.nextInt(20));
    return seed % 4 < 2 ? polygon : RandomShapes.distorted(polygon, random);
  }

  /** Some diagonal must end at the first reflex vertex, so this tries each of them. */
  private static int bruteForce(List<Point> ring) {
    Corner start = Corner.allOf(ring).stream().filter(Corner::reflex).findFirst().orElse(null);
    if (start == null) {
      return 1;
    }
    Polygon polygon = RandomShapes.polygon(ring);
    int fewest = ring.size();
    for (int end = 0; end < ring.size(); end++) {
      Coordinate[] ends = {
        RandomShapes.coordinate(start.at()), RandomShapes.coordinate(ring.get(end))
      };
      Geometry diagonal = RandomShapes.FACTORY.createLineString(ends);
      if (end != start.index() && diagonal.relate(polygon, "1FF******")) {
        int left = bruteForce(Rings.stretch(ring, start.index(), end));
        fewest = Math.min(fewest, left + bruteForce(Rings.stretch(ring, end, start.index())));
      }
    }
    return fewest;
  }

  private static void assertCovers(
      Polygon polygon, List<List<Point>> parts, Random random, String name) {
    for (List<Point> part : parts) {
      for (Corner corner : Corner.allOf(part)) {
        assertTrue(inside(corner.at(), part), name);
      }
    }
    assertEquals(polygon.getArea(), area(parts).doubleValue(), 1e-9 * polygon.getArea(), name);
    var box = polygon.getEnvelopeInternal();
    for (int probe = 0; probe < 100; probe++) {
      Point point =
          new Point(
              random.nextDouble(box.getMinX(), box.getMaxX()),
              random.nextDouble(box.getMinY(), box.getMaxY()));
      boolean covered =
          SimplePointInAreaLocator.isContained(RandomShapes.coordinate(point), polygon);
      assertEquals(covered ? 1 : 0, parts.stream().filter(p -> inside(point, p)).count(), name);
    }
  }

  private static boolean inside(Point point, List<Point> convex) {
    return Corner.allOf(convex).stream().allMatch(c -> Rings.turn(c.at(), c.after(), point) >= 0);
  }

  /** The signed area, without rounding. */
  private static BigDecimal area(List<List<Point>> rings) {
    return rings.stream()
        .flatMap(ring -> Corner.allOf(ring).stream())
        .map(c -> product(c.at().x(), c.after().y()).subtract(product(c.after().x(), c.at().y())))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .multiply(new BigDecimal("0.5"));
  }

  private static BigDecimal product(double a, double b) {
    return new BigDecimal(a).multiply(new BigDecimal(b));
  }
}
