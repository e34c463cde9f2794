package org.nestbench.search.heuristic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nestbench.search.heuristic.HeuristicMethodTest.iterations;
import static org.nestbench.search.heuristic.HeuristicMethodTest.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Rotations;
import org.nestbench.core.Solution;
import org.nestbench.core.Verifier;
import org.nestbench.core.solve.Problem;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;
import org.nestbench.search.heuristic.compact.Turner;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.job.Translation;
import org.nestbench.search.heuristic.start.RowPacker;

class FreeAnglesTest {
  private static final Shape ROD = Shape.rectangle(100, 5);

  @Test
  void aRodEndsAtTheAngleAtWhichItSpansTheStrip() throws Exception {
    double angle = Math.toRadians(37);
    double width = 100 * Math.sin(angle) + 5 * Math.cos(angle);
    Instance job =
        Instance.of("rod", width, List.of(Piece.of(0, 1, ROD).withRotations(Rotations.ANY)));
    assertEquals(
        100 * Math.cos(angle) + 5 * Math.sin(angle), solve(job, iterations(50)).length(), 1e-2);
  }

  @ParameterizedTest
  @CsvSource({"4, 4, true", "4, 3, false", "-25, 25, true"})
  void tiltStraightensPiecesThatAreDrawnAskewAsFarAsItMay(
      double askew, double tilt, boolean straight) throws Exception {
    Piece board = Piece.of(0, 6, Shape.rectangle(20, 10).posed(new Pose(askew, false)));
    Instance job = Instance.of("boards", 32, List.of(board.withTilt(tilt))).withSpacing(0.5);
    double length = solve(job, iterations(1500)).length();
    assertEquals(straight, length < 40.51, length + " long");
  }

  @ParameterizedTest
  @CsvSource({"0, true", "20, false"})
  void aPieceKeepsItsQuarterTurnsIfItIsDrawnUpright(double askew, boolean kept) throws Exception {
    // Its box is smallest along the slanted edge.
    Shape fin = Shape.of(0, 0, 10, 6, 4, 6, 0, 3).posed(new Pose(askew, false));
    Job job =
        Samples.job(
            Instance.of("fin", 20, List.of(Piece.of(0, 1, fin).withRotations(Rotations.ANY))));
    assertEquals(kept, job.kinds()[0].angles().isDrawn(0));
  }

  @Test
  void turningEndsExactlyAtTheLimitOfTheTilt() throws Exception {
    Piece wedge = Piece.of(0, 12, Shape.of(0, 0, 2, 0, 0, 2)).withTilt(3);
    Job job = Samples.job(Instance.of("wedges", 7, List.of(wedge)).withSpacing(0.2));
    Nest start = RowPacker.pack(job, Samples.ENDLESS).orElseThrow();
    Nest turned =
        new Turner(job, new SplittableRandom(1))
            .compact(start, start.length(), Samples.ENDLESS)
            .orElseThrow();
    double most = Arrays.stream(turned.tilts()).map(Math::abs).max().orElseThrow();
    assertTrue(most > 2.99 && most <= 3, most + " degrees");
  }

  /** The board may lie at up to 40 and from 50 degrees, but at 90 it does not fit. */
  @Test
  void aStartNearAnAngleThatDoesNotFitIsNotTurnedIntoABarredOne() throws Exception {
    Piece board =
        Piece.of(0, 1, Shape.rectangle(10, 2)).withRotations(Rotations.of(0, 90)).withTilt(40);
    Instance instance = Instance.of("board", 8.8, List.of(board));
    Translation translation = Samples.translation(instance);
    Job job = Samples.job(instance);
    Layout start = new Layout(List.of(new Placement(0, new Pose(51, false), 1.6, 0)));
    Nest nest = translation.nestOf(job, start).orElseThrow();
    Turner turner = new Turner(job, new SplittableRandom(1));
    // Only a turn to below 50 degrees would bring it within the width.
    assertEquals(Optional.empty(), turner.compact(nest, 9, Samples.ENDLESS));
  }

