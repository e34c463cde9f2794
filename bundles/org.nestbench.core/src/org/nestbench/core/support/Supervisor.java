package org.nestbench.core.support;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.nestbench.core.Instance;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;

/**
 * A run on a thread of its own, so that a front end stays in charge, and keeps what was found, when
 * an engine or a plug-in throws or does not listen.
 */
public final class Supervisor {
  /** How long a method may overrun its time limit before the result is taken without it. */
  public static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final long TICK_MILLIS = 100;
  private static final long STACK_BYTES = 64L << 20;

  /**
   * How a run ended.
   *
   * @param result what was found, also by a method that then threw
   * @param failure what it threw
   */
  public record Outcome(Result result, Optional<Throwable> failure) {}

  private final Run run;
  private final RunListener listener;

  /** On the run's clock. */
  private volatile double giveUpSeconds;

  public Supervisor(
      Instance instance, SolveMethod method, SolveOptions options, RunListener listener) {
    this.run = new Run(instance, method, options, listener);
    this.listener = listener;
    this.giveUpSeconds = options.timeLimit() + secondsOf(PATIENCE);
  }

  /** Waits for the run, and meanwhile calls {@code progress} on this thread. Call it once. */
  public Outcome execute(Consumer<Result> progress) throws InterruptedException {
    FutureTask<Result> task = new FutureTask<>(run::execute);
    Thread thread = new Thread(null, task, "run", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return follow(task, progress);
    } catch (ExecutionException e) {
      return new Outcome(snapshot(), Optional.of(Objects.requireNonNull(e.getCause())));
    } finally {
      // However the wait ends, nobody listens to the method any more.
      run.stop();
    }
  }

  /** Asks the method to stop, and waits for it no longer than this. Any thread. */
  public void stop(Duration patience) {
    double due = snapshot().seconds() + secondsOf(patience);
    synchronized (this) {
      giveUpSeconds = Math.min(giveUpSeconds, due);
    }
    run.stop();
  }

  /** Where the run stands now. Any thread. */
  public Result snapshot() {
    return run.snapshot();
  }

  private Outcome follow(FutureTask<Result> task, Consumer<Result> progress)
      throws ExecutionException, InterruptedException {
    while (true) {
      try {
        return new Outcome(task.get(TICK_MILLIS, TimeUnit.MILLISECONDS), Optional.empty());
      } catch (TimeoutException e) {
        Result now = snapshot();
        if (now.seconds() > giveUpSeconds) {
          listener.warned("the method has not stopped; this is the best that it reported");
          return new Outcome(now, Optional.empty());
        }
        progress.accept(now);
      }
    }
  }

  private static double secondsOf(Duration duration) {
    return duration.toMillis() / 1e3;
  }
}
