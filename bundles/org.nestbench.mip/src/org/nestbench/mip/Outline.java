package org.nestbench.mip;

import java.util.List;
import org.nestbench.geometry.ConvexPolygon;

/**
 * A piece type in its one pose, in model units. The reference point is the lower left corner of its
 * box, so the paper's l_min and h_min are 0, and l_max and h_max are the width and the height.
 *
 * @param type equal for identical pieces, and different otherwise
 * @param parts convex, and together exactly the piece without its holes. In a model that is solved
 *     for a bound, the box and each part have lost a rim as thin as the verifier's tolerance, so
 *     the parts do not touch, and a hairline of a piece has none.
 */
public record Outline(int type, double width, double height, List<ConvexPolygon> parts) {
  public Outline {
    parts = List.copyOf(parts);
  }
}
