package org.nestbench.core.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

class SupervisorTest implements RunListener {
  private final List<String> warnings = new ArrayList<>();

  @Test
  void aMethodThatThrowsLeavesItsLayout() throws Exception {
    Error thrown = new StackOverflowError();
    Supervisor.Outcome outcome =
        afterALayout(
                context -> {
                  throw thrown;
                })
            .execute(now -> {});
    assertSame(thrown, outcome.failure().orElseThrow());
    assertEquals(6, outcome.result().solution().orElseThrow().length());
  }

  @Test
  void aMethodThatHeedsAStopIsWaitedFor() throws Exception {
    Supervisor supervisor =
        afterALayout(
            context -> {
              while (!context.shouldStop()) {
                Thread.yield();
              }
              context.addNodes(7);
            });
    Supervisor.Outcome outcome = supervisor.execute(now -> supervisor.stop(Supervisor.PATIENCE));
    assertEquals(7, outcome.result().nodes());
    assertEquals(List.of(), warnings);
  }

  @Test
  void aDeafMethodIsLeftBehindWithAWarning() throws Exception {
    Semaphore release = new Semaphore(0);
    Supervisor supervisor = afterALayout(context -> release.acquireUninterruptibly());
    Supervisor.Outcome outcome =
        supervisor.execute(now -> now.solution().ifPresent(best -> supervisor.stop(Duration.ZERO)));
    release.release();
    assertEquals(Optional.empty(), outcome.failure());
    assertEquals(6, outcome.result().solution().orElseThrow().length());
    assertTrue(warnings.get(0).contains("has not stopped"), warnings::toString);
  }

  @Override
  public void warned(String message) {
    warnings.add(message);
  }

  private Supervisor afterALayout(Consumer<SolveContext> rest) {
    SolveMethod method =
        new SolveMethod() {
          @Override
          public String id() {
            return "scripted";
          }

          @Override
          public String title() {
            return id();
          }

          @Override
          public void solve(Problem problem, SolveOptions options, SolveContext context) {
            context.offer(
                new Layout(
                    List.of(
                        new Placement(0, Pose.IDENTITY, 0, 0),
                        new Placement(0, Pose.IDENTITY, 4, 0))));
            rest.accept(context);
          }
        };
    Instance bars = Instance.of("bars", 5, List.of(Piece.of(0, 2, Shape.rectangle(2, 4))));
    return new Supervisor(bars, method, SolveOptions.defaults(), this);
  }
}
