package org.nestbench.formulation.nfpcm;

import java.util.List;
import java.util.Set;
import org.nestbench.core.Feature;
import org.nestbench.mip.Choice;
import org.nestbench.mip.Formulation;
import org.nestbench.mip.NestingModel;
import org.nestbench.mip.NoFitFormulation;
import org.nestbench.mip.Partition;
import org.osgi.service.component.annotations.Component;

/**
 * NFP-CMnc of Cherri et al. (2016), reconstructed from the paper's account of it. All its rows are
 * those of {@link NoFitFormulation}.
 */
@Component(service = Formulation.class)
public class NfpCmNoCuts extends NoFitFormulation {
  @Override
  public String id() {
    return "nfp-cm-nc";
  }

  @Override
  public Set<Feature> supports() {
    return Set.of(Feature.TILT);
  }

  @Override
  public String title() {
    return "NFP-CMnc";
  }

  @Override
  public String description() {
    return "MIP with a binary and a row for each edge of each convex no-fit polygon.";
  }

  @Override
  public Partition partition() {
    return Partition.HALF_PLANES;
  }

  @Override
  public List<String> defaultCuts() {
    return List.of("x-order");
  }

  @Override
  protected void delimitRegions(NestingModel model, Choice choice) {
    // A half-plane has no limit but its edge.
  }
}
