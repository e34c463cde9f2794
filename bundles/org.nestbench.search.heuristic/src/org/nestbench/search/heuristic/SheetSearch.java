package org.nestbench.search.heuristic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nestbench.core.Layout;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.search.heuristic.cluster.Clustering;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Translation;
import org.nestbench.search.heuristic.nofit.NoFitCache;
import org.nestbench.search.heuristic.sheets.Cargo;
import org.nestbench.search.heuristic.sheets.Depot;
import org.nestbench.search.heuristic.sheets.Fitter;
import org.nestbench.search.heuristic.sheets.Incumbent;
import org.nestbench.search.heuristic.sheets.Loader;
import org.nestbench.search.heuristic.sheets.Panels;
import org.nestbench.search.heuristic.sheets.Patterns;
import org.nestbench.search.heuristic.sheets.Plan;
import org.nestbench.search.heuristic.sheets.Planner;

/** The stages of a run on sheets, or on a strip with obstacles or fillers. */
final class SheetSearch {
  // Each stage's share of what is left of the run when it begins.
  private static final double REPAIR = 0.5;
  private static final double UPRIGHT = 0.3;
  private static final double PLANNING = 0.93;
  private static final double EXPLORATION = 0.88;
  private static final double TRIM_BEFORE_FINE = 0.5;
  private static final double CLUSTERED = 0.4;

  /** Of paving's time, for a job in clusters. */
  private static final double CLUSTERED_PAVING = 0.6;

  /** Of paving's time, to learn how dense it gets beside a proposal. */
  private static final double TRIAL = 0.15;

  /** A proposed sheet stays if it is this many times as dense as those of that trial. */
  private static final double LEAD = 1.01;

  /** Of the whole run, unless the other stages end early. */
  private static final double FOR_FILLERS = 0.2;

  /** The iterations for shortening the tail between two goals. */
  private static final int POLISH = 300;

  /** So many times as many when the tail is the only sheet. */
  private static final int LONE_POLISH = 20;

  private final Translation translation;
  private final SolveOptions options;
  private final SolveContext context;
  private final Depot depot;
  private final Loader loader;
  private final Incumbent incumbent;
  private final Pacer pacer;
  private final Workforce workforce;
  private final Job coarse;
  private final Plan first;

  /** Makes the first plan, which only {@code hurry} cuts short. */
  SheetSearch(
      Problem problem,
      Translation translation,
      Job coarse,
      SolveOptions options,
      long iterationLimit,
      SolveContext context,
      BooleanSupplier hurry) {
    this.translation = translation;
    this.options = options;
    this.context = context;
    this.coarse = coarse;
    depot = new Depot(problem, translation, coarse);
    loader = new Loader(depot);
    Optional<Plan> hasty =
        context.best().isPresent()
            ? Optional.empty()
            : Optional.of(Loader.hasty(depot).complete(List.of(), hurry));
    hasty.ifPresent(plan -> context.offer(depot.layoutOf(plan)));
    Plan careful =
        loader.complete(
            List.of(), hasty.filter(Plan::isComplete).isPresent() ? context::shouldStop : hurry);
    first = hasty.filter(plan -> plan.isBetterThan(careful)).orElse(careful);
    incumbent = new Incumbent(depot, context, loader, first);
    pacer = new Pacer(iterationLimit == 0);
    trade();
    workforce = new Workforce(options, context, iterationLimit, pacer::secondsPerOffer);
  }

  /** A search with the same threads for the job in clusters. The run gets them dissolved. */
  private SheetSearch(SheetSearch plain, Clustering clustering) {
    translation = plain.translation;
    options = plain.options;
    context = plain.context;
    pacer = plain.pacer;
    workforce = plain.workforce;
    coarse = clustering.job();
    depot = new Depot(plain.depot, clustering);
    loader = new Loader(depot);
    first = loader.complete(List.of(), context::shouldStop);
    incumbent = new Incumbent(depot, context, loader, first);
  }

