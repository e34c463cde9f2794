package org.nestbench.mip.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.Layout;
import org.nestbench.core.Verifier;
import org.nestbench.core.service.Parameter;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.core.wording.Setting;
import org.nestbench.geometry.Decimals;
import org.nestbench.geometry.Rounding;
import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.Formulation;
import org.nestbench.mip.model.MipModel;
import org.nestbench.mip.solver.MipSession;
import org.nestbench.mip.solver.MipSolver;

/** A formulation as a method, with the cut generators and solvers that a user may choose from. */
public final class FormulationMethod implements SolveMethod {
  /** What the common part of the models can hold. */
  private static final Set<Feature> MODELLED = Set.of(Feature.TILT);

  private record Opened(MipSolver solver, MipSession session) {}

  private final Formulation formulation;
  private final List<CutGenerator> generators;
  private final List<MipSolver> solvers;
  private final Optional<SolveMethod> heuristic;

  /** A method that refuses a warm start. */
  public FormulationMethod(
      Formulation formulation, List<CutGenerator> generators, List<MipSolver> solvers) {
    this(formulation, generators, solvers, Optional.empty());
  }

  /**
   * Generators that do not fit the formulation are left out.
   *
   * @param heuristic finds the layout of a warm start
   */
  public FormulationMethod(
      Formulation formulation,
      List<CutGenerator> generators,
      List<MipSolver> solvers,
      Optional<SolveMethod> heuristic) {
    this.formulation = formulation;
    this.heuristic = heuristic;
    this.generators =
        generators.stream()
            .filter(generator -> generator.fits(formulation))
            .sorted(Comparator.comparing(CutGenerator::id))
            .toList();
    this.solvers =
        solvers.stream()
            .sorted(
                Comparator.comparingInt(MipSolver::preference)
                    .reversed()
                    .thenComparing(MipSolver::id))
            .toList();
  }

  /** The news that a run has no layout, with a word on the warm start where that would help. */
  public static String withAdvice(String news, SolveMethod method, SolveOptions options) {
    boolean helps =
        method instanceof FormulationMethod model
            && model.heuristic.isPresent()
            && WarmStart.secondsIn(options) == 0;
    String setting = Setting.named(WarmStart.SECONDS.id(), "1");
    return helps ? news + "; " + setting + " gives the model a layout to start from" : news;
  }

  @Override
  public String id() {
    return formulation.id();
  }

  @Override
  public Set<Feature> supports() {
    return formulation.supports().stream().filter(MODELLED::contains).collect(Collectors.toSet());
  }

  @Override
  public String title() {
    return formulation.title();
  }

  @Override
  public String description() {
    return formulation.description();
  }

  @Override
  public List<Parameter> parameters() {
    List<Parameter> all = new ArrayList<>();
    all.add(MipParameters.solver(solvers));
    all.add(MipParameters.cuts(formulation, generators));
    all.add(MipParameters.DECOMPOSITION);
    all.add(WarmStart.SECONDS);
    all.add(MipParameters.TIGHTEN);
    all.addAll(formulation.parameters());
    generators.forEach(generator -> all.addAll(generator.parameters()));
    all.add(MipParameters.MAX_BINARIES);
    all.add(MipParameters.SOLVER_PARAMETERS);
    Map<String, Parameter> byId = new LinkedHashMap<>();
    all.forEach(parameter -> byId.putIfAbsent(parameter.id(), parameter));
    return List.copyOf(byId.values());
  }

  @Override
  public void check(Problem problem, SolveOptions options) throws InputException {
    Feature.require(problem.instance(), supports(), id());
    for (Parameter parameter : parameters()) {
      parameter.check(options.valueOf(parameter));
    }
    cutsIn(options);
    MipParameters.solverParametersIn(options.parameters());
    WarmStart.in(options, heuristic);
  }

  @Override
  public void solve(Problem problem, SolveOptions options, SolveContext context)
      throws InputException, SolverUnavailableException {
    check(problem, options);
    Opened opened = openSolver(options, context::warn);
    try (MipSession solver = opened.session) {
      context.log("solving with " + opened.solver.title());
      context.report("solver", opened.solver.id());
      context.report("binaries", 0);
      context.report("iterations", 0);
      if (WarmStart.secondsIn(options) >= options.timeLimit()) {
        context.warn(
            "the warm start leaves the model no time; lower %s or raise %s"
                .formatted(Setting.named(WarmStart.SECONDS.id()), Setting.named("time-limit")));
      }
      ModelFactory factory =
          factory(
              problem, options, context.best(), context::shouldStop, context::offer, context::log);
      new MipRun(factory, solver, options, context).execute();
    } catch (Stopped e) {
      context.log("the run ended before the model was built");
    }
  }

