package org.nestbench.search.exact.tree;

import static org.nestbench.search.exact.cells.SearchModel.ORIGIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nestbench.search.exact.cells.Rule;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.certify.Transcript;
import org.nestbench.search.exact.learning.Journal;
import org.nestbench.search.exact.learning.Learner;
import org.nestbench.search.exact.lp.Arrangement;
import org.nestbench.search.exact.lp.PlacementLp;
import org.nestbench.search.exact.lp.Simplex.Outcome;
import org.nestbench.search.exact.node.Differences;
import org.nestbench.search.exact.node.Domains;
import org.nestbench.search.exact.node.Node;
import org.nestbench.search.exact.node.Twins;

/** Searches with a box round each pair's positions, learns from conflicts, and ends with an LP. */
final class BoxSearch extends TreeSearch {
  /** How many pieces may join before the shallow overlaps of an earlier one are dealt with. */
  static final int LOOKAHEAD = 4;

  /** With assertions on, so many first nodes meet their slow twins, and then one in so many. */
  private static final int ALWAYS_COMPARED = 64;

  private final SearchModel model;
  private final Node node;
  private final Domains domains;
  private final Differences differences;
  private final PlacementLp lp;
  private final Learner learner;
  private final Brancher brancher;
  private final Optional<Journal> journal;
  private boolean placed;

  BoxSearch(SearchModel model, Subtree subtree, Optional<Transcript> transcript) {
    this.model = model;
    node = new Node(model);
    domains = node.domains;
    differences = node.differences;
    lp = new PlacementLp(node, model);
    journal = transcript.map(steps -> new Journal(steps, subtree.branch(), node));
    learner = new Learner(node, model.rules.contains(Rule.LEARNING), journal);
    brancher = new Brancher(node, model);
    node.choices.defineUpTo(subtree.points());
    for (int choice = 0; choice < subtree.alive().length; choice++) {
      if (subtree.alive()[choice] != domains.alive[choice]) {
        node.keep(choice, subtree.alive()[choice], Domains.DECISION);
      }
    }
  }

  @Override
  public Step advance(double cutoff, int steps) {
    placed = false;
    node.cutoff = Math.min(node.cutoff, cutoff);
    for (int step = 0; step < steps && !placed; step++) {
      if (!step()) {
        return Step.EXHAUSTED;
      }
    }
    return placed ? Step.PLACED : Step.PAUSED;
  }

  @Override
  public Arrangement found() {
    int[] poses = new int[model.points];
    Arrays.setAll(poses, node.choices::poseOf);
    return new Arrangement(poses, lp.at.clone());
  }

  @Override
  public boolean canSplit() {
    return domains.level > domains.base;
  }

  @Override
  public Subtree split() {
    return split(journal);
  }

  @Override
  public List<Subtree> open(Optional<Transcript> steps) {
    Optional<Journal> fork = journal.map(own -> own.fork(steps.orElseThrow()));
    List<Subtree> open = new ArrayList<>();
    int base = domains.base;
    while (canSplit()) {
      open.add(0, split(fork));
    }
    long branch = fork.isPresent() ? fork.get().handOver() : 0;
    long[] alive = Arrays.copyOf(domains.alive, node.choices.count);
    open.add(0, new Subtree(branch, node.choices.definedPoints, alive));
    domains.base = base;
    return open;
  }

  private Subtree split(Optional<Journal> steps) {
    long[] alive = domains.otherBranchOf(domains.base + 1, node.choices.count);
    long branch = steps.isPresent() ? steps.get().split() : 0;
    domains.base++;
    return new Subtree(branch, node.choices.definedPoints, alive);
  }

  @Override
  public Subtree rest() {
    node.backtrack(domains.base);
    return new Subtree(
        0, node.choices.definedPoints, Arrays.copyOf(domains.alive, node.choices.count));
  }

  /** False once the subtree is exhausted. */
  private boolean step() {
    int protruding = node.applyCutoff();
    if (protruding != ORIGIN) {
      nodes++;
      return learner.fromLength(protruding);
    }
    if (!node.propagate()) {
      nodes++;
      return learner.fromPropagation();
    }
    assert nodes > ALWAYS_COMPARED && nodes % ALWAYS_COMPARED != 0 || Twins.agreeWith(node);
    if (brancher.findCrowded()) {
      branch();
      return true;
    }
    return stepByLp();
  }

  /** Propagation finds nearly all conflicts, so the LP waits until no pair is crowded. */
  private boolean stepByLp() {
    Outcome outcome = lp.solve();
    if (outcome == Outcome.DOUBTFUL) {
      outcome = lp.minimise();
    }
    if (outcome != Outcome.SOLVED) {
      nodes++;
      doubted |= outcome == Outcome.DOUBTFUL;
      return outcome == Outcome.EMPTY ? learner.fromLp(lp) : learner.fromDoubt();
    }
    boolean allInPlay = differences.points == model.points;
    if (brancher.findOverlap(lp.at, differences.points - (allInPlay ? 0 : LOOKAHEAD))) {
      branch();
    } else if (allInPlay) {
      placed = true;
    } else {
      node.addPiece();
    }
    return true;
  }

  private void branch() {
    nodes++;
    node.decide(brancher.choice, brancher.cells);
  }
}
