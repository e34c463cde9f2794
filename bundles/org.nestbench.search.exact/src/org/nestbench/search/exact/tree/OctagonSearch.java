package org.nestbench.search.exact.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.certify.Steps;
import org.nestbench.search.exact.certify.Transcript;
import org.nestbench.search.exact.lp.Arrangement;
import org.nestbench.search.exact.node.Domains;
import org.nestbench.search.exact.octagons.OctagonBrancher;
import org.nestbench.search.exact.octagons.OctagonNode;

/**
 * Backtracks with an octagon round each pair's positions, and learns nothing. Its bounds are
 * coarse, so a node in which no two large pieces are seen to overlap is a leaf, for a {@link
 * BoxSearch} to settle.
 */
final class OctagonSearch extends TreeSearch {
  /** Shares of a deep overlap, which count once all large pieces have joined. */
  private static final double SHALLOW = 0.3;

  private static final double SLIGHT = 0.01;

  /** In piece sizes. Such pieces fit in many ways, which all fail if the larger ones just do. */
  private static final double SMALL = 0.5;

  /** A look may take so many nodes more than the boxes took in the branch beside it. */
  private static final int LOOK = 30;

  /** Some tens of milliseconds, as a look cannot be stopped. */
  private static final int LONGEST_LOOK = 3_000;

  /** There is a look if the boxes had one in so many of that branch's nodes. */
  private static final int LEAST_SHARE = 2;

  /**
   * An open decision.
   *
   * @param other the number of its other branch in the transcript
   * @param nodes before it, like {@code byBoxes}
   */
  private record Fork(long other, long nodes, long byBoxes) {}

  private final SearchModel model;
  private final Optional<Transcript> transcript;
  private final OctagonNode node;
  private final Domains domains;
  private final OctagonBrancher brancher;
  private final Steps steps;

  /** The pieces from this point on are small. */
  private final int mostPoints;

  private Optional<BoxSearch> leaf = Optional.empty();

  /** The first is that of level 1. */
  private final List<Fork> forks = new ArrayList<>();

  /** Whether the present leaf has given a layout. */
  private boolean placed;

  /** The nodes of the leaves and the looks that were refuted without one. */
  private long byBoxes;

  OctagonSearch(SearchModel model, Subtree subtree, Optional<Transcript> transcript) {
    this.model = model;
    this.transcript = transcript;
    steps = new Steps(transcript, subtree.branch());
    node = new OctagonNode(model, steps);
    domains = node.domains;
    brancher = new OctagonBrancher(node, model);
    int large = model.points;
    while (large > model.firstCopy + 1 && model.sizeOf(large - 1) < SMALL * model.pieceSize) {
      large--;
    }
    mostPoints = large;
    node.choices.defineUpTo(subtree.points());
    for (int choice = 0; choice < subtree.alive().length; choice++) {
      if (subtree.alive()[choice] != domains.alive[choice]) {
        node.keep(choice, subtree.alive()[choice]);
      }
    }
  }

  @Override
  public Step advance(double cutoff, int count) {
    node.lowerCutoff(cutoff);
    for (int step = 0; step < count; step++) {
      Step outcome = leaf.isPresent() ? stepInLeaf(leaf.get(), cutoff) : step();
      if (outcome == Step.PLACED) {
        return outcome;
      } else if (outcome == Step.EXHAUSTED && !goOn(cutoff)) {
        steps.handIn();
        return outcome;
      }
    }
    return Step.PAUSED;
  }

  @Override
  public Arrangement found() {
    return leaf.orElseThrow().found();
  }

  @Override
  public boolean canSplit() {
    return domains.level > domains.base || leaf.isPresent() && leaf.get().canSplit();
  }

  @Override
  public Subtree split() {
    steps.handIn();
    return domains.level > domains.base ? otherOf(++domains.base) : leaf.orElseThrow().split();
  }

  @Override
  public List<Subtree> open(Optional<Transcript> aside) {
    steps.handIn();
    List<Subtree> open =
        new ArrayList<>(leaf.isPresent() ? leaf.get().open(aside) : List.of(here()));
    for (int level = domains.level; level > domains.base; level--) {
      open.add(otherOf(level));
    }
    return open;
  }

  @Override
  public Subtree rest() {
    if (domains.level == domains.base && leaf.isPresent()) {
      return leaf.get().rest();
    }
    leaf = Optional.empty();
    while (domains.level > domains.base) {
      forks.remove(domains.level - 1);
      node.closeLevel();
    }
    return here();
  }

  private Step step() {
    if (!node.propagate()) {
      nodes++;
      return Step.EXHAUSTED;
    }
    int points = node.points();
    boolean allInPlay = points == mostPoints;
    if (brancher.find(1, points)
        || brancher.find(SLIGHT, points - BoxSearch.LOOKAHEAD)
        || allInPlay && (brancher.find(SHALLOW, points) || brancher.find(SLIGHT, points))) {
      decide(brancher.choice, brancher.cells);
    } else if (allInPlay) {
      steps.handIn();
      leaf = Optional.of(new BoxSearch(model, here(), transcript));
      placed = false;
    } else {
      node.addPiece();
    }
    return Step.PAUSED;
  }

  private Step stepInLeaf(BoxSearch search, double cutoff) {
    long before = search.nodes;
    Step outcome = search.advance(cutoff, 1);
    nodes += search.nodes - before;
    byBoxes += outcome == Step.EXHAUSTED && !placed ? search.nodes : 0;
    placed |= outcome == Step.PLACED;
    doubted |= search.doubted;
    return outcome;
  }

  private void decide(int choice, long cells) {
    nodes++;
    long other = steps.split(choice, domains.alive[choice] & ~cells);
    node.openLevel();
    forks.add(new Fork(other, nodes, byBoxes));
    node.keep(choice, cells);
  }

  /**
   * Turns to the next open branch; false if there is none. What only the LP could refute is likely
   * to lie in the branches beside it too, where all later pieces would be placed in vain again. So
   * those get a short look by boxes.
   */
  private boolean goOn(double cutoff) {
    leaf = Optional.empty();
    while (domains.level > domains.base) {
      Fork fork = backtrack();
      long beside = byBoxes - fork.byBoxes;
      if (beside * LEAST_SHARE <= nodes - fork.nodes
          || !refutesByBoxes(cutoff, Math.min(beside + LOOK, LONGEST_LOOK))) {
        return true;
      }
    }
    return false;
  }

  private boolean refutesByBoxes(double cutoff, long most) {
    steps.handIn();
    BoxSearch search = new BoxSearch(model, here(), transcript);
    Step outcome = Step.PAUSED;
    while (outcome == Step.PAUSED && search.nodes < most) {
      outcome = search.advance(cutoff, 1);
    }
    nodes += search.nodes;
    boolean refuted = outcome == Step.EXHAUSTED && !search.doubted;
    byBoxes += refuted ? search.nodes : 0;
    return refuted;
  }

  /** Turns to the other branch of the last decision. */
  private Fork backtrack() {
    Fork fork = forks.remove(domains.level - 1);
    int decision = domains.levelStart[domains.level];
    steps.turnTo(fork.other);
    node.closeLevel();
    node.keep(domains.eventChoice[decision], domains.eventCells[decision]);
    return fork;
  }

  private Subtree here() {
    return new Subtree(
        steps.branch(),
        node.choices.definedPoints,
        Arrays.copyOf(domains.alive, node.choices.count));
  }

  private Subtree otherOf(int level) {
    return new Subtree(
        forks.get(level - 1).other,
        node.choices.definedPoints,
        domains.otherBranchOf(level, node.choices.count));
  }
}
