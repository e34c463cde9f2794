package org.nestbench.search.exact.tree;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.search.exact.cells.CellTables;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.certify.Mark;
import org.nestbench.search.exact.certify.Transcript;
import org.nestbench.search.exact.tree.TreeSearch.Step;

/**
 * The search for every layout below a ceiling that beats the incumbent, on several threads. It runs
 * a number of nodes at a time. A thread without work gets the top open branch of a busy one.
 */
public final class Proof {
  private static final int STEPS_PER_CHECK = 64;

  /** Where its steps are written, if they are. */
  public final Optional<Transcript> transcript;

  private final SearchModel model;
  private final Incumbent incumbent;
  private final SolveContext context;
  private final double ceiling;
  private final AtomicLong nodes = new AtomicLong();

  /** The searches that no thread is working on. */
  private final Deque<TreeSearch> waiting = new ArrayDeque<>();

  /** These wait until no search does, so that few are ever half done. */
  private final Deque<Subtree> unbegun;

  /** Of the last call of {@link #advance}, without the time that threads were kept waiting. */
  private final LongAdder busyNanos = new LongAdder();

  private long nodesBefore;

  private int working;
  private volatile int hungry;
  private volatile boolean paused;
  private volatile boolean doubted;

  public Proof(
      SearchModel model,
      Incumbent incumbent,
      SolveContext context,
      Frontier start,
      Optional<Transcript> transcript) {
    this.transcript = transcript;
    this.model = model;
    this.incumbent = incumbent;
    this.context = context;
    ceiling = start.target();
    nodes.set(start.nodes());
    unbegun = new ArrayDeque<>(start.open());
  }

  /** The length that is being refuted. */
  public double target() {
    return Math.min(ceiling, incumbent.target());
  }

  public long nodes() {
    return nodes.get();
  }

  /** One thread's speed of late. */
  public double nodesPerBusySecond() {
    return 1e9 * (nodes.get() - nodesBefore + 1) / (busyNanos.sum() + 1);
  }

  public synchronized boolean isFinished() {
    return !hasWork() && working == 0;
  }

  /** Whether the model is proved to have no layout within {@link #target()}. */
  public boolean refutesTarget() {
    return isFinished() && !doubted;
  }

  /**
   * Where it stands between two calls of {@link #advance}, which this does not disturb. Empty once
   * a part of the search has been dropped without proof.
   */
  public synchronized Optional<Frontier> frontier() throws IOException {
    if (doubted || working > 0 || model.tables.fault().isPresent()) {
      return Optional.empty();
    }
    Optional<Transcript> aside = transcript.map(Transcript::aside);
    List<Subtree> open = new ArrayList<>();
    waiting.forEach(search -> open.addAll(search.open(aside)));
    open.addAll(unbegun);
    Optional<Mark> steps =
        aside.isPresent() ? Optional.of(transcript.get().mark(aside.get())) : Optional.empty();
    return Optional.of(new Frontier(target(), nodes.get(), open, steps));
  }

  public void advance(long moreNodes, int threads) {
    nodesBefore = nodes.get();
    busyNanos.reset();
    long limit = nodesBefore + moreNodes;
    paused = false;
    List<CompletableFuture<?>> helpers = new ArrayList<>();
    for (int thread = 1; thread < threads; thread++) {
      helpers.add(CompletableFuture.runAsync(() -> work(limit), Proof::startThread));
    }
    try {
      work(limit);
    } finally {
      CompletableFuture.allOf(helpers.toArray(CompletableFuture[]::new)).join();
    }
  }

  private void work(long limit) {
    try {
      for (Optional<TreeSearch> search = take(); search.isPresent(); search = take()) {
        putDown(search.get(), run(search.get(), limit));
      }
    } catch (CellTables.Stopped e) {
      // The search in hand is lost, and stays counted as work, so this proof never finishes.
      doubted = true;
    } finally {
      pause();
    }
  }

  /** Whether the search came to its end. */
  private boolean run(TreeSearch search, long limit) {
    while (!paused) {
      double target = target();
      long before = search.nodes;
      long start = System.nanoTime();
      Step step = search.advance(model.tables.cutoffFor(target), STEPS_PER_CHECK);
      busyNanos.add(System.nanoTime() - start);
      context.addNodes(search.nodes - before);
      long total = nodes.addAndGet(search.nodes - before);
      if (step == Step.EXHAUSTED) {
        return true;
      } else if (step == Step.PLACED) {
        incumbent.take(search.found(), target);
      } else if (hungry > 0 && search.canSplit()) {
        give(TreeSearch.of(model, search.split(), transcript));
      }
      if (total >= limit || context.shouldStop()) {
        pause();
      }
    }
    return false;
  }

  private synchronized Optional<TreeSearch> take() {
    while (!hasWork() && working > 0 && !paused) {
      hungry++;
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        pause();
      }
    }
    if (paused || !hasWork()) {
      return Optional.empty();
    }
    working++;
    return Optional.of(
        waiting.isEmpty() ? TreeSearch.of(model, unbegun.remove(), transcript) : waiting.remove());
  }

  private boolean hasWork() {
    return !waiting.isEmpty() || !unbegun.isEmpty();
  }

  private synchronized void putDown(TreeSearch search, boolean exhausted) {
    if (search.doubted) {
      doubted = true;
    }
    if (!exhausted) {
      waiting.add(search);
    }
    working--;
  }

  private synchronized void give(TreeSearch search) {
    waiting.add(search);
    wakeAll();
  }

  private synchronized void pause() {
    paused = true;
    wakeAll();
  }

  /** Those who still find no work count themselves hungry again. */
  private void wakeAll() {
    hungry = 0;
    notifyAll();
  }

  private static void startThread(Runnable task) {
    Thread thread = new Thread(task, "nestbench-exact");
    thread.setDaemon(true);
    thread.start();
  }
}
