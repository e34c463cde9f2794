package org.nestbench.search.exact.tree;

import java.util.List;
import java.util.Optional;
import org.nestbench.search.exact.cells.Rule;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.certify.Transcript;
import org.nestbench.search.exact.lp.Arrangement;

/** One thread's search of one subtree for a layout within a cutoff, which may fall as it goes. */
public abstract sealed class TreeSearch permits BoxSearch, OctagonSearch {
  public enum Step {
    /** There is more to do. */
    PAUSED,
    /** All pieces in the model are placed: see {@link #found()}. */
    PLACED,
    EXHAUSTED
  }

  /** Decisions and conflicts so far. */
  public long nodes;

  /** Whether a node was dropped without proof, because the LP could not settle it. */
  boolean doubted;

  public static TreeSearch of(SearchModel model, Subtree subtree, Optional<Transcript> transcript) {
    return model.rules.contains(Rule.DIAGONALS)
        ? new OctagonSearch(model, subtree, transcript)
        : new BoxSearch(model, subtree, transcript);
  }

  /** Goes on for some steps. After {@link Step#PLACED}, the cutoff must be below that layout. */
  public abstract Step advance(double cutoff, int steps);

  /** The layout just found. */
  public abstract Arrangement found();

  public abstract boolean canSplit();

  /** Gives away the other branch of the first open decision, which then stands for good. */
  public abstract Subtree split();

  /**
   * All that is left to search, the deepest first. The search itself stays as it is.
   *
   * @param steps gets the steps that would cut it into these, if there is a transcript
   */
  public abstract List<Subtree> open(Optional<Transcript> steps);

  /** Gives up all open decisions, and returns what is then left to search. */
  public abstract Subtree rest();
}