  /**
   * Builds the paper's exact model, whose relaxation {@link #solve} begins with. No solver is
   * needed. A warm start runs first, for its upper bound on L.
   *
   * @param listener gets the log and the warnings
   * @throws InputException also when it is stopped, or the options' time limit passes first
   */
  public ExportedModel export(
      Problem problem, SolveOptions options, RunListener listener, BooleanSupplier stopRequested)
      throws InputException {
    check(problem, options);
    long began = System.nanoTime();
    BooleanSupplier late =
        () ->
            stopRequested.getAsBoolean() || (System.nanoTime() - began) / 1e9 > options.timeLimit();
    Optional<Layout> start =
        options
            .start()
            .filter(layout -> new Verifier(problem.instance()).faultsOf(layout).isEmpty());
    if (start.isEmpty() && options.start().isPresent()) {
      listener.warned("the start layout is not valid for this job, and is not used");
    }
    try {
      ModelFactory factory = factory(problem, options, start, late, layout -> {}, listener::logged);
      MipModel model = factory.build(factory.exact, Rounding.INSIDE, ModelFactory.ARC_STEPS);
      factory.caveats().forEach(listener::warned);
      if (problem.spacing() > 0) {
        listener.warned(
            "chords stand in for the spacing's arcs: the model's optimum is a lower bound,"
                + " and corners may come up to 8% closer than the spacing");
      }
      return new ExportedModel(id(), factory, model);
    } catch (Stopped e) {
      String limit = Decimals.brief(options.timeLimit());
      throw new InputException(
          stopRequested.getAsBoolean()
              ? "stopped before the model was built"
              : "the model was not built in " + limit + " s; raise " + Setting.named("time-limit"),
          e);
    } catch (SolverUnavailableException e) {
      throw new IllegalStateException("A build has asked for a solver", e);
    }
  }

  /**
   * The first layout at whose positions the whole model, user cuts included, has no solution, even
   * with identical pieces relabelled as the cuts ask. A correct model excludes no valid layout that
   * is at most as long as all pieces in a row. Both the exact model and its relaxation are tried.
   * The layouts must agree in their poses.
   */
  public Optional<Layout> firstExcluded(Problem problem, SolveOptions options, List<Layout> layouts)
      throws InputException, SolverUnavailableException {
    check(problem, options);
    Optional<Layout> first = layouts.stream().findFirst();
    ModelFactory factory =
        new ModelFactory(
            formulation,
            cutsIn(options),
            problem,
            first,
            options.parameters(),
            () -> false,
            line -> {});

    List<ModelGeometry> geometries = new ArrayList<>(List.of(factory.exact));
    factory.relaxed().ifPresent(geometries::add);
    try (MipSession solver = openSolver(options, line -> {}).session) {
      for (ModelGeometry geometry : geometries) {
        MipModel model = factory.build(geometry, Rounding.INSIDE, ModelFactory.ARC_STEPS);
        Completion completion = new Completion(model, solver, geometry.tolerance());
        for (Layout layout : layouts) {
          Optional<double[]> at =
              factory.pieces.coordinatesOf(layout, factory.cuts.order()).map(geometry::toModel);
          if (at.isEmpty()
              || completion.encode(at.get(), options.timeLimit(), () -> false).isEmpty()) {
            return Optional.of(layout);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Runs the warm start first, if there is one; {@code found} gets its layouts as they come. */
  private ModelFactory factory(
      Problem problem,
      SolveOptions options,
      Optional<Layout> given,
      BooleanSupplier stopped,
      Consumer<Layout> found,
      Consumer<String> log)
      throws InputException, SolverUnavailableException {
    Optional<WarmStart> warm = WarmStart.in(options, heuristic);
    Optional<Layout> start = given;
    Map<String, String> parameters = options.parameters();
    if (warm.isPresent()) {
      start = warm.get().search(problem, given, options, stopped, found, log);
      parameters = options.withParameter(MipParameters.TIGHTEN.id(), "true").parameters();
    }
    return new ModelFactory(formulation, cutsIn(options), problem, start, parameters, stopped, log);
  }

  private CutSet cutsIn(SolveOptions options) throws InputException {
    String ids = options.valueOf(MipParameters.cuts(formulation, generators));
    return CutSet.of(Parameter.idsIn(ids), generators);
  }

  private Opened openSolver(SolveOptions options, Consumer<String> warn)
      throws SolverUnavailableException {
    String wanted = options.valueOf(MipParameters.solver(solvers));
    List<String> obstacles = new ArrayList<>();
    for (MipSolver solver : solvers) {
      if (wanted.isEmpty() || wanted.equals(solver.id())) {
        try {
          Opened opened = new Opened(solver, solver.open());
          if (!obstacles.isEmpty()) {
            warn.accept("using " + solver.title() + ", because " + String.join("; ", obstacles));
          }
          return opened;
        } catch (SolverUnavailableException e) {
          obstacles.add(String.valueOf(e.getMessage()));
        }
      }
    }
    throw new SolverUnavailableException(
        obstacles.isEmpty()
            ? "no MIP solver is installed; use " + Setting.named("method", "auto")
            : String.join("; ", obstacles));
  }
}
