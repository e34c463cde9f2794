package org.nestbench.core.solve;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.nestbench.core.Layout;

/**
 * A method's link to its run: the stop signal, the best layout and bound, and the log. All of it is
 * thread-safe. Lengths are the instance's, both margins included. Methods use it and need not
 * implement it; later releases may add to it.
 */
public interface SolveContext {
  /**
   * Whether the user has stopped the run, the time is up or the gap is closed with no extra copy
   * left to place. Cheap to ask.
   */
  boolean shouldStop();

  double secondsLeft();

  /**
   * Verifies a layout and keeps it if it is the best so far: the shortest, or see {@link
   * Score#isBetterThan}.
   *
   * @return false if it is better but invalid; the log then says why
   */
  boolean offer(Layout layout);

  Optional<Layout> best();

  /** Infinite while there is no layout, and on sheets. Cheap to ask. */
  double bestLength();

  /** Reports that no layout of the instance as posed, in any allowed pose, is shorter. */
  void proveBound(double length);

  /** The best proved bound; it starts at {@link Problem#simpleBound()}. Cheap to ask. */
  double lowerBound();

  /** For a method that supports sheets or extra copies. */
  Scoreboard scoreboard();

  /** Adds to the count of search nodes. */
  void addNodes(long count);

  /** Sets a figure of the result, such as {@code binaries} or {@code iterations}. */
  void report(String key, long value);

  /** Sets a word of the result, such as {@code solver}. */
  void report(String key, String value);

  void log(String line);

  /** Tells the user something that changes how the result should be read. */
  void warn(String message);

  /** The same run, for a method called by another, that also stops when a condition holds. */
  SolveContext until(BooleanSupplier condition);
}
