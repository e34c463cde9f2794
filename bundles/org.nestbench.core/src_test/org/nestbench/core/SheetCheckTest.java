package org.nestbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

class SheetCheckTest {
  private static final Piece SQUARE = Piece.of(0, 2, Shape.rectangle(10, 10));

  /** 100 x 50 from (-200, 0), with a hole that crosses the top edge and one that crosses that. */
  private static final Sheet HIDE =
      Sheet.of(
              4,
              new Shape(
                  box(-200, 0, -100, 50).outer(),
                  List.of(box(-160, 30, -140, 60).outer(), box(-150, 20, -130, 40).outer())))
          .withZones(List.of(Zone.of(2, box(-120, 0, -100, 10))));

  private static final Instance JOB =
      Instance.of("job", 0, List.of(SQUARE)).withSheets(List.of(HIDE)).withMargin(1);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -199    | 1  | 0 |
          -199.1  | 1  | 0 | is in the margin
          -105    | 30 | 0 | leaves the sheet
          -171    | 35 | 0 |
          -170.99 | 35 | 0 | is within the margin of a hole
          -155    | 35 | 0 | lies on a hole
          -115    | 1  | 3 | lies on zone 0 (quality 2)
          -130.5  | 1  | 3 | is within the margin of zone 0
          -115    | 1  | 2 |
          """)
  void aPieceKeepsToTheMaterial(double x, double y, int quality, String fault) {
    Instance job = JOB.withPieces(List.of(SQUARE.withMinQuality(OptionalInt.of(quality))));
    assertFault(fault == null ? "" : fault, job, Layout.onSheets(List.of(sheet(at(x, y)))));
  }

  @Test
  void stockLocksAndCountsHold() {
    Layout two = Layout.onSheets(List.of(sheet(at(-199, 1)), sheet(at(-199, 1))));
    assertFault("", JOB, two);
    assertFault("its stock is 1", JOB.withSheets(List.of(HIDE.withStock(OptionalInt.of(1)))), two);
    Instance locked = JOB.withSheets(List.of(HIDE.withLocked(List.of(at(-190, 1)))));
    assertFault("must be used once", locked, two);
    assertFault("has moved", locked, Layout.onSheets(List.of(sheet(at(-199, 1)))));
    assertFault("placed 2 times", JOB.withPieces(List.of(SQUARE.withDemand(1))), two);
    assertFault("", JOB.withPieces(List.of(SQUARE.withDemand(1).withExtra(1))), two);
    assertFault("is empty", JOB, Layout.onSheets(List.of(sheet())));
    assertFault("the job is on sheets", JOB, new Layout(List.of(at(1, 1), at(20, 1))));
  }

  @Test
  void theOffcutIsTheLargestOfAnySheet() {
    Score score =
        new Verifier(JOB).scoreOf(Layout.onSheets(List.of(sheet(at(-156, 1)), sheet(at(-135, 1)))));
    assertEquals(2 * 4300, score.cost(), 1e-9);
    assertEquals(45 * 50 - 15 * 20 - 5 * 10, score.offcut(), 1e-9);
    assertEquals(2 - 1900.0 / 4300, score.material(), 1e-12);
  }

  @Test
  void aSolutionMustOwnUpToMissingCopies() {
    Solution honest = Solution.of(JOB, Layout.onSheets(List.of(sheet(at(-199, 1)))));
    SheetFigures figures = honest.sheetFigures().orElseThrow();
    Solution silent =
        honest.withSheetFigures(new SheetFigures(figures.cost(), 0, figures.material(), 0, 0, 0));
    assertEquals(List.of(), new Verifier(JOB).faultsOf(honest));
    assertTrue(new Verifier(JOB).faultsOf(silent).get(0).message().contains("its demand is 2"));
  }

  @Test
  void badInputNamesTheSheetAndThePiece() {
    assertRefused("sheet 4: the stock", HIDE.withStock(OptionalInt.of(-1)));
    assertRefused("sheet 4: the cost", HIDE.withCost(OptionalDouble.of(-1)));
    assertRefused("sheet 4: the outline at", HIDE.withShape(Shape.rectangle(5, 0)));
    assertRefused("it is 10 x 10, and sheet 4 is 11 x 90", HIDE.withShape(Shape.rectangle(11, 90)));
    assertRefused(
        "sheet 4: among the locked pieces, placement 0 of piece 0 lies on zone 0",
        HIDE.withLocked(List.of(at(-115, 1))));
    assertRefused("overlap", HIDE.withLocked(List.of(at(-190, 1), at(-185, 1))));
  }

  @Test
  void aPieceThatFitsOnlyAskewGetsItsShortestPose() {
    Piece rod = Piece.of(0, 1, Shape.rectangle(4, 102));
    Instance strip = Instance.of("rod", 100, List.of(rod));
    assertEquals(List.of(), PoseChoice.fitting(rod.withTilt(13.8), strip));
    assertEquals(28.2621, lengthOf(rod.withTilt(15), strip), 1e-4);
    Instance sheet = JOB.withMargin(0).withSheets(List.of(Sheet.of(0, Shape.rectangle(100, 100))));
    Piece bar = rod.withShape(Shape.rectangle(5, 130)).withRotations(Rotations.ANY);
    assertEquals(90.6517, lengthOf(bar, sheet), 1e-4);
    assertEquals(List.of(), PoseChoice.fitting(bar.withShape(Shape.rectangle(5, 137)), sheet));
  }

  private static double lengthOf(Piece piece, Instance job) {
    Pose pose = PoseChoice.fitting(piece, job).get(0);
    assertTrue(piece.allows(pose));
    return piece.shape().posed(pose).bounds().width();
  }

  private static void assertRefused(String cause, Sheet sheet) {
    String message = InstanceCheck.faultsOf(JOB.withSheets(List.of(sheet))).get(0).message();
    assertTrue(message.contains(cause), message);
  }

  private static void assertFault(String words, Instance job, Layout layout) {
    List<Verifier.Fault> faults = new Verifier(job).faultsOf(layout);
    assertEquals(words.isEmpty(), faults.isEmpty(), faults::toString);
    assertTrue(faults.toString().contains(words), faults::toString);
  }

  private static SheetLayout sheet(Placement... placements) {
    return new SheetLayout(HIDE.id(), List.of(placements));
  }

  private static Placement at(double x, double y) {
    return new Placement(0, Pose.IDENTITY, x, y);
  }

  private static Shape box(double minX, double minY, double maxX, double maxY) {
    return Shape.of(new Box(minX, minY, maxX, maxY).corners());
  }
}
