package org.nestbench.search.heuristic.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.nestbench.search.heuristic.job.Block;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Site;
import org.nestbench.search.heuristic.start.RowPacker.Place;

/** The sheets of a plan, emptied and cut into panels, which are then filled in order. */
public final class Panels {
  /** The share of the panels that one nest may fill; the others take what does not divide. */
  private static final double MOST_REPEATED = 0.85;

  /** A repeated nest must have this many times its area to choose its pieces from. */
  private static final double CHOICE = 1.08;

  /** Fewer panels than this are left: the last two become one. */
  private static final double LAST_TWO = 1.6;

  private final Depot depot;
  private final double spacing;
  private final List<Panel> open = new ArrayList<>();
  private final List<Cargo> cargos = new ArrayList<>();

  /** For each sheet, where its next panel begins. */
  private final double[] starts;

  private final int[] pool;

  /** The area of pieces in an area of the job, as last seen. */
  private double density;

  /**
   * Cuts up the sheets of a plan without fillers.
   *
   * @param parts into how many batches to split a job
   */
  public Panels(Depot depot, Plan plan, double spacing, ToIntFunction<Job> parts) {
    this.depot = depot;
    this.spacing = spacing;
    List<Cargo> given = new ArrayList<>(plan.cargos());
    given.add(given.remove(plan.tail()));
    pool = new int[depot.areas.length];
    starts = new double[given.size()];
    double area = 0;
    Map<Integer, Integer> counts = new HashMap<>();
    for (Cargo cargo : given) {
      Site site = depot.site(cargo.site());
      double used = cargos.size() == given.size() - 1 ? depot.endOf(cargo) : site.length();
      double length = depot.isStrip() ? used : site.length();
      // The first cargo on a site is as full as any, unless it is the tail.
      int count =
          counts.computeIfAbsent(
              cargo.site(),
              key ->
                  cargo.count() == 0
                      ? 1
                      : (int)
                          (parts.applyAsInt(depot.job.on(site, cargo.kinds())) * length / used));
      cut(site, length, count);
      cargo.addTo(pool, 1);
      cargos.add(Cargo.empty(cargo.site()));
      area += used * site.width();
    }
    density = plan.score().placedArea() / area;
  }

  /** Cuts a sheet into equal panels, but keeps its obstacles on the first. */
  private void cut(Site site, double length, int count) {
    double each = (length + spacing) / count - spacing;
    double clear = 0;
    for (Block block : site.blocks()) {
      clear = Math.max(clear, depot.job.forms()[block.form()].reach().maxX() + spacing);
    }
    int joined =
        (int) Math.min(count, Math.max(1, Math.ceil((clear + spacing) / (each + spacing))));
    Site plain = site.asPlainStrip();
    if (count == joined) {
      open.add(new Panel(cargos.size(), site, length));
    } else {
      open.add(
          new Panel(
              cargos.size(),
              site.blocks().isEmpty() ? plain : site,
              joined == 1 ? each : joined * (each + spacing) - spacing));
      open.addAll(Collections.nCopies(count - joined, new Panel(cargos.size(), plain, each)));
    }
  }

  /** The next panel; none when they or the pieces have run out. */
  public Optional<Panel> next() {
    if (open.size() > 1 && needed() < LAST_TWO && open.get(0).sheet() == open.get(1).sheet()) {
      Panel first = open.remove(0);
      open.set(
          0,
          new Panel(first.sheet(), first.site(), first.length() + spacing + open.get(0).length()));
    }
    return open.stream().findFirst().filter(panel -> needed() > 0);
  }

  /** About how many panels like the next the remaining pieces need. */
  public double needed() {
    return areaInEach(1) / capacity();
  }

  /** How many panels the next nest can fill. */
  public int repeats() {
    int repeats = (int) Math.min(open.size(), MOST_REPEATED * needed());
    for (int k = 1; k < repeats; k++) {
      repeats = open.get(k).isLike(open.get(0)) ? repeats : k;
    }
    while (repeats > 1 && areaInEach(repeats) < CHOICE * capacity()) {
      repeats--;
    }
    return Math.max(1, repeats);
  }

  /** Starts the nest for the next so many panels. */
  public Filling fill(int repeats, SplittableRandom random) {
    int[] allowed = Arrays.stream(pool).map(count -> count / repeats).toArray();
    return new Filling(depot, open.get(0), pool, allowed, capacity(), random);
  }

  /** The cargos as they would be with a nest on the next so many panels. */
  public List<Cargo> cargosWith(Cargo nested, int repeats) {
    List<Cargo> all = new ArrayList<>(cargos);
    lay(nested, repeats, all, starts.clone());
    return all;
  }

  public void close(Cargo nested, int repeats) {
    lay(nested, repeats, cargos, starts);
    nested.addTo(pool, -repeats);
    if (nested.count() > 0) {
      density = nested.sum(depot.areas) / nested.nest().length() / open.get(0).site().width();
    }
    open.subList(0, repeats).clear();
  }

  private void lay(Cargo nested, int repeats, List<Cargo> onto, double[] from) {
    for (Panel panel : open.subList(0, repeats)) {
      double start = from[panel.sheet()];
      List<Place> places =
          IntStream.range(0, nested.count())
              .mapToObj(nested::place)
              .map(place -> new Place(place.form(), start + place.x(), place.y()))
              .toList();
      onto.set(panel.sheet(), onto.get(panel.sheet()).plus(depot.job, places));
      from[panel.sheet()] +=
          spacing + (panel.site().blocks().isEmpty() ? nested.nest().length() : panel.length());
    }
  }

  private double capacity() {
    return density * open.get(0).length() * open.get(0).site().width();
  }

  /** Of the pieces that each of so many equal nests can have. */
  private double areaInEach(int repeats) {
    return IntStream.range(0, pool.length)
        .mapToDouble(kind -> pool[kind] / repeats * depot.areas[kind])
        .sum();
  }
}
