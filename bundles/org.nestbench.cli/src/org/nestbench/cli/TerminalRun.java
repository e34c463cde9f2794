package org.nestbench.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Solution;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.support.Certificates;
import org.nestbench.core.support.Supervisor;
import org.nestbench.mip.method.FormulationMethod;

/** Shows a run on the terminal, saves it as it goes, and stops it at Ctrl-C. */
final class TerminalRun implements RunListener {
  /** One Ctrl-C can arrive twice, from the terminal and from a wrapper such as timeout. */
  private static final double ECHO_SECONDS = 0.2;

  private final Instance instance;
  private final double timeLimit;
  private final SolveMethod method;
  private final SolveOptions options;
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
    this.method = method;
    this.options = options;
    this.stopSeconds = timeLimit;
    this.terminal = terminal;
    this.verbose = verbose;
    this.supervisor = new Supervisor(instance, method, options, this);
  }

  /** Meanwhile shows the progress, and hands on the best layout so far. */
  Supervisor.Outcome execute(Consumer<Solution> meanwhile) throws InterruptedException {
    Interrupts.onSignal(this::interrupt);
    return supervisor.execute(
        now -> {
          terminal.progress(() -> SolveReport.progressOf(instance, now, timeLimit));
          now.solution().ifPresent(meanwhile);
        });
  }

  /**
   * Also writes the files and the summary, and returns the exit status.
   *
   * @param source what errors name as the job
   */
  int executeAndReport(ResultFiles files, boolean json, Path source)
      throws InterruptedException, InputException, ExecutionException {
    Supervisor.Outcome outcome = execute(best -> files.checkpoint(instance, best, stopSeconds));
    Result result = outcome.result();
    Optional<Solution> solution = result.solution();
    if (solution.isPresent()) {
      files.write(Document.of(instance, solution.get()));
    }
    if (outcome.failure().isPresent()) {
      throw new ExecutionException(outcome.failure().get());
    }
    SolveReport report = new SolveReport(instance, result, this, files);
    if (json) {
      terminal.result(Json.of(report.asMap()));
    } else {
      report.printOn(terminal);
    }
    if (solution.isEmpty()) {
      String news = "no layout was found; try a longer --time-limit or another --method";
      terminal.error(source + ": " + FormulationMethod.withAdvice(news, method, options));
      return ExitStatus.FAILED;
    }
    String certificate = options.valueOf(Certificates.FILE);
    if (!certificate.isEmpty() && !result.details().containsKey(Certificates.FILE.id())) {
      terminal.error(certificate + ": the run ended before the certificate was written");
      return ExitStatus.FAILED;
    }
    return SheetTexts.reportMissing(instance, solution.get().layout(), source, terminal);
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
