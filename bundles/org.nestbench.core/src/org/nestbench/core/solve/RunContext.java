package org.nestbench.core.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.nestbench.core.Layout;
import org.nestbench.core.Verifier;

/** A method's view of a run, with a stop condition of its own. */
record RunContext(RunState state, BooleanSupplier stopCondition) implements SolveContext {
  @Override
  public boolean shouldStop() {
    return state.shouldStop() || stopCondition.getAsBoolean();
  }

  @Override
  public double secondsLeft() {
    return state.secondsLeft();
  }

  @Override
  public boolean offer(Layout layout) {
    List<Verifier.Fault> faults = state.keepIfValid(layout);
    if (!faults.isEmpty()) {
      state.log("the verifier rejected a layout: " + faults.get(0).message());
    }
    return faults.isEmpty();
  }

  @Override
  public Optional<Layout> best() {
    return state.best();
  }

  @Override
  public double bestLength() {
    return state.bestLength();
  }

  @Override
  public void proveBound(double length) {
    state.raiseBound(length);
  }

  @Override
  public double lowerBound() {
    return state.bound();
  }

  @Override
  public Scoreboard scoreboard() {
    return state;
  }

  @Override
  public void addNodes(long count) {
    state.nodes.add(count);
  }

  @Override
  public void report(String key, long value) {
    state.details.put(key, value);
  }

  @Override
  public void report(String key, String value) {
    state.details.put(key, value);
  }

  @Override
  public void log(String line) {
    state.log(line);
  }

  @Override
  public void warn(String message) {
    state.warn(message);
  }

  @Override
  public SolveContext until(BooleanSupplier condition) {
    return new RunContext(state, () -> stopCondition.getAsBoolean() || condition.getAsBoolean());
  }
}