  @Test
  void aPieceThatMayTiltIsNotMergedWithItsTwinThatMayNot() throws Exception {
    Piece board = Piece.of(0, 3, Shape.rectangle(20, 10).posed(new Pose(4, false)));
    Instance job = Instance.of("twins", 32, List.of(board.withTilt(4), board.withId(1)));
    assertEquals(2, Problem.of(job).types().size());
    Layout layout = solve(job, iterations(300)).layout();
    assertTrue(layout.placements().stream().anyMatch(placed -> placed.pose().rotation() != 0));
  }

  @Test
  void theSearchGoesOnFromAStartAtAnyAllowedAngle() throws Exception {
    Instance job =
        Samples.instance(new Random(2), 9, 1).withRotations(Rotations.ANY).withSpacing(0);
    Solution good = solve(job, iterations(1500));
    List<Placement> turned = new ArrayList<>();
    for (Placement placed : good.layout().placements()) {
      Pose pose = new Pose(placed.pose().rotation() + 0.01, placed.pose().mirror());
      turned.add(new Placement(placed.pieceId(), pose, placed.x() - 0.05, placed.y()));
    }
    Layout faulty = new Layout(turned);
    assertNotEquals(List.of(), new Verifier(job).faultsOf(faulty));
    assertTrue(solve(job, iterations(5)).length() > 1.03 * good.length());
    assertTrue(solve(job, iterations(5).withStart(faulty)).length() < 1.005 * good.length());
  }

  @Test
  void aStartWithOnePieceTurnedIntoOthersIsRepairedInAJobThatIsSplit() throws Exception {
    Random random = new Random(1);
    List<Piece> pieces = new ArrayList<>();
    for (int id = 0; id < 14; id++) {
      pieces.add(Piece.of(id, 15, Samples.star(random, 4)).withTilt(id == 0 ? 15 : 0));
    }
    Instance job = Instance.of("large", 15, pieces);
    assertTrue(Split.splits(Samples.job(job)));
    Solution good = solve(job, iterations(1500));
    List<Placement> turned = new ArrayList<>(good.layout().placements());
    int at = turned.stream().map(Placement::pieceId).toList().indexOf(0);
    turned.set(at, new Placement(0, new Pose(15, false), turned.get(at).x(), turned.get(at).y()));
    Layout faulty = new Layout(turned);
    assertNotEquals(List.of(), new Verifier(job).faultsOf(faulty));
    assertTrue(solve(job, iterations(60)).length() > 1.02 * good.length());
    assertTrue(solve(job, iterations(60).withStart(faulty)).length() < 1.011 * good.length());
  }

  @Test
  void tiltedPiecesComeBackFromALayoutAsTheyWentIn() throws Exception {
    Piece flag = Piece.of(0, 3, Samples.star(new Random(1), 7)).withAllowMirror(true);
    Instance job = Instance.of("flags", 12, List.of(flag.withRotations(Rotations.ANY)));
    List<Placement> placements =
        List.of(
            new Placement(0, new Pose(15, false), 4, 5),
            new Placement(0, new Pose(201.5, true), 11, 6),
            new Placement(0, new Pose(90, false), 18, 7));
    Translation translation = Samples.translation(job);
    Job forms = Samples.job(job);
    Nest nest = translation.nestOf(forms, new Layout(placements)).orElseThrow();
    List<Placement> back = translation.layoutOf(forms, nest).placements();
    for (int k = 0; k < placements.size(); k++) {
      assertEquals(placements.get(k).pose().mirror(), back.get(k).pose().mirror());
      assertEquals(placements.get(k).pose().rotation(), back.get(k).pose().rotation(), 1e-9);
      assertEquals(placements.get(k).x(), back.get(k).x(), 1e-9);
      assertEquals(placements.get(k).y(), back.get(k).y(), 1e-9);
    }
  }
}
