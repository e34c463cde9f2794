package org.nestbench.cuts.pairs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.nestbench.geometry.Point;
import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.Formulation;
import org.nestbench.mip.NestingModel;
import org.nestbench.mip.Option;
import org.nestbench.mip.Partition;
import org.nestbench.mip.PiecePair;
import org.nestbench.mip.model.Sum;
import org.osgi.service.component.annotations.Component;

/**
 * The cuts of NFP-CM, between parallel edges of one pair: equal half-planes share a binary, a
 * half-plane implies the next that contains it, and disjoint ones form an SOS-1 set.
 *
 * <p>Two neighbours can force two binaries of one no-fit polygon, as at the corner of an L. A
 * polygon whose binaries can be forced therefore takes at least one region, not exactly one:
 *
 * <pre>{@code sum of v_k >= 1}</pre>
 */
@Component(service = CutGenerator.class)
public final class ParallelEdges implements CutGenerator {
  private static final long HALF_TURN = 1L << 38;

  @Override
  public String id() {
    return "parallel-edges";
  }

  @Override
  public String title() {
    return "Equal, nested and disjoint half-planes of parallel edges";
  }

  @Override
  public boolean fits(Formulation formulation) {
    return formulation.partition() == Partition.HALF_PLANES;
  }

  @Override
  public boolean removesVariables() {
    return true;
  }

  @Override
  public void addTo(NestingModel model) {
    for (PiecePair pair : model.pairs()) {
      Map<Long, List<Option>> chains = chainsOf(pair);
      chains.forEach(
          (direction, chain) -> {
            mergeEqualAndImplyNested(model, pair, chain);
            excludeDisjoint(model, chain, chains.getOrDefault(direction + HALF_TURN, List.of()));
          });
    }
  }

  /** The half-planes of each direction, each within the next. Rounding can only split a chain. */
  private static Map<Long, List<Option>> chainsOf(PiecePair pair) {
    Map<Long, List<Option>> chains = new TreeMap<>();
    for (Option option : pair.options()) {
      Point normal = option.region().outside().normal();
      long angle = Math.round(Math.atan2(normal.y(), normal.x()) / Math.PI * HALF_TURN);
      chains
          .computeIfAbsent(Math.floorMod(angle, 2 * HALF_TURN), key -> new ArrayList<>())
          .add(option);
    }
    chains.values().forEach(chain -> chain.sort(Comparator.comparingDouble(ParallelEdges::limit)));
    return chains;
  }

  private static void mergeEqualAndImplyNested(
      NestingModel model, PiecePair pair, List<Option> chain) {
    for (int k = 1; k < chain.size(); k++) {
      Option inner = chain.get(k - 1);
      Option outer = chain.get(k);
      if (limit(outer) - limit(inner) <= model.noise()) {
        // v_inner = v_outer.
        model.mip().merge(inner.binary(), outer.binary());
        model.mip().relaxToAtLeast(pair.choices().get(inner.choice()).row());
      } else {
        // v_inner <= v_outer.
        model.mip().atMost("parallel-nested", Sum.of(inner.binary()).plus(-1, outer.binary()), 0);
      }
      model.mip().relaxToAtLeast(pair.choices().get(outer.choice()).row());
    }
  }

  /**
   * {@code v + v' <= 1} for half-planes that face away from each other and do not meet. Only the
   * widest get a set; the implications pass it on to the others.
   */
  private static void excludeDisjoint(NestingModel model, List<Option> chain, List<Option> facing) {
    boolean onePolygon =
        chain.size() == 1 && facing.size() == 1 && chain.get(0).choice() == facing.get(0).choice();
    int disjoint = 0;
    for (int k = chain.size() - 1; k >= 0 && !onePolygon; k--) {
      int before = disjoint;
      while (disjoint < facing.size()
          && limit(chain.get(k)) + limit(facing.get(disjoint)) < -model.safeGap()) {
        disjoint++;
      }
      if (disjoint > before) {
        model
            .mip()
            .sos1("parallel-disjoint", chain.get(k).binary(), facing.get(disjoint - 1).binary());
      }
    }
  }

  private static double limit(Option option) {
    return option.region().outside().limit();
  }
}
