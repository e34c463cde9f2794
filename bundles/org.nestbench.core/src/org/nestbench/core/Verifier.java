package org.nestbench.core;

import static org.nestbench.geometry.Decimals.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Checks layouts against the original outlines, to {@link Instance#tolerance()}. It shares no
 * no-fit geometry with the methods. Keep one for an instance: it is thread-safe and caches
 * outlines.
 */
public final class Verifier {
  /** No more faults than this are listed. */
  public static final int MAX_FAULTS = 10_000;

  /** How far, in tolerances, a stated length may be from the measured one. */
  private static final double LENGTH_SLACK = 10;

  /** The share of the length that may be stated but unused: other programs end in coarse steps. */
  private static final double SPARE_LENGTH = 0.005;

  /** The share by which a stated cost or material may be off. */
  private static final double FIGURE_SLACK = 1e-6;

  /** One breach, with the indexes in {@link Layout#allPlacements()} that are part of it. */
  public record Fault(String message, List<Integer> placements) {}

  private final Instance instance;
  private final Meter meter;
  private final Bodies bodies;

  /** By the id of the sheet; a strip has the key 0. */
  private final Map<Integer, GroundCheck> checks = new ConcurrentHashMap<>();

  /** The instance's shapes must be valid: see {@link InstanceCheck}. */
  public Verifier(Instance instance) {
    this.instance = instance;
    this.bodies = new Bodies(instance);
    this.meter = new Meter(instance, bodies.boxes);
  }

  /** Measures a layout without checking it. */
  public Score scoreOf(Layout layout) {
    return meter.scoreOf(layout);
  }

  /**
   * The faults of the layout, and of the figures that the solution states. Copies may be missing
   * from sheets only if it says how many.
   */
  public List<Fault> faultsOf(Solution solution) {
    Optional<SheetFigures> figures = solution.sheetFigures();
    boolean partial = figures.isPresent() && figures.get().unplaced() > 0;
    List<Fault> faults = faultsOf(solution.layout(), partial && instance.hasSheets());
    if (figures.isPresent() != instance.hasSheets()) {
      add(
          faults,
          "the solution is not for a job on " + (instance.hasSheets() ? "sheets" : "a strip"));
    } else if (figures.isPresent()) {
      checkFigures(figures.get(), scoreOf(solution.layout()), faults);
    } else {
      double length = solution.layout().length(instance);
      double slack = LENGTH_SLACK * instance.tolerance();
      double stated = solution.length();
      boolean spare = stated > length && stated <= length * (1 + SPARE_LENGTH);
      checkFigure("length", spare ? length : stated, solution.lowerBound(), length, slack, faults);
    }
    return faults;
  }

  /** None for a valid layout. On sheets it may lack copies, which {@link #scoreOf} counts. */
  public List<Fault> faultsOf(Layout layout) {
    return faultsOf(layout, instance.hasSheets());
  }

  private List<Fault> faultsOf(Layout layout, boolean partial) {
    List<Fault> faults = new ArrayList<>();
    if (instance.hasSheets() && !layout.placements().isEmpty()) {
      add(faults, "the layout is on a strip, but the job is on sheets");
    } else if (!instance.hasSheets() && !layout.sheets().isEmpty()) {
      add(faults, "the layout is on sheets, but the job is on a strip");
    } else if (instance.hasSheets()) {
      checkDemands(layout, partial, faults);
      checkStock(layout, faults);
      checkSheets(layout, faults);
    } else {
      checkDemands(layout, partial, faults);
      GroundCheck strip =
          checks.computeIfAbsent(
              0, key -> new GroundCheck(instance, Ground.ofStrip(instance), bodies));
      faults.addAll(strip.faultsOf(layout.placements(), 0));
    }
    return faults.size() > MAX_FAULTS ? new ArrayList<>(faults.subList(0, MAX_FAULTS)) : faults;
  }

  private void checkDemands(Layout layout, boolean partial, List<Fault> faults) {
    Map<Integer, Integer> counts = layout.counts();
    for (Piece piece : instance.pieces()) {
      int count = counts.getOrDefault(piece.id(), 0);
      if (count - piece.extra() > piece.demand() || count < piece.demand() && !partial) {
        String message = " is placed " + count + " times, but its demand is " + piece.demand();
        String more = piece.extra() > 0 ? ", with up to " + piece.extra() + " extra" : "";
        add(faults, piece.label() + message + more);
      }
    }
  }

  private void checkStock(Layout layout, List<Fault> faults) {
    for (Sheet sheet : instance.sheets()) {
      long count = layout.sheets().stream().filter(used -> used.sheetId() == sheet.id()).count();
      String usage = sheet.label() + " is used " + count + " times, but ";
      if (!sheet.locked().isEmpty() && count != 1) {
        add(faults, usage + "it has locked pieces and must be used once");
      } else if (count > sheet.stock().orElse(Integer.MAX_VALUE)) {
        add(faults, usage + "its stock is " + sheet.stock().getAsInt());
      }
    }
  }

  private void checkSheets(Layout layout, List<Fault> faults) {
    int first = 0;
    for (int i = 0; i < layout.sheets().size() && faults.size() < MAX_FAULTS; i++) {
      SheetLayout used = layout.sheets().get(i);
      Optional<Sheet> sheet = instance.sheet(used.sheetId());
      if (sheet.isEmpty()) {
        add(faults, "layout " + i + " is on sheet " + used.sheetId() + ", which the job lacks");
      } else if (used.placements().isEmpty()) {
        add(faults, "layout " + i + ", on " + sheet.get().label() + ", is empty");
      } else {
        String where = "layout " + i + ", on " + sheet.get().label() + ": ";
        checks
            .computeIfAbsent(
                used.sheetId(), id -> new GroundCheck(instance, Ground.of(sheet.get()), bodies))
            .faultsOf(used.placements(), first)
            .forEach(fault -> faults.add(new Fault(where + fault.message, fault.placements)));
      }
      first += used.placements().size();
    }
  }

  private static void checkFigures(SheetFigures stated, Score score, List<Fault> faults) {
    double cost = score.cost();
    double material = score.material();
    checkFigure("cost", stated.cost(), stated.costBound(), cost, FIGURE_SLACK * cost, faults);
    checkFigure(
        "material",
        stated.material(),
        stated.materialBound(),
        material,
        FIGURE_SLACK * Math.max(1, material),
        faults);
    checkFigure("number of unplaced copies", stated.unplaced(), 0, score.unplaced(), 0, faults);
    checkFigure("number of extra copies", stated.extra(), 0, score.extra(), 0, faults);
  }

  private static void checkFigure(
      String name, double stated, double bound, double measured, double slack, List<Fault> faults) {
    if (!(Math.abs(measured - stated) <= slack)) {
      String message = "the stated %s is %s, but the layout measures %s";
      add(faults, message.formatted(name, brief(stated), brief(measured)));
    } else if (bound > measured + slack) {
      String message = "the stated lower bound, %s, is above the layout's %s";
      add(faults, message.formatted(brief(bound), name));
    }
  }

  private static void add(List<Fault> faults, String message) {
    faults.add(new Fault(message, List.of()));
  }
}
