package org.nestbench.search.exact.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * The best way to share the copies among sheets if every selection that is not refuted fits, and
 * leaves as much as it may. No layout is better. A dynamic programme adds one sheet after another.
 */
final class Assignment {
  /** Sums that agree to this share differ only by the order of their terms. */
  private static final double SAME_SUM = 1e-11;

  /**
   * A sheet and all those before it.
   *
   * @param cost of them all
   * @param offcut the largest among them
   */
  record Use(Loads loads, int selection, Optional<Use> before, double cost, double offcut) {
    List<Use> withAllBefore() {
      List<Use> all = new ArrayList<>();
      for (Optional<Use> use = Optional.of(this); use.isPresent(); use = use.get().before) {
        all.add(use.get());
      }
      return all;
    }
  }

  private final Selections selections;
  private final BooleanSupplier stop;

  /** For each selection, the best that the sheets so far can do with exactly those copies. */
  private double[] cost;

  private double[] offcut;
  private List<Optional<Use>> last;

  Assignment(Selections selections, List<Loads> kinds, BooleanSupplier stop) {
    this.selections = selections;
    this.stop = stop;
    cost = new double[selections.size];
    offcut = new double[selections.size];
    last = new ArrayList<>(Collections.nCopies(selections.size, Optional.empty()));
    Arrays.fill(cost, 1, cost.length, Double.POSITIVE_INFINITY);
    int copies = Arrays.stream(selections.countsIn(selections.size - 1)).sum();
    for (Loads loads : kinds) {
      int stock = loads.kind.stock();
      if (stock >= copies && !loads.kind.isRequired()) {
        addSheet(loads, true);
      } else {
        for (int sheet = 0; sheet < stock && addSheet(loads, false); ) {
          sheet++;
        }
      }
    }
  }

  /** The selection of most area that has sheets, and among those the one with the best. */
  int best(double[] areas) {
    int best = 0;
    for (int selection = 1; selection < cost.length; selection++) {
      double area = selections.sumOf(areas, selection);
      double lead = area - selections.sumOf(areas, best);
      if (Double.isFinite(cost[selection])
          && (lead > SAME_SUM * area
              || lead >= -SAME_SUM * area && beats(cost[selection], offcut[selection], best))) {
        best = selection;
      }
    }
    return best;
  }

  /** Empty for no sheet at all. */
  Optional<Use> sheetsOf(int selection) {
    return last.get(selection);
  }

  /**
   * Whether anything got better.
   *
   * @param again whether there are any number of these sheets
   */
  private boolean addSheet(Loads loads, boolean again) {
    double[] costBefore = again ? cost : cost.clone();
    double[] offcutBefore = again ? offcut : offcut.clone();
    List<Optional<Use>> before = again ? last : new ArrayList<>(last);
    boolean required = loads.kind.isRequired();
    if (required) {
      Arrays.fill(cost, Double.POSITIVE_INFINITY);
    }
    boolean gained = false;
    for (int own = required ? 0 : 1; own < cost.length && !stop.getAsBoolean(); own++) {
      for (int all = own; all < cost.length && !loads.isRefuted(own); all++) {
        if (selections.contains(all, own)) {
          double price = costBefore[all - own] + loads.kind.cost();
          double left = Math.max(offcutBefore[all - own], loads.mostOffcut[own]);
          if (Double.isFinite(price) && beats(price, left, all)) {
            last.set(all, Optional.of(new Use(loads, own, before.get(all - own), price, left)));
            cost[all] = price;
            offcut[all] = left;
            gained = true;
          }
        }
      }
    }
    return gained;
  }

  private boolean beats(double price, double left, int selection) {
    double saving = cost[selection] - price;
    return saving > SAME_SUM * price || saving >= -SAME_SUM * price && left > offcut[selection];
  }
}
