package org.nestbench.core.solve;

import java.util.Set;
import org.nestbench.geometry.Shape;

/**
 * Something in a container that never moves: a part of its box that is no material, a zone or a
 * locked piece. Obstacles may overlap each other and the edge of the box.
 *
 * @param shape cleaned, in the container's coordinates; it may have holes
 * @param clearance what a piece keeps from it: the spacing if it is locked, else the margin
 * @param crossers the indexes of the piece types that may lie on it
 * @param locked whether it is a piece, which counts towards the length in use
 */
public record Obstacle(Shape shape, double clearance, Set<Integer> crossers, boolean locked) {
  public Obstacle {
    crossers = Set.copyOf(crossers);
  }

  public boolean bars(int type) {
    return !crossers.contains(type);
  }
}
