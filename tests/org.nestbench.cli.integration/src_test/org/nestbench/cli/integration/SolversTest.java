package org.nestbench.cli.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The engines' native libraries, inside Equinox. */
class SolversTest {
  private static final Path JOB = Product.CASES.resolve("keyhole.json");

  @TempDir Path folder;

  @Test
  void scipSolvesAndPrintsNothingOfItsOwn() throws Exception {
    Product.Outcome outcome = unlicensed().run("solve --json --method nfp-cm-vs --cuts none", JOB);
    JsonNode result = outcome.expect(0).json();
    assertEquals("scip", result.get("solver").asText());
    assertEquals("optimal", result.get("status").asText());
    assertEquals(8, result.get("length").asDouble(), 1e-6);
    assertTrue(result.get("binaries").asInt() > 0 && result.has("iterations"));
    assertTrue(outcome.err().contains("Gurobi"), "the reason for SCIP is missing: " + outcome);
  }

  @Test
  void aModelWithoutALayoutSuggestsTheWarmStartThatGivesItOne() throws Exception {
    String cold = "solve --method nfp-cm --solver scip --solver-parameters limits/nodes=0";
    Path job = Product.CASES.resolve("ibeam.json");

    String said = Product.in(folder).run(cold, job).expect(1).err();
    assertTrue(said.contains("--warm-start 1"), said);
    Product.in(folder).run(cold + " --warm-start 0.1", job).expect(0);
  }

  /** Only Gurobi's native library can report this error. */
  @Test
  void gurobiWithoutALicenceGivesStatusThree() throws Exception {
    unlicensed().run("solve --method nfp-cm-vs --solver gurobi", JOB).expectError(3, "10009");
  }

  private Product unlicensed() {
    return Product.in(folder).with("GRB_LICENSE_FILE", folder.resolve("none.lic").toString());
  }
}
