package org.nestbench.core;

import java.util.Locale;

/** What a run has established. */
public enum Status {
  /** A layout, proved best to within the gap. */
  OPTIMAL,
  /** A valid layout. */
  FEASIBLE,
  /** No layout. */
  UNKNOWN;

  /** The word in files and on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
