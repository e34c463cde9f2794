package org.nestbench.exact.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** Shapes that lie against each other without a gap, so that every fit is exact. */
final class TightLayouts {
  private TightLayouts() {}

  /** A lattice whose points have moved by 1e-2 to 1e-14, with its triangles shared among pieces. */
  static List<Shape> jigsaw(Random random) {
    int columns = random.nextInt(2, 5);
    int rows = random.nextInt(2, 5);
    double shake = Math.pow(10, -random.nextInt(2, 15));
    Point[][] lattice = new Point[columns + 1][rows + 1];
    for (int x = 0; x <= columns; x++) {
      for (int y = 0; y <= rows; y++) {
        lattice[x][y] =
            new Point(
                x + (x % columns == 0 ? 0 : shake * random.nextDouble(-1, 1)),
                y + (y % rows == 0 ? 0 : shake * random.nextDouble(-1, 1)));
      }
    }
    List<Geometry> regions = new ArrayList<>();
    for (int x = 0; x < columns; x++) {
      for (int y = 0; y < rows; y++) {
        List<Point> square =
            List.of(lattice[x][y], lattice[x + 1][y], lattice[x + 1][y + 1], lattice[x][y + 1]);
        int from = random.nextInt(2);
        Point start = square.get(from);
        Point end = square.get(from + 2);
        if (random.nextInt(3) == 0) {
          regions.add(Shape.of(List.of(start, square.get(from + 1), end)).toJts());
          regions.add(Shape.of(List.of(end, square.get((from + 3) % 4), start)).toJts());
        } else {
          regions.add(Shape.of(square).toJts());
        }
      }
    }
    for (int pieces = random.nextInt(2, 5); regions.size() > pieces; ) {
      Geometry one = regions.remove(random.nextInt(regions.size()));
      int other = random.nextInt(regions.size());
      if (one.intersects(regions.get(other))
          && one.union(regions.get(other)) instanceof Polygon both) {
        regions.set(other, both);
      } else {
        regions.add(one);
      }
    }
    return regions.stream().map(region -> Shape.fromJts((Polygon) region)).toList();
  }

  /** Copies of a tile whose bent side is within 1e-2 to 1e-14 of straight, or is a deep notch. */
  static List<Shape> tiling(Random random) {
    double shake = Math.pow(10, -random.nextInt(2, 15));
    double bend = random.nextBoolean() ? shake : random.nextDouble(0.2, 1.5);
    double lean = random.nextBoolean() ? shake : 0;
    double middle = random.nextDouble(0.2, 0.8);
    Shape tile = Shape.of(0, 0, 1, 0, 1 + bend, middle, 1 + lean, 1, lean, 1, bend, middle);
    int rows = random.nextInt(1, 3);
    int count = rows * random.nextInt(2, 5 - rows);
    List<Shape> tiles = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      tiles.add(tile.translated(k / rows, k % rows));
    }
    return tiles;
  }

  /** A plate with filled holes that touch its outline and each other. */
  static List<Shape> plateWithFillers(Random random) {
    int length = random.nextInt(6, 10);
    int height = random.nextInt(5, 9);
    double lift = random.nextInt(3) == 0 ? Math.pow(10, -random.nextInt(5, 13)) : 0;
    Point shared = new Point(length / 2, random.nextInt(2, height));
    List<List<Point>> holes = new ArrayList<>();
    holes.add(List.of(new Point(random.nextInt(1, 3), lift), shared, new Point(1, height - 1)));
    if (random.nextBoolean()) {
      holes.add(List.of(shared, new Point(length - 1, 1), new Point(length - 1, height - 0.5)));
    }
    List<Shape> shapes = new ArrayList<>();
    shapes.add(new Shape(Shape.rectangle(length, height).outer(), holes));
    double size = random.nextBoolean() ? 1 : 1 - Math.pow(10, -random.nextInt(1, 10));
    for (List<Point> hole : holes) {
      Point centre = hole.get(0).plus(hole.get(1)).plus(hole.get(2)).times(1.0 / 3);
      shapes.add(Shape.of(hole).mapped(p -> centre.plus(p.minus(centre).times(size))));
    }
    return shapes;
  }
}
