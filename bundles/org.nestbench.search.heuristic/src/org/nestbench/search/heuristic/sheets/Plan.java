package org.nestbench.search.heuristic.sheets;

import java.util.List;
import org.nestbench.core.Score;

/**
 * A layout without overlap, perhaps with pieces missing.
 *
 * @param score for comparing plans; locked pieces are left out of it
 * @param tail the index of the cargo that leaves the largest offcut; -1 if there is no cargo
 */
public record Plan(List<Cargo> cargos, Score score, int tail) {
  public boolean isBetterThan(Plan other) {
    return score.isBetterThan(other.score);
  }

  /** Better by more than a slightly shorter tail. */
  public boolean isFarBetterThan(Plan other) {
    return isBetterThan(other)
        && (score.cost() != other.score.cost()
            || score.unplaced() != other.score.unplaced()
            || score.offcut() - other.score.offcut() > 1e-3 * score.placedArea() / cargos.size());
  }

  public boolean isComplete() {
    return score.unplaced() == 0;
  }
}
