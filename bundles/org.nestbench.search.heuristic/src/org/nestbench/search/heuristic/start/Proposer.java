package org.nestbench.search.heuristic.start;

import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Preparation;

/**
 * Builds layouts of a kind that local search does not find. It runs before the search, which goes
 * on from the best of them. It gets every problem: strips and sheets, with obstacles or without.
 */
public interface Proposer {
  /**
   * Offers its layouts to the context, and returns as soon as it has no more to try.
   *
   * @param rest what is left of the run, for the calling thread; it takes the share that it
   *     deserves, which is none where it cannot help. Under an iteration limit only the iterations
   *     that it counts spend this, and it must not go by the clock; one is about a millisecond.
   */
  void propose(Preparation preparation, SolveOptions options, SolveContext context, Effort rest);
}
