package org.nestbench.cli.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificateCommandTest {
  private static final Path JOB = Product.ROOT.resolve("examples/tiles.json");

  @TempDir Path folder;

  @Test
  void verifyConfirmsTheBoundOfItsOwnJobAlone() throws Exception {
    Product product = Product.in(folder);
    JsonNode solved = product.run("solve --json --certificate tiles.proof", JOB).expect(0).json();
    String verify = "verify tiles.solution.json --json --certificate tiles.proof";
    JsonNode verdict = product.run(verify).expect(0).json();
    assertEquals(solved.get("lower_bound"), verdict.get("certified_bound"));

    JsonNode wider = product.run(verify + " --width 1000").expect(1).json();
    assertTrue(wider.get("certified_bound").isNull(), wider.toString());

    Path solution = folder.resolve("tiles.solution.json");
    String bolder = "\"lower_bound\": " + solved.get("length");
    Files.writeString(
        solution, Files.readString(solution).replaceFirst("\"lower_bound\" ?: ?[\\d.]+", bolder));
    String fault = product.run(verify).expect(1).json().get("faults").get(0).asText();
    assertTrue(fault.contains("but the solution states"), fault);
  }

  @Test
  void aMethodWithoutProofsIsRefused() throws Exception {
    Product.in(folder)
        .run("solve --method heuristic --certificate proof", JOB)
        .expectError(2, "heuristic", "no certificate");
  }
}
