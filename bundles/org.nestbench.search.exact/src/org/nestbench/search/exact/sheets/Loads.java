package org.nestbench.search.exact.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Sheet;
import org.nestbench.core.solve.Container;
import org.nestbench.core.solve.Load;
import org.nestbench.core.solve.Obstacle;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.core.solve.Trial.Answer;
import org.nestbench.core.support.Leeway;
import org.nestbench.core.support.Region;

/** What is known of each selection of copies on one kind of sheet. It only gets stricter. */
final class Loads {
  private static final double FIRST_SECONDS = 0.25;

  private record Found(int selection, Load load, double length) {}

  final Container kind;

  /** No load of a selection leaves a larger offcut; negative infinity if there is no load. */
  final double[] mostOffcut;

  private final Fits fits;
  private final Selections selections;
  private final Region region;
  private final List<Found> found = new ArrayList<>();

  /** For the next trial of a selection, by whether it is for the shortest load; 0 if none helps. */
  private final double[][] seconds;

  Loads(Fits fits, Selections selections, Container kind) {
    this.fits = fits;
    this.selections = selections;
    this.kind = kind;
    Problem problem = fits.problem();
    Instance job = problem.instance();
    Sheet sheet = job.sheets().get(kind.index());
    region = Region.of(sheet.shape());
    seconds = new double[2][selections.size];
    Arrays.fill(seconds[0], FIRST_SECONDS);
    Arrays.fill(seconds[1], FIRST_SECONDS);

    Leeway leeway = Leeway.of(job);
    double[] areas = new double[problem.types().size()];
    for (PieceType type : problem.types()) {
      // Against the edge of a sheet, twice the usual rim may come off.
      areas[type.index()] =
          problem.piecesOf(type).stream()
              .mapToDouble(piece -> piece.shape().area() - 4 * leeway.lostArea(piece.shape()))
              .min()
              .orElse(0);
    }
    double slack = 3 * leeway.overhang() + Leeway.swingOfLocked(job);
    double lockedEnd =
        kind.obstacles().stream()
            .filter(Obstacle::locked)
            .mapToDouble(obstacle -> problem.withMargins(obstacle.shape().bounds().maxX()) - slack)
            .max()
            .orElse(0);
    double free = offcutAt(lockedEnd);
    mostOffcut = new double[selections.size];
    for (int selection = 0; selection < mostOffcut.length; selection++) {
      double left = kind.area() - selections.sumOf(areas, selection);
      mostOffcut[selection] = left < 0 ? Double.NEGATIVE_INFINITY : Math.min(left, free);
    }
  }

  boolean isRefuted(int selection) {
    return mostOffcut[selection] == Double.NEGATIVE_INFINITY;
  }

  /** Cut from the shortest load that holds the selection. */
  Optional<Load> loadOf(int selection) {
    if (selection == 0) {
      return Optional.of(new Load(kind.index(), List.of()));
    }
    int[] left = selections.countsIn(selection);
    return found.stream()
        .filter(known -> selections.contains(known.selection, selection))
        .min(Comparator.comparingDouble(Found::length))
        .map(known -> known.load.spots().stream().filter(spot -> left[spot.type()]-- > 0).toList())
        .map(spots -> new Load(kind.index(), spots));
  }

  /** Takes note of a valid load that was found elsewhere. */
  void add(Load load) {
    List<Load.Spot> required =
        load.spots().stream().filter(spot -> spot.type() < selections.unit.length).toList();
    int selection = required.stream().mapToInt(spot -> selections.unit[spot.type()]).sum();
    if (loadOf(selection).isEmpty()) {
      found.add(new Found(selection, new Load(load.container(), required), Double.MAX_VALUE));
    }
  }

  /**
   * Tries ever more of a selection's copies, the largest first, since the fewer are refuted the
   * more that says. False if no trial can tell more.
   */
  boolean tryToFit(int selection) throws InputException, SolverUnavailableException {
    int first = 0;
    for (int type = 0; type < selections.unit.length; type++) {
      for (int copy = 0; copy < selections.countIn(selection, type); copy++) {
        first += selections.unit[type];
        if (loadOf(first).isEmpty() && ask(first, false) && loadOf(first).isEmpty()) {
          return true;
        }
      }
    }
    return loadOf(selection).isPresent();
  }

  /** Runs a trial, with twice the time of the last one. False if none can tell more. */
  boolean ask(int selection, boolean shortest) throws InputException, SolverUnavailableException {
    double[] allowed = seconds[shortest ? 1 : 0];
    if (selection == 0 || allowed[selection] == 0) {
      return false;
    }
    long start = System.nanoTime();
    Answer answer = fits.ask(kind, selections.countsIn(selection), shortest, allowed[selection]);
    boolean ranOut = (System.nanoTime() - start) / 1e9 >= allowed[selection];
    allowed[selection] *= ranOut ? 2 : 0;
    answer.load().ifPresent(load -> found.add(new Found(selection, load, answer.length())));
    double offcut = answer.isRefuted() ? Double.NEGATIVE_INFINITY : offcutAt(answer.lowerBound());
    for (int more = selection; more < mostOffcut.length; more++) {
      if (selections.contains(more, selection)) {
        mostOffcut[more] = Math.min(mostOffcut[more], offcut);
      }
    }
    return true;
  }

  private double offcutAt(double length) {
    return region.areaBeyond(region.bounds().minX() + length);
  }
}
