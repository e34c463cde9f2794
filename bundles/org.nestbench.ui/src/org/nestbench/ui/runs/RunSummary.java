package org.nestbench.ui.runs;

import java.time.Instant;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nestbench.core.Instance;
import org.nestbench.core.SheetFigures;
import org.nestbench.core.Solution;
import org.nestbench.core.solve.Result;

/**
 * What the Runs view says of a run. A figure that is not known is NaN.
 *
 * @param source the instance's file; empty when there is none
 * @param status a {@link Status}'s id, or one of the words here
 * @param settings the limits and parameters, for people to read
 * @param note why the run failed or ended early; else empty
 */
public record RunSummary(
    String instance,
    String source,
    String method,
    String solver,
    String settings,
    Instant started,
    long pieces,
    String status,
    String note,
    Figures figures) {

  public static final String RUNNING = "running";
  public static final String FAILED = "failed";
  public static final String INTERRUPTED = "interrupted";

  /** The numbers that change as a run goes. A layout on sheets has no length or bound of it. */
  public record Figures(
      double length,
      double bound,
      double density,
      long nodes,
      double seconds,
      int sheets,
      Optional<SheetFigures> onSheets) {
    public static final Figures NONE = new Figures(Double.NaN, Double.NaN, Double.NaN, 0, 0);

    /** On a strip. */
    public Figures(double length, double bound, double density, long nodes, double seconds) {
      this(length, bound, density, nodes, seconds, 0, Optional.empty());
    }

    /** (length - bound) / length, or that of material or cost. */
    public double gap() {
      return onSheets.map(SheetFigures::gap).orElse(Math.max(0, (length - bound) / length));
    }

    /** NaN without a layout on sheets. */
    public double ofSheets(ToDoubleFunction<SheetFigures> figure) {
      return onSheets.isPresent() ? figure.applyAsDouble(onSheets.get()) : Double.NaN;
    }

    /** The name of what the gap is taken of, and the samples follow. */
    public String measure() {
      return onSheets
          .map(figures -> Double.isNaN(figures.materialBound()) ? "cost" : "material")
          .orElse("length");
    }

    Sample sample() {
      return onSheets
          .map(
              figures ->
                  Double.isNaN(figures.materialBound())
                      ? new Sample(seconds, figures.cost(), figures.costBound())
                      : new Sample(seconds, figures.material(), figures.materialBound()))
          .orElse(new Sample(seconds, length, bound));
    }
  }

  public boolean isRunning() {
    return status.equals(RUNNING);
  }

  RunSummary withStatus(String newStatus, String newNote) {
    return new RunSummary(
        instance, source, method, solver, settings, started, pieces, newStatus, newNote, figures);
  }

  RunSummary withResult(Instance solved, Result result) {
    double length = result.solution().map(Solution::length).orElse(Double.NaN);
    double density = result.solution().map(best -> best.density(solved)).orElse(Double.NaN);
    double bound = result.lowerBound() > 0 ? result.lowerBound() : Double.NaN;
    return new RunSummary(
        instance,
        source,
        method,
        String.valueOf(result.details().getOrDefault("solver", "")),
        settings,
        started,
        pieces,
        status,
        note,
        new Figures(
            length,
            bound,
            density,
            result.nodes(),
            result.seconds(),
            result.solution().map(best -> best.layout().sheets().size()).orElse(0),
            result.solution().flatMap(Solution::sheetFigures)));
  }
}
