package org.nestbench.exact.integration;

import java.util.ArrayList;
import java.util.List;
import org.nestbench.core.Instance;
import org.nestbench.core.Status;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;

/** A finished run with its warnings. */
record Solved(Result result, List<String> warnings) {
  static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1).withTimeLimit(600);

  /** Every rule but the diagonals, so that the search learns throughout. */
  static final SolveOptions BY_BOXES =
      OPTIONS.withParameter("rules", "boxes,slants,dominance,learning,copies,flips,probes,bands");

  static Solved by(SolveMethod method, Instance job, SolveOptions options) throws Exception {
    List<String> warnings = new ArrayList<>();
    RunListener listener =
        new RunListener() {
          @Override
          public void warned(String message) {
            warnings.add(message);
          }
        };
    return new Solved(new Run(job, method, options, listener).execute(), warnings);
  }

  double length() {
    return result.solution().orElseThrow().length();
  }

  boolean isOptimal() {
    return result.status() == Status.OPTIMAL;
  }

  /** Without the one that explains a gap left by the verifier's tolerance. */
  List<String> otherWarnings() {
    return warnings.stream().filter(warning -> !warning.contains("cannot come nearer")).toList();
  }
}
