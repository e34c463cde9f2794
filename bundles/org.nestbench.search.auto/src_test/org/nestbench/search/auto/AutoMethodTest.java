package org.nestbench.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Status;
import org.nestbench.core.solve.Position;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Shape;

/** The time limit is an hour, so a method that is left waiting fails the test. */
@Timeout(60)
class AutoMethodTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withTimeLimit(3600);

  private record Scripted(String id, BiConsumer<Problem, SolveContext> script)
      implements SolveMethod {
    @Override
    public String title() {
      return id;
    }

    @Override
    public void check(Problem problem, SolveOptions options) throws InputException {
      if (id.equals(options.parameters().get("refused-by"))) {
        throw new InputException(id);
      }
    }

    @Override
    public void solve(Problem problem, SolveOptions options, SolveContext context) {
      script.accept(problem, context);
    }
  }

  private final List<String> warnings = new CopyOnWriteArrayList<>();

  @Test
  void aProofEndsTheHeuristic() throws Exception {
    Result result =
        solve(
            OPTIONS,
            (problem, context) -> {
              lineUp(problem, context);
              idle(problem, context);
            },
            (problem, context) -> context.proveBound(3));
    assertEquals(Status.OPTIMAL, result.status());
  }

  @Test
  void theExactSearchGoesOnWhenTheHeuristicIsDone() throws Exception {
    Result result =
        solve(OPTIONS, AutoMethodTest::lineUp, (problem, context) -> context.proveBound(2.5));
    assertEquals(2.5, result.lowerBound());
  }

  @Test
  void aFailureOfTheExactSearchCostsOnlyItsBound() throws Exception {
    Result result = solve(OPTIONS, AutoMethodTest::lineUp, AutoMethodTest::crash);
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(warnings.get(0).contains("crashed"));
  }

  @Test
  void aFailureOfTheHeuristicEndsTheRun() {
    assertThrows(
        IllegalStateException.class,
        () -> solve(OPTIONS, AutoMethodTest::crash, AutoMethodTest::idle));
  }

  @Test
  void anIterationLimitLeavesTheExactSearchNoTime() throws Exception {
    solve(
        OPTIONS.withParameter("iterations", "5"),
        AutoMethodTest::lineUp,
        (problem, context) -> assertTrue(context.shouldStop()));
    assertEquals(List.of(), warnings);
  }

  @Test
  void aRefusalComesBeforeAnyMethodStarts() {
    SolveOptions options = OPTIONS.withParameter("refused-by", "exact");
    assertThrows(
        InputException.class, () -> solve(options, AutoMethodTest::crash, AutoMethodTest::crash));
    assertEquals(List.of(), warnings);
  }

  @Test
  void smallJobsFavourTheProof() throws Exception {
    assertEquals(0.65, shareOfExact(10, false), 1e-12);
    assertEquals(0.65 * 0.7, shareOfExact(17, false), 1e-12);
    assertEquals(0.65, shareOfExact(40, true), 1e-12);
    assertEquals(0.04, shareOfExact(100, true), 1e-12);
  }

  @Test
  void aForecastOverrulesTheSize() throws Exception {
    List<Double> shares = new ArrayList<>();
    solve(
        OPTIONS,
        (problem, context) -> {
          Turns turns = new Turns(problem, context);
          for (boolean withinReach : List.of(false, true)) {
            turns.follow(withinReach);
            shares.add(turns.sharesAt(10).partOf(Turns.Part.EXACT, 1));
          }
        },
        (problem, context) -> {});
    assertEquals(0.04, shares.get(0), 1e-12);
    assertEquals(0.65, shares.get(1), 1e-12);
  }

  private static double shareOfExact(int pieces, boolean early) throws Exception {
    return Turns.sharesFor(Problem.of(squares(pieces)), early).partOf(Turns.Part.EXACT, 1);
  }

  private Result solve(
      SolveOptions options,
      BiConsumer<Problem, SolveContext> heuristic,
      BiConsumer<Problem, SolveContext> exact)
      throws Exception {
    SolveMethod auto =
        new AutoMethod(new Scripted("heuristic", heuristic), new Scripted("exact", exact));
    RunListener listener =
        new RunListener() {
          @Override
          public void warned(String message) {
            warnings.add(message);
          }
        };
    return new Run(squares(3), auto, options, listener).execute();
  }

  private static Instance squares(int count) {
    return Instance.of("squares", 1.5, List.of(Piece.of(0, count, Shape.rectangle(1, 1))));
  }

  private static void lineUp(Problem problem, SolveContext context) {
    List<Position> positions = new ArrayList<>();
    IntStream.range(0, 3).forEach(k -> positions.add(new Position(0, k, 0)));
    context.offer(problem.layoutOf(positions));
  }

  private static void idle(Problem problem, SolveContext context) {
    while (!context.shouldStop()) {
      LockSupport.parkNanos(1_000_000);
    }
  }

  private static void crash(Problem problem, SolveContext context) {
    throw new IllegalStateException("crashed");
  }
}
