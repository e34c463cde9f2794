package org.nestbench.core.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.PoseChoice;

/**
 * What area alone proves on sheets. It holds for any angle, and for all that the verifier accepts:
 * each piece is taken less the rim that may overlap.
 */
final class AreaBounds {
  /** Past this many steps, the cheapest choice of sheets is bounded as if they could be divided. */
  private static final int MOST_STEPS = 100_000;

  private static final double ALIKE = 1e-9;

  /** The area of the largest kind of sheet. */
  final double unit;

  /** Whether all kinds have one area and one price above 0, so that material orders layouts. */
  final boolean alike;

  /** The area of all the rims. */
  final double slack;

  private final List<Container> kinds;
  private final double placeable;

  AreaBounds(Problem problem) {
    Instance job = problem.instance();
    List<Container> all = problem.containers();
    unit = all.stream().mapToDouble(Container::area).max().orElseThrow();
    double price = all.stream().mapToDouble(Container::cost).max().orElseThrow();
    alike =
        price > 0
            && all.stream()
                .allMatch(
                    kind ->
                        kind.area() >= unit * (1 - ALIKE) && kind.cost() >= price * (1 - ALIKE));
    kinds =
        all.stream()
            .filter(kind -> kind.stock() > 0 && capacity(kind) > 0)
            .sorted(Comparator.comparingDouble(kind -> kind.cost() / capacity(kind)))
            .toList();
    Map<Integer, Integer> locked = job.lockedCounts();
    double tolerance = job.tolerance();
    double rims = 0;
    double area = 0;
    for (Piece piece : job.pieces()) {
      boolean fits = piece.demand() > 0 && !PoseChoice.fitting(piece, job).isEmpty();
      int copies =
          fits ? piece.demand() : Math.min(piece.demand(), locked.getOrDefault(piece.id(), 0));
      area += copies * piece.shape().area();
      rims +=
          copies
              * Math.min(piece.shape().area(), 2 * tolerance * piece.shape().toJts().getLength());
    }
    slack = rims;
    placeable = area;
  }

  /** No layout places more area of required copies. */
  double mostPlaced() {
    return Math.min(
        placeable, slack + kinds.stream().mapToDouble(kind -> kind.stock() * capacity(kind)).sum());
  }

  /** The least cost of sheets that have room for an area; infinite if the stock has not. */
  double cost(double placedArea) {
    double need = placedArea - slack;
    double cost = 0;
    for (Container kind : kinds) {
      if (kind.isRequired()) {
        need -= capacity(kind);
        cost += kind.cost();
      }
    }
    return cost
        + new Cover(kinds.stream().filter(kind -> !kind.isRequired()).toList()).leastCost(need);
  }

  /**
   * The material that an area takes. If sheets are alike, all but one of at least so many are used
   * up.
   */
  double material(double placedArea, double sheets) {
    double need = Math.max(0, placedArea - slack);
    double room = kinds.stream().mapToDouble(AreaBounds::capacity).max().orElse(0);
    double whole = alike ? Math.max(0, sheets - 1) : 0;
    return whole + Math.min(alike ? 1 : Double.MAX_VALUE, Math.max(0, need - whole * room) / unit);
  }

  /** No sheets that cost at most this together have more area. */
  static double mostArea(List<Container> containers, double cost) {
    double area = 0;
    double left = cost;
    for (Container kind :
        containers.stream()
            .sorted(Comparator.comparingDouble(kind -> kind.cost() / kind.area()))
            .toList()) {
      double count = kind.cost() > 0 ? Math.min(kind.stock(), left / kind.cost()) : kind.stock();
      area += count * kind.area();
      left = Math.max(0, left - count * kind.cost());
    }
    return area;
  }

  private static double capacity(Container kind) {
    return Math.min(kind.area(), Math.max(0, kind.length()) * Math.max(0, kind.width()));
  }

  /** Branch and bound over how many of each kind are taken, the cheapest room first. */
  private static final class Cover {
    private final List<Container> kinds;
    private double best = Double.POSITIVE_INFINITY;
    private int steps;

    Cover(List<Container> kinds) {
      this.kinds = kinds;
    }

    double leastCost(double need) {
      branch(0, need, 0);
      return steps > MOST_STEPS ? divided(0, need) : best;
    }

    private void branch(int from, double need, double cost) {
      if (need <= 0) {
        best = Math.min(best, cost);
      } else if (cost + divided(from, need) < best) {
        Container kind = kinds.get(from);
        int most = (int) Math.min(kind.stock(), Math.ceil(need / capacity(kind)));
        int least = from + 1 < kinds.size() ? 0 : most;
        for (int count = most; count >= least && ++steps <= MOST_STEPS; count--) {
          branch(from + 1, need - count * capacity(kind), cost + count * kind.cost());
        }
      }
    }

    private double divided(int from, double need) {
      double cost = 0;
      double left = need;
      for (Container kind : kinds.subList(from, kinds.size())) {
        double room = Math.min(left, kind.stock() * capacity(kind));
        cost += room / capacity(kind) * kind.cost();
        left -= room;
      }
      return left > 0 ? Double.POSITIVE_INFINITY : cost;
    }
  }
}
