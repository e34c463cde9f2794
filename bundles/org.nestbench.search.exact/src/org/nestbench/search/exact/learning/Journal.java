package org.nestbench.search.exact.learning;

import java.util.Arrays;
import java.util.List;
import org.nestbench.search.exact.certify.Lines;
import org.nestbench.search.exact.certify.Transcript;
import org.nestbench.search.exact.lp.PlacementLp;
import org.nestbench.search.exact.node.Clauses;
import org.nestbench.search.exact.node.Differences;
import org.nestbench.search.exact.node.Domains;
import org.nestbench.search.exact.node.Node;

/**
 * Writes one search's steps for a certificate. A clause's reasons are the kills and the edges that
 * its explanation met, in the order in which they came about. Those of the base are written once.
 */
public final class Journal {
  private static final int BYTES_PER_BATCH = 1 << 18;

  /** Weights become whole numbers up to this. */
  private static final double HEAVIEST = 0x1p62;

  private final Transcript transcript;
  private final long branch;
  private final Node node;
  private final Domains domains;
  private final Differences differences;
  private final Lines lines = new Lines("");

  /** Each is a time, a bit for an edge, and the number of the kill or the edge. */
  private long[] reasons = new long[256];

  private int reasonCount;
  private int baseKills;
  private int baseEdges;
  private boolean abandoned;

  public Journal(Transcript transcript, long branch, Node node) {
    this.transcript = transcript;
    this.branch = branch;
    this.node = node;
    domains = node.domains;
    differences = node.differences;
  }

  /** Before the first open decision joins the base: writes its other branch, and returns that. */
  public long split() {
    writeBase();
    int decision = domains.firstAssumed();
    long other = transcript.newBranch();
    begin("split").number(other);
    lines.values(domains.eventChoice[decision], domains.eventCells[decision]);
    // The other branch's steps must come after this one.
    handIn();
    return other;
  }

  /**
   * Hands in the steps so far, and gives a journal that goes on from them in another transcript.
   */
  public Journal fork(Transcript other) {
    if (lines.size() > 0) {
      handIn();
    }
    Journal fork = new Journal(other, branch, node);
    fork.baseKills = baseKills;
    fork.baseEdges = baseEdges;
    return fork;
  }

  /** Hands in all that the base rests on, for another search to go on in the branch it returns. */
  public long handOver() {
    writeBase();
    if (lines.size() > 0) {
      handIn();
    }
    return branch;
  }

  /** Writes what the base has gained, which comes before the reasons of a conflict. */
  void writeBase() {
    boolean above = domains.level > domains.base;
    int kills = above ? domains.firstAssumed() : domains.events;
    int time = above ? domains.eventBounds[kills] : differences.events;
    for (; baseKills < kills; baseKills++) {
      noteKill(baseKills);
    }
    for (; baseEdges < differences.edges && differences.edgeBounds[baseEdges] < time; baseEdges++) {
      noteEdge(baseEdges);
    }
    if (reasonCount > 0) {
      begin("derive");
      writeReasons();
    }
  }

  void noteKill(int event) {
    if (domains.eventReason[event] != Domains.DECISION) {
      note((long) domains.eventBounds[event] << 32 | event);
    }
  }

  void noteEdge(int edge) {
    if (differences.edgeChoice[edge] != Differences.GIVEN) {
      note((long) differences.edgeBounds[edge] << 32 | 1L << 31 | edge);
    }
  }

  /**
   * Writes a clause with the reasons noted. {@link Clauses#NONE} is the empty one, the last.
   *
   * @param falseClause or the rows: what the conflict ended on, if not on a choice without cells
   */
  void learn(int clause, int falseClause, List<PlacementLp.Row> rows) {
    Clauses clauses = node.clauses;
    if (clause == Clauses.NONE) {
      begin("learn").number(0).number(0);
    } else {
      begin("learn").number(clauses.slot[clause]);
      lines.number(clauses.start[clause + 1] - clauses.start[clause]);
      for (int k = clauses.start[clause]; k < clauses.start[clause + 1]; k++) {
        lines.values(clauses.literalChoice[k], clauses.literalCells[k]);
      }
    }
    writeReasons();
    if (falseClause != Clauses.NONE) {
      lines.number(-1 - clauses.slot[falseClause]);
    }
    writeRows(rows);
    if (clause == Clauses.NONE || lines.size() > BYTES_PER_BATCH) {
      handIn();
    }
  }

  /**
   * No further step reaches the transcript, since it may not follow. Another search can then still
   * prove the same branch.
   */
  void abandon() {
    abandoned = true;
  }

  private void handIn() {
    if (abandoned) {
      lines.clear();
    } else {
      transcript.take(lines);
    }
  }

  private Lines begin(String step) {
    if (lines.size() == 0) {
      lines.line("in").number(branch);
    }
    return lines.line(step);
  }

  private void writeReasons() {
    Arrays.sort(reasons, 0, reasonCount);
    int last = Integer.MIN_VALUE;
    for (int k = 0; k < reasonCount; k++) {
      int reason = reasonOf((int) reasons[k]);
      // One clip draws all conclusions from a box, but a slanted edge may use what it has drawn.
      boolean again = reason >= 0 && node.choices.cells[reason].slanted != 0;
      if (reason != last || again && reasons[k] != reasons[k - 1]) {
        lines.number(reason);
      }
      last = reason;
    }
    reasonCount = 0;
  }

  /** A choice to clip, or below 0 a clause to apply. */
  private int reasonOf(int noted) {
    if (noted < 0) {
      return differences.edgeChoice[noted & Integer.MAX_VALUE];
    }
    int clause = domains.eventReason[noted];
    return clause >= 0 ? -1 - node.clauses.slot[clause] : domains.eventChoice[noted];
  }

  private void writeRows(List<PlacementLp.Row> rows) {
    double heaviest = 0;
    for (PlacementLp.Row row : rows) {
      heaviest = Math.max(heaviest, row.weight());
    }
    for (PlacementLp.Row row : rows) {
      // Scaling by a power of two keeps the weights' proportions exact.
      long weight = (long) Math.scalb(row.weight() * HEAVIEST, -Math.getExponent(heaviest) - 1);
      if (row.choice() < 0) {
        lines.word("box").number(weight).number(row.i()).number(row.j()).number((long) row.b());
      } else {
        lines.word("cells").number(weight).number(row.choice()).steps(row.a(), row.b());
      }
    }
  }

  private void note(long reason) {
    if (reasonCount == reasons.length) {
      reasons = Arrays.copyOf(reasons, 2 * reasonCount);
    }
    reasons[reasonCount++] = reason;
  }
}
