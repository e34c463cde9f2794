package org.nestbench.mip.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.core.solve.MethodSource;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.Formulation;
import org.nestbench.mip.solver.MipSolver;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Offers each installed formulation as a method, following the services as they come and go. */
@Component(service = MethodSource.class)
public final class FormulationMethods implements MethodSource {
  private final List<Formulation> formulations = new CopyOnWriteArrayList<>();
  private final List<CutGenerator> generators = new CopyOnWriteArrayList<>();
  private final List<MipSolver> solvers = new CopyOnWriteArrayList<>();

  @Reference(
      target = "(id=heuristic)",
      cardinality = ReferenceCardinality.OPTIONAL,
      policy = ReferencePolicy.DYNAMIC)
  private volatile @Nullable SolveMethod heuristic;

  @Override
  public List<SolveMethod> methods() {
    SolveMethod bound = heuristic;
    Optional<SolveMethod> starter = bound == null ? Optional.empty() : Optional.of(bound);
    List<SolveMethod> methods = new ArrayList<>();
    for (Formulation formulation : formulations) {
      methods.add(new FormulationMethod(formulation, generators, solvers, starter));
    }
    return methods;
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addFormulation(Formulation formulation) {
    formulations.add(formulation);
  }

  void removeFormulation(Formulation formulation) {
    formulations.remove(formulation);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addGenerator(CutGenerator generator) {
    generators.add(generator);
  }

  void removeGenerator(CutGenerator generator) {
    generators.remove(generator);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addSolver(MipSolver solver) {
    solvers.add(solver);
  }

  void removeSolver(MipSolver solver) {
    solvers.remove(solver);
  }
}
