package org.nestbench.auto.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Score;
import org.nestbench.core.Status;
import org.nestbench.core.Verifier;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.io.json.JsonReader;
import org.nestbench.search.auto.AutoMethod;
import org.nestbench.search.exact.ExactMethod;
import org.nestbench.search.heuristic.HeuristicMethod;

/** The heuristic finds the known layouts on sheets and around obstacles, and auto proves them. */
class SheetCasesTest {
  private static final String CASES = "../org.nestbench.cli.integration/cases/sheets";

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(files = CASES + "/EXPECTED.csv", numLinesToSkip = 1)
  void givesTheExpectedLayout(ArgumentsAccessor row) throws Exception {
    Path file = Path.of(CASES, row.getString(0));
    if (row.getInteger(1) == 2) {
      assertThrows(InputException.class, () -> solve(read(file)));
      return;
    }
    Instance instance = read(file);
    assertExpected(row, instance, solve(instance));
    // Nothing but area is proved of a piece that turns freely, so such a run would not end.
    if (instance.pieces().stream().noneMatch(Piece::turnsFreely)) {
      SolveMethod auto = new AutoMethod(new HeuristicMethod(), new ExactMethod());
      Result result = Run.solve(instance, auto, SolveOptions.defaults());
      assertEquals(Status.OPTIMAL, result.status());
      assertExpected(row, instance, result.solution().orElseThrow().layout());
    }
  }

  private static void assertExpected(ArgumentsAccessor row, Instance instance, Layout layout) {
    Score score = new Verifier(instance).scoreOf(layout);
    if (instance.hasSheets()) {
      assertEquals(row.getInteger(2), layout.sheets().size());
      assertEquals(row.getDouble(3), score.cost(), 1e-9);
      assertEquals(row.getDouble(4), score.material(), 1e-5);
    } else {
      assertEquals(row.getDouble(4), score.length(), 1e-4);
    }
    assertEquals(row.getLong(5), score.unplaced());
    assertEquals(row.getLong(6), score.extra());
  }

  private static Instance read(Path file) throws Exception {
    return new JsonReader().read(file, new ReadOptions(Map.of(), warning -> {})).instance();
  }

  private static Layout solve(Instance instance) throws Exception {
    SolveOptions options =
        SolveOptions.defaults().withThreads(1).withParameter("iterations", "1000");
    return Run.solve(instance, new HeuristicMethod(), options).solution().orElseThrow().layout();
  }
}
