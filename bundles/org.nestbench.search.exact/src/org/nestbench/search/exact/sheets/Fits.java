package org.nestbench.search.exact.sheets;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.Container;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.core.solve.Trial;
import org.nestbench.core.solve.Trial.Answer;
import org.nestbench.core.support.Leeway;
import org.nestbench.search.exact.cells.Rule;
import org.nestbench.search.exact.scheduling.Rounds;

/** Asks the search on a strip whether some copies fit on a sheet. */
public record Fits(Problem problem, SolveOptions options, SolveContext context) {
  /** Past this share of a sheet's length and width, a bound is a clear refusal. */
  private static final double BEYOND = 2 * Leeway.GAP;

  /** A shorter trial is over before a second thread could help. */
  private static final double SECONDS_FOR_THREADS = 0.5;

  /** The search on one strip, for layouts up to a length. */
  private record UpTo(double ceiling) implements SolveMethod {
    @Override
    public String id() {
      return "exact";
    }

    @Override
    public String title() {
      return id();
    }

    @Override
    public String description() {
      return id();
    }

    @Override
    public Set<Feature> supports() {
      return Set.of(Feature.ZONES, Feature.LOCKED);
    }

    @Override
    public void solve(Problem strip, SolveOptions options, SolveContext context)
        throws InputException, SolverUnavailableException {
      Rounds.solve(strip, options, context, Optional.empty(), ceiling, ignored -> {});
    }
  }

  /**
   * @param counts by type
   * @param shortest whether to look for the shortest load, and not for any
   */
  Answer ask(Container kind, int[] counts, boolean shortest, double seconds)
      throws InputException, SolverUnavailableException {
    double length = problem.withMargins(kind.length());
    double ceiling = length + BEYOND * (length + problem.withMargins(kind.width()));
    SolveOptions own =
        SolveOptions.defaults()
            .withParameter(Rule.PARAMETER.id(), options.valueOf(Rule.PARAMETER))
            .withGap(shortest ? Math.max(options.gap() / 4, Leeway.GAP) : 0)
            .withThreads(seconds < SECONDS_FOR_THREADS ? 1 : options.threads())
            .withTimeLimit(seconds);
    context.addNodes(1);
    return new Trial(problem, kind, counts)
        .run(new UpTo(ceiling), own, shortest, context::shouldStop);
  }

  /** The kinds of sheet that are in stock. */
  List<Container> kinds() {
    return problem.containers().stream().filter(kind -> kind.stock() > 0).toList();
  }
}
