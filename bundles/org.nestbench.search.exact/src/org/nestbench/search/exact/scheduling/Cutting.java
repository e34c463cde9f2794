package org.nestbench.search.exact.scheduling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.certify.Transcript;
import org.nestbench.search.exact.node.Choices;
import org.nestbench.search.exact.node.Node;
import org.nestbench.search.exact.tree.Halves;
import org.nestbench.search.exact.tree.Incumbent;
import org.nestbench.search.exact.tree.Subtree;

/**
 * Cuts open subtrees into parts of like size. It halves the subtree with the largest forecast until
 * all are small, and deals them out. A part gets many, so that the forecasts' errors even out.
 */
final class Cutting {
  private static final int PER_PART = 24;

  /** Many rough forecasts give more even parts than a few good ones in the same time. */
  private static final Forecast ROUGH = new Forecast(3, 15);

  /** A subtree this small is not worth a cut. */
  private static final double LEAST_NODES = 100;

  /** The checker holds all subtrees at once, and has four times as much for everything. */
  private static final long MOST_BYTES = 128L << 20;

  private static final double MOST_NODES = 1e15;

  private record Sized(Subtree subtree, double nodes) {}

  private final SearchModel model;
  private final Incumbent incumbent;
  private final SolveContext context;
  private final long mostSubtrees;
  private final PriorityQueue<Sized> largestFirst =
      new PriorityQueue<>(Comparator.comparingDouble(sized -> -sized.nodes));

  Cutting(SearchModel model, Incumbent incumbent, SolveContext context) {
    this.model = model;
    this.incumbent = incumbent;
    this.context = context;
    Choices choices = new Node(model).choices;
    choices.defineUpTo(model.points);
    mostSubtrees = MOST_BYTES / (20L * choices.count + 64L * model.points * model.points);
  }

  /** At least one part; fewer than asked for if there are too few subtrees. */
  List<List<Subtree>> cut(List<Subtree> open, int parts, Optional<Transcript> steps)
      throws InputException {
    open.forEach(this::add);
    while (isTooCoarseFor(parts) && !context.shouldStop()) {
      Optional<List<Subtree>> halves =
          Halves.of(largestFirst.remove().subtree, model, incumbent, steps);
      if (halves.isEmpty()) {
        throw new InputException("rounding left the top of the search in doubt; it cannot be cut");
      }
      halves.get().forEach(this::add);
    }
    return deal(Math.max(1, Math.min(parts, largestFirst.size())));
  }

  private void add(Subtree subtree) {
    double forecast =
        ROUGH.nodesToRefute(model, List.of(subtree), incumbent, MOST_NODES, context::shouldStop);
    largestFirst.add(new Sized(subtree, Math.min(forecast, MOST_NODES)));
  }

  private boolean isTooCoarseFor(int parts) {
    double total = largestFirst.stream().mapToDouble(Sized::nodes).sum();
    return parts > 1
        && largestFirst.size() < mostSubtrees
        && !largestFirst.isEmpty()
        && largestFirst.element().nodes > Math.max(LEAST_NODES, total / PER_PART / parts);
  }

  /** Each goes to the part that has least so far. */
  private List<List<Subtree>> deal(int count) {
    List<List<Subtree>> parts =
        Stream.<List<Subtree>>generate(ArrayList::new).limit(count).toList();
    double[] loads = new double[count];
    PriorityQueue<Integer> lightestFirst =
        new PriorityQueue<>(Comparator.comparingDouble(part -> loads[part]));
    IntStream.range(0, count).forEach(lightestFirst::add);
    while (!largestFirst.isEmpty()) {
      Sized next = largestFirst.remove();
      int part = lightestFirst.remove();
      parts.get(part).add(next.subtree);
      loads[part] += next.nodes;
      lightestFirst.add(part);
    }
    return parts;
  }
}
