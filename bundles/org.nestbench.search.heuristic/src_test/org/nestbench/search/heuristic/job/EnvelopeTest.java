package org.nestbench.search.heuristic.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;
import org.nestbench.geometry.Shape;
import org.nestbench.search.heuristic.Samples;

class EnvelopeTest {
  @Test
  void bothEnvelopesKeepTheClearanceFromThePiece() {
    Random random = new Random(1);
    for (int trial = 0; trial < 80; trial++) {
      Shape shape = trial % 8 == 0 ? Samples.star(random, 300) : Samples.shape(random);
      double clearance = trial % 3 == 0 ? 0 : 0.05 * random.nextDouble();
      assertWraps(shape.scaled(0.1).cleaned(), clearance);
    }
  }

  @Test
  void aCurveOfThousandsOfVerticesGetsFewAndGainsLittleArea() {
    for (int vertices : new int[] {1000, 8000}) {
      Shape shape = Samples.blob(new Random(2), vertices).scaled(0.1).cleaned();
      Envelope envelope = assertWraps(shape, 0);
      assertTrue(envelope.coarse().vertexCount() <= 64);
      assertTrue(envelope.coarse().area() < 1.02 * shape.area());
      assertTrue(envelope.fine().area() < 1.005 * shape.area());
    }
  }

  @Test
  void onlyHolesThatCanTakeAPieceAreKept() {
    Shape large = Shape.rectangle(0.3, 0.3).translated(0.1, 0.1);
    Shape small = Shape.rectangle(0.05, 0.05).translated(0.42, 0.42);
    Shape plate =
        new Shape(Shape.rectangle(0.5, 0.5).outer(), List.of(small.outer(), large.outer()));
    assertEquals(0.25 - 0.09, Envelope.around(plate.cleaned(), 0, 0, 0.01).coarse().area(), 1e-12);
  }

  private static Envelope assertWraps(Shape shape, double clearance) {
    Envelope envelope = Envelope.around(shape, clearance, 0.001, 1e-4);
    Polygon piece = shape.toJts();
    for (Shape wrap : List.of(envelope.fine(), envelope.coarse())) {
      Polygon around = wrap.toJts();
      assertTrue(around.buffer(1e-9).covers(piece));
      assertTrue(clearance == 0 || around.getBoundary().distance(piece) >= clearance - 2e-9);
      double[][] parts = Envelope.outlineOf(wrap).parts();
      assertEquals(wrap.area(), new Outline(parts, parts).area(), 1e-12);
    }
    assertTrue(envelope.coarse().toJts().buffer(1e-9).covers(envelope.fine().toJts()));
    return envelope;
  }
}
