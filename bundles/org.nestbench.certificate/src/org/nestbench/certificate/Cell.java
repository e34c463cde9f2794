package org.nestbench.certificate;

/**
 * A box cut by slanted edges.
 *
 * @param reach upper bounds on x, -x, y and -y; flipping an index's low bit reverses its direction
 * @param open a bit for each of those bounds that is strict
 * @param edges a, b and c of each {@code a x + b y <= c}; a and b are not 0, and at most 1 in size
 */
public record Cell(double[] reach, int open, double[] edges) {
  boolean isOpen(int direction) {
    return (open >> direction & 1) != 0;
  }

  /** Writes bounds on the part of the cell within a box. False if there is no such part. */
  boolean clip(double[] box, double[] part) {
    for (int direction = 0; direction < 4; direction++) {
      double own = reach[direction];
      double depth = own + box[direction ^ 1];
      if (depth < 0 || depth == 0 && isOpen(direction)) {
        return false;
      }
      part[direction] = own < box[direction] ? own : box[direction];
    }
    for (int edge = 0; edge < edges.length; edge += 3) {
      int alongX = edges[edge] > 0 ? 0 : 1;
      int alongY = edges[edge + 1] > 0 ? 2 : 3;
      double a = Math.abs(edges[edge]);
      double b = Math.abs(edges[edge + 1]);
      double c = edges[edge + 2] + 2 * Grid.ERROR;
      part[alongX] = Math.min(part[alongX], Grid.up((c + b * part[alongY ^ 1]) / a));
      if (part[0] + part[1] < 0) {
        return false;
      }
      part[alongY] = Math.min(part[alongY], Grid.up((c + a * part[alongX ^ 1]) / b));
    }
    return part[0] + part[1] >= 0 && part[2] + part[3] >= 0;
  }
}
