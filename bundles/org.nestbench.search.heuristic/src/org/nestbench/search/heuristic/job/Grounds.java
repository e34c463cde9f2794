package org.nestbench.search.heuristic.job;

import java.util.ArrayList;
import java.util.List;
import org.nestbench.core.solve.Container;
import org.nestbench.core.solve.Obstacle;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Shape;

/** The containers as sites, and the envelopes of their obstacles. */
final class Grounds {
  /** Of a sheet's extent along y: the verifier allows 1e-7 at each edge. */
  private static final double LEEWAY = 1.99e-7;

  record Fixture(Envelope envelope, boolean barrier) {}

  final List<Site> sites = new ArrayList<>();

  /** In the order of their forms, which follow those of the pieces. */
  final List<Fixture> fixtures = new ArrayList<>();

  private final double scale;
  private final double margin;
  private final double slack;
  private final double pieceSize;
  private final int firstForm;

  /** The margin is in the user's units; the slack and the size of a large piece are scaled. */
  Grounds(double scale, double margin, double slack, double pieceSize, int firstForm) {
    this.scale = scale;
    this.margin = scale * margin;
    this.slack = slack;
    this.pieceSize = pieceSize;
    this.firstForm = firstForm;
  }

  void add(Container container) {
    double length = scale * container.length();
    double width = scale * container.width();
    Box box = new Box(-margin, -margin, length + margin, width + margin);
    double lockedEnd = 0;
    List<Block> blocks = new ArrayList<>();
    for (Obstacle obstacle : container.obstacles()) {
      Shape shape = obstacle.shape().scaled(scale);
      List<Envelope> envelopes;
      if (obstacle.locked()) {
        lockedEnd = Math.max(lockedEnd, shape.bounds().maxX());
        envelopes = List.of(Envelope.around(shape, scale * obstacle.clearance() / 2, slack, 0));
      } else {
        envelopes = Barriers.around(shape, box, slack, pieceSize / 2);
      }
      for (Envelope envelope : envelopes) {
        blocks.add(new Block(firstForm + fixtures.size(), obstacle.crossers()));
        fixtures.add(new Fixture(envelope, !obstacle.locked()));
      }
    }
    sites.add(new Site(length, width, LEEWAY * box.height(), lockedEnd, List.copyOf(blocks)));
  }
}
