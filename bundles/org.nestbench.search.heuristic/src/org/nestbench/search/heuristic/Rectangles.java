package org.nestbench.search.heuristic;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Preparation;
import org.nestbench.search.heuristic.job.Stage;
import org.nestbench.search.heuristic.rectangles.Packer;
import org.nestbench.search.heuristic.rectangles.Work;
import org.nestbench.search.heuristic.start.Proposer;

/** Proposes layouts of the pieces' boxes, if the pieces nearly fill them. */
final class Rectangles implements Proposer {
  // The density that the search reaches by itself on boxy pieces. It is lower on large jobs.
  private static final double USUAL = 0.91;
  private static final double USUAL_IF_LARGE = 0.85;
  private static final int LARGE = 200;

  private static final double LEAST_SHARE = 0.03;
  private static final double MOST_SHARE = 0.8;

  private static double shareOf(Problem problem, Packer packer) {
    double usual = problem.copies().size() > LARGE ? USUAL_IF_LARGE : USUAL;
    double lead = (packer.bestDensity() - usual) / (1 - usual);
    return lead > 0 ? LEAST_SHARE + (MOST_SHARE - LEAST_SHARE) * lead * lead : 0;
  }

  @Override
  public void propose(
      Preparation preparation, SolveOptions options, SolveContext context, Effort rest) {
    Packer packer = new Packer(preparation.problem());
    double share = shareOf(preparation.problem(), packer);
    if (share == 0
        || context.scoreboard().bestScore().filter(best -> !packer.mayBeat(best)).isPresent()) {
      return;
    }
    Effort effort = Stage.next(rest, share);
    List<SplittableRandom> randoms =
        Stream.generate(new SplittableRandom(options.seed())::split)
            .limit(options.threads())
            .toList();
    AtomicBoolean over = new AtomicBoolean();
    Crew.run(
        options.threads(),
        thread -> {
          Work work =
              thread == 0
                  ? new Work(() -> over.get() || effort.isSpent(), effort::countIteration)
                  : new Work(() -> over.get() || context.shouldStop(), () -> {});
          packer.run(work, randoms.get(thread), context::offer);
          over.set(true);
        },
        () -> over.set(true));
  }
}
