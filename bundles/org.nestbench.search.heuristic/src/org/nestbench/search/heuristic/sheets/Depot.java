package org.nestbench.search.heuristic.sheets;

import static org.nestbench.search.heuristic.job.Tolerances.NOISE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nestbench.core.Layout;
import org.nestbench.core.Score;
import org.nestbench.core.Verifier;
import org.nestbench.core.solve.Container;
import org.nestbench.core.solve.Load;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.support.Region;
import org.nestbench.core.support.Shelves;
import org.nestbench.search.heuristic.cluster.Clustering;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.job.Place;
import org.nestbench.search.heuristic.job.Site;
import org.nestbench.search.heuristic.job.Translation;

/**
 * The stock and the demand. It rates plans and turns them into layouts and back. Lengths are in the
 * job's units, areas and costs in the user's. A strip is a single site that is always in use.
 */
public final class Depot {
  /** For its forms, whose bodies are the same at every fineness. */
  final Job job;

  /** Of one piece of each kind. */
  final double[] areas;

  /** The kinds before this one are required, and the others are fillers. */
  final int firstFiller;

  private final Problem problem;
  private final Translation translation;
  private final List<Region> regions;
  private final int[] demands;

  /** Present if some kinds are clusters. */
  private final Optional<Clustering> clustering;

  public Depot(Problem problem, Translation translation, Job job) {
    this.problem = problem;
    this.translation = translation;
    this.job = job;
    regions = problem.instance().sheets().stream().map(sheet -> Region.of(sheet.shape())).toList();
    firstFiller = problem.types().size();
    demands = new int[firstFiller + problem.fillers().size()];
    areas = new double[demands.length];
    Arrays.setAll(demands, kind -> problem.type(kind).demand());
    Arrays.setAll(areas, kind -> problem.piecesOf(problem.type(kind)).get(0).shape().area());
    clustering = Optional.empty();
  }

  /** The same stock for the required pieces in clusters. It takes no layouts back. */
  public Depot(Depot plain, Clustering clusters) {
    problem = plain.problem;
    translation = plain.translation;
    regions = plain.regions;
    clustering = Optional.of(clusters);
    job = clusters.job();
    firstFiller = job.kinds().length;
    demands = new int[firstFiller];
    areas = new double[firstFiller];
    for (int kind : job.pieces()) {
      demands[kind]++;
      areas[kind] =
          clusters
              .dissolved(new Place(job.kinds()[kind].firstForm(), 0, 0))
              .mapToDouble(member -> plain.areas[job.forms()[member.form()].kind()])
              .sum();
    }
  }

  public boolean isStrip() {
    return regions.isEmpty();
  }

  public boolean hasFillers() {
    return firstFiller < demands.length;
  }

  public int siteCount() {
    return problem.containers().size();
  }

  public Site site(int index) {
    return translation.sites().get(index);
  }

  Container container(int site) {
    return problem.containers().get(site);
  }

  /** Whether every plan has it, once. */
  boolean isRequired(int site) {
    return isStrip() || container(site).isRequired();
  }

  /** How many of each site some cargos leave in stock. */
  int[] stockBeside(List<Cargo> cargos) {
    int[] left = problem.containers().stream().mapToInt(Container::stock).toArray();
    cargos.forEach(cargo -> left[cargo.site()]--);
    return left;
  }

  /** How many of each kind some cargos lack: of the fillers, or else of the required ones. */
  int[] missingFrom(List<Cargo> cargos, boolean fillers) {
    int[] missing = demands.clone();
    cargos.forEach(cargo -> cargo.addTo(missing, -1));
    Arrays.fill(missing, fillers ? 0 : firstFiller, fillers ? firstFiller : missing.length, 0);
    return missing;
  }

  /** Where the last piece ends, locked or not. */
  double endOf(Cargo cargo) {
    return Math.max(cargo.nest().length(), site(cargo.site()).lockedEnd());
  }

  /** For each cargo, the length that more pieces may take without making the plan worse. */
  double[] limitsOf(Plan plan) {
    double[] limits = new double[plan.cargos().size()];
    Arrays.setAll(limits, k -> site(plan.cargos().get(k).site()).length());
    if (plan.tail() >= 0) {
      limits[plan.tail()] =
          Math.min(limits[plan.tail()], endOf(plan.cargos().get(plan.tail())) + NOISE);
    }
    return limits;
  }

  /** See {@link Shelves#clearOf}. */
  double clearOf(int site) {
    return translation.scale() * Shelves.clearOf(container(site));
  }

  double inJobUnits(double area) {
    return area * translation.scale() * translation.scale();
  }

