package org.nestbench.search.heuristic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Rotations;
import org.nestbench.core.Sheet;
import org.nestbench.core.Solution;
import org.nestbench.core.solve.Problem;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;
import org.nestbench.search.heuristic.lattice.Lattices;

/** Jobs that were made from a layout in rows, which the run must match. */
class LatticesTest {
  private static final Shape GUSSET = Shape.of(0, 0, 40, 0, 0, 30);
  private static final Shape CHEVRON = Shape.of(0, 0, 10, 0, 30, 20, 10, 40, 0, 40, 20, 20);
  private static final Rotations HALF_TURNS = Rotations.of(0, 180);

  @Test
  void discsLieInAHoneycomb() throws Exception {
    List<Point> ring = new ArrayList<>();
    for (int k = 0; k < 36; k++) {
      ring.add(new Pose(10 * k, false).apply(new Point(10, 0)));
    }
    Instance job =
        Instance.of("discs", 6.5 * 22 - 2 + 6, List.of(Piece.of(0, 6 * 9, Shape.of(ring))))
            .withSpacing(2)
            .withMargin(3);
    assertAtMost(8 * 22 * Math.sqrt(0.75) + 20 + 6, job);
  }

  @Test
  void tabsEnterSlotsOfTheirSize() throws Exception {
    Shape puzzle =
        Shape.of(
            0, 0, 2, 0, 2, 1, 3, 1, 3, 0, 5, 0, 5, 2, 6, 2, 6, 3, 5, 3, 5, 4, 3, 4, 3, 5, 2, 5, 2,
            4, 0, 4, 0, 3, 1, 3, 1, 2, 0, 2);
    assertAtMost(9 * 5 + 1, Instance.of("puzzle", 6 * 4 + 1, List.of(Piece.of(0, 54, puzzle))));
  }

  @Test
  void aPartIsPairedWithItsMirrorImage() throws Exception {
    Piece wedge = Piece.of(0, 48, Shape.of(0, 0, 30, 10, 0, 20)).withAllowMirror(true);
    assertAtMost(6 * 30, Instance.of("wedges", 4 * 20 + 10, List.of(wedge)));
  }

  @Test
  void theLatticeOfAFreePartIsTurnedToSuitTheWidth() throws Exception {
    Piece askew = Piece.of(0, 60, CHEVRON.posed(new Pose(23.4, false)));
    assertAtMost(
        19 * 10 + 30, Instance.of("askew", 3 * 40, List.of(askew.withRotations(Rotations.ANY))));
  }

  @Test
  void eachPartGetsABlock() throws Exception {
    List<Piece> pieces =
        List.of(
            Piece.of(0, 4 * 20, CHEVRON), Piece.of(1, 5 * 12, GUSSET).withRotations(HALF_TURNS));
    double chevrons = 19 * (10 + 3 * Math.sqrt(2)) + 30;
    double gussets = 6 * (40 + 5 + 3) - 3;
    assertAtMost(chevrons + 3 + gussets, Instance.of("order", 4 * 43 - 3, pieces).withSpacing(3));
  }

  @Test
  void sheetsAreFilledToTheirEdges() throws Exception {
    Sheet sheet = Sheet.of(0, Shape.rectangle(5 * 48 - 3 + 4, 4 * 33 - 3 + 4));
    Instance job =
        Instance.of("sheets", 0, List.of(Piece.of(0, 3 * 40, GUSSET).withRotations(HALF_TURNS)))
            .withSheets(List.of(sheet))
            .withSpacing(3)
            .withMargin(2);
    assertEquals(3, solve(job, 300).layout().sheets().size());
  }

  @Test
  void aLatticeGoesRoundAHoleOfTheSheet() throws Exception {
    Shape hole = Shape.rectangle(40, 30).translated(80, 60);
    Sheet sheet = Sheet.of(0, new Shape(Shape.rectangle(240, 150).outer(), List.of(hole.outer())));
    Instance job =
        Instance.of("hole", 0, List.of(Piece.of(0, 58, GUSSET).withRotations(HALF_TURNS)))
            .withSheets(List.of(sheet));
    assertEquals(1, solve(job, 300).layout().sheets().size());
  }

  @Test
  void blocksOfRandomPartsAreValidAndRepeat() throws Exception {
    Random random = new Random(3);
    for (int trial = 0; trial < Integer.getInteger("nestbench.trials", 3); trial++) {
      Instance few = Samples.instance(random, 2, 1);
      Instance job =
          few.withPieces(few.pieces().stream().map(piece -> piece.withDemand(18)).toList())
              .withWidth(20);
      Layout layout = solve(job, 30).layout();
      assertEquals(layout, solve(job, 30).layout());
    }
  }

  @Test
  void aStripFarWiderThanAllCopiesNeedIsNotListedWhole() throws Exception {
    assertAtMost(40, Instance.of("wide", 3e7, List.of(Piece.of(0, 20, GUSSET))));
  }

  @Test
  void aJobWithoutManyCopiesIsLeftAlone() throws Exception {
    assertEquals(0, Lattices.shareOf(Problem.of(Samples.instance(new Random(1), 30, 1))));
  }

  private static void assertAtMost(double planted, Instance job) throws Exception {
    double length = solve(job, 300).length();
    assertTrue(length <= planted * 1.001, length + " against " + planted);
  }

  private static Solution solve(Instance job, int iterations) throws Exception {
    return HeuristicMethodTest.solve(job, HeuristicMethodTest.iterations(iterations));
  }
}
