package org.nestbench.core.support;

import org.nestbench.core.service.Parameter;
import org.nestbench.core.solve.SolveOptions;

/** How a run is asked to keep its proof, so that another can go on with it. */
public final class Checkpoints {
  public static final Parameter FILE =
      Parameter.of(
          "checkpoint",
          "Checkpoint file",
          "Aims at the proof, keeps it in this file every minute and at a stop, and goes on from"
              + " the file if it exists.",
          Parameter.Kind.TEXT,
          "");

  private Checkpoints() {}

  public static boolean areWantedBy(SolveOptions options) {
    return !options.valueOf(FILE).isEmpty();
  }
}
