package org.nestbench.core.support;

import org.nestbench.core.service.Parameter;
import org.nestbench.core.solve.SolveOptions;

/** How a run is asked to write down the proof of its bound. */
public final class Certificates {
  public static final Parameter FILE =
      Parameter.of(
          "certificate",
          "Certificate file",
          "Writes the proof of the lower bound to this file, for verify to replay.",
          Parameter.Kind.TEXT,
          "");

  private Certificates() {}

  public static boolean areWantedBy(SolveOptions options) {
    return !options.valueOf(FILE).isEmpty();
  }
}
