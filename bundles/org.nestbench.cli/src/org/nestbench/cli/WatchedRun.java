package org.nestbench.cli;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.core.Instance;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;

/** A run on its own thread, while the caller's shows progress, saves and heeds Ctrl-C. */
final class WatchedRun implements RunListener {
  private static final long TICK_MILLIS = 200;
  private static final long STACK_BYTES = 64L << 20;

  /** How long a method may take to stop before the result is taken without it. */
  private static final double PATIENCE_SECONDS = 10;

  private final Instance instance;
  private final double timeLimit;
  private final Terminal terminal;
  private final boolean verbose;
  private final Run run;
  private final AtomicInteger signals = new AtomicInteger();
  private volatile double stopSeconds;
  private volatile double firstLayoutSeconds = Double.NaN;
  private @Nullable ExecutionException failure;

  WatchedRun(
      Instance instance,
      SolveMethod method,
      SolveOptions options,
      Terminal terminal,
      boolean verbose) {
    this.instance = instance;
    this.timeLimit = options.timeLimit();
    this.stopSeconds = timeLimit;
    this.terminal = terminal;
    this.verbose = verbose;
    this.run = new Run(instance, method, options, this);
  }

  /** What was found, also by a method that then threw: see {@link #throwIfFailed()}. */
  Result execute(ResultFiles files) throws InterruptedException {
    FutureTask<Result> task = new FutureTask<>(run::execute);
    Thread thread = new Thread(null, task, "run", STACK_BYTES);
    thread.setDaemon(true);
    Interrupts.onSignal(this::interrupt);
    thread.start();
    while (true) {
      try {
        return task.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (ExecutionException e) {
        failure = e;
        return run.snapshot();
      } catch (TimeoutException e) {
        Result now = run.snapshot();
        if (signals.get() > 1 || now.seconds() > stopSeconds + PATIENCE_SECONDS) {
          terminal.warn("the method has not stopped; this is the best that it reported");
          return now;
        }
        terminal.progress(() -> SolveReport.progressOf(instance, now, timeLimit));
        now.solution().ifPresent(best -> files.checkpoint(instance, best, stopSeconds));
      }
    }
  }

  void throwIfFailed() throws ExecutionException {
    ExecutionException thrown = failure;
    if (thrown != null) {
      throw thrown;
    }
  }

  boolean wasInterrupted() {
    return signals.get() > 0;
  }

  /** Not a number while there is no layout. */
  double firstLayoutSeconds() {
    return firstLayoutSeconds;
  }

  private void interrupt() {
    double seconds = run.snapshot().seconds();
    // One Ctrl-C can arrive twice, from the terminal and from a wrapper such as timeout.
    if (!wasInterrupted() || seconds > stopSeconds + TICK_MILLIS / 1e3) {
      stopSeconds = Math.min(stopSeconds, seconds);
      if (signals.incrementAndGet() == 1) {
        terminal.note("stopping, and keeping the best layout so far");
      }
    }
    run.stop();
  }

  @Override
  public void layoutImproved(Result result) {
    if (Double.isNaN(firstLayoutSeconds)) {
      firstLayoutSeconds = result.seconds();
    }
    if (verbose) {
      terminal.note(SolveReport.progressOf(instance, result, timeLimit));
    }
  }

  @Override
  public void boundImproved(Result result) {
    if (verbose && result.solution().isPresent()) {
      terminal.note(SolveReport.progressOf(instance, result, timeLimit));
    }
  }

  @Override
  public void logged(String line) {
    if (verbose) {
      terminal.note(line);
    }
  }

  @Override
  public void warned(String message) {
    terminal.warn(message);
  }
}
