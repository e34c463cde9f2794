package org.nestbench.search.exact.checkpoint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.Layout;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.support.Causes;
import org.nestbench.core.support.Certificates;
import org.nestbench.core.support.Checkpoints;
import org.nestbench.core.wording.Setting;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.certify.Bounds;
import org.nestbench.search.exact.certify.StepsFolder;
import org.nestbench.search.exact.checkpoint.Checkpoint.Part;
import org.nestbench.search.exact.checkpoint.Checkpoint.Progress;

/** Takes a run up from its checkpoint, and keeps that file up to date. */
public final class Keeper implements AutoCloseable {
  /** The pause between two checkpoints grows with the run, up to a little under a minute. */
  private static final long SHORTEST_NANOS = 1_000_000_000L;

  private static final long LONGEST_NANOS = 55_000_000_000L;

  /** Where the searches stand; empty if one of them has dropped something without proof. */
  public interface Snapshot {
    Optional<Progress> take() throws IOException;
  }

  /** With the checkpoint's bound. */
  public final Bounds bounds;

  private final Path file;
  private final String job;
  private final SolveContext context;
  private final Optional<StepsFolder> steps;
  private final Optional<Part> part;
  private final long began = System.nanoTime();
  private Progress progress;
  private Optional<Checkpoint> saved = Optional.empty();
  private boolean frozen;
  private volatile long due = began;

  private Keeper(
      Path file,
      Problem problem,
      SolveOptions options,
      SolveContext context,
      Optional<StepsFolder> steps)
      throws InputException {
    this.file = file;
    this.context = context;
    this.steps = steps;
    job = Digests.of(problem.instance());
    // Read under the lock, as another run may have had the file until now.
    Optional<Checkpoint> stored = storedIn(file, problem, options);
    part = stored.flatMap(Checkpoint::part);
    progress = stored.map(Checkpoint::progress).orElse(new Progress(options.gap(), 0, List.of()));
    bounds = new Bounds(options, context, steps);
    if (stored.isPresent()) {
      stored.get().offerLayout(context);
      if (steps.isPresent()) {
        steps.get().reopen(stored.get().marks());
      }
      bounds.restore(stored.get().proved());
      context.log("going on from " + file);
    }
  }

  /** Refuses a job that has no proof to keep, and a file that is not this run's to go on from. */
  public static void check(Problem problem, SolveOptions options) throws InputException {
    requireProvable(problem, "checkpoints");
    Path file = Path.of(options.valueOf(Checkpoints.FILE));
    Path certificate = Path.of(options.valueOf(Certificates.FILE));
    if (file.toAbsolutePath().normalize().equals(certificate.toAbsolutePath().normalize())) {
      throw new InputException(file + ": cannot be both the checkpoint and the certificate");
    }
    storedIn(file, problem, options);
  }

  /**
   * @param what the subject of the refusal, in the plural
   */
  public static void requireProvable(Problem problem, String what) throws InputException {
    Set<Feature> beyond =
        Feature.unsupported(problem.instance(), Set.of(Feature.ZONES, Feature.LOCKED));
    String lead = what + " do not cover ";
    if (!beyond.isEmpty()) {
      throw new InputException(lead + Feature.titlesOf(beyond));
    } else if (!problem.coversAllPoses() || !SearchModel.coversAllVariants(problem)) {
      throw new InputException(
          lead + "free angles, or other jobs in which the exact search cannot try every pose");
    } else if (problem.types().isEmpty()) {
      throw new InputException(lead + "a job whose pieces are all locked");
    }
    int searchable = SearchModel.searchablePieces(problem);
    if (searchable < problem.copies().size()) {
      throw new InputException(
          lead + "a job of which the exact search can hold only " + searchable + " pieces");
    }
  }

  /**
   * @param certified whether a new checkpoint is to keep the steps; an old one goes on as it began
   */
  public static Keeper open(
      Path file, Problem problem, SolveOptions options, SolveContext context, boolean certified)
      throws InputException {
    boolean keepsSteps = Files.exists(file) ? CheckpointFile.read(file).certified() : certified;
    Optional<StepsFolder> steps =
        keepsSteps ? Optional.of(StepsFolder.lock(file)) : Optional.empty();
    try {
      return new Keeper(file, problem, options, context, steps);
    } catch (InputException e) {
      if (steps.isPresent()) {
        steps.get().close();
      }
      throw e;
    }
  }

  /** As it is on the disk. */
  public Progress progress() {
    return progress;
  }

  /** What this run has last written. */
  public Checkpoint saved() {
    return saved.orElseThrow();
  }

  public Optional<Part> part() {
    return part;
  }

  /** Any thread. */
  public boolean isDue() {
    return System.nanoTime() - due >= 0;
  }

  /** The next checkpoint is due after a pause from now. */
  public void putOff() {
    long now = System.nanoTime();
    due = now + Math.max(SHORTEST_NANOS, Math.min(LONGEST_NANOS, now - began));
  }

  /**
   * Writes the layout, the bound and the trees. Once a search is unsound, the trees stay as they
   * were before, so that another run can try again from there.
   *
   * @return whether the trees are those of the snapshot
   */
  public boolean save(Snapshot snapshot) throws InputException {
    putOff();
    try {
      Optional<Progress> taken = frozen ? Optional.empty() : snapshot.take();
      if (taken.isEmpty() && !frozen) {
        frozen = true;
        // The steps of a stored probe may yet become those of the bound, and must not be cut back.
        progress = progress.with(progress.trees().stream().map(t -> t.at(t.proof())).toList());
        context.warn(
            "a part of the search is in doubt, so " + file + " keeps the proof as it was before");
      }
      Layout layout = context.best().orElse(new Layout(List.of()));
      Checkpoint checkpoint =
          new Checkpoint(
              job, steps.isPresent(), layout, bounds.proved(), taken.orElse(progress), part);
      CheckpointFile.write(file, checkpoint);
      saved = Optional.of(checkpoint);
      progress = checkpoint.progress();
      bounds.keepOnly(checkpoint.marks());
    } catch (IOException e) {
      throw new InputException(
          StepsFolder.beside(file) + ": cannot be written: " + Causes.of(e), e);
    }
    context.report(Checkpoints.FILE.id(), file.toString());
    return !frozen;
  }

  /** For a run whose searches have not begun, or not gone on since they were saved. */
  public void saveLayoutAndBound() throws InputException {
    save(() -> Optional.of(progress));
  }

  public void reportPart() {
    if (part.isPresent()) {
      boolean closed = progress.trees().stream().allMatch(tree -> tree.proof().open().isEmpty());
      context.report("part", part.get().number() + " of " + part.get().count());
      context.report("part_status", closed ? "finished" : "open");
    }
  }

  @Override
  public void close() throws InputException {
    try {
      bounds.close();
    } finally {
      if (steps.isPresent()) {
        steps.get().close();
      }
    }
  }

  private static Optional<Checkpoint> storedIn(Path file, Problem problem, SolveOptions options)
      throws InputException {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    Checkpoint stored = CheckpointFile.read(file);
    stored.requireOf(problem.instance(), file);
    if (Certificates.areWantedBy(options) && stored.part().isPresent()) {
      throw new InputException(file + ": is a part of a proof; merge writes the certificate");
    } else if (Certificates.areWantedBy(options) && !stored.certified()) {
      throw new InputException(
          "%s: was begun without %s, so it lacks the steps for one; go on without, or name a new file"
              .formatted(file, Setting.named(Certificates.FILE.id())));
    }
    return Optional.of(stored);
  }
}
