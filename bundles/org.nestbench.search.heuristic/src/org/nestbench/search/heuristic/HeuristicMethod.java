package org.nestbench.search.heuristic;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.service.Parameter;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.support.Shelves;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Translation;
import org.osgi.service.component.annotations.Component;

/** Finds short layouts for any number of pieces, and proves nothing. */
@Component(service = SolveMethod.class, property = "id=heuristic")
public final class HeuristicMethod implements SolveMethod {
  private static final Parameter ITERATIONS =
      Parameter.of(
          "iterations",
          "Iteration limit",
          "Ends the heuristic after this many passes over the overlapping pieces on each thread;"
              + " 0 for no limit. With one thread and the same seed, such a run repeats exactly.",
          Parameter.Kind.INTEGER,
          "0");

  @Override
  public String id() {
    return "heuristic";
  }

  @Override
  public Set<Feature> supports() {
    return Set.of(Feature.TILT);
  }

  @Override
  public String title() {
    return "Heuristic search";
  }

  @Override
  public String description() {
    return "Shortens the strip and removes the overlap by guided local search, until the time is"
        + " up. For any number of pieces; its only bound is the area bound.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(ITERATIONS);
  }

  @Override
  public boolean choosesPoses() {
    return true;
  }

  @Override
  public void solve(Problem problem, SolveOptions options, SolveContext context)
      throws InputException {
    long iterations = Long.parseLong(options.valueOf(ITERATIONS));
    if (iterations < 0) {
      throw new InputException("iterations must be 0 or more, not " + iterations);
    }
    context.offer(Shelves.layoutOf(problem));
    Optional<Translation> translation = Translation.of(problem, context::shouldStop);
    Optional<Job> job = translation.flatMap(ready -> ready.coarseJob(context::shouldStop));
    if (job.isPresent()) {
      new Search(translation.orElseThrow(), job.get(), options, iterations, context).run();
    }
  }
}
