package org.nestbench.formulation.vs;

import java.util.List;
import java.util.Set;
import org.nestbench.core.Feature;
import org.nestbench.mip.Choice;
import org.nestbench.mip.Formulation;
import org.nestbench.mip.HalfPlane;
import org.nestbench.mip.NestingModel;
import org.nestbench.mip.NoFitFormulation;
import org.nestbench.mip.Option;
import org.nestbench.mip.Partition;
import org.nestbench.mip.PiecePair;
import org.nestbench.mip.Region.Side;
import org.osgi.service.component.annotations.Component;

/**
 * NFP-CM-VS. Its own rows are the vertical lines that delimit the regions (section 3.2 of the
 * paper). {@link NoFitFormulation} has the other rows, and the notation.
 */
@Component(service = Formulation.class)
public class NfpCmVs extends NoFitFormulation {
  @Override
  public String id() {
    return "nfp-cm-vs";
  }

  @Override
  public Set<Feature> supports() {
    return Set.of(Feature.TILT);
  }

  @Override
  public String title() {
    return "NFP-CM-VS";
  }

  @Override
  public String description() {
    return "The paper's MIP of vertical slices, with all its cuts.";
  }

  @Override
  public Partition partition() {
    return Partition.VERTICAL_SLICES;
  }

  @Override
  public List<String> defaultCuts() {
    return List.of(
        "y-order",
        "bottom-elimination",
        "identical-inequality",
        "merged-sides",
        "subsumption",
        "cliques",
        "triplets");
  }

  @Override
  protected void delimitRegions(NestingModel model, Choice choice) {
    for (Option option : choice.options()) {
      Side side = option.region().side();
      if (side == Side.LEFT) {
        stayLeft(model, choice.pair(), option);
      } else if (side == Side.RIGHT) {
        stayRight(model, choice.pair(), option);
      } else {
        stayInSlice(model, choice.pair(), option);
      }
    }
  }

  /** Between the ends of edge k. A top edge runs leftwards, and a bottom edge rightwards. */
  private static void stayInSlice(NestingModel model, PiecePair pair, Option option) {
    String family = option.region().side() == Side.TOP ? "top-slice" : "bottom-slice";
    // Top: b_k.x - dx <= M (1 - v_k). Bottom: a_k.x - dx <= M (1 - v_k).
    model.confine(family, pair, option.binary(), HalfPlane.rightOf(option.region().minX()));
    // Top: dx - a_k.x <= M (1 - v_k). Bottom: dx - b_k.x <= M (1 - v_k).
    model.confine(family, pair, option.binary(), HalfPlane.leftOf(option.region().maxX()));
  }

  /** Left of the no-fit polygon's least x: {@code dx - xMin <= M (1 - v_left)}. */
  private static void stayLeft(NestingModel model, PiecePair pair, Option option) {
    model.confine("left", pair, option.binary(), HalfPlane.leftOf(option.region().maxX()));
  }

  /** Right of the no-fit polygon's greatest x: {@code xMax - dx <= M (1 - v_right)}. */
  private static void stayRight(NestingModel model, PiecePair pair, Option option) {
    model.confine("right", pair, option.binary(), HalfPlane.rightOf(option.region().minX()));
  }
}
