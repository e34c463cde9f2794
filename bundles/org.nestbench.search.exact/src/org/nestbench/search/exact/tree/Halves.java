package org.nestbench.search.exact.tree;

import java.util.List;
import java.util.Optional;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.certify.Transcript;
import org.nestbench.search.exact.tree.TreeSearch.Step;

/** Cuts a subtree in two, where a search of it takes its first decision. */
public final class Halves {
  private Halves() {}

  /** None if the subtree is refuted before that; empty if that rests on a doubt. */
  public static Optional<List<Subtree>> of(
      Subtree subtree, SearchModel model, Incumbent incumbent, Optional<Transcript> steps) {
    TreeSearch search = TreeSearch.of(model, subtree, steps);
    Step step = Step.PAUSED;
    while (step != Step.EXHAUSTED && !search.canSplit()) {
      double target = incumbent.target();
      step = search.advance(model.tables.cutoffFor(target), 1);
      if (step == Step.PLACED) {
        incumbent.take(search.found(), target);
      }
    }
    List<Subtree> halves = step == Step.EXHAUSTED ? List.of() : search.open(steps);
    return search.doubted ? Optional.empty() : Optional.of(halves);
  }
}
