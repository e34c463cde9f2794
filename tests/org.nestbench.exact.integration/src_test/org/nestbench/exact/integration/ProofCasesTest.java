package org.nestbench.exact.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nestbench.certificate.Checker;
import org.nestbench.core.Document;
import org.nestbench.core.Instance;
import org.nestbench.core.PoseChoice;
import org.nestbench.core.Solution;
import org.nestbench.core.Verifier;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.cuts.cliques.Cliques;
import org.nestbench.cuts.identical.BottomElimination;
import org.nestbench.cuts.identical.IdenticalInequality;
import org.nestbench.cuts.identical.OrderByY;
import org.nestbench.cuts.pairs.MergedSides;
import org.nestbench.cuts.pairs.Subsumption;
import org.nestbench.cuts.triplets.Triplets;
import org.nestbench.formulation.vs2.NfpCmVs2;
import org.nestbench.io.json.JsonReader;
import org.nestbench.mip.method.FormulationMethod;
import org.nestbench.search.auto.AutoMethod;
import org.nestbench.search.exact.ExactMethod;
import org.nestbench.search.heuristic.HeuristicMethod;
import org.nestbench.solver.scip.ScipSolver;

/** The jobs on which the first release proved something false, or broke down. */
class ProofCasesTest {
  private static final Path FOLDER = Path.of("src_test/proofs");
  private static final List<String> NAMES =
      List.of(
          "nearly-parallel",
          "nearly-parallel-2",
          "nearly-parallel-3",
          "nearly-touching-hole",
          "touching-hole",
          "touching-hole-loops",
          "touching-hole-throws",
          "turned-and-rounded");
  private static final Map<String, SolveMethod> METHODS =
      Map.of(
          "exact",
          new ExactMethod(),
          "auto",
          new AutoMethod(new HeuristicMethod(), new ExactMethod()));
  private static final SolveMethod MODEL =
      new FormulationMethod(
          new NfpCmVs2(),
          List.of(
              new OrderByY(),
              new BottomElimination(),
              new IdenticalInequality(),
              new MergedSides(),
              new Subsumption(),
              new Cliques(),
              new Triplets()),
          List.of(new ScipSolver()));

  @TempDir Path scratch;

  static List<String> names() {
    return NAMES;
  }

  static Stream<Arguments> namesAndMethods() {
    return NAMES.stream()
        .flatMap(name -> METHODS.keySet().stream().map(id -> Arguments.of(name, id)));
  }

  @ParameterizedTest
  @MethodSource("namesAndMethods")
  void isProvedAndCertified(String name, String method) throws Exception {
    Instance job = read(name).instance();
    Path file = scratch.resolve("proof");
    SolveOptions options = Solved.OPTIONS.withParameter("certificate", file.toString());
    for (SolveOptions each : List.of(Solved.OPTIONS, options)) {
      Solved solved = Solved.by(METHODS.get(method), job, each);
      assertTrue(solved.isOptimal() && solved.warnings().isEmpty(), solved::toString);
      assertNoWitnessBeats(solved, name);
      assertTrue(
          each != options || solved.result().lowerBound() <= Checker.boundProvedBy(file, job));
    }
  }

  /** A model keeps each piece at one angle, so it proves only the jobs that have no other. */
  @ParameterizedTest
  @MethodSource("names")
  void aModelClaimsNothingFalse(String name) throws Exception {
    Instance job = read(name).instance();
    Solved solved = Solved.by(MODEL, job, Solved.OPTIONS);
    assertNoWitnessBeats(solved, name);
    double optimum = Solved.by(METHODS.get("exact"), job, Solved.OPTIONS).length();
    assertTrue(solved.result().lowerBound() <= optimum && solved.length() >= optimum * (1 - 1e-4));
    boolean fixed = job.pieces().stream().allMatch(piece -> PoseChoice.of(piece).size() == 1);
    assertTrue(solved.isOptimal() || !fixed, solved::toString);
  }

  private static void assertNoWitnessBeats(Solved solved, String name) throws Exception {
    if (Files.exists(FOLDER.resolve(name + ".witness.json"))) {
      Document witness = read(name + ".witness");
      Solution known = witness.solution().orElseThrow();
      assertEquals(List.of(), new Verifier(witness.instance()).faultsOf(known));
      assertTrue(solved.result().lowerBound() <= known.length(), solved::toString);
    }
  }

  private static Document read(String name) throws Exception {
    return new JsonReader()
        .read(FOLDER.resolve(name + ".json"), new ReadOptions(Map.of(), warning -> {}));
  }
}
