package org.nestbench.solver.gurobi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nestbench.core.Instance;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.mip.integration.Heard;
import org.nestbench.mip.integration.Models;
import org.nestbench.mip.method.FormulationMethod;
import org.nestbench.solver.scip.ScipSolver;

/** The real native library, on a machine that has no licence. */
class WithoutLicenceTest {
  private final FormulationMethod method =
      new FormulationMethod(
          Models.formulation("nfp-cm-vs"),
          Models.CUTS,
          List.of(new ScipSolver(), new GurobiSolver()));

  @BeforeEach
  void needsAMachineWithoutLicence() {
    assumeTrue(new GurobiSolver().obstacle().isPresent(), "Gurobi is licensed here");
  }

  @Test
  void askingForGurobiGivesAdvice() throws Exception {
    Instance ibeam = Models.known("ibeam");
    SolveOptions options = Models.OPTIONS.withParameter("solver", "gurobi");

    String advice =
        assertThrows(SolverUnavailableException.class, () -> Run.solve(ibeam, method, options))
            .getMessage();

    assertTrue(advice.contains("10009") && advice.contains("solver=scip"), advice);
  }

  @Test
  void byDefaultScipStepsInAndTheRunSaysWhy() throws Exception {
    Heard heard = new Heard();

    Result result = new Run(Models.known("ibeam"), method, Models.OPTIONS, heard).execute();

    assertEquals("scip", result.details().get("solver"));
    assertTrue(heard.hasWarned("using SCIP, because Gurobi has no usable licence"));
  }
}
