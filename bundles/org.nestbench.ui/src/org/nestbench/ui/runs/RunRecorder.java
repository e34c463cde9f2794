package org.nestbench.ui.runs;

import java.io.FileWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Solution;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.RunListener;
import org.nestbench.ui.shared.Disk;
import org.nestbench.ui.shared.Errors;

/** Writes what a run reports into its entry and onto the disk, until the run is over. */
final class RunRecorder implements RunListener {
  private static final int MOST_SAMPLES = 500;
  private static final double SECONDS_BETWEEN_LINES = 0.5;

  private final RunEntry entry;
  private final RunStore store;
  private final Instance instance;
  private final LogTail log = new LogTail();
  private final List<Sample> samples = new CopyOnWriteArrayList<>();
  private PrintWriter logFile = new PrintWriter(Writer.nullWriter());
  private boolean over;
  private double nextLineSeconds;

  RunRecorder(RunEntry entry, RunStore store, Instance instance) {
    this.entry = entry;
    this.store = store;
    this.instance = instance;
    entry.setDetails(Optional.of(new RunEntry.Details(Optional.empty(), log, samples)));
  }

  /** Puts the run on disk at once, so that even a crash leaves its row and its log. */
  synchronized void begin() {
    RunSummary run = entry.summary();
    try {
      store.save(entry, run, samples);
      logFile =
          new PrintWriter(
              new FileWriter(store.logFile(entry).toFile(), StandardCharsets.UTF_8), true);
    } catch (IOException e) {
      warned("this run cannot be kept on disk: " + Errors.describe(e));
    }
    logged(
        "%s on %s, %s pieces; %s"
            .formatted(run.method(), run.instance(), run.pieces(), run.settings()));
  }

  @Override
  public synchronized void layoutImproved(Result result) {
    sample(result);
    if (result.seconds() >= nextLineSeconds) {
      nextLineSeconds = result.seconds() + SECONDS_BETWEEN_LINES;
      logged(Texts.seconds(result.seconds()) + ": " + Texts.figures(entry.summary().figures()));
    }
  }

  @Override
  public void boundImproved(Result result) {
    sample(result);
  }

  @Override
  public synchronized void logged(String line) {
    if (!over) {
      line.lines().forEach(log::add);
      logFile.println(line);
      Runs.changed();
    }
  }

  @Override
  public void warned(String message) {
    logged("warning: " + message);
  }

  /** Shows where the run stands. */
  synchronized void update(Result result) {
    if (!over) {
      Optional<Document> best = result.solution().map(solution -> Document.of(instance, solution));
      entry.setDetails(Optional.of(new RunEntry.Details(best, log, samples)));
      entry.setSummary(entry.summary().withResult(instance, result));
      Runs.changed();
    }
  }

  /** Ends the record; a method that is still busy is not heard any more. */
  synchronized void finish(Result result, String status, String note) {
    sample(result);
    RunSummary last = entry.summary().withStatus(status, note);
    logged(
        "%s after %s: %s"
            .formatted(
                status,
                Texts.seconds(result.seconds()),
                Texts.figures(last.figures()) + (note.isEmpty() ? "" : "; " + note)));
    try {
      Optional<Solution> solution = result.solution();
      if (solution.isPresent()) {
        Disk.documents()
            .write(Document.of(instance, solution.get()), store.solutionFile(entry), this::warned);
      }
      store.save(entry, last, samples);
    } catch (IOException | InputException e) {
      warned("this run cannot be kept on disk; export its layout now: " + Errors.describe(e));
    } finally {
      over = true;
      logFile.close();
      entry.setSummary(last);
    }
  }

  private synchronized void sample(Result result) {
    if (over) {
      return;
    }
    update(result);
    if (samples.size() >= MOST_SAMPLES) {
      // Keeping every other sample bounds the memory and leaves the curves' shape.
      List<Sample> all = List.copyOf(samples);
      samples.clear();
      samples.addAll(IntStream.range(0, all.size() / 2).mapToObj(i -> all.get(2 * i)).toList());
    }
    samples.add(entry.summary().figures().sample());
  }
}
