package org.nestbench.search.heuristic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nestbench.search.heuristic.HeuristicMethodTest.iterations;
import static org.nestbench.search.heuristic.HeuristicMethodTest.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Rotations;
import org.nestbench.core.Score;
import org.nestbench.core.Sheet;
import org.nestbench.core.Verifier;
import org.nestbench.core.Zone;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;
import org.nestbench.search.heuristic.cluster.Clustering;
import org.nestbench.search.heuristic.job.Extent;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Kind;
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
      Nest nest = RowPacker.pack(clustering.job(), Samples.ENDLESS).orElseThrow();
      assertValid(instance, clustering.dissolved(nest));
    }
  }

  @Test
  void aPieceWithSymmetricCornersStillTurnsWithItsCluster() throws Exception {
    Shape clamp = Shape.of(new double[] {0, 0, 9, 0, 6, 3, 3, 3, 3, 6, 6, 6, 9, 9, 0, 9});
    Shape wedge = Shape.of(new double[] {9, 0, 9, 9, 6, 6, 3, 6, 3, 3, 6, 3});
    Instance instance =
        Instance.of("clamps", 20, List.of(Piece.of(0, 1, clamp), Piece.of(1, 1, wedge)))
            .withRotations(QUARTERS);
    Clustering clustering = clusteringOf(instance);
    Job job = clustering.job();
    assertEquals(1, job.count());
    Kind pair = job.kindOf(0);
    assertEquals(4, pair.formCount());
    for (int form = pair.firstForm(); form < pair.firstForm() + 4; form++) {
      Extent body = job.forms()[form].body();
      Place corner = new Place(form, -body.minX(), -body.minY());
      assertValid(instance, clustering.dissolved(corner).toList());
    }
  }

  @Test
  void matesStayTogetherOnSheetsWithSpacing() throws Exception {
    Instance job = onSheets(Sheet.of(0, Shape.rectangle(30, 24))).withSpacing(0.05);
    assertDenser(0.7, job, solve(job, iterations(600)).layout());
  }

  @Test
  void clustersKeepTheMarginFromZonesAndLeaveRoomForLockedAndExtraCopies() throws Exception {
    Sheet sheet =
        Sheet.of(0, Shape.rectangle(40, 30))
            .withZones(List.of(Zone.of(0, Shape.rectangle(2, 2).translated(14, 12))))
            .withLocked(List.of(new Placement(99, new Pose(0, false), 25, 5)));
    Instance bare = onSheets(sheet).withMargin(0.5);
    List<Piece> pieces = new ArrayList<>(bare.pieces());
    pieces.add(Piece.of(99, 1, Shape.rectangle(1, 1)).withExtra(5));
    Instance job =
        bare.withPieces(pieces).withSheets(List.of(sheet, Sheet.of(1, Shape.rectangle(40, 30))));
    Layout layout = solve(job, iterations(600)).layout();
    assertEquals(6, layout.counts().get(99));
    assertDenser(0.72, job, layout);
  }

  private static void assertDenser(double least, Instance job, Layout layout) {
    Score score = new Verifier(job).scoreOf(layout);
    assertEquals(0, score.unplaced());
    double density = score.placedArea() / (score.cost() - score.offcut());
    assertTrue(density > least, density + " dense");
  }

  private static Instance onSheets(Sheet sheet) {
    return Instance.of("halves", 0, halves(new Random(1), 13, 4)).withSheets(List.of(sheet));
  }

  private static void assertValid(Instance instance, List<Place> places) throws Exception {
    Job plain = Samples.job(instance);
    Layout layout = Samples.translation(instance).layoutOf(plain, Nest.of(plain, places));
    assertEquals(List.of(), new Verifier(instance).faultsOf(layout));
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
