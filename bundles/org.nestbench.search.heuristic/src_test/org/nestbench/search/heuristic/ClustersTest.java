package org.nestbench.search.heuristic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nestbench.search.heuristic.HeuristicMethodTest.iterations;
import static org.nestbench.search.heuristic.HeuristicMethodTest.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Rotations;
import org.nestbench.core.Verifier;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;
import org.nestbench.search.heuristic.cluster.Clustering;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.job.Place;
import org.nestbench.search.heuristic.job.Translation;
import org.nestbench.search.heuristic.start.RowPacker;

class ClustersTest {
  private static final Rotations QUARTERS = Rotations.of(0, 90, 180, 270);

  @Test
  void matesStayTogetherInAJobThatIsSplit() throws Exception {
    Instance job = Instance.of("halves", 30, halves(new Random(1), 17, 7));
    assertTrue(Split.splits(Samples.job(job)));
    double area = job.pieces().stream().mapToDouble(p -> p.demand() * p.shape().area()).sum();
    double density = area / job.width() / solve(job, iterations(1500)).length();
    assertTrue(density > 0.87, density + " dense");
  }

  @Test
  void aFrameTakesTwoGuestsUnlessHolesAreBarred() throws Exception {
    Shape hole = Shape.rectangle(8, 6).translated(1, 1);
    Shape frame = new Shape(Shape.rectangle(10, 8).outer(), List.of(hole.outer()));
    Instance job =
        Instance.of(
            "frames", 30, List.of(Piece.of(0, 3, frame), Piece.of(1, 7, Shape.rectangle(4, 6))));
    assertEquals(4, clusteringOf(job).job().count());
    assertEquals(10, clusteringOf(job.withUseHoles(false)).job().count());
  }

  @Test
  void dissolvedClustersAreValidWithAnyAnglesMirrorsAndSpacing() throws Exception {
    Random random = new Random(1);
    for (int trial = 0; trial < 8; trial++) {
      Instance sample = Samples.instance(random, 6, 1);
      List<Piece> pieces = new ArrayList<>();
      for (Piece half : halves(random, 3, 3)) {
        Piece model = sample.pieces().get(half.id());
        pieces.add(model.withId(100 + half.id()));
        pieces.add(trial % 2 == 0 ? half.withAllowMirror(true) : model.withShape(half.shape()));
      }
      Instance instance = sample.withPieces(pieces).withWidth(20);
      Clustering clustering = clusteringOf(instance);
      assertTrue(trial % 2 == 1 || clustering.share() > 0);
      Job job = clustering.job();
      Nest nest = RowPacker.pack(job, Samples.ENDLESS).orElseThrow();
      List<Place> places =
          IntStream.range(0, job.count())
              .mapToObj(nest::place)
              .flatMap(clustering::dissolved)
              .toList();
      Job plain = Samples.job(instance);
      assertEquals(
          List.of(),
          new Verifier(instance)
              .faultsOf(Samples.translation(instance).layoutOf(plain, Nest.of(plain, places))));
    }
  }

  private static Clustering clusteringOf(Instance instance) throws Exception {
    Translation translation = Samples.translation(instance);
    return new Clustering(
        translation, translation.coarseJob(() -> false).orElseThrow(), Samples.ENDLESS);
  }

  /** Rectangles, each cut in two along a zigzag of its own. */
  private static List<Piece> halves(Random random, int rectangles, int demand) {
    List<Piece> pieces = new ArrayList<>();
    for (int k = 0; k < rectangles; k++) {
      double length = 5 + 4 * random.nextDouble();
      double height = 3 + 3 * random.nextDouble();
      List<Point> cut = new ArrayList<>();
      for (int step = 0; step <= 4; step++) {
        double share = 0.15 + 0.4 * (step % 2) + 0.3 * random.nextDouble();
        cut.add(new Point(length * share, height * step / 4));
      }
      for (double side : List.of(0.0, length)) {
        List<Point> ring = new ArrayList<>(cut);
        ring.addAll(List.of(new Point(side, height), new Point(side, 0)));
        pieces.add(Piece.of(pieces.size(), demand, Shape.of(ring)).withRotations(QUARTERS));
      }
    }
    return pieces;
  }
}
