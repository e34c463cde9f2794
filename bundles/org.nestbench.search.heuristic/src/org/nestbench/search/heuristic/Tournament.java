package org.nestbench.search.heuristic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Stage;

/**
 * One thread's exploration of a batch. Where the large pieces settle early decides how short a nest
 * can get, so many short searches run first, and the better half of them goes on in each round. A
 * batch that is too large for several heats is simply searched on.
 */
final class Tournament {
  /** The share of the effort for the heats. */
  private static final double HEATS = 0.35;

  private static final int FEWEST_HEATS = 3;

  /** The first heat's passes for each piece. */
  private static final int PASSES = 400;

  /** Heats get longer by this share of the first, so that a long run has fewer and better ones. */
  private static final double GROWTH = 0.05;

  private Tournament() {}

  static void run(Shortener shared, Effort effort) {
    Effort heats = Stage.next(effort, HEATS);
    int passes = PASSES * shared.batch().pieces().length;
    shared.explore(new Allowance(heats, passes));
    List<Batch> lanes = new ArrayList<>(List.of(shared.lane(shared.batch().best())));
    boolean quick = heats.progress() * FEWEST_HEATS < 1;
    while (quick && shared.canGoOn(heats)) {
      Batch lane = shared.lane(shared.batch().first());
      shared.explore(lane, new Allowance(heats, (int) (passes * (1 + GROWTH * lanes.size()))));
      lanes.add(lane);
    }
    while (lanes.size() > 2 && shared.canGoOn(effort)) {
      lanes.sort(Comparator.comparingDouble(lane -> lane.best().length()));
      lanes = lanes.subList(0, (lanes.size() + 1) / 2);
      // This round, those to come and the final have equal shares.
      Effort round = Stage.next(effort, 1 / (1 + Math.ceil(Math.log(lanes.size()) / Math.log(2))));
      for (int k = 0; k < lanes.size(); k++) {
        shared.explore(lanes.get(k), Stage.next(round, 1.0 / (lanes.size() - k)));
      }
    }
    shared.explore(Stage.next(effort, 1));
  }
}
