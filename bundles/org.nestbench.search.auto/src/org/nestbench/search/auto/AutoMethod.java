package org.nestbench.search.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.service.Parameter;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.core.support.Certificates;
import org.nestbench.core.support.Checkpoints;
import org.nestbench.core.support.Forecaster;
import org.nestbench.core.support.Leeway;
import org.nestbench.search.auto.Turns.Part;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The default method: the heuristic and the exact search take turns and share the best layout. */
@Component(service = SolveMethod.class, property = "id=auto")
public final class AutoMethod implements SolveMethod {
  private final SolveMethod heuristic;
  private final SolveMethod exact;

  @Activate
  public AutoMethod(
      @Reference(target = "(id=heuristic)") SolveMethod heuristic,
      @Reference(target = "(id=exact)") SolveMethod exact) {
    this.heuristic = heuristic;
    this.exact = exact;
  }

  @Override
  public String id() {
    return "auto";
  }

  @Override
  public Set<Feature> supports() {
    return heuristic.supports();
  }

  @Override
  public String title() {
    return "Automatic";
  }

  @Override
  public String description() {
    return "Gives a layout at once and improves it until the time is up or it is proved the"
        + " shortest. The heuristic and the exact search take turns.";
  }

  @Override
  public List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>(heuristic.parameters());
    parameters.add(Certificates.FILE);
    parameters.add(Checkpoints.FILE);
    return parameters;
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
  public void check(Problem problem, SolveOptions options) throws InputException {
    heuristic.check(problem, options);
    exact.check(problem, alone(options));
  }

  @Override
  public void solve(Problem problem, SolveOptions options, SolveContext context)
      throws InputException, SolverUnavailableException {
    boolean counted =
        !options.parameters().getOrDefault("iterations", "0").strip().matches("[-+]?0+");
    if (Checkpoints.areWantedBy(options)) {
      if (counted) {
        context.warn("a run with a checkpoint aims at the proof, and has no iteration limit");
      }
      // It calls the heuristic itself, for as long as that pays.
      exact.solve(problem, options, context);
      return;
    } else if (counted) {
      context.log("with an iteration limit only the heuristic runs, as turns depend on the clock");
      // Without any time, the exact search still writes down the bound that there is.
      exact.solve(problem, alone(options), context.until(() -> true));
      heuristic.solve(problem, options, context);
      return;
    }
    Turns turns = new Turns(problem, context);
    CompletableFuture<?> proof =
        CompletableFuture.runAsync(() -> prove(problem, options, turns), AutoMethod::start)
            .handle(
                (nothing, failure) -> {
                  if (failure != null) {
                    // The layout is worth more to the user than a better bound.
                    context.warn("the exact search failed and was left out: " + failure.getCause());
                  }
                  turns.leave();
                  return true;
                });
    boolean done = false;
    try {
      SolveContext inTurns = turns.contextFor(Part.HEURISTIC);
      Windows windows = new Windows(problem.instance(), options, heuristic, exact, context);
      heuristic.solve(problem, options, Windows.suit(problem) ? windows.within(inTurns) : inTurns);
      done = true;
    } finally {
      if (!done) {
        turns.abort();
      }
      turns.leave();
      proof.join();
    }
  }

  private void prove(Problem problem, SolveOptions options, Turns turns) {
    SolveContext context = turns.contextFor(Part.EXACT);
    try {
      turns.awaitTurn(Part.EXACT);
      if (exact instanceof Forecaster forecaster) {
        forecaster.solve(problem, alone(options), context, turns::follow);
      } else {
        exact.solve(problem, alone(options), context);
      }
      if (problem.fillers().isEmpty()
          && context.lowerBound() >= context.bestLength() * (1 - Leeway.GAP)) {
        turns.abort();
      }
    } catch (InputException | SolverUnavailableException failure) {
      context.warn("the exact search could not finish: " + failure.getMessage());
    }
  }

  /** Left to itself, the exact search would call the heuristic between its rounds. */
  private static SolveOptions alone(SolveOptions options) {
    return options.withParameter("use-heuristic", "false");
  }

  private static void start(Runnable task) {
    Thread thread = new Thread(task, "nestbench-auto");
    thread.setDaemon(true);
    thread.start();
  }
}
