package org.nestbench.search.heuristic.compact;

import static org.nestbench.search.heuristic.job.Tolerances.TOUCH;

import java.util.Optional;
import java.util.SplittableRandom;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.nofit.NoFitCache;

/**
 * Slides the pieces of a nest into contact, and then turns those that may. The nest may overlap;
 * the results do not. For one thread.
 */
public final class Compaction {
  private final Job job;
  private final SplittableRandom random;
  private final Compactor compactor;
  private @Nullable Turner turner;

  public Compaction(Job job, NoFitCache noFits, SplittableRandom random) {
    this.job = job;
    this.random = random;
    compactor = new Compactor(job, noFits, random);
  }

  /**
   * The shortest nest near by. It gives up early if that will not beat a rival.
   *
   * @param turning whether to spend time on turning; a tilted nest cannot do without
   */
  public Optional<Nest> shortest(Nest nest, double rival, boolean turning, Effort effort) {
    Optional<Nest> slid = slid(nest, rival, effort);
    if (!turning && !nest.isTilted()) {
      return slid;
    }
    Nest start = slid.orElse(nest);
    return turned(start, slid.isPresent() ? Math.min(rival, start.length()) : rival, effort)
        .or(() -> slid);
  }

  /** A nest near by that ends by a limit, turned only if sliding is not enough. */
  public Optional<Nest> within(Nest nest, double limit, Effort effort) {
    double end = limit + TOUCH / 2;
    Optional<Nest> slid = slid(nest, limit, effort);
    return slid.filter(result -> result.length() <= end)
        .or(() -> turned(slid.orElse(nest), end, effort));
  }

  /** No-fit polygons know nothing of tilts. */
  private Optional<Nest> slid(Nest nest, double rival, Effort effort) {
    return nest.isTilted() ? Optional.empty() : compactor.compact(nest, rival, effort);
  }

  private Optional<Nest> turned(Nest nest, double rival, Effort effort) {
    if (!Turner.suits(job)) {
      return Optional.empty();
    }
    Turner known = turner;
    Turner ready = known != null ? known : new Turner(job, random);
    turner = ready;
    return ready.compact(nest, rival, effort);
  }
}
