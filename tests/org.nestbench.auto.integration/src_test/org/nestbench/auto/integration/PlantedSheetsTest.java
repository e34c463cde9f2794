package org.nestbench.auto.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Score;
import org.nestbench.core.SheetFigures;
import org.nestbench.core.Verifier;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.search.auto.AutoMethod;
import org.nestbench.search.exact.ExactMethod;
import org.nestbench.search.heuristic.HeuristicMethod;

/** On jobs with a known layout, {@code auto} offers no invalid layout and proves no false bound. */
class PlantedSheetsTest {
  private static final int TRIALS = Integer.getInteger("nestbench.trials", 4);

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 1, 100_000})
  void noBoundIsAboveTheWitness(double scale) throws Exception {
    Random random = new Random(Double.doubleToLongBits(scale) >> 32);
    for (int trial = 0; trial < TRIALS; trial++) {
      PlantedSheets planted = PlantedSheets.of(random, scale);
      Score witness = scoreOf(planted.instance(), planted.witness());
      Result result =
          solve(planted.instance(), SolveOptions.defaults().withThreads(2).withTimeLimit(0.25));
      SheetFigures figures = result.solution().orElseThrow().sheetFigures().orElseThrow();
      String where = "trial " + trial + ": " + figures + " against " + witness;
      assertTrue(figures.costBound() <= witness.cost() * (1 + 1e-6), where);
      assertFalse(figures.materialBound() > witness.material() * (1 + 1e-6), where);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 1, 100_000})
  void theSearchPlacesAllForNoMoreThanTheWitnessCosts(double scale) throws Exception {
    Random random = new Random(Double.doubleToLongBits(scale) >> 33);
    for (int trial = 0; trial < TRIALS; trial++) {
      PlantedSheets planted = PlantedSheets.of(random, scale);
      Score witness = scoreOf(planted.instance(), planted.witness());
      Result result =
          solve(
              planted.instance(),
              SolveOptions.defaults().withThreads(1).withParameter("iterations", "2000"));
      Score found = scoreOf(planted.instance(), result.solution().orElseThrow().layout());
      String where = "trial " + trial + ": " + found + " against " + witness;
      assertEquals(0, found.unplaced(), where);
      assertTrue(found.cost() <= witness.cost() * (1 + 1e-9), where);
    }
  }

  private static Score scoreOf(Instance instance, Layout layout) {
    Verifier verifier = new Verifier(instance);
    assertEquals(List.of(), verifier.faultsOf(layout));
    return verifier.scoreOf(layout);
  }

  private static Result solve(Instance instance, SolveOptions options) throws Exception {
    List<String> complaints = new CopyOnWriteArrayList<>();
    RunListener listener =
        new RunListener() {
          @Override
          public void logged(String line) {
            if (line.contains("rejected")) {
              complaints.add(line);
            }
          }

          @Override
          public void warned(String message) {
            if (message.contains("refutes") || message.contains("failed")) {
              complaints.add(message);
            }
          }
        };
    AutoMethod auto = new AutoMethod(new HeuristicMethod(), new ExactMethod());
    Result result = new Run(instance, auto, options, listener).execute();
    assertEquals(List.of(), complaints);
    return result;
  }
}
