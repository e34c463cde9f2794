package org.nestbench.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.nestbench.core.Verifier.Fault;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;

/** Checks the placements on one strip or sheet. Thread-safe. */
final class GroundCheck {
  private static final double SAME_ANGLE = 1e-6;

  /** A piece whose box has its lower left corner at x, y. */
  private record Placed(int index, Piece piece, Pose pose, Box box, double x, double y) {
    Envelope envelope() {
      return new Envelope(x, x + box.width(), y, y + box.height());
    }

    String label() {
      return "placement " + index + " of " + piece.label();
    }
  }

  private final Instance instance;
  private final Map<Integer, Piece> pieces;
  private final Ground ground;
  private final Bodies bodies;

  GroundCheck(Instance instance, Ground ground, Bodies bodies) {
    this.instance = instance;
    this.bodies = bodies;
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

  private Body bodyOf(Placed placed) {
    return bodies.of(placed.piece, placed.pose, false, ground.tolerance);
  }

  private void checkBarriers(Placed here, List<Fault> faults) {
    double least = instance.margin() - ground.tolerance;
    Box box = here.box;
    Box at = new Box(here.x, here.y, here.x + box.width(), here.y + box.height());
    for (Ground.Barrier barrier : ground.barriers) {
      Box other = barrier.body().bounds();
      if (at.touches(other, instance.margin()) && barrier.bars(here.piece)) {
        // Shrunk by the whole tolerance, since the barrier is not.
        Body body = bodies.of(here.piece, here.pose, true, 2 * ground.tolerance);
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
    Box box = bodies.boxes.of(piece, pose);
    Placed here =
        new Placed(index, piece, pose, box, placement.x() + box.minX(), placement.y() + box.minY());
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
    checkBarriers(here, faults);
  }

  private void checkPairs(List<Placed> placed, List<Fault> faults) {
    HPRtree index = new HPRtree();
    placed.forEach(item -> index.insert(item.envelope(), item));
    // From left to right, so that only the bodies of one stretch are needed at a time.
    placed.sort(Comparator.comparingDouble(Placed::x));
    List<Fault> found = new ArrayList<>();
    for (int i = 0; i < placed.size() && faults.size() + found.size() < Verifier.MAX_FAULTS; i++) {
      Placed first = placed.get(i);
      Envelope reach = first.envelope();
      reach.expandBy(instance.spacing());
      Body body = bodyOf(first);
      index.query(
          reach,
          item -> {
            if (item instanceof Placed second && second.index > first.index) {
              checkPair(first, body, second, found);
            }
          });
    }
    found.sort(Comparator.comparingInt(fault -> fault.placements().get(0)));
    faults.addAll(found);
  }

  private void checkPair(Placed first, Body body, Placed second, List<Fault> faults) {
    Body other = bodyOf(second);
    double dx = second.x - first.x;
    double dy = second.y - first.y;
    double least = instance.spacing() - ground.tolerance;
    boolean overlap = body.overlaps(other, dx, dy);
    if (overlap || least > 0 && body.isCloserThan(least, other, dx, dy)) {
      String what = overlap ? " overlap" : " are closer than the spacing";
      String message = first.label() + " and " + second.label() + what;
      faults.add(new Fault(message, List.of(first.index, second.index)));
    }
  }
}
