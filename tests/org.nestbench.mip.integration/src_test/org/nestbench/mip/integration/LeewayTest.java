package org.nestbench.mip.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestbench.core.Instance;
import org.nestbench.core.InstanceCheck;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Status;
import org.nestbench.core.Verifier;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/** Bounds hold for all that the verifier accepts; {@code -Dnestbench.jigsaws=N} tries more. */
class LeewayTest {
  private static final int JIGSAWS = Integer.getInteger("nestbench.jigsaws", 72);
  private static final double TOLERANCE = 1e-6;

  private final Heard heard = new Heard();

  @Test
  void noBoundExceedsAPlantedLayout() throws Exception {
    int planted = 0;
    int proved = 0;
    for (int seed = 0; seed < JIGSAWS; seed++) {
      Jigsaw jigsaw = Jigsaw.of(seed);
      Instance job = jigsaw.instance();
      if (InstanceCheck.faultsOf(job).isEmpty() && isValid(job, jigsaw.planted())) {
        Claims claims = new Claims(Models.ids().get(seed % 6));
        Result result = Run.solve(job, claims, Models.OPTIONS);
        assertTrue(claims.highest <= jigsaw.planted().length(job), job.name());
        assertTrue(result.solution().isPresent(), job.name());
        planted++;
        proved += result.status() == Status.OPTIMAL ? 1 : 0;
      }
    }
    assertTrue(planted > JIGSAWS / 2 && proved > 0.95 * planted, proved + " of " + planted);
  }

  /** Two bars lie one on the other if they pass both edges and overlap, by up to a tolerance. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4, 1.5, 2.9})
  void aFitThatNeedsOverlapIsFoundAndTheLengthStaysClean(double excess) throws Exception {
    Result result = run(bars(5 + excess * TOLERANCE / 2), Models.OPTIONS);

    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(6, result.solution().orElseThrow().length(), 1e-12);
  }

  @Test
  void aFitThatOnlyTheRelaxationAllowsLeavesAValidLayoutUnproved() throws Exception {
    Result result = run(bars(5 + 3.1 * TOLERANCE / 2), Models.OPTIONS);

    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(12, result.solution().orElseThrow().length(), 1e-3);
    assertEquals(List.of(), heard.warnings);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5 * TOLERANCE, 1})
  void aLayoutThatUsesAllTheLeewayIsAStartAndAboveTheBound(double spacing) throws Exception {
    Instance job =
        Instance.of("row", 10, List.of(Piece.of(0, 3, Shape.rectangle(2, 6)))).withSpacing(spacing);
    double given = 0.99 * TOLERANCE;
    double step = 2 + (spacing > TOLERANCE ? spacing : 0) - given;
    Layout tight =
        new Layout(
            List.of(
                new Placement(0, Pose.IDENTITY, -given, -given),
                new Placement(0, Pose.IDENTITY, step - given, 4 + given),
                new Placement(0, Pose.IDENTITY, 2 * step - given, 0)));
    assertTrue(isValid(job, tight));
    Claims claims = new Claims("nfp-cm-vs2");
    SolveOptions options = Models.OPTIONS.withStart(tight).withParameter("tighten", "true");

    new Run(job, claims, options, heard).execute();

    assertTrue(heard.hasLogged("MIP start of length"));
    assertTrue(claims.highest <= tight.length(job), claims.highest + " is too high");
    assertEquals(tight.length(job), claims.highest, 1e-3);
  }

  @Test
  void aPieceAHairTallerThanTheStripTakesAnotherInItsNotch() throws Exception {
    double top = 10 + 1.5 * TOLERANCE;
    Shape notched = Shape.of(0, 0, 4, 0, 4, 3, 1, 3, 1, 7, 4, 7, 4, top, 0, top);
    List<Piece> pieces = List.of(Piece.of(0, 1, notched), Piece.of(1, 1, Shape.rectangle(5, 4)));

    Result result = run(Instance.of("tall", 10, pieces), Models.OPTIONS);

    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(6, result.solution().orElseThrow().length(), 1e-12);
  }

  private Result run(Instance job, SolveOptions options) throws Exception {
    return new Run(job, Models.method("nfp-cm-vs2"), options, heard).execute();
  }

  private static boolean isValid(Instance job, Layout layout) {
    return new Verifier(job).faultsOf(layout).isEmpty();
  }

  private static Instance bars(double height) {
    return Instance.of("bars", 10, List.of(Piece.of(0, 2, Shape.rectangle(6, height))));
  }
}
