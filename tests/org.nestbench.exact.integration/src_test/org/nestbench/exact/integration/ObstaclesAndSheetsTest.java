package org.nestbench.exact.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nestbench.core.Instance;
import org.nestbench.core.InstanceCheck;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Score;
import org.nestbench.core.Sheet;
import org.nestbench.core.SheetFigures;
import org.nestbench.core.SheetLayout;
import org.nestbench.core.Verifier;
import org.nestbench.core.Zone;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;
import org.nestbench.search.exact.ExactMethod;

/** The exact search alone, on planted layouts and against counting. */
class ObstaclesAndSheetsTest {
  private static final SolveMethod EXACT = new ExactMethod();

  /** One piece of a planted layout is locked, or becomes a zone. */
  @Test
  void noPlantedLayoutAmongObstaclesBeatsTheBound() throws Exception {
    int witnesses = 0;
    int proved = 0;
    for (long seed = 0; seed < 16 * DifferentialTest.seeds().count(); seed++) {
      Planted planted = Planted.of(seed);
      Instance job = planted.job();
      List<Placement> layout = planted.layout().placements();
      if (seed / 4 % 2 == 0) {
        job = job.withLocked(layout.subList(0, 1));
      } else {
        Shape taken = layout.get(0).apply(job.pieces().get(0).shape());
        job = job.withZones(List.of(Zone.of(0, taken)));
        job = job.withPieces(job.pieces().subList(1, layout.size()));
        layout = layout.subList(1, layout.size());
      }
      if (InstanceCheck.faultsOf(job).isEmpty()
          && new Verifier(job).faultsOf(new Layout(layout)).isEmpty()) {
        Solved solved = Solved.by(EXACT, job, Solved.OPTIONS);
        assertEquals(List.of(), solved.otherWarnings(), job.name());
        assertTrue(solved.result().lowerBound() <= new Layout(layout).length(job), job.name());
        witnesses++;
        proved += solved.isOptimal() ? 1 : 0;
      }
    }
    assertTrue(witnesses > 200 && proved > 0.95 * witnesses, proved + " of " + witnesses);
  }

  @Test
  void theMarginIsMeasuredRoundTheCornerOfAZone() throws Exception {
    // The square stays 0.6 above the zone at best, so it may start 0.8 behind it.
    Instance job =
        Instance.of("corner", 7.6, List.of(Piece.of(0, 1, Shape.rectangle(4, 4))))
            .withMargin(1)
            .withZones(List.of(Zone.of(0, Shape.rectangle(5, 2))));
    Solved solved = Solved.by(EXACT, job, Solved.OPTIONS);
    assertTrue(solved.isOptimal(), solved::toString);
    assertEquals(5.8 + 4 + 1, solved.length(), 1e-3);
  }

  /** Two sets of a planted layout, on sheets that one fills. */
  @Test
  void noPlantedLayoutOnSheetsBeatsTheBounds() throws Exception {
    int witnesses = 0;
    int proved = 0;
    for (long seed = 0; seed < 2 * DifferentialTest.seeds().count(); seed++) {
      Planted planted = Planted.of(seed);
      Instance strip = planted.job();
      Shape sheet = Shape.rectangle(planted.layout().length(strip), strip.width());
      Instance job =
          strip
              .withWidth(0)
              .withPieces(strip.pieces().stream().map(piece -> piece.withDemand(2)).toList())
              .withSheets(List.of(Sheet.of(0, sheet).withCost(OptionalDouble.of(1))));
      SheetLayout full = new SheetLayout(0, planted.layout().placements());
      if (InstanceCheck.faultsOf(job).isEmpty()
          && new Verifier(job).faultsOf(Layout.onSheets(List.of(full, full))).isEmpty()) {
        Solved solved = Solved.by(EXACT, job, Solved.OPTIONS);
        assertEquals(List.of(), solved.otherWarnings(), job.name());
        assertTrue(solved.result().costBound() <= 2, job.name());
        witnesses++;
        proved += solved.isOptimal() && figuresOf(solved).unplaced() == 0 ? 1 : 0;
      }
    }
    assertTrue(witnesses > 25 && proved > 0.9 * witnesses, proved + " of " + witnesses);
  }

