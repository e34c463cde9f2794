package org.nestbench.ui.views.plans;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.nestbench.bench.Bench;
import org.nestbench.bench.BenchFolder;
import org.nestbench.bench.BenchListener;
import org.nestbench.bench.Plan;
import org.nestbench.bench.Product;
import org.nestbench.bench.Progress;
import org.nestbench.bench.Result;
import org.nestbench.bench.Results;
import org.nestbench.bench.Task;
import org.nestbench.bench.report.Report;
import org.nestbench.core.SheetFigures;
import org.nestbench.core.io.Documents;
import org.nestbench.ui.runs.RunSummary;
import org.nestbench.ui.runs.Runs;
import org.nestbench.ui.shared.Errors;
import org.nestbench.ui.shared.UiThread;
import org.nestbench.ui.shared.Workspace;

/**
 * Runs a plan into the folder NAME-results beside it, as the bench command would: each run in a
 * process of its own, and only those that the folder lacks.
 */
final class PlanJob extends Job {
  private final Path plan;
  private final @Nullable Path instances;
  private final Path folder;

  private PlanJob(Path plan, @Nullable Path instances) {
    super("Running the plan " + plan.getFileName());
    this.plan = plan;
    this.instances = instances;
    this.folder = plan.resolveSibling(Documents.stem(plan) + "-results");
  }

  /**
   * Does nothing if the plan is running already.
   *
   * @param instances the folder of the instances, if they are not beside the plan
   */
  static void start(Path plan, @Nullable Path instances) {
    if (Job.getJobManager().find(plan).length == 0) {
      new PlanJob(plan, instances).schedule();
    }
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == Runs.JOBS || plan.equals(family);
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    Plan read;
    try {
      read = Plan.read(plan, instances, Map.of(), List.of());
    } catch (IOException e) {
      UiThread.run(() -> offerInstanceFolder(Errors.describe(e)));
      return Status.OK_STATUS;
    }
    try {
      BenchFolder bench = BenchFolder.prepare(folder, read);
      Follower follower = new Follower(SubMonitor.convert(monitor, bench.tasks().size()));
      adoptAll();
      Bench.run(bench, Product.current(), 1, follower, monitor::isCanceled);
      if (!Results.read(folder).isEmpty()) {
        Report report = Report.write(folder);
        if (!report.contradictions().isEmpty()) {
          Errors.show("Runs contradict each other", String.join("\n\n", report.contradictions()));
        }
      }
      Workspace.refresh(folder.resolve(Results.FILE));
      ProfileView.show(folder);
    } catch (IOException | CoreException e) {
      Errors.show("Cannot run the plan", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Status.OK_STATUS;
  }

  /** The plans that ship with Nestbench name instances that the user keeps somewhere else. */
  private void offerInstanceFolder(String fault) {
    Shell shell = Errors.shell();
    String text = LegacyActionTools.escapeMnemonics(fault);
    if (MessageDialog.open(
            MessageDialog.ERROR,
            shell,
            "Cannot read the plan",
            text,
            SWT.NONE,
            IDialogConstants.CLOSE_LABEL,
            "Look for Instances &Elsewhere...")
        == 1) {
      String chosen = new DirectoryDialog(shell).open();
      if (chosen != null) {
        start(plan, Path.of(chosen));
      }
    }
  }

  private void adoptAll() throws IOException {
    for (Result result : Results.read(folder)) {
      adopt(result);
    }
    ProfileView.show(folder);
  }

  private void adopt(Result result) throws IOException {
    Optional<Path> log = result.log(folder);
    Instant ended =
        log.isPresent() ? Files.getLastModifiedTime(log.get()).toInstant() : Instant.now();
    RunSummary summary =
        new RunSummary(
            result.instance(),
            "",
            result.label(),
            result.text("solver"),
            "%s s, threads %s, seed %s, plan %s"
                .formatted(
                    result.text("time_limit"),
                    result.text("threads"),
                    result.text("seed"),
                    plan.getFileName()),
            ended.minusMillis(Math.round(1000 * result.number("wall_seconds"))),
            Math.round(result.number("pieces")),
            result.status(),
            result.text("message"),
            new RunSummary.Figures(
                result.length(),
                result.lowerBound(),
                result.number("density"),
                Math.round(result.number("nodes")),
                result.seconds(),
                (int) result.number("sheets"),
                sheetFiguresOf(result)));
    String key =
        String.join(
            "\n",
            folder.toString(),
            result.instance(),
            result.label(),
            result.text("seed"),
            result.text("log"),
            result.text("wall_seconds"));
    Runs.adopt(key, summary, result.solution(folder), log);
  }

  private static Optional<SheetFigures> sheetFiguresOf(Result result) {
    return result.onSheets() && result.hasLayout()
        ? Optional.of(
            new SheetFigures(
                result.number("cost"),
                result.number("cost_bound"),
                result.number("material"),
                result.number("material_bound"),
                Math.round(result.number("unplaced")),
                Math.round(result.number("extra"))))
        : Optional.empty();
  }

  private final class Follower implements BenchListener {
    private final SubMonitor monitor;
    private String standing = "";
    private int done;

    Follower(SubMonitor monitor) {
      this.monitor = monitor;
    }

    @Override
    public void begun(Progress progress) {
      monitor.worked(progress.done() - done);
      done = progress.done();
      standing =
          "run %s of %s, about %s min left"
              .formatted(done + 1, progress.total(), progress.left().toMinutes() + 1);
    }

    @Override
    public void started(Task task) {
      monitor.subTask(task.instance() + " with " + task.label() + ": " + standing);
    }

    @Override
    public void finished(Result result, Progress progress) {
      begun(progress);
      try {
        adopt(result);
      } catch (IOException e) {
        ILog.get().error("Cannot copy a run of " + folder + " into the history", e);
      }
      ProfileView.show(folder);
    }
  }
}
