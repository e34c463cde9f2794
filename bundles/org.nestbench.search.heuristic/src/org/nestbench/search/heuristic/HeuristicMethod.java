package org.nestbench.search.heuristic;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.service.Parameter;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.support.Shelves;
import org.nestbench.search.heuristic.jigsaw.Jigsaws;
import org.nestbench.search.heuristic.job.Preparation;
import org.nestbench.search.heuristic.job.Preparation.Ready;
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
    return Set.of(Feature.SHEETS, Feature.ZONES, Feature.LOCKED, Feature.EXTRA, Feature.TILT);
  }

  @Override
  public String title() {
    return "Heuristic search";
  }

  @Override
  public String description() {
    return "Shortens the strip, or moves pieces between sheets, and removes the overlap by guided"
        + " local search until the time is up. For any number of pieces; it proves nothing.";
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
  public boolean turnsFreely() {
    return true;
  }

  @Override
  public void solve(Problem problem, SolveOptions options, SolveContext context)
      throws InputException {
    long iterations = Long.parseLong(options.valueOf(ITERATIONS));
    if (iterations < 0) {
      throw new InputException("iterations must be 0 or more, not " + iterations);
    }
    if (Feature.unsupported(problem.instance(), Set.of(Feature.TILT)).isEmpty()) {
      onPlainStrip(problem, options, iterations, context);
    } else {
      onSites(problem, options, iterations, context);
    }
  }

  private static void onSites(
      Problem problem, SolveOptions options, long iterations, SolveContext context) {
    Shelves boxes = new Shelves(problem);
    if (boxes.isComplete()) {
      context.offer(boxes.layout());
    }
    if (iterations == 0) {
      Jigsaws.attempt(problem, options, context);
    }
    Preparation preparation = new Preparation(problem);
    Proposers.run(preparation, options, iterations, context);
    // A run that ends at once should not report pieces as missing that it had no time to try.
    BooleanSupplier hurry = boxes.isComplete() ? context::shouldStop : new Grace(context);
    Optional<Ready> ready = preparation.ready(hurry);
    if (ready.isPresent()) {
      new SheetSearch(
              problem,
              ready.get().translation(),
              ready.get().job(),
              options,
              iterations,
              context,
              hurry)
          .run();
    } else {
      context.offer(boxes.layout());
    }
  }

  private static void onPlainStrip(
      Problem problem, SolveOptions options, long iterations, SolveContext context) {
    context.offer(Shelves.layoutOf(problem));
    Preparation preparation = new Preparation(problem);
    Proposers.run(preparation, options, iterations, context);
    preparation
        .ready(context::shouldStop)
        .ifPresent(
            ready ->
                new Search(ready.translation(), ready.job(), options, iterations, context).run());
  }
}
