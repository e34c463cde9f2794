package org.nestbench.cuts.pairs;

import java.util.HashMap;
import java.util.Map;
import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.NestingModel;
import org.nestbench.mip.Option;
import org.nestbench.mip.PiecePair;
import org.nestbench.mip.Region.Side;
import org.nestbench.mip.SliceCuts;
import org.osgi.service.component.annotations.Component;

/**
 * Identical regions share a binary (section 3.2.2 of the paper). For two no-fit polygons of one
 * pair, {@code v_left = v'_left} if their least x is the same, and {@code v_right = v'_right} if
 * their greatest x is.
 */
@Component(service = CutGenerator.class)
public final class MergedSides implements SliceCuts {
  @Override
  public String id() {
    return "merged-sides";
  }

  @Override
  public String title() {
    return "One binary for equal left or right regions";
  }

  @Override
  public boolean removesVariables() {
    return true;
  }

  @Override
  public void addTo(NestingModel model) {
    for (PiecePair pair : model.pairs()) {
      mergeEqual(model, pair, Side.LEFT);
      mergeEqual(model, pair, Side.RIGHT);
    }
  }

  private static void mergeEqual(NestingModel model, PiecePair pair, Side side) {
    Map<Double, Option> firstAt = new HashMap<>();
    for (Option option : pair.options()) {
      if (option.region().side() == side) {
        Option first = firstAt.computeIfAbsent(option.region().from().x(), x -> option);
        model.mip().merge(first.binary(), option.binary());
      }
    }
  }
}
