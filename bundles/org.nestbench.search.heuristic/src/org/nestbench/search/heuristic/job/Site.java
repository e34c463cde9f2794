package org.nestbench.search.heuristic.job;

import java.util.List;

/**
 * The strip or a kind of sheet: a box from the origin, less the margins, with obstacles.
 *
 * @param length infinite for a strip
 * @param leeway by how much a piece may exceed the box
 * @param lockedEnd where its last locked piece ends, or 0
 */
public record Site(
    double length, double width, double leeway, double lockedEnd, List<Block> blocks) {
  /** An endless strip as wide as this, with nothing on it. */
  public Site asPlainStrip() {
    return new Site(Double.POSITIVE_INFINITY, width, leeway, 0, List.of());
  }

  /** Whether a body fits the part of the box that ends at a limit. */
  public boolean holds(Extent body, double limit) {
    return body.length() <= (limit < length ? limit : length + leeway)
        && body.height() <= width + leeway;
  }
}
