package org.nestbench.cuts.identical;

import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.NestingModel;
import org.nestbench.mip.Option;
import org.nestbench.mip.PieceOrder;
import org.nestbench.mip.PiecePair;
import org.nestbench.mip.Region;
import org.nestbench.mip.SliceCuts;
import org.osgi.service.component.annotations.Component;

/**
 * The variable eliminations for identical pieces (section 3.2.1 of the paper). The later of two is
 * never the lower, so {@code v_k = 0} for each bottom slice between them with {@code a_k.y < 0} and
 * {@code b_k.y < 0}.
 */
@Component(service = CutGenerator.class)
public final class BottomElimination implements SliceCuts {
  @Override
  public String id() {
    return "bottom-elimination";
  }

  @Override
  public String title() {
    return "No bottom slices between identical pieces";
  }

  @Override
  public PieceOrder order() {
    return PieceOrder.BY_Y;
  }

  @Override
  public boolean removesVariables() {
    return true;
  }

  @Override
  public void addTo(NestingModel model) {
    for (PiecePair pair : model.pairs()) {
      if (pair.first().isIdenticalTo(pair.second())) {
        for (Option option : pair.options()) {
          Region region = option.region();
          double highest = Math.max(region.from().y(), region.to().y());
          if (region.side() == Region.Side.BOTTOM && highest < -model.safeGap()) {
            model.mip().eliminate(option.binary());
          }
        }
      }
    }
  }
}
