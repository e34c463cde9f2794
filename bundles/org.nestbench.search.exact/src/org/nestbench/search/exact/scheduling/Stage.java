package org.nestbench.search.exact.scheduling;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.solve.Problem;
import org.nestbench.search.exact.cells.Allowance;
import org.nestbench.search.exact.checkpoint.Checkpoint.Progress;
import org.nestbench.search.exact.checkpoint.Checkpoint.Tree;

/**
 * The campaigns that run side by side. If the gap is open after them, those of a finer stage
 * follow.
 *
 * @param gap the widest that they have searched for
 * @param campaigns none once the stages are used up
 */
record Stage(int number, double gap, List<Campaign> campaigns) {
  /** Straight edges to a quarter circle of spacing, stage by stage. */
  private static final int[] ARC_STEPS = {1, 4, 16, 64};

  /** The share of the tolerance that layouts may use, if those of the relaxation are not valid. */
  private static final double[] LAYOUT_SHARES = {0.97, 0.02};

  static Stage fresh(Rounds run, int number) throws InputException {
    return from(run, new Progress(run.options().gap(), number, List.of()));
  }

  static Stage from(Rounds run, Progress stored) throws InputException {
    List<Allowance> allowances = allowancesAt(stored.stage(), run.problem(), run.whole());
    List<Campaign> campaigns = new ArrayList<>();
    for (Allowance allowance : allowances) {
      Optional<Tree> tree = stored.trees().stream().skip(campaigns.size()).findFirst();
      campaigns.add(new Campaign(run, allowance, tree));
    }
    double gap = Math.max(run.options().gap(), stored.trees().isEmpty() ? 0 : stored.gap());
    return new Stage(stored.stage(), gap, campaigns);
  }

  static boolean hasArcs(Problem problem) {
    return problem.spacing() > 0
        || problem.containers().get(0).obstacles().stream()
            .anyMatch(obstacle -> obstacle.clearance() > 0);
  }

  /** The one whose bounds hold, if any do. */
  Campaign last() {
    return campaigns.get(campaigns.size() - 1);
  }

  /** Empty if a proof has dropped something unproved. */
  Optional<Progress> progress() throws IOException {
    List<Tree> trees = new ArrayList<>();
    for (Campaign campaign : campaigns) {
      campaign.tree().ifPresent(trees::add);
    }
    return trees.size() == campaigns.size()
        ? Optional.of(new Progress(gap, number, trees))
        : Optional.empty();
  }

  private static List<Allowance> allowancesAt(int stage, Problem problem, boolean whole) {
    Instance instance = problem.instance();
    List<Allowance> allowances = new ArrayList<>();
    if (hasArcs(problem) && stage < ARC_STEPS.length) {
      if (whole) {
        allowances.add(Allowance.forLayouts(instance, LAYOUT_SHARES[1], ARC_STEPS[stage]));
      }
      allowances.add(Allowance.forBounds(instance, ARC_STEPS[stage]));
    } else if (stage == 0) {
      allowances.add(Allowance.forBounds(instance, 1));
    } else if (stage <= LAYOUT_SHARES.length && problem.coversAllPoses()) {
      allowances.add(Allowance.forLayouts(instance, LAYOUT_SHARES[stage - 1], 1));
    }
    return allowances;
  }
}
