package org.nestbench.search.exact.scheduling;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.core.support.Leeway;
import org.nestbench.core.support.Shelves;
import org.nestbench.core.support.TimeShares;
import org.nestbench.geometry.Decimals;
import org.nestbench.search.exact.bounds.BandBound;
import org.nestbench.search.exact.cells.CellTables;
import org.nestbench.search.exact.cells.Rule;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.certify.Bounds;
import org.nestbench.search.exact.checkpoint.Checkpoint;
import org.nestbench.search.exact.checkpoint.Checkpoint.Progress;
import org.nestbench.search.exact.checkpoint.Keeper;
import org.nestbench.search.exact.scheduling.Aim.Part;

/**
 * Runs a problem's campaigns and its band bound in rounds that grow, with the heuristic between
 * them.
 *
 * @param whole whether the model holds all pieces, and so can find layouts
 * @param ceiling no longer layout is of interest
 * @param keeper of the checkpoint, if there is one; the run then aims at the proof alone
 * @param withinReach hears the result of each forecast
 */
public record Rounds(
    Problem problem,
    SolveOptions options,
    SolveContext context,
    Bounds bounds,
    Optional<SolveMethod> heuristic,
    boolean whole,
    double ceiling,
    Optional<Keeper> keeper,
    Consumer<Boolean> withinReach) {
  private static final long FIRST_NODES = 2_000;
  private static final long MOST_NODES = 2_000_000;

  /** A proof that ends sooner would spend more on compiling the heuristic than it gained. */
  private static final long UNHELPED_NANOS = 4_000_000_000L;

  /** The heuristic's time, for each second of a round, while it finds shorter layouts. */
  private static final double MOST_SHARE = 0.6;

  /** A long proof begins with the heuristic: for this long, or this share of a short run. */
  private static final double OPENING_SECONDS = 1;

  private static final double OPENING_SHARE = 0.2;

  public static void solve(
      Problem problem,
      SolveOptions options,
      SolveContext context,
      Optional<SolveMethod> heuristic,
      double ceiling,
      Consumer<Boolean> withinReach)
      throws InputException, SolverUnavailableException {
    try (Bounds bounds = new Bounds(options, context)) {
      context.offer(Shelves.layoutOf(problem));
      if (!context.shouldStop()) {
        boolean whole = SearchModel.searchablePieces(problem) == problem.copies().size();
        new Rounds(
                problem,
                options,
                context,
                bounds,
                heuristic,
                whole,
                ceiling,
                Optional.empty(),
                withinReach)
            .run();
      }
    }
  }

  /** Goes on from the keeper's checkpoint, for a job that has passed {@link Keeper#check}. */
  public static void solve(
      Problem problem,
      SolveOptions options,
      SolveContext context,
      Optional<SolveMethod> heuristic,
      Keeper keeper)
      throws InputException, SolverUnavailableException {
    Rounds rounds = keptBy(keeper, problem, options, context, heuristic);
    if (keeper.progress().trees().isEmpty()) {
      rounds.improveFor(Math.min(OPENING_SECONDS, OPENING_SHARE * context.secondsLeft()));
    }
    keeper.saveLayoutAndBound();
    try {
      if (!context.shouldStop()) {
        rounds.run();
      }
    } catch (CellTables.Stopped e) {
      // The next stage was not yet built, so the trees on the disk are the latest.
      keeper.saveLayoutAndBound();
    }
    keeper.reportPart();
  }

  static Rounds keptBy(
      Keeper keeper,
      Problem problem,
      SolveOptions options,
      SolveContext context,
      Optional<SolveMethod> heuristic) {
    context.offer(Shelves.layoutOf(problem));
    return new Rounds(
        problem,
        options,
        context,
        keeper.bounds,
        heuristic,
        true,
        Double.POSITIVE_INFINITY,
        Optional.of(keeper),
        ignored -> {});
  }

  /** Whether it searches only a part of a split proof, and so proves no bound. */
  boolean isPart() {
    return keeper.flatMap(Keeper::part).isPresent();
  }

  /** The run, which also stops whenever a checkpoint is due. */
  SolveContext untilDue() {
    return keeper.isPresent() ? context.until(keeper.get()::isDue) : context;
  }

  /** Whether to give up on a model's cells. A split needs them even if the gap is closed. */
  boolean stopsCutting() {
    return context.shouldStop() && !(keeper.isPresent() && context.scoreboard().isOptimal());
  }

  Optional<BandBound> bands() {
    return problem.coversAllPoses() && Rule.chosenIn(options).contains(Rule.BANDS) && !isPart()
        ? Optional.of(new BandBound(problem, context, bounds))
        : Optional.empty();
  }

  void improveFor(double seconds) throws InputException, SolverUnavailableException {
    long start = System.nanoTime();
    improve(0, () -> System.nanoTime() - start > seconds * 1e9);
  }

  private void run() throws InputException, SolverUnavailableException {
    long began = System.nanoTime();
    Optional<BandBound> bands = bands();
    Stage stage = keeper.isPresent() ? resume(keeper.get().progress()) : Stage.fresh(this, 0);
    double share = Aim.bySizeOf(problem) == Aim.PROOF ? MOST_SHARE / 4 : MOST_SHARE;
    int round = 0;
    for (long nodes = FIRST_NODES; !context.shouldStop(); nodes = Math.min(MOST_NODES, 2 * nodes)) {
      long start = System.nanoTime();
      Aim aim = stage.last().aim();
      boolean over = true;
      if (bands.isPresent()) {
        bands.get().advance((long) aim.withinSearch(nodes).onTopOf(Part.BANDS, nodes));
        over = whole || bands.get().isOver();
      }
      for (Campaign campaign : stage.campaigns()) {
        campaign.advance(nodes);
        over &= campaign.isOver();
      }
      long now = System.nanoTime();
      if (!over) {
        if (now - began > UNHELPED_NANOS && !untilDue().shouldStop()) {
          TimeShares<Part> time = TimeShares.of(Part.SEARCH, 1).and(Part.HEURISTIC, share);
          long end = now + (long) time.onTopOf(Part.HEURISTIC, now - start);
          boolean gained =
              improve(
                  round++,
                  () -> System.nanoTime() - end > 0 || keeper.filter(Keeper::isDue).isPresent());
          share = gained ? MOST_SHARE : Math.max(aim.leastOfHeuristic(), share / 2);
        }
        saveIfDue(stage);
      } else if (!whole) {
        improve(round, () -> false);
        return;
      } else if (isPart()) {
        break;
      } else if (!context.shouldStop()) {
        save(stage);
        Optional<Stage> next = after(stage);
        if (next.isEmpty()) {
          warnOfLeeway();
          return;
        }
        stage = next.get();
      }
    }
    save(stage);
  }

  private Stage resume(Progress stored) throws InputException {
    Stage stage = Stage.from(this, stored);
    if (stage.campaigns().isEmpty()) {
      // Another release may have had more stages.
      return Stage.fresh(this, 0);
    } else if (stage.gap() > options.gap()) {
      context.warn(
          "the checkpoint's proof is for a gap of "
              + Decimals.brief(stage.gap())
              + (isPart() ? "" : "; after it, the search for the smaller gap begins anew"));
    } else if (!stored.trees().isEmpty() && stored.gap() < options.gap()) {
      context.warn(
          "the checkpoint's proof was for a gap of %s, but from now on it is for one of %s"
              .formatted(Decimals.brief(stored.gap()), Decimals.brief(options.gap())));
    }
    return stage;
  }

  private Optional<Stage> after(Stage over) throws InputException {
    if (over.gap() > options.gap()) {
      return Optional.of(Stage.fresh(this, 0));
    }
    boolean near = context.lowerBound() >= context.bestLength() * (1 - Leeway.GAP);
    return near
        ? Optional.empty()
        : Optional.of(Stage.fresh(this, over.number() + 1))
            .filter(next -> !next.campaigns().isEmpty());
  }

  private void save(Stage stage) throws InputException {
    if (keeper.isPresent()) {
      keeper.get().save(stage::progress);
    }
  }

  /** The search goes on if that fails: a later save may succeed, and the layout still counts. */
  private void saveIfDue(Stage stage) {
    if (keeper.isPresent() && keeper.get().isDue() && !context.shouldStop()) {
      try {
        if (keeper.get().save(stage::progress)) {
          List<Checkpoint.Tree> trees = keeper.get().progress().trees();
          stage.last().tellOutlook(trees.get(trees.size() - 1).proof());
        }
      } catch (InputException e) {
        context.warn("the checkpoint was not saved: " + e.getMessage());
      }
    }
  }

  /** The search is over, and yet the gap is open. */
  private void warnOfLeeway() {
    if (problem.coversAllPoses() && SearchModel.coversAllVariants(problem)) {
      context.warn(
          "the bound cannot come nearer, as it allows for the overlap that the verifier forgives"
              + (problem.spacing() > 0 ? " and for chords in place of arcs" : ""));
    }
  }

  /** Whether the heuristic found a shorter layout before the condition held. */
  private boolean improve(int round, BooleanSupplier over)
      throws InputException, SolverUnavailableException {
    double before = context.bestLength();
    if (heuristic.isPresent() && !context.shouldStop()) {
      SolveOptions fresh = options.withParameters(Map.of()).withSeed(options.seed() + round);
      heuristic.get().solve(problem, fresh, context.until(over));
    }
    return context.bestLength() < before;
  }
}
