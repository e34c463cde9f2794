package org.nestbench.search.exact.tree;

import java.util.List;
import java.util.Optional;
import org.nestbench.search.exact.certify.Mark;

/**
 * Where a proof stands: outside the open subtrees, its model has no layout within the target.
 *
 * @param nodes that it has taken so far
 * @param open in the order in which they are best searched
 * @param steps that lead there, if they are kept
 */
public record Frontier(double target, long nodes, List<Subtree> open, Optional<Mark> steps) {
  /** Nothing is searched yet. */
  public static Frontier whole(double target) {
    return new Frontier(target, 0, List.of(Subtree.WHOLE), Optional.empty());
  }

  /** The same, for no longer a target than this. */
  public Frontier within(double length) {
    return new Frontier(Math.min(target, length), nodes, open, steps);
  }
}
