package org.nestbench.search.heuristic.job;

import java.util.Set;

/**
 * An obstacle: a form that lies at the origin and never moves.
 *
 * @param crossers the kinds that may lie on it
 */
public record Block(int form, Set<Integer> crossers) {
  public boolean bars(int kind) {
    return !crossers.contains(kind);
  }
}
