package org.nestbench.search.exact.tree;

import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.support.Leeway;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.cells.Tolerances;
import org.nestbench.search.exact.lp.Arrangement;
import org.nestbench.search.exact.lp.Compactor;
import org.nestbench.search.exact.lp.Polisher;

/** The length that the searches of one model have to beat. Lengths here are the instance's. */
public final class Incumbent {
  /** The share of the gap that polishing may add to a layout before overlap is allowed. */
  private static final double POLISH = 0.5;

  /** The share of the gap by which the search goes below a layout that it could not make valid. */
  private static final double STEP = 0.25;

  private final SearchModel model;
  private final SolveContext context;
  private final double gap;
  private final Compactor compactor;
  private final Polisher polisher;

  /** The model has a layout this short, though perhaps only because it is a relaxation. */
  private volatile double modelLength = Double.POSITIVE_INFINITY;

  public Incumbent(Problem problem, SearchModel model, SolveContext context, double gap) {

    this.model = model;
    this.context = context;
    compactor = new Compactor(model);
    polisher = new Polisher(problem, model, context);
    // A hair inside the gap, so that rounding cannot leave a finished proof just short of it.
    this.gap = Math.max(gap * 0.999, Tolerances.LEAST_GAP);
  }

  /** The longest layout that is still of interest. It only falls. */
  public double target() {
    return Math.min(context.bestLength() * (1 - gap), modelLength * (1 - STEP * gap));
  }

  /** Takes what a search found within a length, and lowers the target below both. */
  public synchronized void take(Arrangement found, double sought) {
    Arrangement arrangement = compactor.shorten(found);
    if (model.hasAllPieces()) {
      polisher.offer(arrangement, POLISH * Math.max(gap, Leeway.GAP));
    }
    double length = model.tables.lengthOf(arrangement.length());
    modelLength = Math.min(modelLength, Math.min(sought, length));
  }
}
