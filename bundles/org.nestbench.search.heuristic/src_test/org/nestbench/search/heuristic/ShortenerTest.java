package org.nestbench.search.heuristic;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.nofit.NoFitCache;
import org.nestbench.search.heuristic.nofit.NoFitLibrary;

class ShortenerTest {
  private static final Pose UPRIGHT = new Pose(0, false);

  /**
   * Two bars in a row, and a crumb behind them that adds 0.1%: less than any usual cut. The other
   * crumbs make the batch too large for compaction, which would turn a failure into that gain.
   */
  @Test
  void aLargeBatchGivesUpACutThatIsTooDeep() throws Exception {
    List<Placement> placements = new ArrayList<>();
    placements.add(new Placement(0, UPRIGHT, 0, 0));
    placements.add(new Placement(0, UPRIGHT, 100, 0));
    placements.add(new Placement(1, UPRIGHT, 200, 0));
    for (int crumb = 0; crumb < 400; crumb++) {
      placements.add(new Placement(1, UPRIGHT, 0.45 * crumb, 14));
    }
    Piece bars = Piece.of(0, 2, Shape.rectangle(100, 10));
    Instance instance =
        Instance.of("bars", 15, List.of(bars, Piece.of(1, 401, Shape.rectangle(0.2, 0.2))));
    Job job = Samples.job(instance);
    Nest first = Samples.translation(instance).nestOf(job, new Layout(placements)).orElseThrow();
    Batch batch = new Batch(job, 1, first);
    NoFitCache noFits = new NoFitCache(new NoFitLibrary(job, 1 << 24), 1 << 24);
    new Shortener(batch, noFits, new SplittableRandom(1), () -> {})
        .explore(new Allowance(Samples.ENDLESS, 6000));
    assertTrue(batch.best().length() < first.length() * (1 - 5e-4));
  }
}
