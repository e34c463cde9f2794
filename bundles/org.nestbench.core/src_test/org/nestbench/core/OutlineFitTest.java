package org.nestbench.core;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

class OutlineFitTest {
  private static final Shape ELL = Shape.of(0, 0, 100, 0, 100, 30, 30, 30, 30, 100, 0, 100);
  private static final Shape PIERCED =
      new Shape(
          Shape.rectangle(100, 100).outer(),
          List.of(Shape.rectangle(4, 4).translated(48, 48).outer()));

  private static boolean mayFit(Piece piece, Sheet sheet, double margin) {
    Instance job = Instance.of("", 0, List.of(piece)).withSheets(List.of(sheet)).withMargin(margin);
    return InstanceCheck.faultsOf(job).isEmpty();
  }

  private static Piece square(double side) {
    return Piece.of(0, 1, Shape.rectangle(side, side));
  }

  @Test
  void refusesWhatFitsOnlyTheBox() {
    assertFalse(mayFit(square(31), Sheet.of(0, ELL), 0));
    assertFalse(mayFit(square(29), Sheet.of(0, ELL), 1));
    assertFalse(mayFit(square(45).withRotations(Rotations.ANY), Sheet.of(0, ELL), 0));
    assertFalse(mayFit(square(50), Sheet.of(0, PIERCED), 0));
  }

  @Test
  void takesWhatJustFits() {
    assertTrue(mayFit(square(30), Sheet.of(0, ELL), 0));
    assertTrue(mayFit(square(46), Sheet.of(0, PIERCED), 1));
    assertTrue(mayFit(Piece.of(0, 1, PIERCED), Sheet.of(0, PIERCED), 0));
  }

  @Test
  void countsOnlyTheZonesThatBarThePiece() {
    Sheet stained = Sheet.of(0, Shape.rectangle(100, 100)).withZones(List.of(Zone.of(2, ELL)));
    assertFalse(mayFit(square(75), stained, 0));
    assertTrue(mayFit(square(75).withMinQuality(OptionalInt.of(2)), stained, 0));
  }

  @Test
  void neverRefusesAPieceThatIsTheSheetTurned() {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      List<Point> star = new ArrayList<>();
      for (int i = 0; i < 9; i++) {
        star.add(new Pose(40 * i, false).apply(new Point(1 + 9 * random.nextDouble(), 0)));
      }
      Pose pose = new Pose(360 * random.nextDouble(), random.nextBoolean());
      Piece piece = Piece.of(0, 1, Shape.of(star)).withAllowMirror(pose.mirror());
      Sheet sheet = Sheet.of(0, piece.shape().scaled(1.0001).posed(pose).translated(-500, 70));
      assertTrue(mayFit(piece.withRotations(Rotations.of(pose.rotation())), sheet, 0));
      assertTrue(
          mayFit(piece.withRotations(Rotations.of(pose.rotation() + 7)).withTilt(9), sheet, 0));
      assertTrue(mayFit(piece.withRotations(Rotations.ANY), sheet, 0));
    }
  }
}
