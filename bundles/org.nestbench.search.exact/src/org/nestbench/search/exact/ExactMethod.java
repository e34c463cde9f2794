package org.nestbench.search.exact;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.service.Parameter;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.core.support.Certificates;
import org.nestbench.core.support.Shelves;
import org.nestbench.search.exact.cells.Rule;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.certify.Bounds;
import org.nestbench.search.exact.scheduling.Rounds;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The method {@code exact}. */
@Component(service = SolveMethod.class, property = "id=exact")
public final class ExactMethod implements SolveMethod {
  private static final Parameter USE_HEURISTIC =
      Parameter.of(
          "use-heuristic",
          "Use the heuristic",
          "Gives the heuristic a share of the time of the exact search, to find layouts to beat.",
          Parameter.Kind.FLAG,
          "true");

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
    return Set.of(Feature.TILT);
  }

  @Override
  public String title() {
    return "Exact search";
  }

  @Override
  public String description() {
    return "Proves the shortest layout, in seconds for up to about 16 pieces, without a MIP solver.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Rule.PARAMETER, USE_HEURISTIC, Certificates.FILE);
  }

  @Override
  public boolean choosesPoses() {
    return true;
  }

  @Override
  public void solve(Problem problem, SolveOptions options, SolveContext context)
      throws InputException, SolverUnavailableException {
    Bounds bounds = new Bounds(problem, options, context);
    // A file that cannot be written should not show only after a long search.
    bounds.write();
    context.offer(Shelves.layoutOf(problem));
    if (!problem.coversAllPoses() || !SearchModel.coversAllVariants(problem)) {
      context.log("the exact search cannot try every allowed pose, so it proves no optimum");
    }
    boolean onItsOwn = Boolean.parseBoolean(options.valueOf(USE_HEURISTIC));
    int searchable = SearchModel.searchablePieces(problem);
    boolean whole = searchable == problem.copies().size();
    if (!whole && onItsOwn) {
      context.warn(
          "the exact search can hold only the "
              + searchable
              + " largest pieces of this job, for a bound; auto suits it better");
    }
    try {
      new Rounds(problem, options, context, bounds, onItsOwn ? heuristic : Optional.empty(), whole)
          .run();
      bounds.write();
    } finally {
      bounds.close();
    }
  }
}
