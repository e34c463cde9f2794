package org.nestbench.cli;

import java.time.Duration;
import java.util.Locale;
import org.nestbench.bench.BenchListener;
import org.nestbench.bench.Progress;
import org.nestbench.bench.Result;
import org.nestbench.bench.Task;
import org.nestbench.bench.report.Text;

/** A line for each finished run, with the time left. */
record BenchProgress(Terminal terminal) implements BenchListener {
  @Override
  public void begun(Progress progress) {
    int missing = progress.total() - progress.done();
    if (missing > 0) {
      terminal.note(missing + " of " + progress.total() + " runs to do; " + timeLeft(progress));
    }
  }

  @Override
  public void started(Task task) {
    terminal.progress(() -> "running " + task.method());
  }

  @Override
  public void finished(Result run, Progress progress) {
    String outcome =
        run.failed()
            ? run.text("message")
            : run.onSheets()
                ? Text.onSheets(run) + ", " + Text.fixed(run.seconds(), 2) + " s"
                : "length %s, bound %s, %s s"
                    .formatted(
                        Text.significant(run.length(), 7),
                        Text.significant(run.lowerBound(), 7),
                        Text.fixed(run.seconds(), 2));
    terminal.note(
        ("[" + progress.done() + "/" + progress.total() + "] ")
            + (run.instance() + ", " + run.label() + ", seed " + run.text("seed"))
            + (": " + run.status() + ", " + outcome)
            + (progress.done() < progress.total() ? "; " + timeLeft(progress) : ""));
  }

  private static String timeLeft(Progress progress) {
    return progress.left().equals(progress.atMost())
        ? "up to " + clock(progress.atMost()) + " left"
        : "about " + clock(progress.left()) + " left (up to " + clock(progress.atMost()) + ")";
  }

  private static String clock(Duration time) {
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
  }
}
