package org.nestbench.search.heuristic.job;

/** A box with sides along the axes. */
public record Extent(double minX, double minY, double maxX, double maxY) {
  /** The box around rings of x, y pairs. */
  public static Extent of(double[]... rings) {
    double minX = Double.POSITIVE_INFINITY;
    double minY = minX;
    double maxX = -minX;
    double maxY = -minX;
    for (double[] ring : rings) {
      for (int k = 0; k < ring.length; k += 2) {
        minX = Math.min(minX, ring[k]);
        maxX = Math.max(maxX, ring[k]);
        minY = Math.min(minY, ring[k + 1]);
        maxY = Math.max(maxY, ring[k + 1]);
      }
    }
    return new Extent(minX, minY, maxX, maxY);
  }

  /** This box with more room on all sides. */
  public Extent grown(double by) {
    return new Extent(minX - by, minY - by, maxX + by, maxY + by);
  }

  /** The most that this box sticks out of another on any side; negative if it is inside. */
  public double beyond(Extent other) {
    return Math.max(
        Math.max(other.minX - minX, maxX - other.maxX),
        Math.max(other.minY - minY, maxY - other.maxY));
  }

  /** Whether another box, moved by x and y, is closer than a gap on both axes. */
  public boolean isNear(Extent other, double x, double y, double gap) {
    return x + other.minX < maxX + gap
        && x + other.maxX > minX - gap
        && y + other.minY < maxY + gap
        && y + other.maxY > minY - gap;
  }

  public double length() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }
}
