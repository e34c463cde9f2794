package org.nestbench.search.exact.certify;

import java.util.Optional;

/** Writes the clips and splits of a search that learns nothing, if there is a transcript. */
public final class Steps {
  private static final int BYTES_PER_BATCH = 1 << 18;

  private final Optional<Transcript> transcript;
  private final boolean writes;
  private final Lines lines = new Lines("");
  private long branch;

  /** Whether the lines so far end in that branch, and in a list of clips. */
  private boolean inBranch;

  private boolean clipping;

  public Steps(Optional<Transcript> transcript, long branch) {
    this.transcript = transcript;
    this.branch = branch;
    writes = transcript.isPresent();
  }

  public long branch() {
    return branch;
  }

  public void clip(int choice) {
    if (writes) {
      (clipping ? lines : begin("trim")).number(choice);
      clipping = true;
    }
  }

  /** Returns the number of a new branch, in which a choice has these cells. */
  public long split(int choice, long cells) {
    if (!writes) {
      return 0;
    }
    long other = transcript.orElseThrow().newBranch();
    begin("split").number(other).values(choice, cells);
    return other;
  }

  public void turnTo(long other) {
    branch = other;
    inBranch = false;
    clipping = false;
    if (lines.size() > BYTES_PER_BATCH) {
      handIn();
    }
  }

  /** The steps of another search that goes on from these must come after them. */
  public void handIn() {
    if (lines.size() > 0) {
      transcript.orElseThrow().take(lines);
    }
    inBranch = false;
    clipping = false;
  }

  private Lines begin(String step) {
    if (!inBranch) {
      lines.line("in").number(branch);
    }
    inBranch = true;
    clipping = false;
    return lines.line(step);
  }
}
