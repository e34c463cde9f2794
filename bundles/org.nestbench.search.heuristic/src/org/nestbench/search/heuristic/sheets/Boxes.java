package org.nestbench.search.heuristic.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nestbench.core.Layout;
import org.nestbench.core.solve.Container;
import org.nestbench.core.solve.Load;
import org.nestbench.core.solve.Obstacle;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Problem;

/**
 * A layout that takes no time: the boxes of the required pieces in columns, on the sheets that have
 * no obstacles or behind those of the strip. Pieces may be missing from it.
 */
public final class Boxes {
  private record Copy(int type, int variant, double length, double height) {}

  private final Problem problem;
  private final int[] missing;
  private final List<Load> loads = new ArrayList<>();

  private Boxes(Problem problem) {
    this.problem = problem;
    missing = problem.types().stream().mapToInt(PieceType::demand).toArray();
  }

  public static Layout layoutOf(Problem problem) {
    Boxes boxes = new Boxes(problem);
    problem.containers().stream()
        .filter(container -> container.obstacles().isEmpty() || !problem.instance().hasSheets())
        .sorted(Comparator.comparingDouble(container -> container.cost() / container.area()))
        .forEach(boxes::fill);
    return problem.layoutOfLoads(boxes.loads);
  }

  private void fill(Container container) {
    double start = 0;
    for (Obstacle obstacle : container.obstacles()) {
      start = Math.max(start, obstacle.shape().bounds().maxX() + obstacle.clearance());
    }
    List<Load.Spot> spots = new ArrayList<>();
    int stock = container.stock();
    double x = start;
    double y = 0;
    double nextColumn = start;
    for (Copy copy : copiesFor(container)) {
      while (missing[copy.type()] > 0 && stock > 0) {
        if (y > 0 && y + copy.height() > container.width()) {
          x = nextColumn;
          y = 0;
        }
        if (x > 0 && x + copy.length() > container.length()) {
          loads.add(new Load(container.index(), spots));
          spots.clear();
          stock--;
          x = 0;
          nextColumn = 0;
        } else {
          spots.add(new Load.Spot(copy.type(), copy.variant(), x, y));
          missing[copy.type()]--;
          y += copy.height() + problem.spacing();
          nextColumn = Math.max(nextColumn, x + copy.length() + problem.spacing());
        }
      }
    }
    loads.add(new Load(container.index(), spots));
  }

  /** Each type in the smallest of its boxes that fit, the longest first. */
  private List<Copy> copiesFor(Container container) {
    List<Copy> copies = new ArrayList<>();
    for (PieceType type : problem.types()) {
      IntStream.range(0, type.variants().size())
          .mapToObj(
              k ->
                  new Copy(
                      type.index(),
                      k,
                      type.variants().get(k).width(),
                      type.variants().get(k).height()))
          .filter(
              copy ->
                  !problem.instance().hasSheets()
                      || copy.length() <= container.length() && copy.height() <= container.width())
          .min(Comparator.comparingDouble(copy -> copy.length() * copy.height()))
          .ifPresent(copies::add);
    }
    copies.sort(Comparator.comparingDouble(copy -> -copy.length()));
    return copies;
  }
}
