package org.nestbench.search.exact.tree;

import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.cells.Tolerances;
import org.nestbench.search.exact.lp.Arrangement;
import org.nestbench.search.exact.lp.Compactor;

/** The length that the searches of one model have to beat. Lengths here are the instance's. */
public final class Incumbent {
  private final Problem problem;
  private final SearchModel model;
  private final SolveContext context;
  private final double gap;
  private final Compactor compactor;

  /** The model has a layout this short, though perhaps only because it is a relaxation. */
  private volatile double modelLength = Double.POSITIVE_INFINITY;

  public Incumbent(Problem problem, SearchModel model, SolveContext context, double gap) {
    this.problem = problem;
    this.model = model;
    this.context = context;
    compactor = new Compactor(model);
    // A hair inside the gap, so that rounding cannot leave a finished proof just short of it.
    this.gap = Math.max(gap * 0.999, Tolerances.LEAST_GAP);
  }

  /** The longest layout that is still of interest. It only falls. */
  public double target() {
    return Math.min(context.bestLength(), modelLength) * (1 - gap);
  }

  /** A length in the model's unit, between the margins. */
  public double cutoffFor(double length) {
    return model.scale * problem.withoutMargins(length);
  }

  /** Takes what a search found within a length, and lowers the target below both. */
  public synchronized void take(Arrangement found, double sought) {
    Arrangement arrangement = compactor.shorten(found);
    if (model.hasAllPieces()) {
      context.offer(problem.layoutOf(model.positionsOf(arrangement)));
    }
    double length = problem.withMargins(arrangement.length() / model.scale);
    modelLength = Math.min(modelLength, Math.min(sought, length));
  }
}
