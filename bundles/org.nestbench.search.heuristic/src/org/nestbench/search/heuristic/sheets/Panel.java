package org.nestbench.search.heuristic.sheets;

import org.nestbench.search.heuristic.job.Site;

/**
 * A stretch of a sheet or strip that is nested on its own, from x = 0.
 *
 * @param sheet the index of its cargo in a plan
 * @param site without obstacles unless the panel is the first of its sheet
 * @param play by how much its nest may be longer or shorter, which the sheet's last panel makes up
 *     for
 */
public record Panel(int sheet, Site site, double length, double play) {
  /** Whether one nest serves both. */
  boolean isLike(Panel other) {
    return length == other.length && play == other.play && site.equals(other.site);
  }

  public double longest() {
    return length + play;
  }
}
