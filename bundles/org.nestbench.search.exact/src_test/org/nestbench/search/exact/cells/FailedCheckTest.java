package org.nestbench.search.exact.cells;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Shape;
import org.nestbench.search.exact.Experiment;
import org.nestbench.search.exact.certify.Bounds;

class FailedCheckTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults();
  private static final Instance JOB =
      Instance.of("blocks", 10, List.of(Piece.of(0, 2, Shape.rectangle(6, 6))));

  @Test
  void partsThatKeepTheRimFailTheCheckAndProveNothing() throws Exception {
    assertEquals(11.9, boundAfterCutting(Allowance.forBounds(JOB, 1)));
    // It claims to be a relaxation, but allows no more overlap than the first release did.
    Allowance tooStrict = new Allowance(true, 1e-9, 1e-6, JOB.tolerance(), 0, 1);
    assertEquals(Problem.of(JOB).simpleBound(), boundAfterCutting(tooStrict));
  }

  private static double boundAfterCutting(Allowance allowance) throws Exception {
    SolveMethod method =
        new Experiment(
            (problem, context) -> {
              CellTables tables =
                  new CellTables(
                      problem,
                      Blueprint.usual(problem, 12, EnumSet.allOf(Rule.class)),
                      allowance,
                      () -> false);
              SearchModel model = new SearchModel(problem, tables);
              model.fromOrigin(SearchModel.FIRST_PIECE);
              new Bounds(OPTIONS, context).proveBySearch(11.9, model, Optional.empty());
            });
    return Run.solve(JOB, method, OPTIONS).lowerBound();
  }
}
