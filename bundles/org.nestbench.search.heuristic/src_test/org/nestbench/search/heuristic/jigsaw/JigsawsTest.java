package org.nestbench.search.heuristic.jigsaw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nestbench.core.Feature;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Rotations;
import org.nestbench.core.Sheet;
import org.nestbench.core.Solution;
import org.nestbench.core.Status;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

class JigsawsTest {
  private static final Shape SQUARE = Shape.rectangle(10, 10);

  @Test
  void sheetsThatWereCutUpArePutTogetherAtAnyScaleAndAngle() throws Exception {
    Random random = new Random(1);
    for (double scale : new double[] {1e-3, 1, 7e4}) {
      Shape sheet = Shape.rectangle(Math.PI, 2).scaled(scale);
      List<Piece> pieces = new ArrayList<>();
      for (Shape part : cutUp(List.of(sheet, sheet, sheet), 30, random)) {
        Shape turned = part.posed(new Pose(120 * random.nextInt(3), false));
        pieces.add(Piece.of(pieces.size(), 2, turned).withRotations(Rotations.of(0, 120, 240)));
      }
      assertOptimal(6, job(pieces, Sheet.of(0, sheet)));
    }
  }

  @Test
  void sheetsMayBeOfSeveralKindsAndAnyOutline() throws Exception {
    Shape remnant = Shape.of(3, 1, 12, 2, 14, 9, 7, 13, 2, 8);
    List<Piece> pieces = new ArrayList<>();
    for (Shape part : cutUp(List.of(SQUARE, remnant, SQUARE), 20, new Random(2))) {
      pieces.add(Piece.of(pieces.size(), 1, part));
    }
    assertOptimal(3, job(pieces, Sheet.of(0, SQUARE), Sheet.of(1, remnant)));
  }

  @Test
  void piecesGoIntoHolesAndAroundLockedPieces() throws Exception {
    Shape core = Shape.of(2, 2, 7, 3, 4, 8);
    List<Piece> pieces =
        List.of(
            Piece.of(0, 2, new Shape(SQUARE.outer(), List.of(core.outer()))), Piece.of(1, 2, core));
    Sheet begun = Sheet.of(1, SQUARE).withLocked(List.of(new Placement(1, Pose.IDENTITY, 0, 0)));
    assertOptimal(2, job(pieces, Sheet.of(0, SQUARE), begun));
  }

  @Test
  void theCheapestSheetsInStockAreChosen() throws Exception {
    Sheet dear = Sheet.of(0, SQUARE).withCost(OptionalDouble.of(5));
    Sheet cheap =
        Sheet.of(1, Shape.rectangle(20, 10))
            .withCost(OptionalDouble.of(6))
            .withStock(OptionalInt.of(1));
    Result result = solve(job(List.of(Piece.of(0, 8, Shape.rectangle(5, 10))), dear, cheap));
    assertEquals(16, result.solution().orElseThrow().sheetFigures().orElseThrow().cost());
  }

  @Test
  void theRightAreaAloneGivesNoLayout() throws Exception {
    List<Piece> pieces =
        List.of(Piece.of(0, 1, Shape.rectangle(8, 8)), Piece.of(1, 1, Shape.rectangle(6, 6)));
    assertTrue(solve(job(pieces, Sheet.of(0, SQUARE))).solution().isEmpty());
  }

  @Test
  void otherAreasAreNotTried() throws Exception {
    Piece half = Piece.of(0, 4, Shape.rectangle(5, 10));
    Sheet sheet = Sheet.of(0, SQUARE);
    assertEquals(1, SheetSets.of(Problem.of(job(List.of(half), sheet))).size());
    for (Instance job :
        List.of(
            job(List.of(half.withDemand(3)), sheet),
            job(List.of(half), sheet.withStock(OptionalInt.of(1))))) {
      assertEquals(List.of(), SheetSets.of(Problem.of(job)));
    }
  }

  /** Cuts the largest part from edge to edge, with a bend if that gives two valid parts. */
  private static List<Shape> cutUp(List<Shape> sheets, int count, Random random) {
    List<Shape> parts = new ArrayList<>(sheets);
    while (parts.size() < count) {
      Shape whole = Collections.max(parts, Comparator.comparingDouble(Shape::area));
      List<Point> ring = new ArrayList<>(whole.outer());
      Collections.rotate(ring, random.nextInt(ring.size()));
      int split = 1 + random.nextInt(ring.size() - 1);
      Point start = between(ring.get(ring.size() - 1), ring.get(0), random);
      Point end = between(ring.get(split - 1), ring.get(split), random);
      Point bend = between(between(start, end, random), ring.get(0), random);
      List<Point> first = new ArrayList<>(ring.subList(0, split));
      first.addAll(List.of(end, bend, start));
      List<Point> second = new ArrayList<>(ring.subList(split, ring.size()));
      second.addAll(List.of(start, bend, end));
      List<Shape> halves = List.of(Shape.of(first), Shape.of(second));
      if (halves.stream().allMatch(half -> half.defect().isEmpty())
          && halves.stream().mapToDouble(Shape::area).sum() < whole.area() * (1 + 1e-9)) {
        parts.remove(whole);
        parts.addAll(halves);
      }
    }
    return parts;
  }

  private static Point between(Point from, Point to, Random random) {
    return from.plus(to.minus(from).times(random.nextDouble(0.2, 0.8)));
  }

  private static Instance job(List<Piece> pieces, Sheet... sheets) {
    return Instance.of("jigsaw", 0, pieces).withSheets(List.of(sheets));
  }

  private static void assertOptimal(int sheets, Instance job) throws Exception {
    Solution solution = solve(job).solution().orElseThrow();
    assertEquals(sheets, solution.layout().sheets().size());
    assertEquals(Status.OPTIMAL, solution.status());
  }

  private static Result solve(Instance job) throws Exception {
    return Run.solve(
        job, new Alone("jigsaw", "Jigsaw", ""), SolveOptions.defaults().withThreads(1));
  }

  private record Alone(String id, String title, String description) implements SolveMethod {
    @Override
    public Set<Feature> supports() {
      return EnumSet.of(Feature.SHEETS, Feature.LOCKED);
    }

    @Override
    public void solve(Problem problem, SolveOptions options, SolveContext context) {
      Jigsaws.attempt(problem, options, context);
    }
  }
}
