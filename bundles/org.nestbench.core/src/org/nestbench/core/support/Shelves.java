package org.nestbench.core.support;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nestbench.core.Layout;
import org.nestbench.core.solve.Obstacle;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Position;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Variant;

/**
 * Stacks the pieces' boxes in columns, behind all obstacles. It wastes much, but takes no time and
 * cannot fail.
 */
public final class Shelves {
  private Shelves() {}

  public static Layout layoutOf(Problem problem) {
    List<PieceType> copies = problem.copies();
    int[] variantOfType = problem.types().stream().mapToInt(Shelves::tightestVariant).toArray();
    Variant[] boxes =
        copies.stream()
            .map(type -> type.variants().get(variantOfType[type.index()]))
            .toArray(Variant[]::new);
    List<Integer> longestFirst =
        IntStream.range(0, boxes.length)
            .boxed()
            .sorted(Comparator.comparingDouble(copy -> -boxes[copy].width()))
            .toList();
    double tolerance = problem.instance().tolerance();
    // The verifier takes nothing off a piece thinner than its tolerance, so two must not touch.
    boolean slivers = false;
    for (PieceType type : problem.types()) {
      Variant any = type.variants().get(0);
      slivers |= type.area() < 2 * tolerance * (any.width() + any.height());
    }
    double spacing = Math.max(problem.spacing(), slivers ? tolerance : 0);
    Position[] positions = new Position[boxes.length];
    double x = 0;
    for (Obstacle obstacle : problem.containers().get(0).obstacles()) {
      x = Math.max(x, obstacle.shape().bounds().maxX() + obstacle.clearance());
    }
    double y = 0;
    double nextColumn = x;
    for (int copy : longestFirst) {
      if (y > 0 && y + boxes[copy].height() > problem.width()) {
        x = nextColumn;
        y = 0;
      }
      positions[copy] = new Position(variantOfType[copies.get(copy).index()], x, y);
      y += boxes[copy].height() + spacing;
      nextColumn = Math.max(nextColumn, x + boxes[copy].width() + spacing);
    }
    return problem.layoutOf(Arrays.asList(positions));
  }

  private static int tightestVariant(PieceType type) {
    List<Variant> variants = type.variants();
    return IntStream.range(0, variants.size())
        .boxed()
        .min(Comparator.comparingDouble(v -> variants.get(v).width() * variants.get(v).height()))
        .orElseThrow();
  }
}
