package org.nestbench.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Status;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

class RunTest {
  private static final Instance SQUARES =
      Instance.of("squares", 5, List.of(Piece.of(0, 2, Shape.rectangle(4, 4))));

  private final List<String> warnings = new ArrayList<>();

  @Test
  void anOverlappingLayoutIsNeverKept() throws Exception {
    Result result =
        run(SolveOptions.defaults(), context -> assertFalse(context.offer(secondAt(3))));
    assertEquals(Status.UNKNOWN, result.status());
  }

  @Test
  void optimalNeedsABoundWithinTheGap() throws Exception {
    SolveOptions options = SolveOptions.defaults().withStart(secondAt(4));
    assertEquals(Status.FEASIBLE, run(options, context -> context.proveBound(7.99)).status());
    assertEquals(Status.OPTIMAL, run(options, context -> context.proveBound(7.9999)).status());
  }

  @Test
  void aBoundThatALayoutRefutesIsWithdrawn() throws Exception {
    Result result =
        run(
            SolveOptions.defaults(),
            context -> {
              context.proveBound(9);
              context.offer(secondAt(4.5));
              context.proveBound(8.5);
            });
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(32.0 / 5, result.lowerBound(), 1e-5);
    assertTrue(warnings.get(0).contains("refutes the bound 9"), warnings::toString);
  }

  @Test
  void anInvalidStartIsReportedAndNotKept() throws Exception {
    Result result = run(SolveOptions.defaults().withStart(secondAt(1)), context -> {});
    assertEquals(Status.UNKNOWN, result.status());
    assertTrue(warnings.get(0).contains("overlap"), warnings::toString);
  }

  @Test
  void aNestedContextStopsAloneAndSharesTheIncumbent() throws Exception {
    run(
        SolveOptions.defaults(),
        context -> {
          SolveContext nested = context.until(() -> true);
          nested.offer(secondAt(5));
          assertTrue(nested.shouldStop());
          assertFalse(context.shouldStop());
          assertEquals(9, context.bestLength());
        });
  }

  private static Layout secondAt(double x) {
    return new Layout(
        List.of(new Placement(0, Pose.IDENTITY, 0, 0), new Placement(0, Pose.IDENTITY, x, 0)));
  }

  private Result run(SolveOptions options, Consumer<SolveContext> script) throws Exception {
    RunListener listener =
        new RunListener() {
          @Override
          public void warned(String message) {
            warnings.add(message);
          }
        };
    return new Run(SQUARES, new Scripted(script), options, listener).execute();
  }

  private record Scripted(Consumer<SolveContext> script) implements SolveMethod {
    @Override
    public String id() {
      return "scripted";
    }

    @Override
    public String title() {
      return "Scripted";
    }

    @Override
    public void solve(Problem problem, SolveOptions options, SolveContext context) {
      script.accept(context);
    }
  }
}