  void run() {
    boolean proposed =
        incumbent.plan().isBetterThan(first) && !context.best().equals(options.start());
    Plan proposal = incumbent.plan();
    if (options.start().isEmpty() && !context.scoreboard().isOptimal()) {
      Clusters.of(translation, coarse, workforce.effort()).ifPresent(this::tryClusters);
    }
    workforce.useOutlinesOf(coarse);
    options.start().ifPresent(this::takeUp);
    // Paving would throw away clusters, or a start that is better than the first plan.
    if (proposed && incumbent.plan() == proposal) {
      paveBeside(proposal);
    } else if (!incumbent.plan().isBetterThan(first)) {
      pave(first, List.of(), 1);
    }
    Patterns patterns = new Patterns(depot);
    if (coarse.turnsFreely()
        && translation.sites().stream().allMatch(site -> site.blocks().isEmpty())) {
      // Pieces that lie askew early keep the others from lining up with straight sides.
      workforce.useOutlinesOf(coarse.upright());
      workforce.work(shareOf(UPRIGHT), planning(patterns));
      workforce.useOutlinesOf(coarse);
    }
    workforce.work(shareOf(PLANNING), planning(patterns));
    shortenTail(EXPLORATION, Shortener::explore);
    shortenTail(translation.hasFineJob() ? TRIM_BEFORE_FINE : 1, Shortener::trim);
    if (translation.hasFineJob()) {
      translation.fineJob(workforce.effort()::isSpent).ifPresent(this::settleOn);
    }
    trade();
    if (depot.hasFillers() && !workforce.effort().isSpent()) {
      incumbent.keepFillers();
      workforce.work(
          1,
          (thread, noFits, random, stage) ->
              fill(new Planner(depot, patterns, noFits, random), stage));
      trade();
    }
    workforce.reportIterations();
  }

  /** A share of what is left for the required pieces, as a share of all that is left. */
  private double shareOf(double share) {
    double left = 1 - workforce.effort().progress();
    return depot.hasFillers() ? share * Math.max(0, 1 - FOR_FILLERS / left) : share;
  }

  private void tryClusters(Clustering clustering) {
    SheetSearch clustered = new SheetSearch(this, clustering);
    if (clustered.first.isBetterThan(first)
        && Clusters.pay(
            1 / clustered.depot.densityOf(clustered.first),
            1 / depot.densityOf(first),
            1 / depot.densityOf(incumbent.plan()))) {
      clustered.runInClusters(shareOf(1));
      trade();
    }
  }

  /** Takes about half of a share of what is left. */
  private void runInClusters(double share) {
    workforce.useOutlinesOf(coarse);
    trade();
    pave(first, List.of(), share * CLUSTERED_PAVING);
    if (hasChoices()) {
      workforce.work(share * CLUSTERED, planning(new Patterns(depot)));
    } else {
      shortenTail(share * CLUSTERED, Shortener::explore);
    }
    trade();
  }

  private Workforce.Task planning(Patterns patterns) {
    return (thread, noFits, random, stage) -> plan(patterns, noFits, random, stage);
  }

  /** A valid start has been taken over already. A faulty or a partial one is made whole. */
  private void takeUp(Layout start) {
    Optional<List<Cargo>> cargos = depot.cargosOf(start).map(depot::withoutFillers);
    if (cargos.isEmpty()) {
      context.warn(Search.UNUSABLE_START);
      return;
    }
    boolean valid = depot.isValid(start);
    workforce.work(
        shareOf(REPAIR),
        (thread, noFits, random, stage) -> {
          Fitter fitter = new Fitter(depot, noFits, random);
          List<Cargo> sound =
              valid
                  ? cargos.get()
                  : cargos.get().stream().map(cargo -> fitter.repaired(cargo, stage)).toList();
          incumbent.improve(new Loader(depot).complete(sound, stage::isSpent));
        });
    trade();
  }

  /** Keeps the sheets of a proposal that paving cannot match, and paves the others. */
  private void paveBeside(Plan proposal) {
    double usual = LEAD * depot.densityOf(pave(first, List.of(), TRIAL));
    Map<Boolean, List<Cargo>> dense =
        proposal.cargos().stream()
            .collect(Collectors.partitioningBy(cargo -> depot.densityOf(proposal, cargo) > usual));
    List<Cargo> kept = dense.getOrDefault(true, List.of());
    Plan loose = depot.planOf(dense.getOrDefault(false, List.of()));
    if (kept.isEmpty()) {
      pave(first, List.of(), 1);
    } else if (kept.size() + loose.cargos().size() == proposal.cargos().size()) {
      // Else a sheet that every plan has is among the kept ones.
      pave(loose, kept, 1);
    }
  }

