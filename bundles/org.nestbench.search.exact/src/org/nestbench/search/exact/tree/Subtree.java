package org.nestbench.search.exact.tree;

import org.nestbench.search.exact.cells.SearchModel;

/**
 * A part of the search that one thread hands to another.
 *
 * @param branch its number in the transcript, if there is one
 * @param points how many points have choices in it
 * @param alive the living cells of those choices
 */
public record Subtree(long branch, int points, long[] alive) {
  public static final Subtree WHOLE = new Subtree(0, SearchModel.FIRST_PIECE, new long[0]);
}
