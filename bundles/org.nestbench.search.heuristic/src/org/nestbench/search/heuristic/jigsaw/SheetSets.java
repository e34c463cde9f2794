package org.nestbench.search.heuristic.jigsaw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nestbench.core.solve.Container;
import org.nestbench.core.solve.Obstacle;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Problem;

/** Finds the choices of sheets that have just the area of the pieces. */
final class SheetSets {
  /** The share of one sheet by which areas may differ through rounding. */
  private static final double SAME_AREA = 1e-6;

  private static final int MOST_STEPS = 2000;
  private static final int MOST_SETS = 8;

  private final Problem problem;
  private final double[] areas;
  private final int[] counts;
  private final List<List<Container>> found = new ArrayList<>();
  private int steps;

  private SheetSets(Problem problem) {
    this.problem = problem;
    this.areas = new double[problem.containers().size()];
    this.counts = new int[areas.length];
    for (Container kind : problem.containers()) {
      areas[kind.index()] = freeArea(problem, kind);
    }
  }

  /** A few of them, the cheapest first. */
  static List<List<Container>> of(Problem problem) {
    double area = 0;
    for (PieceType type : problem.types()) {
      area += type.demand() * type.area();
    }
    SheetSets sets = new SheetSets(problem);
    sets.choose(0, area, 0, problem.copies().size());
    if (sets.found.size() > 1) {
      sets.found.sort(Comparator.comparingDouble(SheetSets::costOf));
    }
    return sets.found.subList(0, Math.min(MOST_SETS, sets.found.size()));
  }

  static double costOf(List<Container> sheets) {
    return sheets.stream().mapToDouble(Container::cost).sum();
  }

  /** The obstacles that any piece must keep off. */
  static List<Obstacle> barriers(Problem problem, Container kind) {
    int types = problem.types().size();
    List<Obstacle> barriers = new ArrayList<>();
    for (Obstacle obstacle : kind.obstacles()) {
      int type = 0;
      while (type < types && !obstacle.bars(type)) {
        type++;
      }
      if (type < types) {
        barriers.add(obstacle);
      }
    }
    return barriers;
  }

  /** 0 if a piece may not touch an obstacle. */
  private static double freeArea(Problem problem, Container kind) {
    double area = Math.max(0, kind.length()) * kind.width();
    for (Obstacle obstacle : barriers(problem, kind)) {
      if (obstacle.clearance() > 0) {
        return 0;
      }
      area -= obstacle.shape().area();
    }
    return area > SAME_AREA * kind.area() ? area : 0;
  }

  private void choose(int index, double missing, double slack, int copies) {
    if (index == areas.length) {
      if (Math.abs(missing) <= slack) {
        List<Container> sheets = new ArrayList<>();
        for (Container kind : problem.containers()) {
          sheets.addAll(Collections.nCopies(counts[kind.index()], kind));
        }
        found.add(sheets);
      }
      return;
    }
    Container kind = problem.containers().get(index);
    double area = areas[index];
    int most =
        area == 0 ? 0 : (int) Math.min(Math.min(kind.stock(), copies), Math.rint(missing / area));
    int least = index == areas.length - 1 || kind.isRequired() ? Math.max(0, most) : 0;
    for (int count = most; count >= least && steps++ < MOST_STEPS; count--) {
      counts[index] = count;
      choose(index + 1, missing - count * area, slack + count * area * SAME_AREA, copies - count);
    }
  }
}