  /** What is left of a sheet whose pieces end at a length. */
  double offcut(int site, double length) {
    double cut = length / translation.scale() + problem.instance().margin();
    return regions.get(site).areaBeyond(container(site).origin().x() + cut);
  }

  /** No less than the area of the pieces that fit before a length. */
  double room(int site, double length) {
    return isStrip()
        ? length / translation.scale() * problem.instance().width()
        : container(site).area() - offcut(site, length);
  }

  /** The share of the material in use that the pieces cover. */
  public double densityOf(Plan plan) {
    double used = plan.cargos().stream().mapToDouble(cargo -> usedBy(plan, cargo)).sum();
    return plan.score().placedArea() / used;
  }

  /** Likewise on one of its sheets. */
  public double densityOf(Plan plan, Cargo cargo) {
    return cargo.sum(areas) / usedBy(plan, cargo);
  }

  private double usedBy(Plan plan, Cargo cargo) {
    return cargo == plan.cargos().get(plan.tail())
        ? room(cargo.site(), endOf(cargo))
        : container(cargo.site()).area();
  }

  /** Leaves out the sheets that are empty, and adds those that are required. */
  public Plan planOf(List<Cargo> given) {
    List<Cargo> cargos = new ArrayList<>(given);
    cargos.removeIf(cargo -> cargo.count() == 0);
    int[] stock = stockBeside(cargos);
    for (int site = 0; site < stock.length; site++) {
      if (isRequired(site) && stock[site] > 0) {
        cargos.add(Cargo.empty(site));
      }
    }
    int[] counts = new int[demands.length];
    cargos.forEach(cargo -> cargo.addTo(counts, 1));
    double placed = 0;
    double extra = 0;
    long unplaced = 0;
    for (int kind = 0; kind < counts.length; kind++) {
      if (kind < firstFiller) {
        placed += counts[kind] * areas[kind];
        unplaced += demands[kind] - counts[kind];
      } else {
        extra += counts[kind] * areas[kind];
      }
    }
    double none = Double.NaN;
    if (isStrip()) {
      double length = endOf(cargos.get(0));
      return new Plan(
          cargos, new Score(placed, unplaced, extra, 0, length, none, none, none, none), 0);
    }
    double cost = 0;
    double offcut = 0;
    int tail = -1;
    for (int k = 0; k < cargos.size(); k++) {
      Cargo cargo = cargos.get(k);
      cost += container(cargo.site()).cost();
      double left = offcut(cargo.site(), endOf(cargo));
      if (left >= offcut) {
        offcut = left;
        tail = k;
      }
    }
    return new Plan(
        cargos, new Score(placed, unplaced, extra, 0, none, cost, offcut, none, none), tail);
  }

  /** The plan with other places for the pieces of its tail. */
  public Plan withTail(Plan plan, Nest nest) {
    List<Cargo> cargos = new ArrayList<>(plan.cargos());
    cargos.set(plan.tail(), cargos.get(plan.tail()).with(nest));
    return planOf(cargos);
  }

  public boolean isValid(Layout layout) {
    return new Verifier(problem.instance()).faultsOf(layout).isEmpty();
  }

  /** The required pieces of some cargos. */
  public List<Cargo> withoutFillers(List<Cargo> cargos) {
    return cargos.stream()
        .map(cargo -> cargo.only(job, piece -> cargo.kinds()[piece] < firstFiller))
        .toList();
  }

  public Layout layoutOf(Plan plan) {
    List<Load> loads = new ArrayList<>();
    for (Cargo cargo : plan.cargos()) {
      Nest nest =
          clustering
              .map(clusters -> Nest.of(job, clusters.dissolved(cargo.nest())))
              .orElse(cargo.nest());
      loads.add(translation.loadOf(job, cargo.site(), nest));
    }
    return problem.layoutOfLoads(loads);
  }

  /**
   * Those sheets of a layout that are in stock. Empty if it has other pieces, or poses that they
   * may not take.
   */
  public Optional<List<Cargo>> cargosOf(Layout layout) {
    int[] stock = stockBeside(List.of());
    return problem
        .turnedLoadsOf(layout)
        .filter(loads -> clustering.isEmpty())
        .map(
            loads ->
                loads.stream()
                    .filter(load -> stock[load.container()]-- > 0)
                    .map(this::cargoOf)
                    .toList());
  }

  private Cargo cargoOf(Load load) {
    List<Place> places = load.spots().stream().map(spot -> translation.placeOf(job, spot)).toList();
    return Cargo.of(job, load.container(), places);
  }
}
