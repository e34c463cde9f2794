package org.nestbench.exact.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestbench.certificate.Checker;
import org.nestbench.core.Instance;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.io.json.JsonReader;
import org.nestbench.search.exact.ExactMethod;

/** What version 1 of each format holds is still of use, whatever has become of the cells. */
class StoredProofsTest {
  private static final Path SAMPLES = Path.of("src_test/version-1-proofs");

  @TempDir Path copy;
  private Instance job;
  private SolveOptions certified;

  @BeforeEach
  void copySamples() throws Exception {
    try (Stream<Path> files = Files.walk(SAMPLES)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, copy.resolve(SAMPLES.relativize(file)));
      }
    }
    ReadOptions plain = new ReadOptions(Map.of(), warning -> {});
    job = new JsonReader().read(copy.resolve("job.json"), plain).instance();
    certified = Solved.OPTIONS.withParameter("certificate", copy.resolve("proof").toString());
  }

  @Test
  void anOpenCheckpointGivesItsLayoutAndGoesOn() throws Exception {
    SolveOptions options =
        certified.withParameter("checkpoint", copy.resolve("open.checkpoint").toString());
    assertEquals(13.3, Impatient.solve(job, options, 0).solution().orElseThrow().length(), 1e-9);
    assertProves(Solved.by(new ExactMethod(), job, options));
  }

  @Test
  void finishedPartsMerge() throws Exception {
    assertProves(Solved.by(new ExactMethod().merger(copy.resolve("parts")), job, certified));
  }

  private void assertProves(Solved solved) throws Exception {
    assertTrue(solved.isOptimal());
    assertEquals(13.3, solved.length(), 1e-9);
    assertEquals(solved.result().lowerBound(), Checker.boundProvedBy(copy.resolve("proof"), job));
  }
}
