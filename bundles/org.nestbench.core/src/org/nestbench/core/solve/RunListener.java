package org.nestbench.core.solve;

/** Hears of a run as it goes, on the method's threads, one call at a time. Return quickly. */
public interface RunListener {
  /** A better layout has passed the verifier. */
  default void layoutImproved(Result result) {}

  default void boundImproved(Result result) {}

  default void logged(String line) {}

  default void warned(String message) {}
}
