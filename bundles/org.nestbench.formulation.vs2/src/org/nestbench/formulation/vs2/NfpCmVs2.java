package org.nestbench.formulation.vs2;

import org.nestbench.formulation.vs.NfpCmVs;
import org.nestbench.geometry.Point;
import org.nestbench.mip.Choice;
import org.nestbench.mip.Formulation;
import org.nestbench.mip.NestingModel;
import org.nestbench.mip.Option;
import org.nestbench.mip.Region.Side;
import org.nestbench.mip.model.Sum;
import org.osgi.service.component.annotations.Component;

/**
 * NFP-CM-VS2: NFP-CM-VS with all limits in x of one no-fit polygon folded into two rows (section
 * 3.3 of the paper). Exactly one binary is 1, so each sum is the limit of the chosen region.
 */
@Component(service = Formulation.class)
public final class NfpCmVs2 extends NfpCmVs {
  private static final Point ALONG_X = new Point(1, 0);

  @Override
  public String id() {
    return "nfp-cm-vs2";
  }

  @Override
  public String title() {
    return "NFP-CM-VS2";
  }

  @Override
  public String description() {
    return "NFP-CM-VS with two rows, free of big-M, for all the slices of a no-fit polygon.";
  }

  @Override
  protected void delimitRegions(NestingModel model, Choice choice) {
    stayRightOfSliceStart(model, choice);
    stayLeftOfSliceEnd(model, choice);
  }

  /**
   * {@code dx >= sum of start_k v_k}, where {@code start_k} is the least x of region k. The left
   * region starts at the least offset that the strip allows, {@code -(L_ub - margins - width_i)}.
   */
  private static void stayRightOfSliceStart(NestingModel model, Choice choice) {
    double leftmost = choice.pair().geometry().reach().minX();
    Sum sum = choice.pair().offsetAlong(ALONG_X);
    for (Option option : choice.options()) {
      boolean open = option.region().side() == Side.LEFT;
      sum.plus(-(open ? leftmost : option.region().minX()), option.binary());
    }
    model.mip().atLeast("slice-start", sum, 0);
  }

  /**
   * {@code dx <= sum of end_k v_k}, where {@code end_k} is the greatest x of region k. The right
   * region ends at the greatest offset that the strip allows, {@code L_ub - margins - width_j}.
   */
  private static void stayLeftOfSliceEnd(NestingModel model, Choice choice) {
    double rightmost = choice.pair().geometry().reach().maxX();
    Sum sum = choice.pair().offsetAlong(ALONG_X);
    for (Option option : choice.options()) {
      boolean open = option.region().side() == Side.RIGHT;
      sum.plus(-(open ? rightmost : option.region().maxX()), option.binary());
    }
    model.mip().atMost("slice-end", sum, 0);
  }
}
