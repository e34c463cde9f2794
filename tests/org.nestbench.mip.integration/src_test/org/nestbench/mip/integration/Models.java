package org.nestbench.mip.integration;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.io.Documents;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.core.service.Catalog;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.cuts.cliques.Cliques;
import org.nestbench.cuts.identical.BottomElimination;
import org.nestbench.cuts.identical.IdenticalInequality;
import org.nestbench.cuts.identical.OrderByX;
import org.nestbench.cuts.identical.OrderByY;
import org.nestbench.cuts.identical.PrintedInequality;
import org.nestbench.cuts.pairs.MergedSides;
import org.nestbench.cuts.pairs.ParallelEdges;
import org.nestbench.cuts.pairs.Subsumption;
import org.nestbench.cuts.triplets.Triplets;
import org.nestbench.formulation.improved.ImprovedNfpCm;
import org.nestbench.formulation.nfpcm.NfpCm;
import org.nestbench.formulation.nfpcm.NfpCmNoCuts;
import org.nestbench.formulation.vs.NfpCmVs;
import org.nestbench.formulation.vs.NfpCmVsNoTriplets;
import org.nestbench.formulation.vs2.NfpCmVs2;
import org.nestbench.io.json.JsonReader;
import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.Formulation;
import org.nestbench.mip.method.ExportedModel;
import org.nestbench.mip.method.FormulationMethod;
import org.nestbench.mip.testkit.FormulationKit;
import org.nestbench.search.heuristic.HeuristicMethod;
import org.nestbench.solver.scip.ScipSolver;

/** The product's formulations and cuts, wired by hand as a program without OSGi would. */
public final class Models {
  public static final List<CutGenerator> CUTS =
      List.of(
          new OrderByX(),
          new OrderByY(),
          new BottomElimination(),
          new IdenticalInequality(),
          new PrintedInequality(),
          new MergedSides(),
          new Subsumption(),
          new ParallelEdges(),
          new Cliques(),
          new Triplets());

  public static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);

  private Models() {}

  /** In the order of the paper's Table 1. */
  public static List<Formulation> all() {
    return List.of(
        new NfpCmNoCuts(),
        new NfpCm(),
        new ImprovedNfpCm(),
        new NfpCmVsNoTriplets(),
        new NfpCmVs(),
        new NfpCmVs2());
  }

  public static List<String> ids() {
    return all().stream().map(Formulation::id).toList();
  }

  public static Formulation formulation(String id) {
    return all().get(ids().indexOf(id));
  }

  public static FormulationMethod method(String id) {
    return new FormulationMethod(
        formulation(id), CUTS, List.of(new ScipSolver()), Optional.of(new HeuristicMethod()));
  }

  public static FormulationKit kit(String id) {
    return new FormulationKit(formulation(id), CUTS, new ScipSolver());
  }

  public static ExportedModel export(String id, Instance instance, SolveOptions options)
      throws InputException {
    return method(id).export(Problem.of(instance), options, new RunListener() {}, () -> false);
  }

  /** One of our small cases with a known answer. */
  public static Instance known(String name) throws InputException, URISyntaxException {
    return read(Path.of(Models.class.getResource("cases/" + name + ".json").toURI()));
  }

  /** One of the paper's instances; the test is skipped where they are not at hand. */
  public static Instance published(String name) throws InputException {
    String shared = System.getProperty("nestbench.shared", "../shared");
    Path file = Path.of(shared, "instances", "no-rotation", name + ".json");
    assumeTrue(Files.exists(file), "needs " + file);
    return read(file);
  }

  public static Instance read(Path file) throws InputException {
    return new Documents(Catalog.of(new JsonReader()))
        .load(List.of(file), new ReadOptions(Map.of(), warning -> {}))
        .instance();
  }
}
