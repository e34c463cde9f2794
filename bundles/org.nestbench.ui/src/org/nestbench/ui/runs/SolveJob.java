package org.nestbench.ui.runs;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.core.support.Supervisor;
import org.nestbench.mip.method.FormulationMethod;
import org.nestbench.ui.shared.Errors;

/** A run as a job. */
final class SolveJob extends Job {
  /** Short, so that Stop is prompt even when an engine or a plug-in is slow to listen. */
  private static final Duration PATIENCE = Duration.ofMillis(400);

  private static final int TICKS = 1000;

  private final RunEntry entry;
  private final RunRecorder recorder;
  private final Supervisor supervisor;
  private final SolveMethod method;
  private final SolveOptions options;
  private int ticksShown;

  SolveJob(
      RunEntry entry, RunStore store, RunRequest request, SolveMethod method, RunWatcher watcher) {
    super("Solving " + entry.summary().instance() + " with " + entry.summary().method());
    this.entry = entry;
    this.recorder = new RunRecorder(entry, store, request, watcher);
    this.supervisor = new Supervisor(request.posed(), method, request.options(), recorder);
    this.method = method;
    this.options = request.options();
    addJobChangeListener(IJobChangeListener.onDone(event -> closeRecord()));
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == Runs.JOBS || family == entry;
  }

  @Override
  protected void canceling() {
    recorder.stopping();
    supervisor.stop(PATIENCE);
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    recorder.begin();
    SubMonitor progress = SubMonitor.convert(monitor, TICKS);
    try {
      Supervisor.Outcome outcome = supervisor.execute(now -> show(now, progress));
      Result result = outcome.result();
      outcome
          .failure()
          .ifPresentOrElse(
              this::fail,
              () ->
                  recorder.finish(
                      result, result.status().id(), noteOn(result, monitor.isCanceled())));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Status.OK_STATUS;
  }

  private void show(Result now, SubMonitor progress) {
    if (progress.isCanceled()) {
      supervisor.stop(PATIENCE);
    }
    recorder.update(now);
    recorder.keepIfDue();
    RunSummary.Figures figures = entry.summary().figures();
    int due = (int) Math.min(TICKS, TICKS * figures.seconds() / options.timeLimit());
    progress.worked(due - ticksShown);
    progress.subTask(Texts.figures(figures));
    ticksShown = due;
  }

  private String noteOn(Result result, boolean stopped) {
    if (stopped) {
      return "stopped";
    }
    String news = "no layout was found; allow more time or try the method auto";
    return result.solution().isPresent() ? "" : FormulationMethod.withAdvice(news, method, options);
  }

  private void fail(Throwable cause) {
    boolean expected =
        cause instanceof InputException || cause instanceof SolverUnavailableException;
    if (!expected) {
      StringWriter trace = new StringWriter();
      cause.printStackTrace(new PrintWriter(trace));
      recorder.logged(trace.toString());
    }
    recorder.finish(
        supervisor.snapshot(),
        RunSummary.FAILED,
        expected ? Errors.describe(cause) : cause.toString());
  }

  /** Also covers a job that was cancelled before it began. */
  private void closeRecord() {
    if (entry.summary().isRunning()) {
      recorder.finish(supervisor.snapshot(), RunSummary.INTERRUPTED, "stopped");
    }
    Runs.release(entry);
    Runs.changed();
  }
}
