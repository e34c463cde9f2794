package org.nestbench.search.heuristic.job;

import java.util.ArrayList;
import java.util.List;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.support.Measures;

/**
 * The region that a piece keeps to itself: it contains the piece and half the spacing around it.
 *
 * @param rings the outer ring and then the holes, as x, y pairs with the interior on the left
 * @param parts convex counterclockwise rings that cover the same region, the largest first
 */
public record Outline(double[][] rings, double[][] parts) {
  public Outline turned(Turn turn) {
    return new Outline(turn.apply(rings), turn.apply(parts));
  }

  public double area() {
    double area = 0;
    for (double[] ring : rings) {
      List<Point> points = new ArrayList<>();
      for (int k = 0; k < ring.length; k += 2) {
        points.add(new Point(ring[k], ring[k + 1]));
      }
      area += Measures.signedArea(points);
    }
    return area;
  }
}
