package org.nestbench.search.exact;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.certificate.Checker;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.service.Parameter;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.core.support.Certificates;
import org.nestbench.core.support.Checkpoints;
import org.nestbench.core.support.Forecaster;
import org.nestbench.core.support.Splittable;
import org.nestbench.core.support.TimeShares;
import org.nestbench.search.exact.cells.Rule;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.certify.CertificateFile;
import org.nestbench.search.exact.checkpoint.Keeper;
import org.nestbench.search.exact.parts.Merger;
import org.nestbench.search.exact.parts.Splitter;
import org.nestbench.search.exact.scheduling.Rounds;
import org.nestbench.search.exact.sheets.SheetSearch;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The method {@code exact}. */
@Component(service = SolveMethod.class, property = "id=exact")
public final class ExactMethod implements SolveMethod, Forecaster, Splittable {
  private static final Parameter USE_HEURISTIC =
      Parameter.of(
          "use-heuristic",
          "Use the heuristic",
          "Gives the heuristic a share of the time of the exact search, to find layouts to beat.",
          Parameter.Kind.FLAG,
          "true");

  /** The last part of the time on sheets, if there is no proof by then. */
  private static final double HEURISTIC_SHARE = 0.2;

  private final Optional<SolveMethod> heuristic;

  /** The exact search alone. */
  public ExactMethod() {
    this(null);
  }

  @Activate
  public ExactMethod(
      @Reference(
              target = "(id=heuristic)",
              cardinality = ReferenceCardinality.OPTIONAL,
              policyOption = ReferencePolicyOption.GREEDY)
          @Nullable
          SolveMethod heuristic) {
    this.heuristic = heuristic == null ? Optional.empty() : Optional.of(heuristic);
  }

  @Override
  public String id() {
    return "exact";
  }

  @Override
  public Set<Feature> supports() {
    return Set.of(Feature.SHEETS, Feature.ZONES, Feature.LOCKED, Feature.TILT);
  }

  @Override
  public String title() {
    return "Exact search";
  }

  @Override
  public String description() {
    return "Proves the shortest layout, in seconds for ten pieces or so, without a MIP solver.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Rule.PARAMETER, USE_HEURISTIC, Certificates.FILE, Checkpoints.FILE);
  }

  @Override
  public boolean choosesPoses() {
    return true;
  }

  @Override
  public void check(Problem problem, SolveOptions options) throws InputException {
    if (Certificates.areWantedBy(options)) {
      Checker.requireCovered(problem.instance());
      CertificateFile.wantedBy(options);
    }
    if (Checkpoints.areWantedBy(options)) {
      Keeper.check(problem, options);
    }
  }

  @Override
  public void solve(Problem problem, SolveOptions options, SolveContext context)
      throws InputException, SolverUnavailableException {

    solve(problem, options, context, ignored -> {});
  }

  @Override
  public void solve(
      Problem problem, SolveOptions options, SolveContext context, Consumer<Boolean> withinReach)
      throws InputException, SolverUnavailableException {
    boolean onItsOwn = Boolean.parseBoolean(options.valueOf(USE_HEURISTIC));
    Optional<SolveMethod> helper = onItsOwn ? heuristic : Optional.empty();
    if (!problem.coversAllPoses() || !SearchModel.coversAllVariants(problem)) {
      context.log("the exact search cannot try every allowed pose, so it proves no optimum");
    }
    if (problem.types().isEmpty()) {
      return;
    } else if (problem.instance().hasSheets()) {
      solveOnSheets(problem, options, context, helper);
      return;
    } else if (Checkpoints.areWantedBy(options)) {
      Path file = Path.of(options.valueOf(Checkpoints.FILE));
      boolean certified = Certificates.areWantedBy(options);
      try (Keeper keeper = Keeper.open(file, problem, options, context, certified)) {
        Rounds.solve(problem, options, context, helper, keeper);
      }
      return;
    }
    int searchable = SearchModel.searchablePieces(problem);
    if (searchable < problem.copies().size() && onItsOwn) {
      context.warn(
          "the exact search can hold only the "
              + searchable
              + " largest pieces of this job, for a bound; auto suits it better");
    }
    Rounds.solve(problem, options, context, helper, Double.POSITIVE_INFINITY, withinReach);
  }

  @Override
  public SolveMethod splitter(Order order) {
    return new Splitter(this, heuristic, order);
  }

  @Override
  public Terms termsOf(Path folder) throws InputException {
    return Splitter.termsOf(folder);
  }

  @Override
  public SolveMethod merger(Path folder) {
    return new Merger(this, folder);
  }

  /** The heuristic gives a first layout, and has the time that the proofs cannot use. */
  private static void solveOnSheets(
      Problem problem, SolveOptions options, SolveContext context, Optional<SolveMethod> helper)
      throws InputException, SolverUnavailableException {
    SolveOptions plain = options.withParameters(Map.of());
    SolveContext search =
        TimeShares.of("search", 1 - HEURISTIC_SHARE)
            .and("heuristic", helper.isPresent() ? HEURISTIC_SHARE : 0)
            .turnOf("search", context);
    if (helper.isPresent()) {
      helper.get().solve(problem, plain, context.until(() -> context.best().isPresent()));
    }
    if (!search.shouldStop()) {
      SheetSearch.run(problem, options, search);
    }
    if (helper.isPresent() && !context.shouldStop()) {
      helper.get().solve(problem, plain, context);
    }
  }
}
