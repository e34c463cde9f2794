package org.nestbench.core.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Sheet;
import org.nestbench.core.Zone;
import org.nestbench.core.support.Region;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** Turns the strip or the sheets into boxes with obstacles. */
final class Containers {
  private final Instance instance;
  private final List<TypeGroup> groups;

  private Containers(Instance instance, List<TypeGroup> groups) {
    this.instance = instance;
    this.groups = groups;
  }

  /** The groups are those of all types, by index. */
  static List<Container> of(Instance instance, List<TypeGroup> groups) {
    Containers maker = new Containers(instance, groups);
    if (!instance.hasSheets()) {
      return List.of(maker.strip());
    }
    return IntStream.range(0, instance.sheets().size()).mapToObj(maker::sheet).toList();
  }

  private Container strip() {
    double margin = instance.margin();
    Point origin = new Point(margin, margin);
    double endless = Double.POSITIVE_INFINITY;
    return new Container(
        0,
        origin,
        endless,
        instance.width() - 2 * margin,
        endless,
        1,
        0,
        obstacles(origin, List.of(), instance.zones(), instance.locked()));
  }

  private Container sheet(int index) {
    Sheet sheet = instance.sheets().get(index);
    Region region = Region.of(sheet.shape());
    Box box = region.bounds();
    double margin = instance.margin();
    Point origin = new Point(box.minX() + margin, box.minY() + margin);
    return new Container(
        index,
        origin,
        box.width() - 2 * margin,
        box.height() - 2 * margin,
        region.area(),
        sheet.locked().isEmpty() ? sheet.stock().orElse(Integer.MAX_VALUE) : 1,
        sheet.cost().orElse(region.area()),
        obstacles(origin, region.gaps(), sheet.zones(), sheet.locked()));
  }

  private List<Obstacle> obstacles(
      Point origin, List<Shape> gaps, List<Zone> zones, List<Placement> locked) {
    List<Obstacle> obstacles = new ArrayList<>();
    gaps.forEach(
        gap -> obstacles.add(new Obstacle(moved(gap, origin), instance.margin(), Set.of(), false)));
    for (Zone zone : zones) {
      Set<Integer> crossers =
          IntStream.range(0, groups.size())
              .filter(type -> !zone.bars(groups.get(type).members.get(0).piece()))
              .boxed()
              .collect(Collectors.toSet());
      obstacles.add(new Obstacle(moved(zone.shape(), origin), instance.margin(), crossers, false));
    }
    Map<Integer, Piece> pieces = instance.piecesById();
    for (Placement lock : locked) {
      Shape shape =
          lock.apply(instance.footprintOf(Objects.requireNonNull(pieces.get(lock.pieceId()))));
      obstacles.add(new Obstacle(moved(shape, origin), instance.spacing(), Set.of(), true));
    }
    return obstacles;
  }

  private static Shape moved(Shape shape, Point origin) {
    return shape.translated(-origin.x(), -origin.y()).cleaned();
  }
}
