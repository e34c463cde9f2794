package org.nestbench.cuts.identical;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.Option;
import org.osgi.service.component.annotations.Component;

/**
 * The valid inequality for identical pieces (section 3.2.1 of the paper), corrected:
 *
 * <pre>{@code sum of v_k over T + sum of v_k over B <= 1}</pre>
 *
 * <p>Slices order two reference points only when all the top edges T lie strictly above all the
 * bottom edges B, so each row takes the largest such sets.
 */
@Component(service = CutGenerator.class)
public final class IdenticalInequality extends AboveAndBelow {
  @Override
  public String id() {
    return "identical-inequality";
  }

  @Override
  public String title() {
    return "Identical pieces above and below a third (corrected)";
  }

  @Override
  void findExclusions(
      List<Option> tops,
      List<Option> bottoms,
      double safeGap,
      BiConsumer<List<Option>, List<Option>> exclude) {
    List<Option> rising =
        tops.stream().sorted(Comparator.comparingDouble(IdenticalInequality::lowest)).toList();
    int excludedBefore = 0;
    for (int k = 0; k < rising.size(); k++) {
      double level = lowest(rising.get(k)) - safeGap;
      List<Option> below = bottoms.stream().filter(bottom -> highest(bottom) < level).toList();
      // With no more bottoms than before, the row would be a part of the last one.
      if (below.size() > excludedBefore) {
        exclude.accept(rising.subList(k, rising.size()), below);
        excludedBefore = below.size();
      }
    }
  }

  private static double lowest(Option option) {
    return Math.min(option.region().from().y(), option.region().to().y());
  }

  private static double highest(Option option) {
    return Math.max(option.region().from().y(), option.region().to().y());
  }
}
