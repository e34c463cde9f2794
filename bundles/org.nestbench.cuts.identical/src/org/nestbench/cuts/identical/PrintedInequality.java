package org.nestbench.cuts.identical;

import java.util.List;
import java.util.function.BiConsumer;
import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.Option;
import org.osgi.service.component.annotations.Component;

/**
 * The inequality for identical pieces as printed in section 3.2.1, for replicating the paper:
 * {@code sum of v_k over T + sum of v_k over B <= 1}, with all top slices T and all bottom slices
 * B. It cuts off valid layouts of concave pieces and of slanted edges.
 */
@Component(service = CutGenerator.class)
public final class PrintedInequality extends AboveAndBelow {
  @Override
  public String id() {
    return "identical-inequality-printed";
  }

  @Override
  public String title() {
    return "Identical pieces above and below a third, as printed (UNSAFE: can cut off the optimum)";
  }

  @Override
  public boolean isSafe() {
    return false;
  }

  @Override
  void findExclusions(
      List<Option> tops,
      List<Option> bottoms,
      double safeGap,
      BiConsumer<List<Option>, List<Option>> exclude) {
    exclude.accept(tops, bottoms);
  }
}
