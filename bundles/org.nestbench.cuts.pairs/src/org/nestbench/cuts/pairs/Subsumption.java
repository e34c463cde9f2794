package org.nestbench.cuts.pairs;

import java.util.ArrayList;
import java.util.List;
import org.nestbench.mip.Choice;
import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.NestingModel;
import org.nestbench.mip.Option;
import org.nestbench.mip.PairTemplates;
import org.nestbench.mip.PiecePair;
import org.nestbench.mip.Region;
import org.nestbench.mip.SliceCuts;
import org.nestbench.mip.model.Sum;
import org.osgi.service.component.annotations.Component;

/**
 * Subsumed regions (section 3.2.2 of the paper): {@code sum of v_k <= v_outer}, over the regions k
 * of one no-fit polygon that lie within the region {@code outer} of another polygon of the same
 * pair.
 *
 * <p>An offset on a border between slices has several encodings, and implications and merged sides
 * each rule some out. This one always survives: left or right where they apply, and else the slice
 * that starts at or before the offset and ends after it. An implication that it would break is left
 * out.
 */
@Component(service = CutGenerator.class)
public final class Subsumption implements SliceCuts {
  @Override
  public String id() {
    return "subsumption";
  }

  @Override
  public String title() {
    return "A region implies the regions that contain it";
  }

  @Override
  public void addTo(NestingModel model) {
    PairTemplates.apply(
        model,
        id(),
        pair -> implications(pair, model.noise()),
        binaries -> {
          Sum sum = new Sum();
          for (int k = 0; k < binaries.length; k++) {
            sum.plus(k == 0 ? -1 : 1, binaries[k]);
          }
          model.mip().atMost(id(), sum, 0);
        });
  }

  /** Each is an outer region, followed by the regions of one other choice within it. */
  private static List<int[]> implications(PiecePair pair, double noise) {
    List<int[]> found = new ArrayList<>();
    List<Option> options = pair.options();
    for (int outer = 0; outer < options.size(); outer++) {
      Choice own = pair.choices().get(options.get(outer).choice());
      int place = 0;
      for (Choice other : pair.choices()) {
        List<Integer> places = new ArrayList<>(List.of(outer));
        for (Option inner : other.options()) {
          if (other != own
              && contains(options.get(outer).region(), inner.region(), noise)
              && !sharesBorderWithLeft(own, options.get(outer).region(), other, inner.region())) {
            places.add(place);
          }
          place++;
        }
        if (places.size() > 1) {
          found.add(places.stream().mapToInt(Integer::intValue).toArray());
        }
      }
    }
    return found;
  }

  private static boolean contains(Region outer, Region inner, double noise) {
    if (inner.minX() < outer.minX() || inner.maxX() > outer.maxX()) {
      return false;
    }
    return outer.side() == Region.Side.LEFT
        || outer.side() == Region.Side.RIGHT
        || outer.side() == inner.side()
            && outer.outside().excess(inner.from()) <= noise
            && outer.outside().excess(inner.to()) <= noise;
  }

  /** Whether the inner slice starts at an x that the outer polygon encodes as "left". */
  private static boolean sharesBorderWithLeft(
      Choice outerChoice, Region outer, Choice innerChoice, Region inner) {
    return outer.side() != Region.Side.LEFT
        && inner.minX() == outerChoice.parts().noFit().bounds().minX()
        && inner.minX() > innerChoice.parts().noFit().bounds().minX();
  }
}
