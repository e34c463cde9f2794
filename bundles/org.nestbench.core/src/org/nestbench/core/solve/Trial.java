package org.nestbench.core.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.PoseChoice;
import org.nestbench.core.Rotations;
import org.nestbench.core.Sheet;
import org.nestbench.core.Solution;
import org.nestbench.core.Zone;
import org.nestbench.core.solve.Load.Spot;
import org.nestbench.core.support.Region;
import org.nestbench.geometry.Pose;

/**
 * Asks a strip method whether some copies fit on one sheet, and in what length. The strip is as
 * wide as the sheet's box; what is no material becomes zones, so a plain rectangle asks for no
 * {@link Feature}. Lengths run from the left edge of the box and include both margins.
 */
public final class Trial {
  /**
   * A bound must exceed the sheet by this share of its length and width to be no rounding error.
   */
  private static final double CLEAR_EXCESS = 1e-5;

  /**
   * What a trial has shown.
   *
   * @param load the copies on the sheet, if they were found to fit
   * @param length of that load; else infinite
   * @param lowerBound no load of these copies is shorter; infinite if they are proved not to fit
   */
  public record Answer(Optional<Load> load, double length, double lowerBound) {
    public boolean isRefuted() {
      return lowerBound == Double.POSITIVE_INFINITY;
    }
  }

  private final Problem problem;
  private final Container container;
  private final Instance strip;
  private final double length;

  /**
   * Prepares the question.
   *
   * @param counts the number of copies, by the index of their type; at least one in all
   */
  public Trial(Problem problem, Container container, int... counts) {
    Instance job = problem.instance();
    Sheet sheet = job.sheets().get(container.index());
    this.problem = problem;
    this.container = container;
    this.length = problem.withMargins(container.length());
    double dx = job.margin() - container.origin().x();
    double dy = job.margin() - container.origin().y();
    List<Piece> pieces = new ArrayList<>();
    for (int type = 0; type < counts.length; type++) {
      if (counts[type] > 0) {
        pieces.add(standIn(type).withDemand(counts[type]));
      }
    }
    List<Placement> locked = new ArrayList<>();
    for (Placement lock : sheet.locked()) {
      int id = -1 - locked.size();
      job.pieces().stream()
          .filter(piece -> piece.id() == lock.pieceId())
          .forEach(piece -> pieces.add(fixed(piece, id, List.of(lock.pose())).withDemand(1)));
      locked.add(new Placement(id, lock.pose(), lock.x() + dx, lock.y() + dy));
    }
    List<Zone> zones = new ArrayList<>(sheet.zones());
    Region.of(sheet.shape()).gaps().forEach(gap -> zones.add(Zone.of(0, gap)));
    this.strip =
        job.withSheets(List.of())
            .withFill(false)
            .withWidth(problem.withMargins(container.width()))
            .withPieces(pieces)
            .withLocked(locked)
            .withZones(
                zones.stream()
                    .map(zone -> zone.withShape(zone.shape().translated(dx, dy)))
                    .toList());
  }

  /**
   * The job that is put to the method. A piece's id is its type; locked pieces have ids below 0.
   */
  public Instance strip() {
    return strip;
  }

  /**
   * Runs the method on the calling thread, until it ends, the options' limit or gap is reached, the
   * copies are proved not to fit, or {@code stop} holds.
   *
   * @param shortest whether to go on after the first load that fits
   * @throws InputException if the method refuses the strip, as for a feature that it lacks
   */
  public Answer run(
      SolveMethod method, SolveOptions options, boolean shortest, BooleanSupplier stop)
      throws InputException, SolverUnavailableException {
    double longest = length + strip.tolerance();
    double tooLong = length + CLEAR_EXCESS * (length + strip.width());
    double endless = Double.POSITIVE_INFINITY;
    if (hasPieceTooWideFor(strip)) {
      boolean clearly = hasPieceTooWideFor(strip.withWidth(strip.width() * (1 + CLEAR_EXCESS)));
      return new Answer(Optional.empty(), endless, clearly && isProof() ? endless : 0);
    }
    Result result =
        new Run(strip, method, options, new RunListener() {})
            .execute(
                state ->
                    stop.getAsBoolean()
                        || state.bound() > tooLong
                        || !shortest && state.bestLength() <= longest);
    Optional<Solution> fit = result.solution().filter(best -> best.length() <= longest);
    Optional<Load> load = fit.flatMap(best -> loadOf(best.layout()));
    double bound = result.lowerBound() > tooLong ? endless : result.lowerBound();
    return new Answer(
        load, load.isPresent() ? fit.orElseThrow().length() : endless, isProof() ? bound : 0);
  }

  private static boolean hasPieceTooWideFor(Instance job) {
    return job.pieces().stream()
        .anyMatch(piece -> piece.id() >= 0 && PoseChoice.fitting(piece, job).isEmpty());
  }

  private boolean isProof() {
    return strip.pieces().stream()
        .allMatch(
            piece ->
                piece.id() < 0 || problem.coversAllPoses(problem.loading.groups.get(piece.id())));
  }

  private Piece original(int type) {
    return problem.loading.groups.get(type).members.get(0).piece();
  }

  /** A piece that turns freely keeps to its variants, so that the answer is a load. */
  private Piece standIn(int type) {
    Piece piece = original(type);
    return piece.turnsFreely()
        ? fixed(piece, type, problem.type(type).variants().stream().map(Variant::pose).toList())
        : piece.withId(type).withExtra(0);
  }

  private static Piece fixed(Piece piece, int id, List<Pose> poses) {
    List<Double> angles = poses.stream().map(Pose::rotation).distinct().toList();
    return piece
        .withId(id)
        .withExtra(0)
        .withTilt(0)
        .withRotations(new Rotations(false, angles))
        .withAllowMirror(poses.stream().anyMatch(Pose::mirror));
  }

  private Optional<Load> loadOf(Layout layout) {
    double margin = strip.margin();
    List<Spot> spots = new ArrayList<>();
    for (Placement placement : layout.placements()) {
      int type = placement.pieceId();
      if (type >= 0) {
        Spot offset = problem.loading.offsetOf(type, original(type), placement.pose());
        spots.add(Loading.moved(offset, placement.x() - margin, placement.y() - margin));
      }
    }
    return spots.stream().allMatch(spot -> spot.variant() >= 0)
        ? Optional.of(new Load(container.index(), spots))
        : Optional.empty();
  }
}
