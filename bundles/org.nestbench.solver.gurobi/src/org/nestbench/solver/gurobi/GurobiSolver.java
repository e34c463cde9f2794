package org.nestbench.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.core.wording.Setting;
import org.nestbench.mip.model.MipModel;
import org.nestbench.mip.solver.MipListener;
import org.nestbench.mip.solver.MipResult;
import org.nestbench.mip.solver.MipSettings;
import org.nestbench.mip.solver.MipSolver;
import org.osgi.service.component.annotations.Component;

/** The paper's solver. Each solve has an environment of its own, as threads may not share one. */
@Component(service = MipSolver.class)
public final class GurobiSolver implements MipSolver {
  private static final String TIME_LIMIT = "TimeLimit";

  private final GurobiObjects objects;

  public GurobiSolver() {
    this(new GurobiObjects());
  }

  GurobiSolver(GurobiObjects objects) {
    this.objects = objects;
  }

  @Override
  public String id() {
    return "gurobi";
  }

  @Override
  public String title() {
    return "Gurobi";
  }

  @Override
  public String description() {
    return "The commercial solver Gurobi 12, on all threads. It needs a licence.";
  }

  @Override
  public int preference() {
    return 100;
  }

  @Override
  public Optional<String> obstacle() {
    try {
      objects.environment().dispose();
      return Optional.empty();
    } catch (GRBException e) {
      return Optional.of(advice(e));
    } catch (LinkageError e) {
      return Optional.of(advice(e));
    }
  }

  @Override
  public MipResult solve(MipModel model, MipSettings settings, MipListener listener)
      throws InputException, SolverUnavailableException {
    long began = System.nanoTime();
    DoubleSupplier left = () -> settings.seconds() - (System.nanoTime() - began) / 1e9;
    try {
      GRBEnv environment = objects.environment();
      try {
        GRBModel target = objects.model(environment);
        try {
          return optimize(target, model, settings, listener, left);
        } finally {
          target.dispose();
        }
      } finally {
        environment.dispose();
      }
    } catch (GRBException e) {
      throw new SolverUnavailableException(advice(e), e);
    } catch (LinkageError e) {
      throw new SolverUnavailableException(advice(e), e);
    }
  }

  private MipResult optimize(
      GRBModel target,
      MipModel model,
      MipSettings settings,
      MipListener listener,
      DoubleSupplier left)
      throws GRBException, InputException {
    configure(target, settings);
    GurobiProblem problem = new GurobiProblem(target, model);
    if (!problem.addRows(() -> listener.stopRequested() || left.getAsDouble() <= 0)) {
      return MipResult.notStarted();
    }
    if (settings.start().isPresent()) {
      target.set(GRB.DoubleAttr.Start, problem.columns(), settings.start().get());
    }
    // Gurobi's clock starts with optimize; a shorter limit of the user's stands.
    double limit = Math.min(left.getAsDouble(), target.get(GRB.DoubleParam.TimeLimit));
    target.set(TIME_LIMIT, Double.toString(Math.max(0, limit)));
    target.setCallback(objects.callback(problem.columns(), listener));
    target.optimize();
    return problem.result();
  }

  private static void configure(GRBModel target, MipSettings settings)
      throws GRBException, InputException {
    // The log reaches the callback only while output is on; the console goes off first.
    target.set("LogToConsole", "0");
    target.set("OutputFlag", "1");
    target.set("MIPGap", Double.toString(settings.gap()));
    target.set("Threads", Integer.toString(settings.threads()));
    target.set("Seed", Integer.toString(settings.engineSeed()));
    if (settings.precise()) {
      target.set("FeasibilityTol", "1e-8");
      target.set("IntFeasTol", "1e-8");
    }
    for (Map.Entry<String, String> entry : settings.parameters().entrySet()) {
      try {
        target.set(entry.getKey(), entry.getValue());
      } catch (GRBException e) {
        String setting = entry.getKey() + "=" + entry.getValue();
        throw new InputException("Gurobi refuses " + setting + ": " + firstLine(e), e);
      }
    }
  }

  private static String advice(GRBException e) {
    String cure =
        switch (e.getErrorCode()) {
          case GRB.Error.NO_LICENSE ->
              "has no usable licence (error 10009: %s); point GRB_LICENSE_FILE at one";
          case GRB.Error.SIZE_LIMIT_EXCEEDED ->
              "has a licence too small for this model (error 10010: %s); get a full one";
          default -> "failed (error " + e.getErrorCode() + ": %s); see its manual";
        };
    return "Gurobi " + cure.formatted(firstLine(e)) + ", or use " + Setting.named("solver", "scip");
  }

  private static String advice(LinkageError e) {
    return "Gurobi's native library does not load ("
        + firstLine(e)
        + "); use "
        + Setting.named("solver", "scip");
  }

  private static String firstLine(Throwable e) {
    return String.valueOf(e.getMessage()).strip().lines().findFirst().orElse("");
  }
}
