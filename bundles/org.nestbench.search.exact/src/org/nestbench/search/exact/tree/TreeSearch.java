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

/** One thread's search of one subtree for a layout within a cutoff, which may fall as it goes. */
public final class TreeSearch {
  public enum Step {
    /** There is more to do. */
    PAUSED,
    /** All pieces in the model are placed: see {@link #found()}. */
    PLACED,
    EXHAUSTED
  }

  /** How many pieces may join before the shallow overlaps of an earlier one are dealt with. */
  private static final int LOOKAHEAD = 4;

  /** With assertions on, so many first nodes meet their slow twins, and then one in so many. */
  private static final int ALWAYS_COMPARED = 64;

  /** Decisions and conflicts so far. */
  public long nodes;

  /** Whether a node was dropped without proof, because the LP could not settle it. */
  boolean doubted;

  private final SearchModel model;
  private final Node node;
  private final Domains domains;
  private final Differences differences;
  private final PlacementLp lp;
  private final Learner learner;
  private final Brancher brancher;
  private final Optional<Journal> journal;
  private boolean placed;

  public TreeSearch(SearchModel model, Subtree subtree, Optional<Transcript> transcript) {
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

  /** Goes on for some steps. After {@link Step#PLACED}, the cutoff must be below that layout. */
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

  /** The layout just found. */
  public Arrangement found() {
    int[] poses = new int[model.points];
    Arrays.setAll(poses, node.choices::poseOf);
    return new Arrangement(poses, lp.at.clone());
  }

  public boolean canSplit() {
    return domains.level > domains.base;
  }

  /** Gives away the other branch of the first open decision, which then stands for good. */
  public Subtree split() {
    return split(journal);
  }

  /**
   * All that is left to search, the deepest first. The search itself stays as it is.
   *
   * @param steps gets the steps that would cut it into these, if there is a transcript
   */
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
    long[] alive = Arrays.copyOf(domains.alive, node.choices.count);
    int decision = domains.firstAssumed();
    for (int event = decision; event < domains.events; event++) {
      alive[domains.eventChoice[event]] |= domains.eventCells[event];
    }
    alive[domains.eventChoice[decision]] = domains.eventCells[decision];
    long branch = steps.isPresent() ? steps.get().split() : 0;
    domains.base++;
    return new Subtree(branch, node.choices.definedPoints, alive);
  }

  /** Gives up all open decisions, and returns what is then left to search. */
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
