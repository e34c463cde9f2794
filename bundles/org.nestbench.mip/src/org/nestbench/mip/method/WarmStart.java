package org.nestbench.mip.method;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.nestbench.core.InputException;
import org.nestbench.core.Layout;
import org.nestbench.core.Verifier;
import org.nestbench.core.service.Parameter;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.core.wording.Setting;
import org.nestbench.geometry.Decimals;

/**
 * Some seconds of the heuristic before a model is built. It has a run of its own, so that it paces
 * itself by these seconds, and none of its figures pass for the model's.
 */
record WarmStart(SolveMethod heuristic, double seconds) {
  static final Parameter SECONDS =
      Parameter.of(
          "warm-start",
          "Warm start (s)",
          "Seconds of the time limit for the heuristic, whose layout then starts the model and"
              + " tightens the upper bound on L; 0 for none.",
          Parameter.Kind.NUMBER,
          "0");

  /** For options that have passed their parameters' checks. */
  static double secondsIn(SolveOptions options) {
    return Double.parseDouble(options.valueOf(SECONDS));
  }

  /** Empty if the options ask for none. */
  static Optional<WarmStart> in(SolveOptions options, Optional<SolveMethod> heuristic)
      throws InputException {
    double seconds = secondsIn(options);
    if (seconds < 0) {
      throw new InputException(
          Setting.named(SECONDS.id())
              + " must be 0 seconds or more, not "
              + options.valueOf(SECONDS));
    } else if (seconds > 0 && heuristic.isEmpty()) {
      throw new InputException(
          Setting.named(SECONDS.id()) + " needs the method heuristic, which is not installed");
    }
    return heuristic.filter(any -> seconds > 0).map(method -> new WarmStart(method, seconds));
  }

  /**
   * The shortest valid layout found with the poses that the model would have without a warm start,
   * or else the given start.
   *
   * @param start a valid layout, which sets the poses and from which the heuristic goes on
   * @param found gets each shorter layout, unverified and on any thread
   */
  Optional<Layout> search(
      Problem problem,
      Optional<Layout> start,
      SolveOptions options,
      BooleanSupplier stopped,
      Consumer<Layout> found,
      Consumer<String> log)
      throws InputException, SolverUnavailableException {
    PinnedJob job = new PinnedJob(new PosedPieces(problem, start));
    SolveOptions own =
        new SolveOptions(
            Math.min(seconds, options.timeLimit()),
            options.gap(),
            options.threads(),
            options.seed(),
            start.flatMap(job::pinned),
            Map.of());
    RunListener listener =
        new RunListener() {
          @Override
          public void layoutImproved(Result result) {
            result.solution().ifPresent(best -> found.accept(job.unpinned(best.layout())));
          }
        };
    Result result = await(new Run(job.instance(), heuristic, own, listener), stopped);
    log.accept(
        String.format(
            Locale.ROOT,
            "warm start: %s after %.2f s of the heuristic",
            result
                .solution()
                .map(best -> "length " + Decimals.brief(best.length()))
                .orElse("no layout"),
            result.seconds()));
    return result
        .solution()
        .map(best -> job.unpinned(best.layout()))
        .filter(layout -> new Verifier(problem.instance()).faultsOf(layout).isEmpty())
        .or(() -> start);
  }

  private static Result await(Run run, BooleanSupplier stopped)
      throws InputException, SolverUnavailableException {
    Background<Result> work = new Background<>("Warm start", run::execute);
    try {
      while (true) {
        Optional<Result> result = work.poll();
        if (result.isPresent()) {
          return result.get();
        } else if (stopped.getAsBoolean()) {
          run.stop();
        }
      }
    } finally {
      run.stop();
    }
  }
}
