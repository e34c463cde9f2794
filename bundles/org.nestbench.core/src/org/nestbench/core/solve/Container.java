package org.nestbench.core.solve;

import java.util.List;
import org.nestbench.geometry.Point;

/**
 * The strip or one kind of sheet as methods want it: a box from the origin, with the margins taken
 * off, and obstacles. A variant may exceed the box within the tolerance.
 *
 * @param index its place in {@link Problem#containers()}, and in the instance's sheets
 * @param origin where the box has its lower left corner, in the user's coordinates
 * @param length along x; infinite for a strip, like its area
 * @param area of the material, margins included
 * @param stock how many may be used; {@link Integer#MAX_VALUE} for no limit
 * @param cost of one; 0 for a strip
 */
public record Container(
    int index,
    Point origin,
    double length,
    double width,
    double area,
    int stock,
    double cost,
    List<Obstacle> obstacles) {
  public Container {
    obstacles = List.copyOf(obstacles);
  }

  /** Whether it has locked pieces, and so is used exactly once. */
  public boolean isRequired() {
    return obstacles.stream().anyMatch(Obstacle::locked);
  }
}
