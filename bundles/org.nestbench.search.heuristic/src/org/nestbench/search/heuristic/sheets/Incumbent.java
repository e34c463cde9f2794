package org.nestbench.search.heuristic.sheets;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.nestbench.core.Layout;
import org.nestbench.core.solve.SolveContext;

/** The best plan so far. It offers that to the run, and takes over better ones from there. */
public final class Incumbent {
  private final Depot depot;
  private final SolveContext context;
  private final Loader loader;
  private final AtomicReference<Plan> best;
  private Optional<Plan> lastOffered = Optional.empty();
  private Optional<Layout> lastSeen = Optional.empty();
  private boolean keepsFillers;

  public Incumbent(Depot depot, SolveContext context, Loader loader, Plan first) {
    this.depot = depot;
    this.context = context;
    this.loader = loader;
    best = new AtomicReference<>(first);
  }

  public Plan plan() {
    return best.get();
  }

  /** Keeps a plan if it is better, and tells whether it was. */
  public boolean improve(Plan plan) {
    return best.updateAndGet(known -> plan.isBetterThan(known) ? plan : known) == plan;
  }

  /** From now on plans have their fillers; until now those were added for each offer. */
  public void keepFillers() {
    keepsFillers = true;
    lastSeen = Optional.empty();
    improve(loader.withFillers(plan()));
    adopt();
  }

  /** Takes over the run's layout if that is new and better. For one thread at a time. */
  public void adopt() {
    Optional<Layout> theirs = context.best();
    if (!theirs.equals(lastSeen)) {
      lastSeen = theirs;
      theirs
          .flatMap(depot::cargosOf)
          .map(cargos -> depot.planOf(keepsFillers ? cargos : depot.withoutFillers(cargos)))
          .ifPresent(this::improve);
    }
  }

  public boolean hasNews() {
    return lastOffered.filter(offered -> offered == plan()).isEmpty();
  }

  /** For one thread at a time. */
  public void offer() {
    Plan plan = plan();
    lastOffered = Optional.of(plan);
    Layout layout = depot.layoutOf(keepsFillers ? plan : loader.withFillers(plan));
    context.offer(layout);
    if (context.best().filter(kept -> kept == layout).isPresent()) {
      lastSeen = Optional.of(layout);
    }
  }
}
