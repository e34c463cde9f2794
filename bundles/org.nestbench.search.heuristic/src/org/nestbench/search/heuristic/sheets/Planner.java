package org.nestbench.search.heuristic.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.nofit.NoFitCache;

/** One thread's search for better plans: it sets itself one goal after another. */
public final class Planner {
  // Steps without a gain after which a goal is given up. They grow while goals fail.
  private static final int LEAST_PATIENCE = 20;
  private static final int MOST_PATIENCE = Integer.getInteger("mp", 500);

  private final Depot depot;
  private final Patterns patterns;
  private final SplittableRandom random;
  private final Goals goals;
  private final Loader loader;
  private final Reloader reloader;
  private int patience = LEAST_PATIENCE;
  private int boldness;

  public Planner(Depot depot, Patterns patterns, NoFitCache noFits, SplittableRandom random) {
    this.depot = depot;
    this.patterns = patterns;
    this.random = random;
    goals = new Goals(depot, random);
    loader = new Loader(depot);
    reloader = new Reloader(depot, patterns, new Fitter(depot, noFits, random), random);
  }

  /**
   * Pursues a goal for the required pieces. The result may be worse than the plan.
   *
   * @param outdated tells when there is a better plan to go on from
   */
  public Plan improve(Plan plan, Effort effort, BooleanSupplier outdated) {
    effort.countIteration();
    Optional<Goal> goal;
    if (!plan.isComplete() && random.nextInt(4) > 0) {
      reloader.forget();
      goal = Optional.of(goals.morePieces(plan));
    } else {
      goal = goals.lessMaterial(plan, boldness);
    }
    return goal.map(chosen -> pursue(plan, chosen, effort, outdated)).orElse(plan);
  }

  /** Likewise for the fillers. */
  public Plan fill(Plan plan, Effort effort, BooleanSupplier outdated) {
    effort.countIteration();
    reloader.forget();
    return pursue(plan, goals.moreFillers(plan), effort, outdated);
  }

  /** Whether a plan has a sheet for fillers, and lacks some. */
  public boolean canFill(Plan plan) {
    return plan.tail() >= 0
        && depot.endOf(plan.cargos().get(plan.tail())) > 0
        && Arrays.stream(depot.missingFrom(plan.cargos(), true)).anyMatch(count -> count > 0);
  }

  private Plan pursue(Plan plan, Goal goal, Effort effort, BooleanSupplier outdated) {
    double[] limits = depot.limitsOf(plan);
    for (int k = 0; k < Math.min(limits.length, LEAST_PATIENCE); k++) {
      int sheet = limits.length > LEAST_PATIENCE ? random.nextInt(limits.length) : k;
      patterns.add(plan.cargos().get(sheet), limits[sheet]);
    }
    List<Cargo> cargos = new ArrayList<>(goal.cargos());
    for (int sheet = 0; sheet < cargos.size(); sheet++) {
      if (cargos.get(sheet).count() == 0) {
        cargos.set(
            sheet,
            loader.topUp(cargos.get(sheet), goal.limits()[sheet], goal.pool(), effort::isSpent));
      }
    }
    Plan result =
        depot.planOf(
            reloader.pursue(
                new Goal(cargos, goal.limits(), goal.pool()), patience, effort, outdated));
    if (result.isBetterThan(plan)) {
      boldness = Math.min(plan.cargos().size() / 8, 2 * boldness + 1);
      patience = Math.max(LEAST_PATIENCE, patience / 2);
    } else {
      boldness /= 2;
      patience = Math.min(MOST_PATIENCE, patience * 3 / 2);
    }
    return result;
  }
}
