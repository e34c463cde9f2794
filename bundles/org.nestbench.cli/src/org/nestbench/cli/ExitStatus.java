package org.nestbench.cli;

/** How the process ends. Scripts rely on these numbers. */
final class ExitStatus {
  static final int SUCCESS = 0;

  /** No layout, a layout that fails the verifier, or a run that broke down. */
  static final int FAILED = 1;

  static final int BAD_INPUT = 2;
  static final int SOLVER_UNAVAILABLE = 3;

  /** A valid layout on sheets that lacks required copies. */
  static final int UNPLACED = 4;

  private ExitStatus() {}
}
