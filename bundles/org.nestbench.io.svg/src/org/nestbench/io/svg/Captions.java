package org.nestbench.io.svg;

import static org.nestbench.geometry.Decimals.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.nestbench.core.Document;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.SheetFigures;
import org.nestbench.core.Solution;
import org.nestbench.core.io.text.Markup;
import org.nestbench.core.support.Plate;
import org.nestbench.geometry.Box;

/**
 * All around the pieces of a picture: paper, headings and legend. These are laid out in pixels,
 * since renderers set text badly at a font size of a fraction of a unit.
 */
final class Captions {
  static final String INK = "#24303c";

  static final String GREY = "#5d6b79";
  private static final double LONGEST = 1200;
  private static final double TALLEST = 760;
  private static final double NARROWEST = 660;
  private static final double NARROWEST_ON_SHEETS = 900;
  private static final double BORDER = 28;
  private static final double HEADING = 92;
  private static final double LEGEND_ROW = 22;
  private static final int MAX_LEGEND = 40;

  /** The size of a pixel in the job's unit. */
  final double pixel;

  private final Document document;
  private final Scene scene;
  private final List<Plate> plates;
  private final List<Grounds.Look> looks;

  /** The room above the first row of sheets, for their titles. */
  private final double headroom;

  private final double height;
  private final double width;
  private final List<Scene.Kind> legend;
  private final int columns;

  Captions(Document document, Scene scene) {
    this.document = document;
    this.scene = scene;
    plates = scene.panels.stream().map(Scene.Panel::plate).toList();
    looks = List.copyOf(Grounds.Look.on(plates));
    headroom = document.instance().hasSheets() ? LEGEND_ROW : 0;
    pixel = pixelFor(scene.box);
    height = scene.box.height() / pixel;
    width =
        Math.max(
            scene.box.width() / pixel,
            document.instance().hasSheets() ? NARROWEST_ON_SHEETS : NARROWEST);
    List<Scene.Kind> used =
        scene.kinds.stream()
            .filter(kind -> kind.piece().demand() + kind.piece().extra() > 0)
            .toList();
    boolean named = used.stream().anyMatch(kind -> !kind.piece().name().isBlank());
    legend = named && used.size() <= MAX_LEGEND ? used : List.of();
    columns = (int) (width / 220);
  }

  static double pixelFor(Box box) {
    return Math.max(box.width() / LONGEST, box.height() / TALLEST);
  }

  Box page() {
    double rows = Math.ceil((double) (legend.size() + looks.size()) / columns);
    double bottom = height + BORDER + rows * LEGEND_ROW;
    return new Box(
        -BORDER * pixel, -(HEADING + headroom) * pixel, (width + BORDER) * pixel, bottom * pixel);
  }

  static Markup openLayer(Markup svg, String id, double pixel) {
    return svg.open("g", "id", id, Marks.ROLE, Marks.DECORATION)
        .attributes("transform", "scale(" + PathWriting.number(pixel) + ")", "fill", INK)
        .attributes("font-family", "Helvetica, Arial, sans-serif");
  }

  void drawBackground(Markup svg) {
    openLayer(svg, "background", pixel);
    rectangle(
            svg,
            -BORDER,
            -HEADING - headroom,
            page().width() / pixel,
            page().height() / pixel,
            "#ffffff")
        .close();
    Instance instance = document.instance();
    String title = shortened(instance.name(), (int) (width / 14));
    svg.text("text", title, "y", -52 - headroom, "font-size", 24, "font-weight", "bold");
    svg.text(
        "text",
        String.join("  ·  ", figures()),
        "y",
        -22 - headroom,
        "font-size",
        14,
        "fill",
        GREY);
    if (instance.hasSheets()) {
      drawSheetTitles(svg);
    }
    Map<Integer, Integer> placed =
        document.solution().map(held -> held.layout().counts()).orElse(Map.of());
    for (int i = 0; i < legend.size() + looks.size(); i++) {
      double x = i % columns * width / columns;
      double y = height + 18 + i / columns * LEGEND_ROW;
      String entry;
      if (i < legend.size()) {
        Piece piece = legend.get(i).piece();
        rectangle(svg, x, y, 13, 13, Colours.ofKind(legend.get(i).index()))
            .attributes("stroke", GREY)
            .close();
        int count =
            document.solution().isPresent() ? placed.getOrDefault(piece.id(), 0) : piece.demand();
        entry =
            "%s: %s × %s"
                    .formatted(
                        piece.id(),
                        shortened(piece.name(), count == piece.demand() ? 22 : 14),
                        count)
                + (count == piece.demand() ? "" : " (" + piece.demand() + " ordered)");
      } else {
        Grounds.Look look = looks.get(i - legend.size());
        look.applyTo(rectangle(svg, x, y, 13, 13, ""), 1).close();
        entry = look.meaning;
      }
      svg.text("text", entry, "x", pixels(x + 20), "y", pixels(y + 11), "font-size", 13);
    }
    svg.close();
  }

  /** The numbers are those of the cut files. */
  private void drawSheetTitles(Markup svg) {
    double gap = Plate.gapBetween(plates) / pixel;
    double size = Math.min(13, gap / 2);
    for (int i = 0; i < scene.panels.size(); i++) {
      Box box = scene.panels.get(i).box();
      int room = (int) Math.max(8, (box.width() / pixel + gap) / (0.6 * size));
      svg.text(
          "text",
          shortened((i + 1) + ": " + plates.get(i).title(), room),
          "x",
          pixels(box.minX() / pixel),
          "y",
          pixels(box.minY() / pixel - 0.45 * size),
          "font-size",
          pixels(size));
    }
  }

  private List<String> figures() {
    Instance instance = document.instance();
    String unit = instance.units().isEmpty() ? "" : " " + shortened(instance.units(), 12);
    List<String> figures = new ArrayList<>();
    if (document.solution().isEmpty()) {
      return List.of("not nested", counted(instance.copies(), "piece"));
    }
    Solution solution = document.solution().get();
    Optional<SheetFigures> onSheets = solution.sheetFigures();
    if (onSheets.isPresent()) {
      figures.add(counted(plates.size(), "sheet"));
      figures.add("cost " + rounded(onSheets.get().cost(), 7));
      figures.add("material " + rounded(onSheets.get().material(), 4));
    } else {
      figures.add("length " + rounded(solution.length(), 6) + unit);
      figures.add("width " + rounded(instance.width(), 6) + unit);
    }
    figures.add("density " + percent(solution.density(instance)));
    double bound = onSheets.map(SheetFigures::costBound).orElse(solution.lowerBound());
    figures.add(bound > 0 ? "gap " + percent(solution.gap()) : "gap unknown");
    figures.add(solution.status().id());
    int placed = solution.layout().allPlacements().size();
    long unplaced = onSheets.map(SheetFigures::unplaced).orElse(0L);
    long extra = placed + unplaced - instance.copies();
    figures.add(counted(placed, "piece") + (extra > 0 ? " (" + extra + " extra)" : ""));
    if (unplaced > 0) {
      figures.add(unplaced + " not placed");
    }
    return figures;
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f%%", 100 * share);
  }

  private static String shortened(String text, int characters) {
    return text.codePointCount(0, text.length()) <= characters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, characters - 1)) + "…";
  }

  private static Markup rectangle(
      Markup svg, double x, double y, double across, double down, String fill) {
    return svg.open("rect", "x", pixels(x), "y", pixels(y))
        .attributes("width", pixels(across), "height", pixels(down), "fill", fill);
  }

  static String pixels(double value) {
    return rounded(value, 7);
  }
}
