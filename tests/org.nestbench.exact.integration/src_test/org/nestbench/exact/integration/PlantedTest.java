package org.nestbench.exact.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestbench.certificate.Checker;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Rotations;
import org.nestbench.core.Verifier;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;
import org.nestbench.search.exact.ExactMethod;

/**
 * No bound may exceed a planted layout that the verifier accepts. {@code
 * -Dnestbench.planted.seeds=0-199999} is the long run.
 */
class PlantedTest {
  /** The others have a fit that needs about all of the tolerance. */
  private static final double LEAST_SHARE_PROVED = 0.97;

  @TempDir Path scratch;

  @Test
  void boundsHoldAndAreCertified() throws Exception {
    String[] range = System.getProperty("nestbench.planted.seeds", "0-799").split("-");
    Path file = scratch.resolve("proof");

    int jobs = 0;
    int witnesses = 0;
    int proved = 0;
    for (long seed = Long.parseLong(range[0]); seed <= Long.parseLong(range[1]); seed++, jobs++) {
      Planted planted = Planted.of(seed);
      Instance job = planted.job();
      boolean certifies = seed % 5 == 0;
      SolveOptions plain = seed % 3 == 0 ? Solved.BY_BOXES : Solved.OPTIONS;
      SolveOptions certified = plain.withParameter("certificate", file.toString());
      Solved solved = Solved.by(new ExactMethod(), job, certifies ? certified : plain);
      double bound = solved.result().lowerBound();
      assertEquals(List.of(), solved.otherWarnings(), job.name());
      assertTrue(!certifies || bound <= Checker.boundProvedBy(file, job), job.name());
      if (new Verifier(job).faultsOf(planted.layout()).isEmpty()) {
        witnesses++;
        assertTrue(bound <= planted.layout().length(job), job.name());
      }
      proved += solved.isOptimal() ? 1 : 0;
    }
    String tally = jobs + " jobs, " + witnesses + " with a witness, " + proved + " proved";
    System.out.println(tally);
    assertTrue(witnesses > jobs / 2 && proved >= LEAST_SHARE_PROVED * jobs, tally);
  }

  @Test
  void aLayoutThatUsesUpTheToleranceDoesNotBeatTheBound() throws Exception {
    Instance job = Instance.of("row", 10, List.of(Piece.of(0, 6, Shape.rectangle(1, 6))));
    double overlap = 0.999 * job.tolerance();
    List<Placement> row = new ArrayList<>();
    for (int k = 0; k < 6; k++) {
      row.add(new Placement(0, Pose.IDENTITY, k - (k + 1) * overlap, 0));
    }
    assertEquals(List.of(), new Verifier(job).faultsOf(new Layout(row)));
    Solved solved = Solved.by(new ExactMethod(), job, Solved.OPTIONS.withGap(0));
    assertTrue(solved.result().lowerBound() <= new Layout(row).length(job));
    assertTrue(solved.result().lowerBound() > 6 - 1e-5, solved::toString);
    // The user's layout has none of that overlap, so bound and layout do not meet.
    assertEquals(6, solved.length(), 1e-12);
    assertFalse(solved.isOptimal());
    assertTrue(solved.warnings().get(0).contains("cannot come nearer"));
  }

  @Test
  void piecesOverlapOnlyAsMuchAsAFitNeeds() throws Exception {
    // Together they are too tall by a fiftieth of the tolerance.
    Instance job = Instance.of("stack", 10, List.of(Piece.of(0, 4, Shape.rectangle(3, 5 + 1e-8))));
    Solved solved = Solved.by(new ExactMethod(), job, Solved.OPTIONS);
    assertTrue(solved.isOptimal());
    assertEquals(6, solved.length(), 0.1 * job.tolerance());
  }

  @Test
  void aLobeMayReachIntoAHoleThroughAHairlineNeck() throws Exception {
    double wall = 1e-4;
    double below = 5 - 5e-8;
    double above = 5 + 5e-8;
    double top = 10 - wall;
    Shape frame =
        new Shape(Shape.rectangle(10, 10).outer(), List.of(new Box(wall, wall, 2, top).corners()));
    Shape lobed =
        Shape.of(
            0, 0, 10, 0, 10, below, 10 + wall, below, 10 + wall, wall, 12, wall, 12, top, 10 + wall,
            top, 10 + wall, above, 10, above, 10, 10, 0, 10);
    Instance job = Instance.of("neck", 10, List.of(Piece.of(0, 1, frame), Piece.of(1, 1, lobed)));
    Layout witness =
        new Layout(
            List.of(new Placement(0, Pose.IDENTITY, 10, 0), new Placement(1, Pose.IDENTITY, 0, 0)));
    assertEquals(List.of(), new Verifier(job).faultsOf(witness));
    assertTrue(Solved.by(new ExactMethod(), job, Solved.OPTIONS).result().lowerBound() <= 20);
  }

  @Test
  void piecesThinnerThanTheToleranceAreLaidOut() throws Exception {
    Shape sliver = Shape.of(0, 0, 5, 0, 5, 1e-8);
    Instance job =
        Instance.of(
            "slivers", 10, List.of(Piece.of(0, 2, sliver), Piece.of(1, 2, Shape.rectangle(5, 4))));
    Solved solved = Solved.by(new ExactMethod(), job, Solved.OPTIONS);
    assertTrue(solved.isOptimal(), solved::toString);
    assertEquals(5, solved.length(), 1e-5);
  }

  @Test
  void aHugeAngleIsReducedBeforeItIsCompared() {
    assertFalse(Rotations.of(90).allows(360 * 0x1p60));
    assertTrue(Rotations.of(0).allows(360 * 0x1p60));
  }
}
