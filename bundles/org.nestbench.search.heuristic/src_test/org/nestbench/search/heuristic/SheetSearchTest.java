package org.nestbench.search.heuristic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nestbench.search.heuristic.HeuristicMethodTest.iterations;
import static org.nestbench.search.heuristic.HeuristicMethodTest.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Rotations;
import org.nestbench.core.Score;
import org.nestbench.core.Sheet;
import org.nestbench.core.SheetLayout;
import org.nestbench.core.Verifier;
import org.nestbench.core.Zone;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;
import org.nestbench.search.heuristic.job.Translation;
import org.nestbench.search.heuristic.sheets.Cargo;
import org.nestbench.search.heuristic.sheets.Depot;
import org.nestbench.search.heuristic.sheets.Loader;
import org.nestbench.search.heuristic.sheets.Panels;
import org.nestbench.search.heuristic.sheets.Plan;

class SheetSearchTest {
  private static final int TRIALS = Integer.getInteger("nestbench.trials", 2);
  private static final Pose UPRIGHT = new Pose(0, false);

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 100_000})
  void everyLayoutOnRaggedSheetsAndFlawedStripsIsValid(double scale) throws Exception {
    Random random = new Random(Double.doubleToLongBits(scale) >> 32);
    for (int trial = 0; trial < TRIALS; trial++) {
      Instance strip = Samples.instance(random, 1 + random.nextInt(6), scale);
      List<Zone> zones = List.of(Zone.of(0, Samples.shape(random).translated(3, 11).scaled(scale)));
      assertEquals(0, score(strip.withZones(zones), iterations(100)).unplaced());
      Shape outline = Samples.star(random, 5 + random.nextInt(200)).scaled(8 * scale);
      Instance sheets = on(strip, Sheet.of(0, outline).withZones(zones));
      assertEquals(0, score(sheets, iterations(100).withThreads(1 + trial % 2)).unplaced());
    }
  }

  @Test
  void aRunWithAnIterationLimitRepeatsExactly() throws Exception {
    Layout layout = solve(onSquares(), iterations(500)).layout();
    assertEquals(layout, solve(onSquares(), iterations(500)).layout());
    assertNotEquals(layout, solve(onSquares(), iterations(500).withSeed(1)).layout());
  }

  @Test
  void aStartIsKeptAndAFaultyOneRepaired() throws Exception {
    Instance instance = onSquares();
    Layout good = solve(instance, iterations(3000)).layout();
    double material = new Verifier(instance).scoreOf(good).material();
    double fromScratch = score(instance, iterations(20)).material();
    assertTrue(material < fromScratch - 0.1, material + " " + fromScratch);
    assertTrue(score(instance, iterations(20).withStart(good)).material() <= material);

    List<SheetLayout> sheets = new ArrayList<>(good.sheets());
    List<Placement> nudged = new ArrayList<>(sheets.get(0).placements());
    nudged.replaceAll(at -> new Placement(at.pieceId(), at.pose(), at.x() - 0.05, at.y() + 3));
    sheets.set(0, new SheetLayout(0, nudged));
    Layout faulty = Layout.onSheets(sheets);
    assertFalse(new Verifier(instance).faultsOf(faulty).isEmpty());
    assertEquals(0, score(instance, iterations(20).withStart(faulty)).unplaced());

    nudged = new ArrayList<>(good.sheets().get(0).placements());
    nudged.replaceAll(at -> new Placement(at.pieceId(), at.pose(), at.x() - 0.05, at.y()));
    sheets.set(0, new SheetLayout(0, nudged));
    assertFalse(new Verifier(instance).faultsOf(Layout.onSheets(sheets)).isEmpty());
    double repaired = score(instance, iterations(20).withStart(Layout.onSheets(sheets))).material();
    assertTrue(repaired < (material + fromScratch) / 2, repaired + " " + material);
  }

  @Test
  void aRunThatIsStoppedAtOnceStillPlacesAll() throws Exception {
    Instance instance = on(onSquares(), Sheet.of(0, Samples.blob(new Random(1), 40).scaled(4)));
    assertEquals(0, score(instance, SolveOptions.defaults().withTimeLimit(1e-6)).unplaced());
  }

  @Test
  void tooLittleStockTakesTheMostArea() throws Exception {
    List<Piece> pieces =
        List.of(Piece.of(0, 1, Shape.rectangle(7, 7)), Piece.of(1, 5, Shape.rectangle(5, 5)));
    Sheet sheet = Sheet.of(0, Shape.rectangle(10, 10));
    Instance instance = Instance.of("short", 0, pieces).withFill(true);
    assertEquals(
        100,
        score(on(instance, sheet.withStock(OptionalInt.of(1))), iterations(500)).placedArea(),
        1e-9);
  }

  @Test
  void aPieceThatZonesBarFromEverySheetIsLeftOut() throws Exception {
    List<Piece> pieces =
        List.of(Piece.of(0, 1, Shape.rectangle(7, 7)), Piece.of(1, 3, Shape.rectangle(4, 4)));
    Zone middle = Zone.of(0, Shape.rectangle(2, 2).translated(4, 4));
    Sheet sheet = Sheet.of(0, Shape.rectangle(10, 10)).withZones(List.of(middle));
    Score score =
        score(on(Instance.of("barred", 0, pieces).withFill(true), sheet), iterations(500));
    assertEquals(1, score.unplaced());
    assertEquals(100, score.cost(), 1e-9);
  }

  @Test
  void theMarginToAZoneMayBeLessThanHalfTheSpacing() throws Exception {
    Zone wall = Zone.of(0, Shape.rectangle(1, 6).translated(6, 0));
    Instance instance =
        Instance.of("wall", 6, List.of(Piece.of(0, 2, Shape.rectangle(4, 4))))
            .withZones(List.of(wall))
            .withMargin(1)
            .withSpacing(3);
    assertEquals(13, score(instance, iterations(300)).length(), 1e-6);
  }

  @Test
  void fillersAloneGoBeforeALockedPiece() throws Exception {
    Piece square = Piece.of(0, 1, Shape.rectangle(5, 5)).withExtra(100);
    Instance instance =
        Instance.of("fillers", 10, List.of(square))
            .withLocked(List.of(new Placement(0, UPRIGHT, 10, 0)));
    Score score = score(instance, iterations(300));
    assertEquals(15, score.length(), 1e-6);
    assertEquals(5, score.extra());
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain sheets", "flawed sheets", "flawed strip"})
  void panelsJoinIntoAValidLayout(String ground) throws Exception {
    List<Piece> pieces =
        List.of(
            Piece.of(0, 500, Shape.of(0, 0, 3, 0, 0, 2)),
            Piece.of(1, 301, Shape.of(0, 0, 2, 0, 2, 2, 0, 1)));
    Instance strip =
        Instance.of("crowded", 12, pieces)
            .withRotations(Rotations.of(0, 180))
            .withSpacing(0.05)
            .withMargin(0.2);
    List<Zone> zones =
        ground.startsWith("flawed")
            ? List.of(Zone.of(0, Shape.rectangle(2, 2).translated(9, 5)))
            : List.of();
    Instance instance =
        ground.endsWith("strip")
            ? strip.withZones(zones)
            : on(strip, Sheet.of(0, Shape.rectangle(90, 12)).withZones(zones));
    Problem problem = Problem.of(instance);
    Translation translation = Samples.translation(instance);
    Depot depot = new Depot(problem, translation, translation.coarseJob(() -> false).orElseThrow());
    Plan first = Loader.hasty(depot).complete(List.of(), () -> false);
    Panels panels =
        new Panels(depot, first, translation.spacing(), site -> 8 * translation.scale());
    List<Cargo> cargos = List.of();
    int mostRepeats = 0;
    while (panels.next().isPresent()) {
      int repeats = panels.repeats();
      Cargo nested = panels.fill(repeats, new SplittableRandom(1)).finished();
      cargos = panels.cargosWith(nested, repeats);
      panels.close(nested, repeats);
      mostRepeats = Math.max(mostRepeats, repeats);
    }
    Layout layout = depot.layoutOf(depot.planOf(cargos));
    assertEquals(List.of(), new Verifier(instance).faultsOf(layout));
    assertTrue(mostRepeats > 5 && layout.allPlacements().size() > 600);
  }

  private static Instance onSquares() {
    Instance strip = Samples.instance(new Random(2), 10, 1).withSpacing(0).withMargin(0);
    return on(strip, Sheet.of(0, Shape.rectangle(11, 11)));
  }

  private static Instance on(Instance instance, Sheet sheet) {
    return instance.withWidth(0).withSheets(List.of(sheet));
  }

  private static Score score(Instance instance, SolveOptions options) throws Exception {
    return new Verifier(instance).scoreOf(solve(instance, options).layout());
  }
}
