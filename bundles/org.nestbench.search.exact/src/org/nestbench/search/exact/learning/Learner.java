package org.nestbench.search.exact.learning;

import static org.nestbench.search.exact.cells.SearchModel.FIRST_PIECE;
import static org.nestbench.search.exact.cells.SearchModel.ORIGIN;

import org.nestbench.search.exact.cells.Tolerances;
import org.nestbench.search.exact.lp.PlacementLp;
import org.nestbench.search.exact.node.Clauses;
import org.nestbench.search.exact.node.Domains;
import org.nestbench.search.exact.node.Node;

/**
 * Turns a conflict into a clause, jumps back to the first level at which that clause prunes, and
 * applies it there. Each method returns false if the conflict empties the whole subtree.
 */
public final class Learner {
  private final Node node;
  private final Domains domains;
  private final Clauses clauses;
  private final Nogood nogood;
  private final Explainer explainer;
  private final boolean explains;

  /** If it {@code explains} nothing, all decisions are blamed: plain backtracking. */
  public Learner(Node node, boolean explains) {
    this.node = node;
    this.explains = explains;
    domains = node.domains;
    clauses = node.clauses;
    nogood = new Nogood(domains);
    explainer = new Explainer(node.choices, domains, node.differences, nogood);
  }

  public boolean fromPropagation() {
    if (!beginExplaining()) {
      return fromDecisions();
    }
    if (node.falseClause == Clauses.NONE) {
      nogood.add(node.emptyChoice, domains.initial[node.emptyChoice]);
    } else {
      addClause(node.falseClause, -1);
    }
    return resolve();
  }

  public boolean fromLp(PlacementLp lp) {
    if (!beginExplaining()) {
      return fromDecisions();
    }
    lp.explain(explainer);
    return resolve();
  }

  /** A piece needs a longer strip than the cutoff. */
  public boolean fromLength(int point) {
    if (!beginExplaining()) {
      return fromDecisions();
    }
    explainer.bound(
        node.differences.entry(1, ORIGIN, point), -node.cutoff - Tolerances.CONTRADICTION / 2);
    return resolve();
  }

  public boolean fromDecisions() {
    if (domains.level == domains.base) {
      return false;
    }
    nogood.clear();
    for (int level = domains.base + 1; level <= domains.level; level++) {
      int event = domains.levelStart[level];
      nogood.add(domains.eventChoice[event], domains.eventCells[event]);
    }
    return resolve();
  }

  private boolean beginExplaining() {
    boolean can = explains && domains.level > domains.base;
    if (can) {
      explainer.begin();
    }
    return can;
  }

  /** Replaces the latest deaths by their reasons, until those of one level are of one choice. */
  private boolean resolve() {
    int event = domains.events;
    while (nogood.recentChoices > 0 || nogood.descend() > 0) {
      long dead;
      int choice;
      do {
        choice = domains.eventChoice[--event];
        dead = domains.eventCells[event] & nogood.cells[choice];
      } while (dead == 0);
      if (nogood.recentChoices == 1 && nogood.wouldPrune(choice)) {
        apply(choice);
        return true;
      }
      nogood.remove(choice, dead);
      addReason(event, choice, dead);
    }
    return false;
  }

  private void addReason(int event, int choice, long dead) {
    int reason = domains.eventReason[event];
    if (reason == Domains.OUTSIDE_BOX) {
      for (long rest = dead; rest != 0; rest &= rest - 1) {
        explainer.outsideBox(choice, Long.numberOfTrailingZeros(rest), domains.eventBounds[event]);
      }
    } else if (reason == Domains.POSES) {
      addOtherPoses(node.choices.first[choice], event);
      addOtherPoses(node.choices.second[choice], event);
    } else {
      addClause(reason, choice);
    }
  }

  private void addOtherPoses(int point, int time) {
    for (int pose = 0; point >= FIRST_PIECE && pose < node.choices.poses[point]; pose++) {
      if (domains.diedBefore(node.choices.poseChoice[point], pose, time)) {
        nogood.add(node.choices.poseChoice[point], 1L << pose);
      }
    }
  }

  private void addClause(int clause, int except) {
    clauses.noteUse(clause);
    for (int k = clauses.start[clause]; k < clauses.start[clause + 1]; k++) {
      if (clauses.literalChoice[k] != except) {
        nogood.add(clauses.literalChoice[k], clauses.literalCells[k]);
      }
    }
  }

  /** The literal that was the last to turn false comes second, to be watched. */
  private void apply(int pruned) {
    int target = domains.base;
    int second = -1;
    for (int k = 0; k < nogood.touchedCount; k++) {
      int choice = nogood.touched[k];
      int level = choice == pruned ? 0 : domains.levelOf(choice, nogood.cells[choice]);
      if (level > target) {
        target = level;
        second = choice;
      }
    }
    clauses.append(pruned, nogood.cells[pruned]);
    if (second >= 0) {
      clauses.append(second, nogood.cells[second]);
    }
    for (int k = 0; k < nogood.touchedCount; k++) {
      int choice = nogood.touched[k];
      if (choice != pruned && choice != second && nogood.cells[choice] != 0) {
        clauses.append(choice, nogood.cells[choice]);
      }
    }
    int clause = clauses.finish();
    node.backtrack(target);
    node.keep(pruned, nogood.cells[pruned], clause);
    // The piece that failed is the likeliest to fail again.
    while (node.differences.points <= node.choices.second[pruned]) {
      node.addPiece();
    }
    clauses.forgetIfDue();
  }
}
