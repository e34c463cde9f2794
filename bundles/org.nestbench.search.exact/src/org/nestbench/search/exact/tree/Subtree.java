package org.nestbench.search.exact.tree;

import org.nestbench.search.exact.cells.SearchModel;

/**
 * A part of the search that one thread hands to another.
 *
 * @param points how many points have choices in it
 * @param alive the living cells of those choices
 */
public record Subtree(int points, long[] alive) {
  public static final Subtree WHOLE = new Subtree(SearchModel.FIRST_PIECE, new long[0]);
}
