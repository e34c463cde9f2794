package org.nestbench.search.heuristic.sheets;

import org.nestbench.search.heuristic.job.Site;

/**
 * A stretch of a sheet or strip that is nested on its own, from x = 0.
 *
 * @param sheet the index of its cargo in a plan
 * @param site without obstacles unless the panel is the first of its sheet
 */
public record Panel(int sheet, Site site, double length) {
  /** Whether one nest serves both. */
  public boolean isLike(Panel other) {
    return length == other.length && site.equals(other.site);
  }
}
