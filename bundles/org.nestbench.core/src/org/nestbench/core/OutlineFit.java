package org.nestbench.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.nestbench.core.support.Region;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/**
 * Proves that a piece fits nowhere on a sheet of any outline, by halving boxes of positions and
 * angles. If a point of the piece is d too far out at the middle of a box, and no point moves by d
 * within it, the whole box is out. Whatever that does not settle counts as fitting.
 */
final class OutlineFit {
  private static final int MOST_CELLS = 4000;
  private static final int PIECE_PROBES = 24;
  private static final int SHEET_PROBES = 150;

  /** A breach below this share of the piece's radius counts as a fit. */
  private static final double NEAR = 1e-3;

  /**
   * The positions of the piece's middle within a box, at the angles within {@code turn} of a pose.
   */
  private record Cell(Box box, Pose pose, double turn, double parentBreach) {}

  /** An area with points on its edges and within it. */
  private record Figure(
      IndexedFacetDistance edges, IndexedPointInAreaLocator area, List<Point> probes) {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    static Figure of(List<Shape> parts, List<Shape> probed, int probes) {
      Geometry geometry = FACTORY.buildGeometry(parts.stream().map(Shape::toJts).toList());
      List<Point> points = new ArrayList<>();
      for (Shape shape : probed) {
        Coordinate inner = shape.toJts().getInteriorPoint().getCoordinate();
        points.add(new Point(inner.x, inner.y));
      }
      points.addAll(along(parts, probes));
      return new Figure(
          new IndexedFacetDistance(geometry), new IndexedPointInAreaLocator(geometry), points);
    }

    /** Negative outside. */
    double depthOf(Point point) {
      Coordinate at = new Coordinate(point.x(), point.y());
      double distance = edges.distance(FACTORY.createPoint(at));
      return area.locate(at) == Location.EXTERIOR ? -distance : distance;
    }
  }

  private final Piece piece;
  private final double margin;
  private final double radius;
  private final double near;
  private final Figure body;
  private final Figure room;
  private final Box bounds;

  private OutlineFit(Piece piece, Region usable, Instance instance) {
    Box box = piece.shape().bounds();
    Shape centred = piece.shape().cleaned().translated(-middleOf(box).x(), -middleOf(box).y());
    this.piece = piece;
    margin = instance.margin();
    radius = Math.hypot(box.width(), box.height()) / 2;
    near = NEAR * radius + 10 * instance.tolerance();
    body = Figure.of(List.of(centred), List.of(centred), PIECE_PROBES);
    room = Figure.of(usable.parts(), List.of(), SHEET_PROBES);
    bounds = usable.bounds();
  }

  /** False only if the piece surely fits no sheet. */
  static boolean mayFit(Piece piece, Instance instance) {
    List<Sheet> odd = new ArrayList<>();
    for (Sheet sheet : instance.sheets()) {
      Box box = sheet.shape().bounds();
      boolean plain =
          sheet.shape().holes().isEmpty()
              && barring(piece, sheet).isEmpty()
              && sheet.shape().area() >= (1 - 1e-9) * box.width() * box.height();
      if (!BoxFit.onSheets(piece, instance.withSheets(List.of(sheet))).isEmpty()) {
        if (plain) {
          return true;
        }
        odd.add(sheet);
      }
    }
    for (Sheet sheet : odd) {
      Region usable = Region.of(sheet.shape()).without(barring(piece, sheet));
      if (usable.area() > 0 && new OutlineFit(piece, usable, instance).search()) {
        return true;
      }
    }
    return false;
  }

  private static List<Shape> barring(Piece piece, Sheet sheet) {
    return sheet.zones().stream().filter(zone -> zone.bars(piece)).map(Zone::shape).toList();
  }

