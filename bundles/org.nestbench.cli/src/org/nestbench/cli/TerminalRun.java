package org.nestbench.cli;

import java.time.Duration;
import org.nestbench.core.Instance;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.support.Supervisor;

/** Shows a run on the terminal, saves it as it goes, and stops it at Ctrl-C. */
final class TerminalRun implements RunListener {
  /** One Ctrl-C can arrive twice, from the terminal and from a wrapper such as timeout. */
  private static final double ECHO_SECONDS = 0.2;

  private final Instance instance;
  private final double timeLimit;
  private final Terminal terminal;
  private final boolean verbose;
  private final Supervisor supervisor;
  private volatile boolean interrupted;
  private volatile double stopSeconds;
  private volatile double firstLayoutSeconds = Double.NaN;

  TerminalRun(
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
    this.supervisor = new Supervisor(instance, method, options, this);
  }

  Supervisor.Outcome execute(ResultFiles files) throws InterruptedException {
    Interrupts.onSignal(this::interrupt);
    return supervisor.execute(
        now -> {
          terminal.progress(() -> SolveReport.progressOf(instance, now, timeLimit));
          now.solution().ifPresent(best -> files.checkpoint(instance, best, stopSeconds));
        });
  }

  boolean wasInterrupted() {
    return interrupted;
  }

  /** Not a number while there is no layout. */
  double firstLayoutSeconds() {
    return firstLayoutSeconds;
  }

  private synchronized void interrupt() {
    double seconds = supervisor.snapshot().seconds();
    if (!interrupted) {
      interrupted = true;
      stopSeconds = Math.min(stopSeconds, seconds);
      terminal.note("stopping, and keeping the best layout so far");
      supervisor.stop(Supervisor.PATIENCE);
    } else if (seconds > stopSeconds + ECHO_SECONDS) {
      supervisor.stop(Duration.ZERO);
    }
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
