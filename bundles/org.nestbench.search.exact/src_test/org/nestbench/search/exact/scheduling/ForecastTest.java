package org.nestbench.search.exact.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.support.Shelves;
import org.nestbench.geometry.Shape;
import org.nestbench.search.exact.ExactMethod;
import org.nestbench.search.exact.Experiment;
import org.nestbench.search.exact.cells.Allowance;
import org.nestbench.search.exact.cells.Blueprint;
import org.nestbench.search.exact.cells.CellTables;
import org.nestbench.search.exact.cells.Rule;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.tree.Incumbent;

class ForecastTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withThreads(1).withTimeLimit(600);
  private static final Instance JOB =
      Instance.of(
          "nine",
          9,
          List.of(
              Piece.of(0, 3, Shape.of(0, 0, 2, -2, 4, 1, 2, 2)),
              Piece.of(1, 3, Shape.rectangle(3, 2.7)),
              Piece.of(2, 3, Shape.of(0, 0, 4, 0, 1.5, 3))));

  @Test
  void theForecastIsOfTheSizeOfTheProof() throws Exception {
    Layout best = Run.solve(JOB, new ExactMethod(), OPTIONS).solution().orElseThrow().layout();
    long nodes = Run.solve(JOB, new ExactMethod(), OPTIONS.withStart(best)).nodes();
    double[] forecasts = new double[2];
    Run.solve(
        JOB,
        new Experiment(
            (problem, context) -> {
              forecasts[0] = forecast(problem, context, 1e9);
              forecasts[1] = forecast(problem, context, nodes / 10.0);
            }),
        OPTIONS.withStart(best));
    assertTrue(
        nodes / 2.0 < forecasts[0] && forecasts[0] < 5 * nodes, forecasts[0] + " for " + nodes);
    assertEquals(Double.POSITIVE_INFINITY, forecasts[1]);
  }

  @Test
  void aLayoutMetOnTheWayIsKept() throws Exception {
    Layout loose = Shelves.layoutOf(Problem.of(JOB));
    Result result =
        Run.solve(
            JOB,
            new Experiment((problem, context) -> forecast(problem, context, 1e4)),
            OPTIONS.withStart(loose));
    assertTrue(result.solution().orElseThrow().length() < loose.length(JOB));
  }

  private static double forecast(Problem problem, SolveContext context, double most) {
    Blueprint blueprint = Blueprint.usual(problem, context.bestLength(), EnumSet.allOf(Rule.class));
    CellTables tables =
        new CellTables(problem, blueprint, Allowance.forBounds(JOB, 1), () -> false);
    SearchModel model = new SearchModel(problem, tables);
    Incumbent incumbent = new Incumbent(problem, model, context, OPTIONS.gap());
    return Forecast.USUAL.nodesToRefute(model, incumbent, most, () -> false);
  }
}
