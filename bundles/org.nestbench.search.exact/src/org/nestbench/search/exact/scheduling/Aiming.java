package org.nestbench.search.exact.scheduling;

import org.nestbench.core.solve.SolveContext;
import org.nestbench.search.exact.cells.CellTables;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.tree.Incumbent;
import org.nestbench.search.exact.tree.Proof;

/** Sets a campaign's aim by forecasts, which come the more seldom the longer it has run. */
final class Aiming {
  /** So many nodes come before the first forecast: few, unless a proof is expected anyway. */
  private static final long FIRST_NODES = 10_000;

  private static final long MANY_NODES = 1_000_000;

  /** About a tenth of the usual work, for all but long runs. */
  private static final Forecast QUICK = new Forecast(24, 40);

  /** A forecast may be too high by this factor, and a better layout may yet shorten the proof. */
  private static final double BENEFIT_OF_DOUBT = 2;

  /** Days of work: even a run without a time limit does not wait for more. */
  private static final double MOST_NODES = 1e11;

  private final Rounds run;
  private final SearchModel model;
  private final Incumbent incumbent;
  private Aim aim;
  private long worked;
  private long due;

  /** The last forecast, and the target that it was for. */
  private double forecast;

  private double forecastTarget = Double.POSITIVE_INFINITY;

  Aiming(Rounds run, SearchModel model, Incumbent incumbent) {
    this.run = run;
    this.model = model;
    this.incumbent = incumbent;
    aim = run.keeper().isPresent() ? Aim.PROOF : Aim.bySizeOf(run.problem());
    due = aim == Aim.PROOF ? MANY_NODES : FIRST_NODES;
  }

  Aim aim() {
    return aim;
  }

  /** After a round of so many nodes. */
  void reconsider(long nodes, Proof proof) {
    worked += nodes;
    boolean outdated =
        aim == Aim.PROOF
            ? proof.nodes() > forecast
            : proof.target() < forecastTarget || worked < 2 * MANY_NODES;
    if (worked < due || !outdated) {
      return;
    }
    due = 3 * worked;
    forecastTarget = proof.target();
    SolveContext context = run.context();
    double speed = run.options().threads() * proof.nodesPerBusySecond();
    double most =
        Math.min(MOST_NODES, proof.nodes() + BENEFIT_OF_DOUBT * speed * context.secondsLeft());
    try {
      Forecast sample = worked < 10 * MANY_NODES ? QUICK : Forecast.USUAL;
      forecast = sample.nodesToRefute(model, incumbent, most, context::shouldStop);
    } catch (CellTables.Stopped e) {
      // The run is over, and needs no aim.
      return;
    }
    // A proof that has outrun its forecast is taken to be half done.
    forecast = forecast > proof.nodes() ? forecast : 2.0 * proof.nodes();
    aim = forecast <= most ? Aim.PROOF : Aim.SMALL_GAP;
    run.withinReach().accept(aim == Aim.PROOF);
    context.log(
        aim == Aim.PROOF
            ? "a proof for this layout may take " + Math.round(forecast / speed) + " s in all"
            : "a proof for this layout is unlikely in the time left");
  }
}
