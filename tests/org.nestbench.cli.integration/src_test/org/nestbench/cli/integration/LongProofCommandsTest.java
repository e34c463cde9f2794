package org.nestbench.cli.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongProofCommandsTest {
  @TempDir Path folder;
  private Product product;

  @BeforeEach
  void findProduct() {
    product = Product.in(folder);
  }

  @Test
  void aKilledProofGoesOnFromItsCheckpoint() throws Exception {
    writeTriangles(30);
    String solve = "solve many.json --json --threads 1 --checkpoint kept --certificate proof";
    Product.Started killed = product.start(solve);
    try {
      killed.awaitFile(folder.resolve("kept"));
      product.run(solve).expectError(2, "kept", "another run");
    } finally {
      killed.process().destroyForcibly().waitFor();
    }
    Product.Outcome again = product.run(solve + " --time-limit 0.5 --verbose").expect(0);
    assertTrue(again.err().contains("going on from kept"), again.err());
    product.run("verify many.solution.json --certificate proof").expect(0);
    product.run(solve + " --width 18").expectError(2, "kept", "another job");
    product.run(solve + " --method heuristic").expectError(2, "heuristic");
  }

  @Test
  void splitBenchAndMergeGiveOneCertificate() throws Exception {
    writeTriangles(8);
    product.run("split many.json --parts 2 --time-limit 0 --out d").expect(0);
    assertEquals("feasible", product.run("merge d --json").expect(0).json().get("status").asText());
    String bench = product.run("bench d/plan.json --out d").expect(0).out();
    assertTrue(bench.matches("(?s).*finished +2 of 2\\s+optimal +0.*"), bench);
    JsonNode merged = product.run("merge d --json").expect(0).json();
    assertEquals("optimal", merged.get("status").asText());
    JsonNode verdict =
        product.run("verify d/job.solution.json --json --certificate d/job.proof").expect(0).json();
    assertEquals(merged.get("lower_bound"), verdict.get("certified_bound"));
  }

  @Test
  void aPartThatClosesTheGapIsNotSaidToGoOn() throws Exception {
    writeTriangles(8);
    product.run("split many.json --parts 1 --time-limit 0 --out d").expect(0);
    Path plan = folder.resolve("d/plan.json");
    Files.writeString(plan, Files.readString(plan).replaceFirst("\"gap\": [^,]+", "\"gap\": 0.9"));
    String bench = product.run("bench d/plan.json --out d").expect(0).out();
    assertTrue(bench.matches("(?s).*optimal +1\\s+results.*"), bench);
  }

  private void writeTriangles(int copies) throws Exception {
    Files.writeString(
        folder.resolve("many.json"),
        """
        {"name": "triangles", "strip_height": 11, "items": [
          {"id": 0, "demand": %d, "allowed_orientations": [0], "shape": {
            "type": "simple_polygon", "data": [[0, 0], [5, 1], [2, 4]]}}]}
        """
            .formatted(copies));
  }
}
