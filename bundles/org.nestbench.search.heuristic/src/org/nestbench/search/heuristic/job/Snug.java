package org.nestbench.search.heuristic.job;

import static org.nestbench.search.heuristic.job.Tolerances.NOISE;

import java.util.ArrayList;
import java.util.List;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/**
 * The outline of a piece and half its spacing, without holes and hardly simplified: a lattice
 * repeats every error.
 */
public final class Snug {
  private static final int MOST_KEPT_VERTICES = 128;

  /** For longer outlines, as fine as the finish of the search. */
  private static final double COARSENESS = 0.004;

  private final Shape shape;

  public Snug(Shape body, double clearance) {
    Shape solid = body.withoutHoles();
    if (solid.vertexCount() > MOST_KEPT_VERTICES) {
      double slack = COARSENESS * solid.area() / solid.toJts().getLength();
      shape = Envelope.around(solid, clearance, slack, 0).fine().withoutHoles();
    } else if (clearance > NOISE) {
      shape = Clearance.byTangents(solid, clearance);
    } else {
      shape = solid;
    }
  }

  /** With every edge moved inwards by a distance far below the length of any. */
  public Outline outline(double inset) {
    List<Point> ring = shape.outer();
    List<Point> moved = new ArrayList<>();
    for (int k = 0; k < ring.size(); k++) {
      Point in = unit(Clearance.edge(ring, k - 1));
      Point out = unit(Clearance.edge(ring, k));
      Point along = in.plus(out).times(inset / Math.max(1e-6, 1 + in.dot(out)));
      moved.add(ring.get(k).plus(new Point(-along.y(), along.x())));
    }
    Shape inner = Shape.of(moved);
    return Envelope.outlineOf(inner.defect().isEmpty() ? inner : shape);
  }

  private static Point unit(Point vector) {
    return vector.times(1 / Math.hypot(vector.x(), vector.y()));
  }
}