  /** Bars that are too tall to lie side by side make it a problem of lengths alone. */
  @ParameterizedTest
  @MethodSource("org.nestbench.exact.integration.DifferentialTest#seeds")
  void mixedStockIsSharedAsCountingWould(long seed) throws Exception {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int[] bars = random.ints(5, 2, 8).toArray();
    int[] lengths = {random.nextInt(7, 10), random.nextInt(8, 14)};
    int[] costs = random.ints(2, 1, 6).toArray();
    int[] stocks = {random.nextInt(1, 4), random.nextInt(0, 3)};
    List<Sheet> sheets = new ArrayList<>();
    List<Integer> kindOfSheet = new ArrayList<>();
    for (int kind = 0; kind < 2; kind++) {
      sheets.add(
          Sheet.of(kind, Shape.rectangle(lengths[kind], 10))
              .withStock(OptionalInt.of(stocks[kind]))
              .withCost(OptionalDouble.of(costs[kind])));
      kindOfSheet.addAll(Collections.nCopies(stocks[kind], kind));
    }
    // The best of: length placed, less the cost, and then the length left on a sheet.
    int[] best = {0, 0, 0};
    int places = kindOfSheet.size() + 1;
    for (int way = 0; way < Math.pow(places, bars.length); way++) {
      int[] used = new int[places];
      for (int bar = 0, rest = way; bar < bars.length; bar++, rest /= places) {
        used[rest % places] += bars[bar];
      }
      int[] score = {0, 0, 0};
      for (int sheet = 0; sheet < kindOfSheet.size(); sheet++) {
        int left = lengths[kindOfSheet.get(sheet)] - used[sheet];
        score[0] += left < 0 ? -1000 : used[sheet];
        score[1] -= used[sheet] > 0 ? costs[kindOfSheet.get(sheet)] : 0;
        score[2] = Math.max(score[2], used[sheet] > 0 ? left : 0);
      }
      best = Arrays.compare(score, best) > 0 ? score : best;
    }
    List<Piece> pieces =
        IntStream.range(0, bars.length)
            .mapToObj(bar -> Piece.of(bar, 1, Shape.rectangle(bars[bar], 6)))
            .toList();
    Instance job = Instance.of("bars", 0, pieces).withSheets(sheets);
    Solved solved = Solved.by(EXACT, job, Solved.OPTIONS);
    Score score = new Verifier(job).scoreOf(solved.result().solution().orElseThrow().layout());
    assertTrue(solved.isOptimal() && solved.warnings().isEmpty(), solved::toString);
    assertEquals(6 * best[0], score.placedArea(), 1e-9);
    assertEquals(-best[1], score.cost(), 1e-9);
    assertEquals(10 * best[2], score.offcut(), 1e-2);
  }

  @Test
  void piecesThatCannotShareASheetBoundTheCostOfALargeJob() throws Exception {
    List<Piece> pieces =
        List.of(
            Piece.of(0, 300, Shape.rectangle(7, 7)),
            Piece.of(1, 301, Shape.rectangle(4, 6)),
            Piece.of(2, 500, Shape.rectangle(1, 1)));
    Sheet sheet = Sheet.of(0, Shape.rectangle(10, 10)).withCost(OptionalDouble.of(2));
    Instance job = Instance.of("blocks", 0, pieces).withSheets(List.of(sheet));
    assertEquals(2 * (300 + 151), Run.solve(job, EXACT, Solved.OPTIONS).costBound(), 1e-9);
  }

  @Test
  void aJobOfLockedPiecesAloneIsOptimal() throws Exception {
    Sheet sheet =
        Sheet.of(0, Shape.rectangle(10, 10))
            .withLocked(List.of(new Placement(0, Pose.IDENTITY, 4, 1)));
    Instance job =
        Instance.of("locked", 0, List.of(Piece.of(0, 1, Shape.rectangle(2, 2))))
            .withSheets(List.of(sheet));
    Solved solved = Solved.by(EXACT, job, Solved.OPTIONS);
    assertTrue(solved.isOptimal(), solved::toString);
    assertEquals(0.6, figuresOf(solved).material(), 1e-12);
  }

  @Test
  void theSheetWithTheOffcutComesLastAndOddPricesDrawWarnings() throws Exception {
    Sheet sheet = Sheet.of(0, Shape.rectangle(10, 10));
    List<Piece> pieces =
        List.of(Piece.of(0, 1, Shape.rectangle(9, 6)), Piece.of(1, 1, Shape.rectangle(6, 10)));
    Instance job = Instance.of("two", 0, pieces).withSheets(List.of(sheet));
    Solved solved = Solved.by(EXACT, job, Solved.OPTIONS);
    List<SheetLayout> used = solved.result().solution().orElseThrow().layout().sheets();
    assertEquals(1, used.get(1).placements().get(0).pieceId());
    assertEquals(List.of(), solved.warnings());

    Sheet free = Sheet.of(1, Shape.rectangle(10, 10)).withCost(OptionalDouble.of(0));
    List<String> warnings =
        Solved.by(EXACT, job.withSheets(List.of(sheet, free)), Solved.OPTIONS).warnings();
    assertTrue(warnings.get(0).contains("sheet 0 has no cost"), warnings::toString);
    assertTrue(warnings.get(1).contains("cost 0"), warnings::toString);
  }

  private static SheetFigures figuresOf(Solved solved) {
    return solved.result().solution().orElseThrow().sheetFigures().orElseThrow();
  }
}
