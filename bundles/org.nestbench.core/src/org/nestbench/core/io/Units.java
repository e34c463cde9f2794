package org.nestbench.core.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nestbench.core.Document;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Placement;
import org.nestbench.core.Sheet;
import org.nestbench.core.SheetFigures;
import org.nestbench.core.SheetLayout;
import org.nestbench.core.Solution;
import org.nestbench.core.Zone;
import org.nestbench.core.service.Parameter;

/** Units of length, by the short names that {@link Instance#units()} uses. */
public final class Units {
  private record Unit(String id, double millimetres, List<String> names) {}

  private static final List<Unit> ALL =
      List.of(
          new Unit("mm", 1, List.of("millimetres", "millimeters")),
          new Unit("cm", 10, List.of("centimetres", "centimeters")),
          new Unit("m", 1000, List.of("metres", "meters")),
          new Unit("in", 25.4, List.of("inches", "inch")),
          new Unit("ft", 304.8, List.of("feet", "foot")),
          new Unit("yd", 914.4, List.of("yards")),
          new Unit("pt", 25.4 / 72, List.of("points")),
          new Unit("px", 25.4 / 96, List.of("pixels")),
          new Unit("um", 0.001, List.of("micrometres", "microns")),
          new Unit("mil", 0.0254, List.of("mils")),
          new Unit("dm", 100, List.of("decimetres", "decimeters")),
          new Unit("km", 1e6, List.of("kilometres", "kilometers")));

  /** The unit of the job. */
  public static final Parameter JOB =
      choice(
          "units",
          "Unit of the job",
          "Files in another unit are converted to this one, and files without a unit are taken to"
              + " be in it. Default: the first unit that a file states.");

  /** The unit of the numbers in the files. */
  public static final Parameter FILE =
      choice(
          "file-units",
          "Unit of the files",
          "What the numbers in the files mean, for files that state a wrong unit or none.");

  private Units() {}

  private static Parameter choice(String id, String title, String description) {
    List<Parameter.Choice> choices = new ArrayList<>();
    ALL.forEach(unit -> choices.add(Parameter.Choice.of(unit.id, unit.names.get(0))));
    return new Parameter(id, title, description, Parameter.Kind.CHOICE, "", choices);
  }

  private static Optional<Unit> find(String name) {
    String key = name.strip().toLowerCase(Locale.ROOT);
    return ALL.stream()
        .filter(u -> u.id.equals(key) || u.names.contains(key) || u.names.contains(key + "s"))
        .findFirst();
  }

  /** Empty for an unknown unit, or none. Full names such as {@code inch} are understood. */
  public static OptionalDouble millimetresPer(String unit) {
    return find(unit).stream().mapToDouble(Unit::millimetres).findFirst();
  }

  /** The short name of a unit; an unknown one stays as it is. */
  public static String shortName(String unit) {
    Optional<Unit> known = find(unit);
    return known.isPresent() ? known.get().id : unit;
  }

  /** The unit in which a file's numbers are taken, given the one it states; empty if unknown. */
  public static String assumed(ReadOptions options, String stated) {
    String forced = FILE.valueIn(options.parameters());
    if (!forced.isEmpty()) {
      return forced;
    }
    return stated.isEmpty() ? JOB.valueIn(options.parameters()) : stated;
  }

  /** The same job at the same true size. If either unit is unknown, the numbers stay. */
  public static Document convert(Document document, String unit) {
    Instance old = document.instance();
    double ratio = millimetresPer(old.units()).orElse(0) / millimetresPer(unit).orElse(0);
    if (!(ratio > 0) || Double.isInfinite(ratio) || ratio == 1) {
      return new Document(old.withUnits(unit), document.solution());
    }
    // Prices that follow the area would change against those that are stated.
    boolean priced = old.sheets().stream().anyMatch(sheet -> sheet.cost().isPresent());
    Instance instance =
        old.withUnits(unit)
            .withWidth(old.width() * ratio)
            .withSpacing(old.spacing() * ratio)
            .withMargin(old.margin() * ratio)
            .withPieces(
                old.pieces().stream().map(p -> p.withShape(p.shape().scaled(ratio))).toList())
            .withSheets(old.sheets().stream().map(sheet -> scaled(sheet, ratio, priced)).toList())
            .withZones(scaledZones(old.zones(), ratio))
            .withLocked(scaled(old.locked(), ratio));
    double costRatio = priced ? 1 : ratio * ratio;
    return new Document(
        instance, document.solution().map(solution -> scaled(solution, ratio, costRatio)));
  }

  private static Sheet scaled(Sheet sheet, double ratio, boolean priced) {
    return sheet
        .withShape(sheet.shape().scaled(ratio))
        .withCost(priced ? OptionalDouble.of(sheet.price()) : sheet.cost())
        .withZones(scaledZones(sheet.zones(), ratio))
        .withLocked(scaled(sheet.locked(), ratio));
  }

  private static List<Zone> scaledZones(List<Zone> zones, double ratio) {
    return zones.stream().map(zone -> zone.withShape(zone.shape().scaled(ratio))).toList();
  }

  private static List<Placement> scaled(List<Placement> placements, double ratio) {
    return placements.stream()
        .map(p -> new Placement(p.pieceId(), p.pose(), p.x() * ratio, p.y() * ratio))
        .toList();
  }

  private static Solution scaled(Solution solution, double ratio, double costRatio) {
    List<SheetLayout> sheets =
        solution.layout().sheets().stream()
            .map(used -> new SheetLayout(used.sheetId(), scaled(used.placements(), ratio)))
            .toList();
    Solution scaled =
        solution
            .withLayout(new Layout(scaled(solution.layout().placements(), ratio), sheets))
            .withLength(solution.length() * ratio)
            .withLowerBound(solution.lowerBound() * ratio);
    if (solution.sheetFigures().isEmpty()) {
      return scaled;
    }
    SheetFigures old = solution.sheetFigures().get();
    return scaled.withSheetFigures(
        new SheetFigures(
            old.cost() * costRatio,
            old.costBound() * costRatio,
            old.material(),
            old.materialBound(),
            old.unplaced(),
            old.extra()));
  }
}
