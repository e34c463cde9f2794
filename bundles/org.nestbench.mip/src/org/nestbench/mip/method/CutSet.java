package org.nestbench.mip.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.nestbench.core.InputException;
import org.nestbench.core.wording.Setting;
import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.PieceOrder;

/** The generators of one run, in an order that does not depend on how the user listed them. */
record CutSet(List<CutGenerator> generators, PieceOrder order) {
  static CutSet of(List<String> ids, List<CutGenerator> fitting) throws InputException {
    List<CutGenerator> chosen = new ArrayList<>();
    for (String id : new LinkedHashSet<>(ids)) {
      chosen.add(
          fitting.stream()
              .filter(generator -> generator.id().equals(id))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "the cut generator "
                              + id
                              + " is not installed; name others with "
                              + Setting.named("cuts"))));
    }
    chosen.sort(
        Comparator.comparing((CutGenerator generator) -> !generator.removesVariables())
            .thenComparing(CutGenerator::id));
    List<CutGenerator> ordering = chosen.stream().filter(g -> g.order() != PieceOrder.ANY).toList();
    for (CutGenerator generator : ordering) {
      if (generator.order() != ordering.get(0).order()) {
        throw new InputException(
            "the cuts %s and %s order identical pieces differently; leave one out"
                .formatted(ordering.get(0).id(), generator.id()));
      }
    }
    return new CutSet(chosen, ordering.isEmpty() ? PieceOrder.ANY : ordering.get(0).order());
  }

  List<String> unsafeIds() {
    return generators.stream().filter(g -> !g.isSafe()).map(CutGenerator::id).toList();
  }

  String ids() {
    List<String> ids = generators.stream().map(CutGenerator::id).toList();
    return ids.isEmpty() ? "none" : String.join(",", ids);
  }
}
