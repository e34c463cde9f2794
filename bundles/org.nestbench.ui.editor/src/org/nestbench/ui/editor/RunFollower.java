package org.nestbench.ui.editor;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.nestbench.core.Document;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Solution;
import org.nestbench.ui.editor.layout.Standing;
import org.nestbench.ui.editor.model.Draft;
import org.nestbench.ui.forms.Forms;
import org.nestbench.ui.forms.Typing;
import org.nestbench.ui.runs.RunSummary;
import org.nestbench.ui.runs.RunWatcher;
import org.nestbench.ui.shared.UiThread;

/**
 * Brings the layouts of one run into its job as they are found, all as one step. Once the user has
 * changed the layout, or undone that step, it only offers the result at the end.
 */
final class RunFollower implements RunWatcher {
  private static final double SECONDS_BETWEEN_LAYOUTS = 0.5;
  private static final int RETRY_MILLIS = 100;

  private record State(RunSummary summary, Optional<Document> best) {}

  private final JobPages pages;
  private final Notice notice;
  private final Draft draft;
  private final Instance job;
  private final Runnable soon;
  private final Set<String> warnings = new CopyOnWriteArraySet<>();
  private volatile @Nullable State latest;

  /** The job's solution as this run found or left it. */
  private Optional<Solution> expected;

  private @Nullable Layout delivered;
  private double nextSeconds;
  private int warningsShown;
  private boolean over;

  RunFollower(JobPages pages, Notice notice) {
    this.pages = pages;
    this.notice = notice;
    draft = pages.layout().draft();
    job = draft.committed().instance();
    expected = draft.committed().solution();
    soon = UiThread.throttled(pages.control(), this::follow);
    notice.show("");
    pages.layoutPanel().showProgress("Solving...");
  }

  /** A later run takes its place; this one still goes into the history. */
  void dismiss() {
    over = true;
  }

  @Override
  public void changed(RunSummary summary, Optional<Document> best) {
    latest = new State(summary, best);
    soon.run();
  }

  @Override
  public void warned(String message) {
    warnings.add(Forms.sentence(message) + ".");
  }

  private void follow() {
    State state = latest;
    if (over || state == null) {
      return;
    }
    RunSummary run = state.summary();
    double seconds = run.figures().seconds();
    pages
        .layoutPanel()
        .showProgress(
            run.isRunning()
                ? "Solving for %d s; Stop keeps the best so far.".formatted(Math.round(seconds))
                : "");
    if (isUserAtWork()) {
      pages.control().getDisplay().timerExec(RETRY_MILLIS, soon);
      return;
    }
    over = !run.isRunning();
    if (warnings.size() > warningsShown) {
      warningsShown = warnings.size();
      notice.show(String.join("\n", warnings));
    }
    Optional<Document> best = state.best();
    boolean untouched = draft.committed().solution().equals(expected);
    if (best.isPresent()
        && untouched
        && (over || seconds >= nextSeconds && layoutOf(best.get()) != delivered)) {
      nextSeconds = seconds + SECONDS_BETWEEN_LAYOUTS;
      deliver(best.get());
    } else if (best.isPresent() && over) {
      notice.offer(
          "You changed the layout while the run went on. Its result: "
              + Standing.figuresOf(best.get())
              + ".",
          new Notice.Offer(
              "Use It",
              () -> {
                notice.show("");
                deliver(best.get());
              }));
    }
    if (over && (best.isEmpty() || run.status().equals(RunSummary.FAILED))) {
      notice.show(
          (best.isEmpty() ? "The run has no layout: " : "The run has failed: ") + run.note() + ".");
    }
  }

  /** A drag, a dialog or a value being typed would end on another layout than it began on. */
  private boolean isUserAtWork() {
    Shell window = pages.control().getShell();
    return pages.front().isBusy()
        || Questions.isAnyOpen(window.getDisplay())
        || pages.front() == pages.layout() && Typing.isPendingIn(window);
  }

  /** What was proved or verified without rotation says nothing of the job itself. */
  private Document forJob(Document solved) {
    return solved.instance().equals(job)
        ? solved
        : Document.of(job, Solution.of(job, layoutOf(solved)));
  }

  private void deliver(Document solved) {
    delivered = layoutOf(solved);
    if (solved.instance().equals(job)) {
      pages.layout().trust(layoutOf(solved));
    }
    pages.layout().viewer().deselectAll();
    draft.applyAs(this, "Solve", draft.committed().withNested(Optional.of(forJob(solved))));
    expected = draft.committed().solution();
  }

  private static Layout layoutOf(Document solved) {
    return solved.solution().orElseThrow().layout();
  }
}
