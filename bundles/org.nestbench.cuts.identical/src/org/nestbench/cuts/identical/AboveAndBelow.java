package org.nestbench.cuts.identical;

import java.util.List;
import java.util.function.BiConsumer;
import org.nestbench.core.service.Parameter;
import org.nestbench.mip.Choice;
import org.nestbench.mip.CutBudget;
import org.nestbench.mip.NestingModel;
import org.nestbench.mip.Option;
import org.nestbench.mip.PieceOrder;
import org.nestbench.mip.PiecePair;
import org.nestbench.mip.Region.Side;
import org.nestbench.mip.SliceCuts;
import org.nestbench.mip.model.Sum;

/**
 * The frame of the valid inequality for identical pieces (section 3.2.1 of the paper). Of identical
 * pieces j and u, j is not the higher, which limits how j can be above a part f of an earlier piece
 * i while u is below it.
 *
 * <p>Each row is {@code sum of v_k over T + sum of v_k over B <= 1}, for some top slices T of
 * NFP(ijfg) and some bottom slices B of NFP(iufh).
 */
abstract class AboveAndBelow implements SliceCuts {
  /**
   * Names the sets of slices that exclude each other.
   *
   * @param tops the top slices of NFP(ijfg)
   * @param bottoms the bottom slices of NFP(iufh)
   * @param exclude takes some of the tops and some of the bottoms
   */
  abstract void findExclusions(
      List<Option> tops,
      List<Option> bottoms,
      double safeGap,
      BiConsumer<List<Option>, List<Option>> exclude);

  @Override
  public List<Parameter> parameters() {
    return List.of(CutBudget.LIMIT);
  }

  @Override
  public PieceOrder order() {
    return PieceOrder.BY_Y;
  }

  @Override
  public void addTo(NestingModel model) {
    CutBudget budget = new CutBudget(model, id());
    for (PiecePair twins : model.pairs()) {
      int j = twins.first().index();
      int u = twins.second().index();
      if (twins.first().isIdenticalTo(twins.second())) {
        for (int i = 0; i < j && !budget.isSpent(); i++) {
          addForTriple(model, model.pair(i, j), model.pair(i, u), budget);
        }
      }
    }
  }

  private void addForTriple(NestingModel model, PiecePair ij, PiecePair iu, CutBudget budget) {
    BiConsumer<List<Option>, List<Option>> exclude =
        (tops, bottoms) -> {
          if (!tops.isEmpty() && !bottoms.isEmpty() && budget.take()) {
            Sum sum = new Sum();
            tops.forEach(option -> sum.plus(1, option.binary()));
            bottoms.forEach(option -> sum.plus(1, option.binary()));
            model.mip().atMost(id(), sum, 1);
          }
        };
    int partsOfU = iu.second().outline().parts().size();
    for (Choice above : ij.choices()) {
      model.mip().checkpoint();
      List<Option> tops = slices(model, above, Side.TOP);
      for (int h = 0; h < partsOfU && !budget.isSpent(); h++) {
        iu.choice(above.parts().f(), h)
            .map(below -> slices(model, below, Side.BOTTOM))
            .ifPresent(bottoms -> findExclusions(tops, bottoms, model.safeGap(), exclude));
      }
    }
  }

  private static List<Option> slices(NestingModel model, Choice choice, Side side) {
    return choice.options().stream()
        .filter(option -> option.region().side() == side)
        .filter(option -> !model.mip().isEliminated(option.binary()))
        .toList();
  }
}
