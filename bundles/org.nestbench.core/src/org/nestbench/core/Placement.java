package org.nestbench.core;

import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/** One copy of a piece: the user's coordinates are posed about their origin, then moved by x, y. */
public record Placement(int pieceId, Pose pose, double x, double y) {
  /** Where a shape in the piece's coordinates ends up on the strip or sheet. */
  public Shape apply(Shape shape) {
    return shape.posed(pose).translated(x, y);
  }

  public Placement translated(double dx, double dy) {
    return new Placement(pieceId, pose, x + dx, y + dy);
  }
}
