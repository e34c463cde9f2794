package org.nestbench.search.exact.cells;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.nestbench.certificate.Flip;
import org.nestbench.certificate.Grid;
import org.nestbench.certificate.Job;
import org.nestbench.certificate.Kind;
import org.nestbench.certificate.Refusal;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Variant;
import org.nestbench.geometry.Point;

/**
 * The figures of each type and the cells of each pair of them, in the search's unit, worked out and
 * checked when first asked for.
 */
public final class CellTables {
  /** Thrown when the run stops while cells are being cut. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Multiplies the user's lengths; a power of two, so that scaling is exact. */
  public final double scale;

  public final Blueprint blueprint;
  public final Allowance allowance;

  /** Whether cuts follow each other along x. */
  public final boolean alongX;

  /** The room for the figures' boxes. */
  final double width;

  final double longestStrip;
  final boolean dominance;

  private final Problem problem;
  private final BooleanSupplier stop;
  private final Map<PieceType, Figures> figures = new IdentityHashMap<>();
  private final Map<Variant, Map<Variant, Map<List<Point>, List<Table>>>> tables =
      new IdentityHashMap<>();
  private final Map<Variant, List<Table>> amongObstacles = new IdentityHashMap<>();
  private volatile Optional<String> fault = Optional.empty();

  public CellTables(
      Problem problem, Blueprint blueprint, Allowance allowance, BooleanSupplier stop) {
    this.problem = problem;
    this.allowance = allowance;
    this.blueprint = blueprint;
    this.stop = stop;
    dominance = blueprint.rules().contains(Rule.DOMINANCE);
    alongX = blueprint.alongX();
    double longest = blueprint.longest();
    double room = problem.width() + 2 * allowance.edge();
    scale = Math.scalb(1.0, -Math.getExponent(Math.max(room, problem.withoutMargins(longest))));
    width = Grid.up(scale * room) + 2 * Grid.STEP;
    longestStrip = cutoffFor(longest);
  }

  /** The room along the strip in a layout of a length of the instance. */
  public double cutoffFor(double length) {
    return Grid.up(scale * (problem.withoutMargins(length) + allowance.edge())) + 2 * Grid.STEP;
  }

  /** The inverse of {@link #cutoffFor}. */
  public double lengthOf(double cutoff) {
    return problem.withMargins(cutoff / scale - allowance.edge());
  }

  /** Which check has failed, if any. No bound holds then. */
  public Optional<String> fault() {
    return fault;
  }

  /**
   * @param blank the type's kind, without figures
   * @param flips that the figures must bear
   */
  synchronized Figures figuresOf(PieceType type, Kind blank, List<Flip> flips) {
    Figures known = figures.get(type);
    if (known == null) {
      known =
          Figures.of(type, blank, this, allowance.relaxes() ? Shrunk.Use.BOUND : Shrunk.Use.LAYOUT);
      if (refusalOf(known, type, flips).isPresent()) {
        known = Figures.of(type, blank, this, Shrunk.Use.CAREFUL_BOUND);
        refusalOf(known, type, flips).ifPresent(this::fail);
      }
      figures.put(type, known);
    }
    return known;
  }

  /** Both types must have been asked for their figures. */
  synchronized List<Table> between(
      PieceType first, int firstPose, PieceType second, int secondPose, List<Point> orders) {
    return tables
        .computeIfAbsent(first.variants().get(firstPose), key -> new IdentityHashMap<>())
        .computeIfAbsent(second.variants().get(secondPose), key -> new HashMap<>())
        .computeIfAbsent(
            orders,
            key ->
                new CellCutter(
                        this,
                        figures.get(first).poses().get(firstPose),
                        figures.get(second).poses().get(secondPose))
                    .cut(orders));
  }

  synchronized List<Table> among(Ground ground, PieceType type, int pose) {
    return amongObstacles.computeIfAbsent(
        type.variants().get(pose), variant -> ground.cellsOf(type, variant));
  }

  void fail(String reason) {
    fault = Optional.of(reason);
  }

  void checkStop() {
    if (stop.getAsBoolean()) {
      throw new Stopped();
    }
  }

  private Optional<String> refusalOf(Figures own, PieceType type, List<Flip> flips) {
    try {
      if (allowance.relaxes() && problem.coversAllPoses() && type.variants().size() <= Cells.MOST) {
        own.kind().check(new Job(problem.instance()), scale, flips);
      }
      return Optional.empty();
    } catch (Refusal refusal) {
      return Optional.of(String.valueOf(refusal.getMessage()));
    }
  }
}
