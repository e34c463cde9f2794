package org.nestbench.certificate;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

class CoreTest {
  private static final double TOLERANCE = 1e-6;

  /** The verifier's core is this buffer. Points are drawn near the corners, where mitres are. */
  @Test
  void holdsNoPointThatTheVerifierTakesOff() {
    Random random = new Random(1);
    BufferParameters mitred = new BufferParameters();
    mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
    int held = 0;
    for (int round = 0; round < 300; round++) {
      Pose pose = new Pose(random.nextDouble(360), random.nextBoolean());
      Core core = new Core(notched(random), pose, TOLERANCE);
      Geometry left = BufferOp.bufferOp(core.outline.toJts(), -TOLERANCE / 2, mitred);
      for (int sample = 0; sample < 400; sample++) {
        List<Point> ring = core.outline.outer();
        Point step = new Point(random.nextDouble(-3, 3), random.nextDouble(-3, 3));
        Point point = ring.get(random.nextInt(ring.size())).plus(step.times(TOLERANCE));
        if (core.holds(List.of(point))) {
          held++;
          Coordinate at = new Coordinate(point.x(), point.y());
          assertTrue(left.contains(left.getFactory().createPoint(at)), "in round " + round);
        }
      }
    }
    assertTrue(held > 10_000, held + " held");
  }

  @Test
  void holdsNoPartThatSpansAHoleOrLiesInIt() {
    Shape frame =
        new Shape(new Box(-3, -3, 3, 3).corners(), List.of(new Box(-1, -1, 1, 1).corners()));
    Core core = new Core(frame, Pose.IDENTITY, TOLERANCE);
    assertTrue(core.holds(new Box(-2, 1 + TOLERANCE, 2, 2).corners()));
    assertFalse(core.holds(new Box(-2, 1 + TOLERANCE / 2, 2, 2).corners()));
    assertFalse(core.holds(new Box(-2, -2, 2, 2).corners()));
    assertFalse(core.holds(new Box(-0.5, -0.5, 0.5, 0.5).corners()));
    assertFalse(core.holds(new Box(4, 4, 5, 5).corners()));
  }

  /** A notch of any sharpness, whose tip may be cut off by an edge near the tolerance in length. */
  private static Shape notched(Random random) {
    double mouth = Math.pow(10, -random.nextDouble(4));
    double tip = random.nextBoolean() ? 0 : TOLERANCE * Math.pow(10, random.nextDouble(-3, 1));
    return Shape.of(
        -2,
        0,
        2,
        0,
        2,
        2,
        mouth,
        2,
        tip,
        1 + tip * random.nextDouble(-1, 1),
        0,
        1,
        -mouth,
        2,
        -2,
        2);
  }
}
