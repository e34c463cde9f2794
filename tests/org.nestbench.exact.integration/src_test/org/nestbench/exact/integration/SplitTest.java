package org.nestbench.exact.integration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestbench.certificate.Checker;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Status;
import org.nestbench.core.Verifier;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.support.Splittable;
import org.nestbench.search.exact.ExactMethod;

/** The parts of a proof prove together what one run does, and nothing before all are finished. */
class SplitTest {
  private static final Instance JOB = CheckpointTest.JOB;
  private static final ExactMethod EXACT = new ExactMethod();

  private static Solved whole;

  @TempDir Path scratch;
  private Path latest;

  @BeforeAll
  static void solveInOneGo() throws Exception {
    whole = Solved.by(EXACT, JOB, Solved.OPTIONS);
  }

  @Test
  void onlyAllPartsProveTheOptimum() throws Exception {
    List<Path> parts = split(JOB, 4, fromBest(), Optional.empty());
    assertEquals(4, parts.size());
    double before = merge(JOB).result().lowerBound();
    long nodes = 0;
    for (Path part : parts) {
      Result begun = Impatient.solve(JOB, on(part), 1);
      assertEquals("open", begun.details().get("part_status"));
      assertEquals(before, merge(JOB).result().lowerBound());
      Result done = Run.solve(JOB, EXACT, on(part).withThreads(2));
      assertEquals("finished", done.details().get("part_status"));
      assertEquals(Status.FEASIBLE, done.status());
      assertEquals(Problem.of(JOB).simpleBound(), done.lowerBound());
      nodes += begun.nodes() + done.nodes();
    }
    Solved merged = merge(JOB);
    assertTrue(merged.isOptimal());
    assertEquals(whole.length(), merged.length());
    assertEquals(nodes, merged.result().nodes());
  }

  @Test
  void aShorterLayoutInOnePartIsFound() throws Exception {
    // Forecasts find layouts too, so this split is stopped before them, and deals what is open.
    Path kept = scratch.resolve("kept");
    Impatient.solve(JOB, certified(on(kept)), 1);
    latest = scratch.resolve("parts");
    Impatient.run(
        EXACT.splitter(new Splittable.Order(latest, 3, 0, Optional.of(kept))),
        JOB,
        certified(Solved.OPTIONS),
        now -> now.details().containsKey("checkpoint"));
    assertTrue(merge(JOB).length() > 1.01 * whole.length());
    List<Path> parts = EXACT.termsOf(latest).parts();
    assertEquals(3, parts.size());
    runAll(JOB, parts);
    Solved merged = merge(JOB);
    assertTrue(merged.isOptimal());
    assertEquals(whole.length(), merged.length(), 1e-4 * whole.length());
    int without = 0;
    for (Path part : parts) {
      without += Solved.by(EXACT, JOB, on(part)).length() > 1.001 * merged.length() ? 1 : 0;
    }
    assertTrue(without > 0);
  }

  @Test
  void tinyProofsGiveFewPartsAndLoseNoPlantedLayout() throws Exception {
    String[] range = System.getProperty("nestbench.resumed.seeds", "0-15").split("-");
    for (long seed = Long.parseLong(range[0]); seed <= Long.parseLong(range[1]); seed++) {
      Planted planted = Planted.of(seed);
      Instance job = planted.job();
      if (Problem.of(job).coversAllPoses()) {
        List<Path> parts = split(job, 1_000_000, Solved.OPTIONS, Optional.empty());
        runAll(job, parts);
        double bound = merge(job).result().lowerBound();
        boolean witness = new Verifier(job).faultsOf(planted.layout()).isEmpty();
        assertTrue(!witness || bound <= planted.layout().length(job), job.name());
        double alone = Solved.by(EXACT, job, Solved.OPTIONS).result().lowerBound();
        assertEquals(alone, bound, 2e-4 * alone, job.name());
      }
    }
  }

  @Test
  void theRestOfACheckpointIsSplit() throws Exception {
    Path kept = scratch.resolve("kept");
    Impatient.solve(JOB, certified(on(kept)), whole.result().nodes() / 2);
    byte[] before = Files.readAllBytes(kept);
    runAll(JOB, split(JOB, 3, Solved.OPTIONS, Optional.of(kept)));
    assertTrue(merge(JOB).isOptimal());
    assertArrayEquals(before, Files.readAllBytes(kept));
  }

  @Test
  void aPartThatIsMissingForeignOrForAWiderGapProvesNoOptimum() throws Exception {
    List<Path> foreign = split(JOB, 2, fromBest(), Optional.empty());
    runAll(JOB, foreign);
    Path other = Files.copy(foreign.get(0), scratch.resolve("other"));
    List<Path> parts = split(JOB, 2, fromBest(), Optional.empty());
    runAll(JOB, parts);
    for (Path wrong : List.of(other, parts.get(1))) {
      Files.copy(wrong, parts.get(0), StandardCopyOption.REPLACE_EXISTING);
      String refusal = assertThrows(InputException.class, () -> merge(JOB)).getMessage();
      assertTrue(refusal.contains("is not part 1 of this split"), refusal);
    }
    Files.delete(parts.get(0));
    Solved without = merge(JOB);
    assertFalse(without.isOptimal());
    assertTrue(without.warnings().get(0).contains("was missing"), without::toString);

    Run.solve(JOB, EXACT, on(parts.get(0)).withGap(0.01));
    Run.solve(JOB, EXACT, on(parts.get(0)));
    assertEquals(0.99 * whole.length(), merge(JOB).result().lowerBound(), 1e-4 * whole.length());
  }

  @Test
  void refusesWhatHasMoreThanOneTree() {
    Instance spaced = JOB.withSpacing(0.1);
    String refusal =
        assertThrows(InputException.class, () -> split(spaced, 2, Solved.OPTIONS, Optional.empty()))
            .getMessage();
    assertTrue(refusal.contains("do not cover spacing"), refusal);
  }

  private static SolveOptions fromBest() {
    return Solved.OPTIONS.withStart(whole.result().solution().orElseThrow().layout());
  }

  private static SolveOptions on(Path checkpoint) {
    return Solved.OPTIONS.withParameter("checkpoint", checkpoint.toString());
  }

  private static void runAll(Instance job, List<Path> parts) throws Exception {
    for (Path part : parts) {
      Run.solve(job, EXACT, on(part));
    }
  }

  private SolveOptions certified(SolveOptions options) {
    return options.withParameter("certificate", scratch.resolve("proof").toString());
  }

  private List<Path> split(Instance job, int parts, SolveOptions options, Optional<Path> from)
      throws Exception {
    latest = Files.createTempDirectory(scratch, "split").resolve("parts");
    Run.solve(
        job, EXACT.splitter(new Splittable.Order(latest, parts, 0, from)), certified(options));
    return EXACT.termsOf(latest).parts();
  }

  /** Merges the latest split, whose certificate must prove its bound. */
  private Solved merge(Instance job) throws Exception {
    Solved merged = Solved.by(EXACT.merger(latest), job, certified(Solved.OPTIONS));
    double proved = Checker.boundProvedBy(scratch.resolve("proof"), job);
    assertEquals(merged.result().lowerBound(), Math.min(proved, merged.length()), job.name());
    return merged;
  }
}
