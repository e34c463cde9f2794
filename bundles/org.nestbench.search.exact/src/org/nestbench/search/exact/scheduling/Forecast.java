package org.nestbench.search.exact.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.tree.Incumbent;
import org.nestbench.search.exact.tree.Subtree;
import org.nestbench.search.exact.tree.TreeSearch;
import org.nestbench.search.exact.tree.TreeSearch.Step;

/**
 * Guesses the size of a proof. It works a little on each of some subtrees, halves those that are
 * left, and goes on with a sample of the halves, each of which then stands for several.
 *
 * @param sample how many halves it goes on with
 * @param steps that it takes in each
 */
record Forecast(int sample, int steps) {
  static final Forecast USUAL = new Forecast(60, 150);

  /**
   * The nodes that it takes to refute the incumbent's target; infinite once they exceed {@code
   * most}.
   */
  double nodesToRefute(SearchModel model, Incumbent incumbent, double most, BooleanSupplier stop) {
    return nodesToRefute(model, List.of(Subtree.WHOLE), incumbent, most, stop);
  }

  /** The same for some subtrees. */
  double nodesToRefute(
      SearchModel model,
      List<Subtree> subtrees,
      Incumbent incumbent,
      double most,
      BooleanSupplier stop) {
    SplittableRandom random = new SplittableRandom(0);
    List<Subtree> open = subtrees;
    double weight = 1;
    double nodes = 0;
    while (!open.isEmpty()) {
      List<Subtree> halves = new ArrayList<>();
      for (Subtree subtree : open) {
        if (nodes > most || stop.getAsBoolean()) {
          return Double.POSITIVE_INFINITY;
        }
        nodes += weight * workOn(model, subtree, incumbent, halves);
      }
      open = sampleOf(halves, random);
      weight *= halves.size() / Math.max(1.0, open.size());
    }
    return nodes;
  }

  /** Adds what is left of the subtree, and returns the nodes spent. */
  private long workOn(
      SearchModel model, Subtree subtree, Incumbent incumbent, List<Subtree> halves) {
    TreeSearch search = TreeSearch.of(model, subtree, Optional.empty());
    double target = incumbent.target();
    Step step = Step.PAUSED;
    // All of a few steps may go on bringing in pieces.
    while (step == Step.PAUSED && search.nodes == 0) {
      step = search.advance(model.tables.cutoffFor(target), steps);
    }
    if (step == Step.PLACED) {
      incumbent.take(search.found(), target);
    }
    if (step != Step.EXHAUSTED) {
      if (search.canSplit()) {
        halves.add(search.split());
      }
      halves.add(search.rest());
    }
    // A step that only brings in a piece is no node, but it must not be free.
    return search.nodes + 1;
  }

  /** One from each of equal runs of the list, whose neighbours are alike. */
  private List<Subtree> sampleOf(List<Subtree> subtrees, SplittableRandom random) {
    if (subtrees.size() <= sample) {
      return subtrees;
    }
    List<Subtree> drawn = new ArrayList<>();
    for (int run = 0; run < sample; run++) {
      drawn.add(subtrees.get((int) ((run + random.nextDouble()) * subtrees.size() / sample)));
    }
    return drawn;
  }
}
