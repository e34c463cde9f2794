package org.nestbench.certificate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class OctagonTest {
  @Test
  void aTriangleGetsTheLeastOctagon() {
    Cell triangle = new Cell(new double[] {4, 0, 4, 0}, 0, new double[] {0.5, 1, 1});
    assertArrayEquals(new double[] {2, 2, 1, 1, 0, 0, 0, 2}, Octagon.around(triangle), 1e-12);
  }

  @Test
  void anEdgeMayLeaveNothing() {
    double[] square = {1, 2, 1, 1, 0, 0, 0, 1};
    assertTrue(Octagon.cut(square.clone(), new double[] {-0.5, -1, -1.5}));
    assertFalse(Octagon.cut(square.clone(), new double[] {-0.5, -1, -1.5 - 1e-9}));
  }

  @Test
  void noCutLosesAPointThatLiesOnItsEdges() {
    SplittableRandom random = new SplittableRandom(0);
    for (int trial = 0; trial < 200_000; trial++) {
      double x = Grid.down(random.nextDouble(-4, 4));
      double y = Grid.down(random.nextDouble(-4, 4));
      double[] bounds = new double[Octagon.SIDES];
      for (int side = 0; side < Octagon.SIDES; side++) {
        double room = random.nextBoolean() ? 0 : Grid.down(random.nextDouble(4));
        bounds[side] = Octagon.x(side) * x + Octagon.y(side) * y + room;
      }
      double[] edges = new double[6];
      for (int edge = 0; edge < edges.length; edge += 3) {
        // Many are nearly parallel to a side.
        double off = random.nextDouble(-1, 1) * Math.pow(10, -random.nextInt(13));
        double angle = Math.PI / 4 * random.nextInt(8) + off;
        edges[edge] = Grid.up(Math.cos(angle));
        edges[edge + 1] = Grid.up(Math.sin(angle));
        edges[edge + 2] = Grid.up(edges[edge] * x + edges[edge + 1] * y + Grid.STEP / 16);
      }
      assertTrue(Octagon.cut(bounds, edges), "trial " + trial);
      for (int side = 0; side < Octagon.SIDES; side++) {
        assertTrue(Octagon.x(side) * x + Octagon.y(side) * y <= bounds[side], "trial " + trial);
      }
    }
  }
}
