package org.nestbench.search.heuristic.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Chooses what to try next for a plan: more pieces, cheaper sheets or a larger offcut. */
final class Goals {
  private static final int DRAWS = 8;

  // The share of a sheet that a goal adds to the offcut.
  private static final double LEAST_CUT = Double.parseDouble(System.getProperty("lc", "0.002"));
  private static final double MOST_CUT = 0.1;

  /** A goal with this share less room is chosen e times less often. */
  private static final double SCARCITY = 0.04;

  /** How much more often a goal is chosen that saves cost, and less often one that only swaps. */
  private static final double PREFERENCE = 4;

  /** Which cargos stay, which sites join them, and which one is cut to what length, or -1. */
  private record Draft(List<Cargo> cargos, int tail, double limit, double appeal) {}

  private final Depot depot;
  private final SplittableRandom random;

  Goals(Depot depot, SplittableRandom random) {
    this.depot = depot;
    this.random = random;
  }

  Goal moreFillers(Plan plan) {
    return new Goal(plan.cargos(), depot.limitsOf(plan), depot.missingFrom(plan.cargos(), true));
  }

  /** The missing pieces, on the plan's sheets and a few more from the stock. */
  Goal morePieces(Plan plan) {
    List<Cargo> cargos = new ArrayList<>(plan.cargos());
    int[] stock = depot.stockBeside(cargos);
    for (int site = 0; site < stock.length; site++) {
      long opened =
          Math.min(stock[site], Math.min(plan.score().unplaced(), 1 + plan.cargos().size()));
      cargos.addAll(Collections.nCopies((int) opened, Cargo.empty(site)));
    }
    return new Goal(cargos, fullLengths(cargos), depot.missingFrom(cargos, false));
  }

  /**
   * The same pieces for less cost, or for the same with a larger offcut. Goals that leave more room
   * are likelier.
   *
   * @param boldness the most sheets to give up at once, beyond the usual one or two
   */
  Optional<Goal> lessMaterial(Plan plan, int boldness) {
    List<Draft> drafts = new ArrayList<>();
    draft(plan, 0, 0).ifPresent(drafts::add);
    draft(plan, 1 + random.nextInt(1 + boldness), 0).ifPresent(drafts::add);
    for (int k = 0; k < DRAWS && depot.siteCount() > 1; k++) {
      draft(
              plan,
              random.nextInt(3) + random.nextInt(1 + boldness),
              1 + random.nextInt(3 + boldness))
          .ifPresent(drafts::add);
    }
    return drafts.stream()
        .max(Comparator.comparingDouble(Draft::appeal))
        .map(draft -> goalOf(plan, draft));
  }

  /** Gives up some sheets, and takes at most so many others for no more than that saves. */
  private Optional<Draft> draft(Plan plan, int dropped, int added) {
    List<Cargo> cargos = new ArrayList<>(plan.cargos());
    double saved = 0;
    for (int k = 0; k < dropped && !cargos.isEmpty(); k++) {
      int index = random.nextInt(4) > 0 ? emptiest(cargos) : random.nextInt(cargos.size());
      if (!depot.isRequired(cargos.get(index).site())) {
        saved += depot.container(cargos.remove(index).site()).cost();
      }
    }
    int kept = cargos.size();
    double noise = 1e-10 * plan.score().cost();
    int[] stock = depot.stockBeside(cargos);
    for (int k = 0; k < added; k++) {
      double most = saved + noise;
      int[] sites =
          IntStream.range(0, stock.length)
              .filter(site -> stock[site] > 0 && depot.container(site).cost() <= most)
              .toArray();
      if (sites.length > 0) {
        int site = sites[random.nextInt(sites.length)];
        stock[site]--;
        saved -= depot.container(site).cost();
        cargos.add(Cargo.empty(site));
      }
    }
    if (cargos.isEmpty()) {
      return Optional.empty();
    }
    double room = cargos.stream().mapToDouble(cargo -> depot.container(cargo.site()).area()).sum();
    if (saved > noise) {
      return rated(plan, cargos, -1, 0, room, PREFERENCE);
    }
    int tail = random.nextInt(4) > 0 ? emptiest(cargos) : random.nextInt(cargos.size());
    int site = cargos.get(tail).site();
    double cut = LEAST_CUT * Math.pow(MOST_CUT / LEAST_CUT, random.nextDouble());
    double offcut = plan.score().offcut() + cut * depot.container(site).area();
    double limit = lengthLeaving(site, offcut);
    return limit <= 0
        ? Optional.empty()
        : rated(
            plan,
            cargos,
            tail,
            limit,
            room - offcut,
            kept < cargos.size() ? 1 / PREFERENCE / DRAWS : 1);
  }

  private Optional<Draft> rated(
      Plan plan, List<Cargo> cargos, int tail, double limit, double room, double preference) {
    if (room < plan.score().placedArea() * (1 - 1e-6)) {
      return Optional.empty();
    }
    double used =
        plan.cargos().stream().mapToDouble(cargo -> depot.container(cargo.site()).area()).sum()
            - plan.score().offcut();
    double ease = Math.max(-5, Math.min(1, (room / used - 1) / SCARCITY));
    // The largest of such draws is each one's with a chance in proportion to its weight.
    return Optional.of(
        new Draft(cargos, tail, limit, preference * Math.exp(ease) / random.nextExponential()));
  }

  /** The longest stretch of a sheet that leaves an offcut; 0 if none does. */
  private double lengthLeaving(int site, double offcut) {
    double low = depot.site(site).lockedEnd();
    double high = depot.site(site).length();
    if (depot.offcut(site, low) < offcut) {
      return 0;
    }
    for (int step = 0; step < 20; step++) {
      double middle = (low + high) / 2;
      if (depot.offcut(site, middle) >= offcut) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int emptiest(List<Cargo> cargos) {
    int emptiest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < cargos.size(); k++) {
      Cargo cargo = cargos.get(k);
      double share = cargo.sum(depot.areas) / depot.container(cargo.site()).area();
      if (share <= least) {
        least = share;
        emptiest = k;
      }
    }
    return emptiest;
  }

  private Goal goalOf(Plan plan, Draft draft) {
    List<Cargo> cargos = draft.cargos();
    double[] limits = fullLengths(cargos);
    if (draft.tail() >= 0) {
      Cargo tail = cargos.get(draft.tail());
      limits[draft.tail()] = draft.limit();
      cargos.set(
          draft.tail(), tail.only(depot.job, piece -> tail.end(depot.job, piece) <= draft.limit()));
    }
    int[] pool = new int[depot.areas.length];
    plan.cargos().forEach(cargo -> cargo.addTo(pool, 1));
    cargos.forEach(cargo -> cargo.addTo(pool, -1));
    return new Goal(cargos, limits, pool);
  }

  private double[] fullLengths(List<Cargo> cargos) {
    return cargos.stream().mapToDouble(cargo -> depot.site(cargo.site()).length()).toArray();
  }
}
