package org.nestbench.search.exact.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Problem;
import org.nestbench.geometry.Point;

/**
 * All that fixes a model besides the problem and the allowance, so that it can be built again.
 *
 * @param longest the cells reach as far as a layout of this length of the instance allows
 * @param typeOrder the index of each piece type, in the order in which they join the search
 * @param alongX whether cuts follow each other along x
 */
public record Blueprint(double longest, Set<Rule> rules, List<Integer> typeOrder, boolean alongX) {
  /** The hardest pieces first, and cuts along the layout's longer side. */
  public static Blueprint usual(Problem problem, double longest, Set<Rule> rules) {
    Point strip = PieceOrder.likelyStrip(problem);
    List<Integer> order =
        PieceOrder.hardestFirst(problem).stream().map(PieceType::index).distinct().toList();
    return new Blueprint(longest, rules, order, strip.x() >= strip.y());
  }

  /** Every copy, with those of a type in a row. */
  List<PieceType> piecesOf(Problem problem) {
    List<PieceType> pieces = new ArrayList<>();
    for (int index : typeOrder) {
      PieceType type = problem.types().get(index);
      pieces.addAll(Collections.nCopies(type.demand(), type));
    }
    return pieces;
  }
}
