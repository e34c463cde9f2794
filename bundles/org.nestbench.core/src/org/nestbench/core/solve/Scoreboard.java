package org.nestbench.core.solve;

import java.util.Optional;
import org.nestbench.core.Score;

/**
 * The part of a run that goes beyond length: the best score, and the bounds on sheets. A proof must
 * hold for every allowed pose. One that a valid layout refutes is withdrawn with all the others.
 * Thread-safe. Methods use it and need not implement it; later releases may add to it.
 *
 * <p>A {@code placedArea} is that of {@link Score}; for all copies, {@link Instance#area()}.
 */
public interface Scoreboard {
  /** Of {@link SolveContext#best()}. Cheap to ask. */
  Optional<Score> bestScore();

  /** Whether only extra copies can still improve the best layout. Cheap to ask. */
  boolean isOptimal();

  /** Reports that no layout places more area of required copies. */
  void proveMostPlaced(double placedArea);

  /** Reports that no layout that places at least this area costs less. */
  void proveCost(double placedArea, double cost);

  /** Reports that no layout that places at least this area uses less material. */
  void proveMaterial(double placedArea, double material);

  /**
   * Reports that no layout that places at least this area, for at most this cost, leaves a larger
   * offcut. Sheets that differ in area or price need this to end as optimal.
   */
  void proveOffcut(double placedArea, double cost, double offcut);

  /** For layouts that place as much as the best does or, until there is one, all that fits. */
  double costBound();

  /** Like {@link #costBound()}. */
  double materialBound();
}
