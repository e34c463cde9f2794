package org.nestbench.search.exact.cells;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Decomposition;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

class FreeCellsTest {
  private static final double TOLERANCE = 1e-8;
  private static final Box RANGE = new Box(-8, -8, 8, 8);
  private static final Shape FRAME =
      new Shape(Shape.rectangle(6, 6).outer(), List.of(new Box(1, 1, 5, 5).corners()));

  @Test
  void aPositionLiesInACellExactlyWhenJtsFindsNoOverlap() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      Shape fixed = round % 10 == 0 ? FRAME : star(random, round % 2 == 0);
      Shape orbiting = star(random, round % 2 == 0);
      List<ConvexPolygon> cells = cellsOf(fixed, orbiting);
      for (int sample = 0; sample < 250; sample++) {
        // Whole and half units put many samples exactly on contacts.
        Point at =
            round % 2 == 0
                ? new Point(random.nextInt(-16, 17) / 2.0, random.nextInt(-16, 17) / 2.0)
                : new Point(random.nextDouble(-8, 8), random.nextDouble(-8, 8));
        boolean overlap =
            fixed.toJts().relate(orbiting.translated(at.x(), at.y()).toJts(), "T********");
        boolean inCell = cells.stream().anyMatch(cell -> cell.depthOf(at) >= -TOLERANCE);
        assertEquals(!overlap, inCell, () -> fixed + " and " + orbiting + " at " + at);
      }
    }
  }

  @Test
  void aPieceThatFillsAHoleHasACellOfOnePoint() {
    List<List<Point>> cells =
        cellsOf(FRAME, Shape.rectangle(4, 4)).stream().map(ConvexPolygon::vertices).toList();
    assertTrue(cells.contains(List.of(new Point(1, 1))), cells::toString);
  }

  @Test
  void aPieceThatSlidesInAHoleHasACellOfOneSegment() {
    List<List<Point>> cells =
        cellsOf(FRAME, Shape.rectangle(4, 2)).stream().map(ConvexPolygon::vertices).toList();
    assertTrue(cells.contains(List.of(new Point(1, 1), new Point(1, 3))), cells::toString);
  }

  @Test
  void anExactFitSurvivesAnObliqueTurn() {
    for (int angle = 1; angle < 90; angle += 7) {
      Pose pose = new Pose(angle, false);
      List<ConvexPolygon> cells = cellsOf(FRAME.posed(pose), Shape.rectangle(4, 4).posed(pose));
      Point fit = pose.apply(new Point(1, 1));
      assertTrue(cells.stream().anyMatch(cell -> cell.depthOf(fit) >= -TOLERANCE), "at " + angle);
    }
  }

  @Test
  void twoRectanglesHaveFourCells() {
    assertEquals(4, cellsOf(Shape.rectangle(2, 3), Shape.rectangle(1, 1)).size());
  }

  private static List<ConvexPolygon> cellsOf(Shape fixed, Shape orbiting) {
    FreeCells free = new FreeCells(RANGE, TOLERANCE);
    for (ConvexPolygon a : Decomposition.smallest(fixed)) {
      for (ConvexPolygon b : Decomposition.smallest(orbiting)) {
        free.subtract(a.noFit(b));
      }
    }
    return free.cells();
  }

  private static Shape star(Random random, boolean whole) {
    while (true) {
      List<Point> ring = new ArrayList<>();
      int size = random.nextInt(3, 10);
      for (int k = 0; k < size; k++) {
        Point point =
            new Pose(360.0 * k / size, false).apply(new Point(random.nextDouble(1, 4), 0));
        ring.add(whole ? new Point(Math.rint(point.x()), Math.rint(point.y())) : point);
      }
      if (Shape.of(ring).defect().isEmpty()) {
        return Shape.of(ring).cleaned();
      }
    }
  }
}