  private boolean search() {
    PriorityQueue<Cell> cells = new PriorityQueue<>(Comparator.comparingDouble(Cell::parentBreach));
    // At a slant, the middle of a piece's box may lie outside the sheet's.
    Box all =
        new Box(
            bounds.minX() - radius,
            bounds.minY() - radius,
            bounds.maxX() + radius,
            bounds.maxY() + radius);
    boolean any = piece.rotations().any();
    for (boolean mirror : piece.allowMirror() ? List.of(false, true) : List.of(false)) {
      for (double angle : any ? List.of(0.0) : piece.rotations().listed()) {
        cells.add(
            new Cell(all, new Pose(angle, mirror), any ? 180 : Math.min(180, piece.tilt()), 0));
      }
    }
    for (int tried = 0; tried < MOST_CELLS && !cells.isEmpty(); tried++) {
      Cell cell = cells.remove();
      double shift = Math.hypot(cell.box.width(), cell.box.height()) / 2;
      double swing = radius * Math.toRadians(cell.turn);
      double limit = shift + swing + near;
      double breach = breachAt(middleOf(cell.box), cell.pose, limit);
      if (breach <= near) {
        return true;
      } else if (breach <= limit) {
        cells.addAll(halves(cell, swing > shift, breach));
      }
    }
    return !cells.isEmpty();
  }

  /** How far the piece is from keeping the margin, as far as the probes tell; or past the limit. */
  private double breachAt(Point middle, Pose pose, double limit) {
    double breach = 0;
    for (int i = 0; i < body.probes.size() && breach <= limit; i++) {
      breach = Math.max(breach, margin - room.depthOf(pose.apply(body.probes.get(i)).plus(middle)));
    }
    Point unitX = pose.apply(new Point(1, 0));
    Point unitY = pose.apply(new Point(0, 1));
    for (int i = 0; i < room.probes.size() && breach <= limit; i++) {
      Point offset = room.probes.get(i).minus(middle);
      if (offset.dot(offset) < (radius + margin) * (radius + margin)) {
        breach =
            Math.max(
                breach, margin + body.depthOf(new Point(offset.dot(unitX), offset.dot(unitY))));
      }
    }
    return breach;
  }

  private static List<Cell> halves(Cell cell, boolean byAngle, double breach) {
    Box box = cell.box;
    if (byAngle) {
      double half = cell.turn / 2;
      return Stream.of(-half, half)
          .map(
              by ->
                  new Cell(
                      box, new Pose(cell.pose.rotation() + by, cell.pose.mirror()), half, breach))
          .toList();
    }
    Point middle = middleOf(box);
    boolean alongX = box.width() > box.height();
    return Stream.of(
            new Box(
                box.minX(),
                box.minY(),
                alongX ? middle.x() : box.maxX(),
                alongX ? box.maxY() : middle.y()),
            new Box(
                alongX ? middle.x() : box.minX(),
                alongX ? box.minY() : middle.y(),
                box.maxX(),
                box.maxY()))
        .map(half -> new Cell(half, cell.pose, cell.turn, breach))
        .toList();
  }

  /** About so many vertices, and up to as many points between them on long edges. */
  private static List<Point> along(List<Shape> shapes, int count) {
    double step = shapes.stream().mapToDouble(shape -> shape.toJts().getLength()).sum() / count;
    int stride = 1 + shapes.stream().mapToInt(Shape::vertexCount).sum() / count;
    List<Point> points = new ArrayList<>();
    for (List<Point> ring : shapes.stream().flatMap(shape -> shape.rings().stream()).toList()) {
      for (int i = 0; i < ring.size(); i++) {
        Point from = ring.get(i);
        Point to = ring.get((i + 1) % ring.size());
        int parts = 1 + (int) (from.distanceTo(to) / step);
        for (int k = i % stride == 0 ? 0 : 1; k < parts; k++) {
          points.add(from.plus(to.minus(from).times((double) k / parts)));
        }
      }
    }
    return points;
  }

  private static Point middleOf(Box box) {
    return new Point((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
  }
}
