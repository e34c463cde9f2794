package org.nestbench.search.heuristic.lattice;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Preparation;
import org.nestbench.search.heuristic.job.Preparation.Ready;
import org.nestbench.search.heuristic.job.Stage;
import org.nestbench.search.heuristic.job.Translation;
import org.nestbench.search.heuristic.start.Proposer;

/** Proposes a block of lattices for each part with many copies, and the other pieces behind. */
public final class Lattices implements Proposer {
  private static final int FEWEST_COPIES = 16;
  private static final int MOST_PARTS = 50;

  /** Of the area of all pieces, that such parts must have together. */
  private static final double LEAST_AREA = 0.25;

  // The share of the run for a job of one such part, for each further one, and at most.
  private static final double FIRST_SHARE = 0.1;
  private static final double FURTHER_SHARE = 0.01;
  private static final double MOST_SHARE = 0.25;

  /** Of what is left of the run. */
  public static double shareOf(Problem problem) {
    List<PieceType> repeated = repeatedIn(problem);
    return repeated.isEmpty() || areaOf(repeated) < LEAST_AREA * areaOf(problem.types())
        ? 0
        : Math.min(MOST_SHARE, FIRST_SHARE + FURTHER_SHARE * (repeated.size() - 1));
  }

  @Override
  public void propose(
      Preparation preparation, SolveOptions options, SolveContext context, Effort rest) {
    Problem problem = preparation.problem();
    double share = shareOf(problem);
    Effort effort = Stage.next(rest, share);
    Optional<Ready> ready = share > 0 ? preparation.ready(context::shouldStop) : Optional.empty();
    if (ready.isEmpty()) {
      return;
    }
    Translation units = ready.get().translation();
    Job job = ready.get().job();
    Layer layer = new Layer(problem, units, job, context::shouldStop);
    List<PieceType> repeated = repeatedIn(problem);
    double claims = repeated.stream().mapToDouble(Lattices::claimOf).sum();
    for (PieceType type : repeated) {
      if (context.shouldStop()) {
        return;
      } else if (effort.isSpent() && type != repeated.get(0)) {
        break;
      }
      Part part = new Part(problem, units, job, type);
      Weaver weaver = new Weaver(part, units.spacing(), options.seed() + type.index());
      layer.lay(part, weaver, Stage.next(effort, Math.min(1, claimOf(type) / claims)));
      claims -= claimOf(type);
    }
    layer.layTheRest();
    if (layer.isComplete() || problem.instance().hasSheets()) {
      context.offer(layer.layout());
    }
  }

  private static List<PieceType> repeatedIn(Problem problem) {
    return problem.types().stream()
        .filter(type -> type.demand() >= FEWEST_COPIES)
        .sorted(Comparator.comparingDouble(type -> -claimOf(type)))
        .limit(MOST_PARTS)
        .sorted(Comparator.comparingInt(PieceType::index))
        .toList();
  }

  private static double claimOf(PieceType type) {
    return Math.sqrt(type.demand() * type.area());
  }

  private static double areaOf(List<PieceType> types) {
    return types.stream().mapToDouble(type -> type.demand() * type.area()).sum();
  }
}
