package org.nestbench.mip.integration;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import org.nestbench.core.InputException;
import org.nestbench.core.service.Parameter;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;

/** A method whose own bounds are noted, since a run withdraws those that a layout refutes. */
final class Claims implements SolveMethod {
  private final SolveMethod method;
  double highest = Double.NEGATIVE_INFINITY;

  Claims(String formulation) {
    this.method = Models.method(formulation);
  }

  @Override
  public String id() {
    return method.id();
  }

  @Override
  public String title() {
    return method.title();
  }

  @Override
  public List<Parameter> parameters() {
    return method.parameters();
  }

  @Override
  public void solve(Problem problem, SolveOptions options, SolveContext context)
      throws InputException, SolverUnavailableException {
    method.solve(problem, options, watched(context));
  }

  private SolveContext watched(SolveContext context) {
    InvocationHandler noting =
        (proxy, call, arguments) -> {
          if (call.getName().equals("proveBound")) {
            highest = Math.max(highest, (Double) arguments[0]);
          }
          Object result = call.invoke(context, arguments);
          return result instanceof SolveContext inner ? watched(inner) : result;
        };
    Class<?>[] types = {SolveContext.class};
    return (SolveContext) Proxy.newProxyInstance(types[0].getClassLoader(), types, noting);
  }
}
