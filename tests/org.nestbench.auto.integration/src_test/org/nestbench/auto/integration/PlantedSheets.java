package org.nestbench.auto.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Rotations;
import org.nestbench.core.Sheet;
import org.nestbench.core.SheetLayout;
import org.nestbench.core.Zone;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/**
 * A random job on sheets that is made around a layout. Each piece lies in a cell of a grid, and the
 * holes, the zones and the dents of a sheet lie in the cells that are left.
 */
record PlantedSheets(Instance instance, Layout witness) {
  private static final double CELL = 10;
  private static final List<Rotations> ANGLES =
      List.of(Rotations.NONE, Rotations.of(0, 180), Rotations.of(0, 90, 180, 270), Rotations.ANY);

  static PlantedSheets of(Random random, double scale) {
    Planter planter = new Planter(random, scale);
    for (int id = random.nextInt(3); id >= 0; id--) {
      planter.addSheet(id);
    }
    return planter.finish();
  }

  private static final class Planter {
    private final Random random;
    private final double scale;
    private final double spacing;
    private final double margin;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<SheetLayout> used = new ArrayList<>();

    Planter(Random random, double scale) {
      this.random = random;
      this.scale = scale;
      spacing = random.nextInt(2) * random.nextDouble();
      margin = random.nextInt(2) * random.nextDouble();
      // Without spacing or margin, squares fill their cells exactly.
      double radius = CELL / 2 - Math.max(spacing / 2, margin);
      for (int id = 0; id < 3; id++) {
        Shape shape =
            switch (random.nextInt(4)) {
              case 0 -> Shape.rectangle(2 * radius, 2 * radius).translated(-radius, -radius);
              case 1 ->
                  new Shape(
                      star(0.8 * radius, radius, 9), List.of(star(0.4 * radius, 0.6 * radius, 6)));
              default -> Shape.of(star(0.4 * radius, radius, 5 + random.nextInt(20)));
            };
        pieces.add(
            Piece.of(id, 0, shape.scaled(scale))
                .withRotations(ANGLES.get(random.nextInt(ANGLES.size())))
                .withMinQuality(id == 0 ? OptionalInt.of(2) : OptionalInt.empty())
                .withExtra(random.nextInt(5) == 0 ? 3 : 0));
      }
    }

    void addSheet(int id) {
      int columns = 1 + random.nextInt(3);
      int rows = 1 + random.nextInt(2);
      Point corner = new Point(random.nextInt(100) - 50, random.nextInt(100) - 50);
      List<List<Point>> holes = new ArrayList<>();
      List<Zone> zones = new ArrayList<>();
      List<Placement> placed = new ArrayList<>();
      List<Placement> locked = new ArrayList<>();
      for (int cell = 0; cell < rows * columns; cell++) {
        int row = cell / columns;
        double x = scale * (corner.x() + CELL * (cell % columns + 0.5));
        double y = scale * (corner.y() + CELL * (row + 0.5));
        Shape blot = Shape.of(star(1, CELL / 2, 7)).scaled(scale).translated(x, y);
        int use = cell == 0 ? 2 + random.nextInt(5) : random.nextInt(7);
        if (use == 0) {
          holes.add(blot.outer());
        } else if (use == 1) {
          zones.add(Zone.of(random.nextInt(2), blot));
        } else {
          Placement placement =
              new Placement(use == 2 ? 0 : random.nextInt(3), new Pose(0, false), x, y);
          placed.add(placement);
          if (use == 2) {
            zones.add(Zone.of(2, blot));
          } else if (use == 3) {
            locked.add(placement);
          }
        }
      }
      Shape outline =
          outline(columns * CELL, rows * CELL).translated(corner.x(), corner.y()).scaled(scale);
      sheets.add(
          Sheet.of(id, new Shape(outline.outer(), holes))
              .withZones(zones)
              .withLocked(locked)
              .withStock(random.nextInt(3) == 0 ? OptionalInt.empty() : OptionalInt.of(1))
              .withCost(
                  random.nextBoolean()
                      ? OptionalDouble.empty()
                      : OptionalDouble.of(scale * scale * 100 * (1 + random.nextInt(5)))));
      used.add(new SheetLayout(id, placed));
    }

    PlantedSheets finish() {
      Layout witness = Layout.onSheets(used);
      Map<Integer, Integer> counts = witness.counts();
      List<Piece> demanded =
          pieces.stream()
              .filter(piece -> counts.containsKey(piece.id()))
              .map(piece -> piece.withDemand(counts.getOrDefault(piece.id(), 0)))
              .toList();
      return new PlantedSheets(
          Instance.of("planted", 0, demanded)
              .withSheets(sheets)
              .withSpacing(scale * spacing)
              .withMargin(scale * margin),
          witness);
    }

    /** A rectangle whose sides may bulge. */
    private Shape outline(double length, double width) {
      double bulge = 4 * random.nextInt(2);
      return Shape.of(
          0,
          0,
          length / 3,
          -bulge * random.nextDouble(),
          length,
          0,
          length + bulge * random.nextDouble(),
          width / 2,
          length,
          width,
          length / 2,
          width + bulge * random.nextDouble(),
          0,
          width);
    }

    private List<Point> star(double inner, double outer, int vertices) {
      List<Point> ring = new ArrayList<>();
      for (int k = 0; k < vertices; k++) {
        double radius = inner + (outer - inner) * random.nextDouble();
        double angle = 2 * Math.PI * k / vertices;
        ring.add(new Point(radius * Math.cos(angle), radius * Math.sin(angle)));
      }
      return ring;
    }
  }
}
