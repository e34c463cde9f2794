package org.nestbench.exact.integration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestbench.certificate.Checker;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Rotations;
import org.nestbench.core.Sheet;
import org.nestbench.core.Status;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Shape;
import org.nestbench.search.auto.AutoMethod;
import org.nestbench.search.exact.ExactMethod;
import org.nestbench.search.heuristic.HeuristicMethod;

/** A proof that is stopped again and again ends as one that never was. */
class CheckpointTest {
  static final Instance JOB =
      Instance.of(
          "seven",
          7,
          List.of(
              Piece.of(0, 2, Shape.of(0, 0, 2, -2, 4, 1, 2, 2)),
              Piece.of(1, 2, Shape.of(0, 0, 3, 0, 3, 1, 1, 1, 0, 3)),
              Piece.of(2, 3, Shape.of(0, 0, 4, 0, 1.5, 3))));

  private static final int MOST_STOPS = 500;

  private static Solved whole;

  @TempDir Path scratch;

  @BeforeAll
  static void solveInOneGo() throws Exception {
    whole = Solved.by(new ExactMethod(), JOB, Solved.OPTIONS);
  }

  @Test
  void manyStopsOnAnyThreadsGiveTheOptimumAndOneCertificate() throws Exception {
    Result result = Impatient.solve(JOB, certified(), 1);
    int stops = 1;
    long nodes = 0;
    for (; result.status() != Status.OPTIMAL && stops < MOST_STOPS; stops++) {
      double bound = result.lowerBound();
      SolveOptions options = (stops % 4 == 0 ? certified() : kept()).withThreads(1 + stops % 3);
      result = Impatient.solve(JOB, options, whole.result().nodes() / 20);
      nodes += result.nodes();
      assertTrue(bound <= result.lowerBound() && result.lowerBound() <= whole.length());
      assertTrue(stops % 4 != 0 || result.lowerBound() == Checker.boundProvedBy(proof(), JOB));
    }
    assertTrue(stops > 5 && nodes < 3 * whole.result().nodes(), stops + " stops, " + nodes);
    Solved again = Solved.by(new ExactMethod(), JOB, certified());
    assertTrue(again.isOptimal());
    assertEquals(0, again.result().nodes());
    assertEquals(whole.length(), again.length(), 1e-4 * whole.length());
    assertEquals(again.result().lowerBound(), Checker.boundProvedBy(proof(), JOB));
  }

  @Test
  void noStopLosesAPlantedLayout() throws Exception {
    String[] range = System.getProperty("nestbench.resumed.seeds", "0-39").split("-");
    int resumed = 0;
    for (long seed = Long.parseLong(range[0]); seed <= Long.parseLong(range[1]); seed++) {
      Instance job = seed % 2 == 0 ? Planted.of(seed / 2).job() : Jobs.withCopies(seed);
      job = seed % 4 == 1 && job.copies() <= 5 ? Jobs.withPoses(job, seed) : job;
      Solved once = Solved.by(new ExactMethod(), job, Solved.OPTIONS);
      if (once.isOptimal() && Problem.of(job).coversAllPoses()) {
        Files.deleteIfExists(file());
        resumed += resumeToTheEnd(job, certified(), once);
        assertTrue(Checker.boundProvedBy(proof(), job) >= (1 - 1e-4) * once.result().lowerBound());
      }
    }
    assertTrue(resumed > 20, resumed + " times resumed");
  }

  @Test
  void bothModelsAndAllStagesOfASpacingGoOn() throws Exception {
    Instance job =
        JOB.withSpacing(0.4)
            .withPieces(List.of(JOB.pieces().get(0).withDemand(3), JOB.pieces().get(2)));
    Solved once = Solved.by(new ExactMethod(), job, Solved.OPTIONS);
    int stops = resumeToTheEnd(job, kept(), once);
    assertTrue(stops >= 3, stops + " stops in " + once.result().nodes() + " nodes");
  }

  @Test
  void whatWasRefutedForAWideGapDoesNotCountForANarrowOne() throws Exception {
    Result wide = Solved.by(new ExactMethod(), JOB, kept().withGap(0.05)).result();
    Files.delete(file());
    Result half = Impatient.solve(JOB, certified().withGap(0.05), wide.nodes() / 2);
    assertEquals(Status.FEASIBLE, half.status());
    Solved narrow = Solved.by(new ExactMethod(), JOB, certified());
    assertTrue(narrow.warnings().get(0).contains("for a gap of 0.05"), narrow::toString);
    assertTrue(narrow.isOptimal());
    assertEquals(whole.length(), narrow.length(), 1e-4 * whole.length());
    assertEquals(narrow.result().lowerBound(), Checker.boundProvedBy(proof(), JOB));
  }

