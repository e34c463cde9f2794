package org.nestbench.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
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

  /** A breach below this share of the piece's radius counts as a fit. */
  private static final double NEAR = 1e-3;

  /**
   * The positions of the piece's middle within a box, at the angles within {@code turn} of a pose.
   */
  private record Cell(Box box, Pose pose, double turn, double parentBreach) {}

  private final Piece piece;
  private final double margin;
  private final double radius;
  private final double near;
  private final ProbedArea body;
  private final List<Point> probes = new ArrayList<>();
  private final ProbedArea room;

  OutlineFit(Piece piece, ProbedArea room, Instance instance) {
    Box box = piece.shape().bounds();
    Shape centred = piece.shape().cleaned().translated(-middleOf(box).x(), -middleOf(box).y());
    this.piece = piece;
    margin = instance.margin();
    radius = Math.hypot(box.width(), box.height()) / 2;
    near = NEAR * radius + 10 * instance.tolerance();
    this.room = room;
    body = new ProbedArea(List.of(centred), PIECE_PROBES);
    // Edges alone would let a piece lie in a hole of its own shape.
    Coordinate inner = centred.toJts().getInteriorPoint().getCoordinate();
    probes.add(new Point(inner.x, inner.y));
    probes.addAll(body.probes);
  }

  boolean isPossible() {
    Box bounds = room.bounds;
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
    for (int i = 0; i < probes.size() && breach <= limit; i++) {
      breach = Math.max(breach, margin - room.depthOf(pose.apply(probes.get(i)).plus(middle)));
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

  private static Point middleOf(Box box) {
    return new Point((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
  }
}
