package org.nestbench.mip;

import java.util.List;
import java.util.Set;
import org.nestbench.core.Feature;
import org.nestbench.core.service.Described;

/**
 * A service that keeps pieces apart with linear rows. It is offered as the method of the same id.
 * The objective, the positions and the strip's limits are in the model before it is called, and
 * solving, polishing and verifying follow.
 */
public interface Formulation extends Described {
  /**
   * Adds variables and rows that positions can satisfy exactly when no two pieces overlap. The
   * solver's bound is reported as proved, so no valid layout may be excluded.
   */
  void build(NestingModel model);

  /**
   * What it is right for beyond a plain strip. A run refuses anything else, and also whatever the
   * common part of the models cannot hold.
   */
  default Set<Feature> supports() {
    return Set.of();
  }

  /** What its binaries stand for; cut generators decide by this whether they fit. */
  default Partition partition() {
    return Partition.NONE;
  }

  /** The ids of the cut generators used unless the user names others. */
  default List<String> defaultCuts() {
    return List.of();
  }
}
