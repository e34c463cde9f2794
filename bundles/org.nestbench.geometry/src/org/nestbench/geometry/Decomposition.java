package org.nestbench.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nestbench.geometry.decompose.CheckedParts;

/**
 * Ways to cut a valid shape, holes included, into convex parts that cover it exactly. The shape may
 * have been turned or moved, even if the rounding makes its rings cross. Each result is checked;
 * where a method fails, the parts are those of a plainer one, which may add vertices.
 */
public enum Decomposition {
  /** Greene's approximation, which the paper uses: y-monotone polygons, then a sweep of each. */
  GREENE,
  /** Cuts near the bisector of each reflex angle. It may add vertices. */
  ANGLE_BISECTOR,
  /**
   * The fewest parts that add no vertex, by dynamic programming. With holes, where the problem is
   * NP-hard, or with over 600 vertices, only the best that any method here finds without adding
   * one.
   */
  FEWEST,
  /** A Delaunay triangulation without the diagonals that convexity does not need. */
  MERGED_TRIANGLES;

  // The dynamic programme is cubic: these sizes keep it to seconds and to a fraction of one.
  private static final int MOST_VERTICES_FOR_FEWEST = 600;
  private static final int FEW_VERTICES = 250;

  private static final Comparator<List<ConvexPolygon>> BY_PARTS_THEN_EDGES =
      Comparator.<List<ConvexPolygon>>comparingInt(List::size)
          .thenComparingInt(parts -> parts.stream().mapToInt(ConvexPolygon::size).sum());

  public List<ConvexPolygon> partsOf(Shape shape) {
    Shape cleaned = shape.cleaned();
    return this == FEWEST
        ? bestWithoutNewVertices(cleaned, MOST_VERTICES_FOR_FEWEST)
        : CheckedParts.of(cleaned, this);
  }

  /** The fewest parts that can be found quickly. A vertex is added only if that saves a part. */
  public static List<ConvexPolygon> smallest(Shape shape) {
    Shape cleaned = shape.cleaned();
    ConvexPolygon hull = ConvexPolygon.of(cleaned.outer());
    if (hull.size() == cleaned.vertexCount()) {
      return List.of(hull);
    }
    List<ConvexPolygon> best = bestWithoutNewVertices(cleaned, FEW_VERTICES);
    if (cleaned.vertexCount() > FEW_VERTICES) {
      return best;
    }
    List<ConvexPolygon> bisected = ANGLE_BISECTOR.partsOf(cleaned);
    return bisected.size() < best.size() ? bisected : best;
  }

  private static List<ConvexPolygon> bestWithoutNewVertices(Shape cleaned, int mostVertices) {
    List<List<ConvexPolygon>> candidates = new ArrayList<>();
    candidates.add(MERGED_TRIANGLES.partsOf(cleaned));
    candidates.add(GREENE.partsOf(cleaned));
    if (cleaned.vertexCount() <= mostVertices) {
      candidates.add(CheckedParts.of(cleaned, FEWEST));
    }
    return Collections.min(candidates, BY_PARTS_THEN_EDGES);
  }
}
