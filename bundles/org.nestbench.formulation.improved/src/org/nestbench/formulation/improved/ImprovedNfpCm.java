package org.nestbench.formulation.improved;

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
import org.osgi.service.component.annotations.Component;

/**
 * Improved NFP-CM of Rodrigues et al. (2017), reconstructed from the paper's figure 2d. {@link
 * NoFitFormulation} has the other rows, and the notation.
 */
@Component(service = Formulation.class)
public final class ImprovedNfpCm extends NoFitFormulation {
  @Override
  public String id() {
    return "improved-nfp-cm";
  }

  @Override
  public Set<Feature> supports() {
    return Set.of(Feature.TILT);
  }

  @Override
  public String title() {
    return "Improved NFP-CM";
  }

  @Override
  public String description() {
    return "NFP-CMnc with a second row for each binary, so that regions do not overlap.";
  }

  @Override
  public Partition partition() {
    return Partition.WEDGES;
  }

  @Override
  public List<String> defaultCuts() {
    return List.of("y-order");
  }

  @Override
  protected void delimitRegions(NestingModel model, Choice choice) {
    for (Option option : choice.options()) {
      stayInsidePreviousEdge(model, choice, option);
    }
  }

  /**
   * Region k is not beyond edge k - 1, which ends at {@code a_k}:
   *
   * <pre>{@code n_(k-1) . ((dx, dy) - a_k) <= M (1 - v_k)}</pre>
   */
  private static void stayInsidePreviousEdge(NestingModel model, Choice choice, Option option) {
    HalfPlane previous = option.region().halfPlanes().get(1);
    model.confine("previous-edge", choice.pair(), option.binary(), previous);
  }
}
