package org.nestbench.mip;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.nestbench.mip.Region.Side;
import org.nestbench.mip.model.Sum;

/**
 * What the paper's six models share: a binary for each region around each convex no-fit polygon,
 * one region chosen, and the offset outside that region's edge.
 *
 * <p>Comments on rows, here and in the formulations and cuts, share a notation. {@code (dx, dy)} is
 * the offset {@code (x_j - x_i, y_j - y_i)} of piece j from an earlier piece i. Edge k of a no-fit
 * polygon runs counter-clockwise from {@code a_k} to {@code b_k} and has the outward unit normal
 * {@code n_k}. {@code v_k} is the binary of region k. {@code M} is the least number that frees its
 * row when the binary is 0. Sections are those of the paper, arXiv:2206.00032.
 */
public abstract class NoFitFormulation implements Formulation {
  @Override
  public abstract Partition partition();

  /** Adds the rows for a region's other limits, and for regions that have no edge. */
  protected abstract void delimitRegions(NestingModel model, Choice choice);

  @Override
  public final void build(NestingModel model) {
    Map<PartPair, List<Region>> known = new IdentityHashMap<>();
    for (PiecePair pair : model.pairs()) {
      for (PartPair parts : pair.geometry().partPairs()) {
        List<Region> regions = known.computeIfAbsent(parts, p -> partition().regionsOf(p.noFit()));
        Choice choice = chooseOneRegion(model, pair, parts, regions);
        stayOutsideEdges(model, choice);
        delimitRegions(model, choice);
      }
    }
  }

  /** The choice of one region (section 3.2): {@code sum of v_k = 1} for each no-fit polygon. */
  private static Choice chooseOneRegion(
      NestingModel model, PiecePair pair, PartPair parts, List<Region> regions) {
    String prefix = "v_" + pair.label(parts) + "_";
    List<Option> options = new ArrayList<>();
    Sum all = new Sum();
    for (Region region : regions) {
      int binary = model.mip().binary(prefix + region.name());
      options.add(new Option(pair.choices().size(), region, binary));
      all.plus(1, binary);
    }
    Choice choice = new Choice(pair, parts, options, model.mip().equal("one-region", all, 1));
    pair.add(choice);
    return choice;
  }

  /**
   * The offset is beyond the chosen region's edge: {@code n_k . (a_k - (dx, dy)) <= M (1 - v_k)}.
   * This is the non-overlap constraint of section 3.2, divided by the length of the edge.
   */
  private static void stayOutsideEdges(NestingModel model, Choice choice) {
    for (Option option : choice.options()) {
      Side side = option.region().side();
      if (side != Side.LEFT && side != Side.RIGHT) {
        model.confine("edge", choice.pair(), option.binary(), option.region().outside());
      }
    }
  }
}
