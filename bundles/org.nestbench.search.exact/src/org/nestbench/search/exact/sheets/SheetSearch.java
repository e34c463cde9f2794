package org.nestbench.search.exact.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.Container;
import org.nestbench.core.solve.Load;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Scoreboard;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.search.exact.sheets.Assignment.Use;

/**
 * Solves a small job on sheets. The best {@link Assignment} is a bound; trials then either load its
 * sheets, or rule something out for the next one.
 */
public final class SheetSearch {
  /** Such as 13 different pieces, or two types of 90 copies. The work grows with the square. */
  private static final int MOST_SELECTIONS = 1 << 13;

  private final Problem problem;
  private final SolveContext context;
  private final Selections selections;
  private final List<Loads> kinds = new ArrayList<>();

  /** Of one copy of each type, at most. */
  private final double[] areas;

  private final double lockedArea;

  private SheetSearch(Fits fits) {
    problem = fits.problem();
    context = fits.context();
    selections = new Selections(problem.types());
    fits.kinds().forEach(kind -> kinds.add(new Loads(fits, selections, kind)));
    areas =
        problem.types().stream()
            .mapToDouble(
                type ->
                    problem.piecesOf(type).stream()
                        .mapToDouble(piece -> piece.shape().area())
                        .max()
                        .orElse(0))
            .toArray();
    Map<Integer, Integer> locked = problem.instance().lockedCounts();
    lockedArea =
        problem.instance().pieces().stream()
            .mapToDouble(
                piece ->
                    Math.min(piece.demand(), locked.getOrDefault(piece.id(), 0))
                        * piece.shape().area())
            .sum();
  }

  /** Proves what it can of any job, and returns when it has no more to give. */
  public static void run(Problem problem, SolveOptions options, SolveContext context)
      throws InputException, SolverUnavailableException {
    SolveContext unproved = context.until(context.scoreboard()::isOptimal);
    Fits fits = new Fits(problem, options, unproved);
    new Crowding(fits).prove();
    if (Selections.sizeFor(problem.types()) <= MOST_SELECTIONS) {
      SheetSearch search = new SheetSearch(fits);
      for (boolean open = true; open && !unproved.shouldStop(); ) {
        open = search.step();
      }
    }
  }

  /** Whether another may tell more. */
  private boolean step() throws InputException, SolverUnavailableException {
    Assignment assignment = new Assignment(selections, kinds, context::shouldStop);
    int placed = assignment.best(areas);
    Optional<Use> last = assignment.sheetsOf(placed);
    if (context.shouldStop() || last.isEmpty()) {
      return false;
    }
    List<Use> sheets = last.get().withAllBefore();
    claim(placed, last.get());
    for (Load load : context.best().flatMap(problem::loadsOf).orElse(List.of())) {
      kinds.stream()
          .filter(loads -> loads.kind.index() == load.container())
          .forEach(loads -> loads.add(load));
    }
    for (Use use : sheets) {
      if (use.loads().loadOf(use.selection()).isEmpty()) {
        return use.loads().tryToFit(use.selection());
      }
    }
    Use emptiest =
        Collections.max(
            sheets, Comparator.comparingDouble(use -> use.loads().mostOffcut[use.selection()]));
    offer(sheets);
    boolean asked = emptiest.loads().ask(emptiest.selection(), true);
    offer(sheets);
    return asked;
  }

  private void offer(List<Use> sheets) {
    context.offer(
        problem.layoutOfLoads(
            sheets.stream().flatMap(use -> use.loads().loadOf(use.selection()).stream()).toList()));
  }

  private void claim(int placed, Use all) {
    Scoreboard scoreboard = context.scoreboard();
    double area = lockedArea + selections.sumOf(areas, placed);
    if (placed < selections.size - 1) {
      scoreboard.proveMostPlaced(area);
    }
    scoreboard.proveCost(area, all.cost());
    scoreboard.proveOffcut(area, all.cost(), all.offcut());
    Container first = problem.containers().get(0);
    if (first.cost() > 0
        && problem.containers().stream()
            .allMatch(kind -> kind.cost() == first.cost() && kind.area() == first.area())) {
      scoreboard.proveMaterial(area, all.withAllBefore().size() - all.offcut() / first.area());
    }
  }
}
