package org.nestbench.cuts.triplets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nestbench.core.service.Parameter;
import org.nestbench.mip.Choice;
import org.nestbench.mip.CutBudget;
import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.NestingModel;
import org.nestbench.mip.Option;
import org.nestbench.mip.PiecePair;
import org.nestbench.mip.SliceCuts;
import org.nestbench.mip.model.Sum;
import org.osgi.service.component.annotations.Component;

/**
 * The feasibility cuts among three pieces (section 3.2.3 of the paper), as user cuts:
 *
 * <pre>{@code v_ij + v_iu + sum of v_ju <= 2}</pre>
 *
 * <p>For a region of NFP(ijfg) and one of NFP(iufh), the sum runs over the regions of NFP(jugh)
 * that {@link Interval#isUnfeasible} rejects beside those two.
 *
 * <p>Rows go into the model as they are found, the triples among the largest pieces first, and the
 * search ends with the budget.
 */
@Component(service = CutGenerator.class)
public final class Triplets implements SliceCuts {
  private record Slice(int binary, Interval span) {}

  @Override
  public String id() {
    return "triplets";
  }

  @Override
  public String title() {
    return "Slices that three pieces cannot take at once, as user cuts";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(CutBudget.LIMIT);
  }

  @Override
  public void addTo(NestingModel model) {
    CutBudget budget = new CutBudget(model, id());
    for (PiecePair ju : model.pairs()) {
      int j = ju.first().index();
      for (int i = 0; i < j && !budget.isSpent(); i++) {
        addForPieces(model, model.pair(i, j), model.pair(i, ju.second().index()), ju, budget);
      }
    }
  }

  private void addForPieces(
      NestingModel model, PiecePair ij, PiecePair iu, PiecePair ju, CutBudget budget) {
    int partsOfU = ju.second().outline().parts().size();
    for (Choice fg : ij.choices()) {
      for (int h = 0; h < partsOfU && !budget.isSpent(); h++) {
        Optional<Choice> fh = iu.choice(fg.parts().f(), h);
        Optional<Choice> gh = ju.choice(fg.parts().g(), h);
        if (fh.isPresent() && gh.isPresent()) {
          addForParts(model, fg, fh.get(), gh.get(), budget);
        }
      }
    }
  }

  private void addForParts(NestingModel model, Choice fg, Choice fh, Choice gh, CutBudget budget) {
    List<Slice> seconds = slicesOf(model, fh);
    List<Slice> thirds = slicesOf(model, gh);
    for (Slice ij : slicesOf(model, fg)) {
      model.mip().checkpoint();
      for (Slice iu : seconds) {
        Sum rejected = new Sum();
        for (Slice ju : thirds) {
          if (Interval.isUnfeasible(ij.span(), iu.span(), ju.span(), model.safeGap())) {
            rejected.plus(1, ju.binary());
          }
        }
        if (!rejected.isEmpty()) {
          if (!budget.take()) {
            return;
          }
          model.mip().userCut(id(), rejected.plus(1, ij.binary()).plus(1, iu.binary()), 2);
        }
      }
    }
  }

  private static List<Slice> slicesOf(NestingModel model, Choice choice) {
    List<Slice> slices = new ArrayList<>();
    for (Option option : choice.options()) {
      if (!model.mip().isEliminated(option.binary())) {
        Interval span = Interval.of(option.region(), choice.pair().geometry().reach());
        slices.add(new Slice(option.binary(), span));
      }
    }
    return slices;
  }
}
