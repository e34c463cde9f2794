package org.nestbench.mip.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Decomposition;
import org.nestbench.geometry.Shape;

/** Cuts each piece type into convex parts, by the decomposition that gives the fewest binaries. */
final class PartChooser {
  /** A shape and how often it occurs. */
  record Demand(Shape shape, int copies) {}

  private record Cut(Decomposition by, List<ConvexPolygon> parts, EdgeTally tally) {}

  private final List<Demand> demands;
  private final boolean slices;
  private List<Cut> chosen;

  /** Starts from the quickest decomposition, so that a hopeless size is known at once. */
  PartChooser(List<Demand> demands, boolean slices) {
    this.demands = demands;
    this.slices = slices;
    this.chosen = cutAll(Decomposition.MERGED_TRIANGLES, () -> {});
  }

  /** For the groups of a model, in its units. */
  static PartChooser of(PosedPieces pieces, boolean slices) {
    List<Demand> demands = new ArrayList<>();
    for (PosedPieces.Group group : pieces.groups()) {
      demands.add(new Demand(group.shape().shape().scaled(1 / pieces.unit()), group.copies()));
    }
    return new PartChooser(demands, slices);
  }

  /** Takes the best of the allowed decompositions, and then lets each type in turn do better. */
  void choose(List<Decomposition> allowed, Runnable checkpoint) {
    List<List<Cut>> candidates = allowed.stream().map(by -> cutAll(by, checkpoint)).toList();
    chosen =
        new ArrayList<>(
            Collections.min(candidates, Comparator.comparingDouble(cuts -> binaries(cuts, 0))));
    EdgeTally others = total(chosen);
    for (int type = 0; type < chosen.size(); type++) {
      int copies = demands.get(type).copies();
      others.add(-copies, chosen.get(type).tally());
      for (List<Cut> candidate : candidates) {
        if (cost(candidate.get(type), copies, others) < cost(chosen.get(type), copies, others)) {
          chosen.set(type, candidate.get(type));
        }
      }
      others.add(copies, chosen.get(type).tally());
    }
  }

  List<ConvexPolygon> partsOf(int type) {
    return chosen.get(type).parts();
  }

  /** The binaries of a no-fit polygon model with the current parts. */
  long binaries(int arcEdges) {
    return Math.round(binaries(chosen, arcEdges));
  }

  /** The number of types that each decomposition has cut, for the log. */
  String summary() {
    Map<String, Integer> types = new TreeMap<>();
    chosen.stream()
        .filter(cut -> cut.parts().size() > 1)
        .forEach(cut -> types.merge(MipParameters.idOf(cut.by()), 1, Integer::sum));
    List<String> words = new ArrayList<>();
    types.forEach((id, count) -> words.add(count + " by " + id));
    return words.isEmpty()
        ? "all pieces are convex"
        : "piece types cut into convex parts: " + String.join(", ", words);
  }

  private List<Cut> cutAll(Decomposition by, Runnable checkpoint) {
    List<Cut> cuts = new ArrayList<>();
    for (Demand demand : demands) {
      checkpoint.run();
      List<ConvexPolygon> parts = by.partsOf(demand.shape());
      cuts.add(new Cut(by, parts, new EdgeTally(parts, slices)));
    }
    return cuts;
  }

  private static double cost(Cut cut, int copies, EdgeTally others) {
    EdgeTally tally = cut.tally();
    return tally.binariesWith(others, 0) + (copies - 1) / 2.0 * tally.binariesWith(tally, 0);
  }

  private double binaries(List<Cut> cuts, int arcEdges) {
    EdgeTally all = total(cuts);
    double orderedPairs = all.binariesWith(all, arcEdges);
    for (int type = 0; type < cuts.size(); type++) {
      EdgeTally tally = cuts.get(type).tally();
      orderedPairs -= demands.get(type).copies() * tally.binariesWith(tally, arcEdges);
    }
    return orderedPairs / 2;
  }

  private EdgeTally total(List<Cut> cuts) {
    EdgeTally all = new EdgeTally(List.of(), slices);
    for (int type = 0; type < cuts.size(); type++) {
      all.add(demands.get(type).copies(), cuts.get(type).tally());
    }
    return all;
  }
}
