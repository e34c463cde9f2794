package org.nestbench.auto.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestbench.core.Document;
import org.nestbench.core.Solution;
import org.nestbench.core.Verifier;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.io.json.JsonReader;

class RecordTest {
  /**
   * The first two lengths are the shortest that sparrow has found; the third is the optimum,
   * rounded up.
   */
  @ParameterizedTest
  @CsvSource({
    "classic, blaz1.json, 25.048576",
    "industrial, gardeyn4.json, 4733.3403",
    "no-rotation, poly1a.json, 14.621"
  })
  void aKeptLayoutIsValidAndShorterThan(
      String set, String name, double length, @TempDir Path folder) throws Exception {
    Path pieces = Path.of(System.getProperty("nestbench.shared"), "instances", set, name);
    assumeTrue(Files.exists(pieces), "the instances are not at hand");
    String job = Files.readString(pieces);
    String places =
        Files.readString(Path.of(System.getProperty("nestbench.root"), "records", name));
    Path both = folder.resolve(name);
    Files.writeString(both, job.substring(0, job.lastIndexOf('}')) + "," + places.substring(1));
    Document read = new JsonReader().read(both, new ReadOptions(Map.of(), warning -> {}));
    Solution solution = read.solution().orElseThrow();
    assertEquals(List.of(), new Verifier(read.instance()).faultsOf(solution));
    assertTrue(solution.layout().length(read.instance()) < length);
  }
}