  /**
   * Nests a plan anew, in a part of the time that this deserves.
   *
   * @param kept the other sheets
   * @return the best outcome, or the plan
   */
  private Plan pave(Plan plan, List<Cargo> kept, double part) {
    double share = part * Paving.shareFor(depot, plan, coarse);
    AtomicReference<Plan> best = new AtomicReference<>(plan);
    if (share > 0 && !context.scoreboard().isOptimal() && !workforce.effort().isSpent()) {
      Panels panels =
          new Panels(
              depot,
              plan,
              translation.spacing(),
              site -> Split.panelLength(coarse.on(site, coarse.pieces())));
      Consumer<List<Cargo>> complete =
          paved -> {
            List<Cargo> all = Stream.concat(kept.stream(), paved.stream()).toList();
            Plan whole = loader.complete(all, new Grace(context));
            best.updateAndGet(known -> whole.isBetterThan(known) ? whole : known);
            incumbent.improve(whole);
            trade();
          };
      new Paving(coarse, workforce, panels, options.seed(), complete).run(shareOf(share));
    }
    return best.get();
  }

  private void plan(Patterns patterns, NoFitCache noFits, SplittableRandom random, Effort stage) {
    Planner planner = new Planner(depot, patterns, noFits, random);
    while (!stage.isSpent() && hasChoices()) {
      Plan plan = incumbent.plan();
      if (plan.isComplete() || random.nextInt(4) == 0) {
        int iterations = plan.cargos().size() == 1 ? LONE_POLISH * POLISH : POLISH;
        for (Batch tail : tailOf(plan).stream().toList()) {
          new Shortener(tail, noFits, random, () -> keep(plan, tail))
              .explore(new Allowance(stage, iterations));
          keep(plan, tail);
        }
      }
      Plan base = incumbent.plan();
      incumbent.improve(planner.improve(base, stage, () -> isOutdated(base)));
      pacer.ifDue(this::trade);
    }
  }

  /** Whether there is more to decide than how the pieces lie on one sheet. */
  private boolean hasChoices() {
    Plan plan = incumbent.plan();
    return !context.scoreboard().isOptimal()
        && (!plan.isComplete()
            || plan.score().placedArea() > 0
                && (plan.cargos().size() > 1 || depot.siteCount() > 1));
  }

  private boolean isOutdated(Plan plan) {
    pacer.ifDue(this::trade);
    return incumbent.plan().isFarBetterThan(plan);
  }

  private void fill(Planner planner, Effort stage) {
    while (!stage.isSpent() && planner.canFill(incumbent.plan())) {
      Plan base = incumbent.plan();
      incumbent.improve(planner.fill(base, stage, () -> incumbent.plan() != base));
      pacer.ifDue(this::trade);
    }
  }

  private void settleOn(Job fine) {
    workforce.useOutlinesOf(fine);
    shortenTail(1, Shortener::settle);
  }

  private void shortenTail(double share, BiConsumer<Shortener, Effort> way) {
    Plan plan = incumbent.plan();
    Optional<Batch> tail = tailOf(plan);
    if (tail.isPresent() && !context.scoreboard().isOptimal()) {
      workforce.shorten(List.of(tail.get()), shareOf(share), way, () -> keep(plan, tail.get()));
      keep(plan, tail.get());
    }
  }

  private Optional<Batch> tailOf(Plan plan) {
    return plan.tail() < 0
        ? Optional.empty()
        : Optional.of(plan.cargos().get(plan.tail()))
            .filter(cargo -> cargo.count() > 0)
            .map(
                cargo ->
                    new Batch(coarse.on(depot.site(cargo.site()), cargo.kinds()), 1, cargo.nest()));
  }

  private void keep(Plan plan, Batch tail) {
    if (tail.best() != plan.cargos().get(plan.tail()).nest()) {
      incumbent.improve(depot.withTail(plan, tail.best()));
    }
    pacer.ifDue(this::trade);
  }

  private void trade() {
    incumbent.adopt();
    if (incumbent.hasNews()) {
      pacer.time(incumbent::offer);
    }
  }
}
