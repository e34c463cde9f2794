package org.nestbench.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.nestbench.core.Verifier.Fault;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;

/** Checks the placements on one strip or sheet. Thread-safe; it caches outlines. */
final class GroundCheck {
  private static final double SAME_ANGLE = 1e-6;

  /** A piece is held against barriers with its holes open, and shrunk by the whole tolerance. */
  private record Posed(int pieceId, Pose pose, boolean againstBarriers) {}

  /** A body whose box has its lower left corner at x, y. */
  private record Placed(int index, Piece piece, Body body, double x, double y) {
    Envelope envelope() {
      return new Envelope(x, x + body.bounds().width(), y, y + body.bounds().height());
    }

    String label() {
      return "placement " + index + " of " + piece.label();
    }
  }

  private final Instance instance;
  private final Map<Integer, Piece> pieces;
  private final Ground ground;
  private final Map<Posed, Body> bodies = new ConcurrentHashMap<>();

  GroundCheck(Instance instance, Ground ground) {
    this.instance = instance;
    this.pieces = instance.piecesById();
    this.ground = ground;
  }

  /** The placements are numbered from {@code first}. */
  List<Fault> faultsOf(List<Placement> placements, int first) {
    List<Fault> faults = new ArrayList<>();
    List<Placed> placed = new ArrayList<>();
    for (int i = 0; i < placements.size(); i++) {
      place(first + i, placements.get(i), placed, faults);
    }
    for (Placement lock : ground.locked) {
      if (placements.stream().noneMatch(placement -> isAt(placement, lock))) {
        Piece piece = pieces.get(lock.pieceId());
        String label = piece == null ? "piece " + lock.pieceId() : piece.label();
        faults.add(
            new Fault(
                "the copy of "
                    + label
                    + " that is locked at "
                    + new Point(lock.x(), lock.y())
                    + " has moved",
                List.of()));
      }
    }
    checkPairs(placed, faults);
    return faults;
  }

  private boolean isAt(Placement placement, Placement lock) {
    double turn = placement.pose().rotation() % 360 - lock.pose().rotation() % 360;
    return placement.pieceId() == lock.pieceId()
        && Math.abs(placement.x() - lock.x()) <= ground.tolerance
        && Math.abs(placement.y() - lock.y()) <= ground.tolerance
        && placement.pose().mirror() == lock.pose().mirror()
        && Math.abs(Math.IEEEremainder(turn, 360)) < SAME_ANGLE;
  }

  private Body bodyOf(Piece piece, Pose pose, boolean againstBarriers) {
    return bodies.computeIfAbsent(
        new Posed(piece.id(), pose, againstBarriers),
        key ->
            againstBarriers
                ? new Body(piece.shape().cleaned().posed(pose), 2 * ground.tolerance)
                : new Body(instance.footprintOf(piece).cleaned().posed(pose), ground.tolerance));
  }

  private void checkBarriers(Placed here, Pose pose, List<Fault> faults) {
    double least = instance.margin() - ground.tolerance;
    Box box = here.body.bounds();
    Box at = new Box(here.x, here.y, here.x + box.width(), here.y + box.height());
    for (Ground.Barrier barrier : ground.barriers) {
      Box other = barrier.body().bounds();
      if (at.touches(other, instance.margin()) && barrier.bars(here.piece)) {
        Body body = bodyOf(here.piece, pose, true);
        double dx = other.minX() - here.x;
        double dy = other.minY() - here.y;
        boolean overlap = body.overlaps(barrier.body(), dx, dy);
        if (overlap || least > 0 && body.isCloserThan(least, barrier.body(), dx, dy)) {
          String what = overlap ? " lies on " : " is within the margin of ";
          faults.add(new Fault(here.label() + what + barrier.label(), List.of(here.index)));
        }
      }
    }
  }

  private void place(int index, Placement placement, List<Placed> placed, List<Fault> faults) {
    Piece piece = pieces.get(placement.pieceId());
    Pose pose = placement.pose();
    if (piece == null || !Double.isFinite(placement.x() + placement.y() + pose.rotation())) {
      String why =
          piece == null
              ? " is of piece " + placement.pieceId() + ", which the instance lacks"
              : " has a position or angle that is no number";
      faults.add(new Fault("placement " + index + why, List.of(index)));
      return;
    }
    Body body = bodyOf(piece, pose, false);
    Box box = body.bounds();
    Placed here =
        new Placed(index, piece, body, placement.x() + box.minX(), placement.y() + box.minY());
    placed.add(here);
    if (!piece.allows(pose)) {
      faults.add(
          new Fault(here.label() + " has an angle or mirror that is not allowed", List.of(index)));
    }
    Box room = ground.box;
    double clearance =
        Math.min(
            Math.min(here.x - room.minX(), room.maxX() - here.x - box.width()),
            Math.min(here.y - room.minY(), room.maxY() - here.y - box.height()));
    if (clearance < instance.margin() - ground.tolerance) {
      String what =
          clearance < -ground.tolerance ? " leaves the " + ground.noun : " is in the margin";
      faults.add(new Fault(here.label() + what, List.of(index)));
    }
    checkBarriers(here, pose, faults);
  }

  private void checkPairs(List<Placed> placed, List<Fault> faults) {
    HPRtree index = new HPRtree();
    placed.forEach(item -> index.insert(item.envelope(), item));
    for (int i = 0; i < placed.size() && faults.size() < Verifier.MAX_FAULTS; i++) {
      Placed first = placed.get(i);
      Envelope reach = first.envelope();
      reach.expandBy(instance.spacing());
      index.query(
          reach,
          item -> {
            if (item instanceof Placed second && second.index > first.index) {
              checkPair(first, second, faults);
            }
          });
    }
  }

  private void checkPair(Placed first, Placed second, List<Fault> faults) {
    double dx = second.x - first.x;
    double dy = second.y - first.y;
    double least = instance.spacing() - ground.tolerance;
    boolean overlap = first.body.overlaps(second.body, dx, dy);
    if (overlap || least > 0 && first.body.isCloserThan(least, second.body, dx, dy)) {
      String what = overlap ? " overlap" : " are closer than the spacing";
      String message = first.label() + " and " + second.label() + what;
      faults.add(new Fault(message, List.of(first.index, second.index)));
    }
  }
}
