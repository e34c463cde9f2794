package org.nestbench.search.heuristic;

import java.util.ArrayList;
import java.util.List;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.search.heuristic.job.Preparation;
import org.nestbench.search.heuristic.lattice.Lattices;
import org.nestbench.search.heuristic.start.Proposer;

/** Lists the parts that propose layouts, and runs them one after the other. */
final class Proposers {
  private Proposers() {}

  private static List<Proposer> all() {
    List<Proposer> all = new ArrayList<>();
    all.add(new Lattices());
    all.add(new Rectangles());
    return all;
  }

  /** Their iterations do not count towards the search's limit, which is 0 for none. */
  static void run(
      Preparation preparation, SolveOptions options, long iterationLimit, SolveContext context) {
    for (Proposer proposer : all()) {
      if (!context.shouldStop()) {
        proposer.propose(
            preparation, options, context, new Budget(context, iterationLimit, () -> 0));
      }
    }
  }
}
