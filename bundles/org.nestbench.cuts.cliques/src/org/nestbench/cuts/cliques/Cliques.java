package org.nestbench.cuts.cliques;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.Formulation;
import org.nestbench.mip.NestingModel;
import org.nestbench.mip.Option;
import org.nestbench.mip.PairTemplates;
import org.nestbench.mip.Partition;
import org.nestbench.mip.PiecePair;
import org.osgi.service.component.annotations.Component;

/**
 * The clique-based cuts (section 3.2.2 of the paper), as SOS-1 sets: {@code sum of v_k <= 1} over
 * regions of one pair of which no two meet. Together they imply {@code v + v' <= 1} for all
 * disjoint regions of different no-fit polygons of the pair.
 */
@Component(service = CutGenerator.class)
public final class Cliques implements CutGenerator {
  @Override
  public String id() {
    return "cliques";
  }

  @Override
  public String title() {
    return "Cliques of disjoint regions, as SOS-1";
  }

  @Override
  public boolean fits(Formulation formulation) {
    return formulation.partition() != Partition.NONE;
  }

  @Override
  public void addTo(NestingModel model) {
    PairTemplates.apply(
        model, id(), pair -> cliquesOf(model, pair), clique -> model.mip().sos1(id(), clique));
  }

  private static List<int[]> cliquesOf(NestingModel model, PiecePair pair) {
    if (pair.choices().size() < 2) {
      return List.of();
    }
    List<Option> options = pair.options();
    List<WidenedRegion> regions =
        options.stream()
            .map(o -> new WidenedRegion(o.region(), pair.geometry().reach(), model.safeGap()))
            .toList();
    int[] vertices =
        IntStream.range(0, options.size())
            .filter(k -> model.mip().survives(options.get(k).binary()) && !regions.get(k).isEmpty())
            .toArray();
    BitSet[] disjoint = EdgeCliqueCover.emptyGraph(options.size());
    BitSet[] needed = EdgeCliqueCover.emptyGraph(options.size());
    for (int a : vertices) {
      model.mip().checkpoint();
      for (int b : vertices) {
        if (a < b && regions.get(a).isDisjointFrom(regions.get(b))) {
          EdgeCliqueCover.join(disjoint, a, b);
          // Two regions of one polygon may share a clique, but need none.
          if (options.get(a).choice() != options.get(b).choice()) {
            EdgeCliqueCover.join(needed, a, b);
          }
        }
      }
    }
    return EdgeCliqueCover.of(disjoint, needed, model.mip()::checkpoint);
  }
}
