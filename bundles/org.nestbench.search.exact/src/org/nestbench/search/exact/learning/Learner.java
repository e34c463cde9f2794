package org.nestbench.search.exact.learning;

import static org.nestbench.search.exact.cells.SearchModel.FIRST_PIECE;
import static org.nestbench.search.exact.cells.SearchModel.ORIGIN;

import java.util.List;
import java.util.Optional;
import org.nestbench.certificate.Grid;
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
  private final Optional<Journal> journal;

  /** What the present conflict ended on, for the journal. */
  private int falseClause;

  private List<PlacementLp.Row> rows = List.of();

  /**
   * @param explains if not, all decisions are blamed: plain backtracking. A journal needs more.
   */
  public Learner(Node node, boolean explains, Optional<Journal> journal) {
    this.node = node;
    this.explains = explains || journal.isPresent();
    this.journal = journal;
    domains = node.domains;
    clauses = node.clauses;
    nogood = new Nogood(domains);
    explainer = new Explainer(node.choices, domains, node.differences, nogood, journal);
  }

  public boolean fromPropagation() {
    if (!beginExplaining(node.falseClause, List.of())) {
      return blameDecisions();
    }
    if (node.falseClause == Clauses.NONE) {
      nogood.add(node.emptyChoice, domains.initial[node.emptyChoice]);
    } else {
      addClause(node.falseClause, -1);
    }
    return resolve();
  }

  public boolean fromLp(PlacementLp lp) {
    if (!beginExplaining(Clauses.NONE, lp.contradiction())) {
      return blameDecisions();
    }
    explainer.rows(rows, lp.slack());
    return resolve();
  }

  /** A piece needs a longer strip than the cutoff. */
  public boolean fromLength(int point) {
    if (!beginExplaining(Clauses.NONE, List.of())) {
      return blameDecisions();
    }
    explainer.bound(node.differences.entry(1, ORIGIN, point), -node.cutoff - Grid.STEP);
    return resolve();
  }

  /** Drops the node without a reason, after which the search proves nothing. */
  public boolean fromDoubt() {
    journal.ifPresent(Journal::abandon);
    beginExplaining(Clauses.NONE, List.of());
    return blameDecisions();
  }

  private boolean blameDecisions() {
    if (domains.level == domains.base) {
      record(Clauses.NONE);
      return false;
    }
    nogood.clear();
    for (int level = domains.base + 1; level <= domains.level; level++) {
      int event = domains.levelStart[level];
      nogood.add(domains.eventChoice[event], domains.eventCells[event]);
    }
    return resolve();
  }

  private void record(int clause) {
    if (journal.isPresent()) {
      journal.get().learn(clause, falseClause, rows);
    }
  }

  private boolean beginExplaining(int lastClause, List<PlacementLp.Row> lastRows) {
    falseClause = lastClause;
    rows = lastRows;
    if (journal.isPresent()) {
      journal.get().writeBase();
    }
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
        assert nogood.countRecentChoices() == 1;
        apply(choice);
        return true;
      }
      nogood.remove(choice, dead);
      addReason(event, choice, dead);
    }
    record(Clauses.NONE);
    return false;
  }

  private void addReason(int event, int choice, long dead) {
    if (journal.isPresent()) {
      journal.get().noteKill(event);
    }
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
    record(clause);
    node.backtrack(target);
    node.keep(pruned, nogood.cells[pruned], clause);
    // The piece that failed is the likeliest to fail again.
    while (node.differences.points <= node.choices.second[pruned]) {
      node.addPiece();
    }
    clauses.forgetIfDue();
  }
}