  @Test
  void aWiderGapTellsThatItWeakensTheProof() throws Exception {
    Impatient.solve(JOB, kept(), whole.result().nodes() / 2);
    Solved wider = Solved.by(new ExactMethod(), JOB, kept().withGap(0.001));
    assertTrue(
        wider.warnings().toString().contains("now on it is for one of 0.001"), wider::toString);
  }

  @Test
  void stepsAfterTheLastCheckpointAreCutOffButMissingOnesAreRefused() throws Exception {
    Impatient.solve(JOB, certified(), whole.result().nodes() / 2);
    byte[] good = Files.readAllBytes(longestSteps());
    Path steps = Files.write(longestSteps(), Arrays.copyOf(good, good.length - 1));
    assertRefused(JOB, certified(), "damaged or cut short");
    Files.write(steps, Arrays.copyOf(good, good.length + 1_000_000));
    Solved solved = Solved.by(new ExactMethod(), JOB, certified());
    assertTrue(solved.isOptimal());
    assertEquals(solved.result().lowerBound(), Checker.boundProvedBy(proof(), JOB));
  }

  @Test
  void theDefaultMethodGoesOnWithIt() throws Exception {
    Impatient.solve(JOB, kept(), whole.result().nodes() * 3 / 4);
    SolveMethod auto = new AutoMethod(new HeuristicMethod(), new ExactMethod());
    Solved solved = Solved.by(auto, JOB, kept());
    assertTrue(solved.isOptimal() && solved.result().nodes() < whole.result().nodes() * 3 / 4);
  }

  @Test
  void refusesWhatIsNotThisRunsToGoOnFrom() throws Exception {
    Impatient.solve(JOB, kept(), 100);
    byte[] good = Files.readAllBytes(file());
    assertRefused(JOB.withWidth(7.001), kept(), "another job");
    assertRefused(JOB.withRotations(Rotations.of(0, 180)), kept(), "another job");
    assertRefused(JOB, certified(), "was begun without");
    assertRefused(JOB, kept().withParameter("certificate", file().toString()), "is no certificate");
    assertRefused(JOB.withRotations(Rotations.ANY), kept(), "do not cover free angles");
    assertRefused(
        JOB.withPieces(List.of(JOB.pieces().get(0).withDemand(70))), kept(), "only 62 pieces");
    assertRefused(
        JOB.withWidth(0).withSheets(List.of(Sheet.of(0, Shape.rectangle(9, 9)))),
        kept(),
        "do not cover sheets");
    for (int length : new int[] {5, 23, 30, good.length / 2, good.length - 1, good.length + 1}) {
      Files.write(file(), Arrays.copyOf(good, length));
      assertRefused(JOB, kept(), "cut short");
    }
    good[good.length / 2] ^= 1;
    Files.write(file(), good);
    assertRefused(JOB, kept(), "damaged");
    Files.writeString(file(), "nestbench-checkpoint 2\n");
    assertRefused(JOB, kept(), "has version 2");
    Files.writeString(file(), "my notes");
    assertRefused(JOB, kept(), "is no checkpoint");
  }

  /** Returns the number of stops. */
  private int resumeToTheEnd(Instance job, SolveOptions options, Solved once) throws Exception {
    for (int stops = 0; stops < MOST_STOPS; stops++) {
      Result result = Impatient.solve(job, options, 1 + once.result().nodes() / 8);
      assertTrue(result.lowerBound() <= once.length(), job.name());
      if (result.status() == Status.OPTIMAL) {
        return stops;
      }
    }
    throw new AssertionError(job.name() + " is never proved");
  }

  private void assertRefused(Instance job, SolveOptions options, String cause) throws Exception {
    byte[] before = Files.readAllBytes(file());
    InputException refusal =
        assertThrows(InputException.class, () -> Run.solve(job, new ExactMethod(), options));
    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
    assertArrayEquals(before, Files.readAllBytes(file()));
  }

  private Path longestSteps() throws Exception {
    try (Stream<Path> files = Files.list(scratch.resolve("kept.steps"))) {
      return files.max(Comparator.comparingLong(steps -> steps.toFile().length())).orElseThrow();
    }
  }

  private Path file() {
    return scratch.resolve("kept");
  }

  private Path proof() {
    return scratch.resolve("proof");
  }

  private SolveOptions kept() {
    return Solved.OPTIONS.withParameter("checkpoint", file().toString());
  }

  private SolveOptions certified() {
    return kept().withParameter("certificate", proof().toString());
  }
}
