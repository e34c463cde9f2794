package org.nestbench.ui.editor.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.nestbench.core.Document;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Solution;
import org.nestbench.core.Status;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.ui.canvas.Boxes;

/** Edits of a layout. */
public final class Placements {
  /** The method that an edited solution names. */
  public static final String EDITED = "edited";

  private static final double FREE_TURN = 15;
  private static final double SAME_ANGLE = 1e-6;

  private Placements() {}

  public static List<Placement> of(Board board) {
    return board
        .document()
        .solution()
        .map(solution -> solution.layout().placements())
        .orElse(List.of());
  }

  /**
   * Changes placements by index, but no locked one. The bound still holds for the job; a proof of
   * optimality not.
   */
  public static Board changed(
      Board board, Collection<Integer> indexes, UnaryOperator<Placement> change) {
    List<Placement> placements = new ArrayList<>(of(board));
    Set<Placement> locked = Set.copyOf(board.instance().locked());
    indexes.stream()
        .filter(index -> !locked.contains(placements.get(index)))
        .forEach(index -> placements.set(index, change.apply(placements.get(index))));
    if (placements.equals(of(board))) {
      return board;
    }
    Solution old = board.document().solution().orElseThrow();
    Layout layout = new Layout(placements);
    Solution edited =
        new Solution(
            layout,
            layout.length(board.instance()),
            old.lowerBound(),
            Status.FEASIBLE,
            EDITED,
            0,
            old.extras());
    return Board.of(Document.of(board.instance(), edited));
  }

  public static Placement moved(Placement placement, Point by) {
    return new Placement(
        placement.pieceId(), placement.pose(), placement.x() + by.x(), placement.y() + by.y());
  }

  /** The point of the strip about which a placement turns: the middle of its piece. */
  public static Point pivot(Placement placement, Piece piece) {
    return placement
        .pose()
        .apply(Boxes.centre(piece.shape().bounds()))
        .plus(new Point(placement.x(), placement.y()));
  }

  /** Takes a new pose and stays where it is. */
  public static Placement posed(Placement placement, Piece piece, Pose pose) {
    if (pose.equals(placement.pose())) {
      return placement;
    }
    Point origin = pivot(placement, piece).minus(pose.apply(Boxes.centre(piece.shape().bounds())));
    return new Placement(placement.pieceId(), pose, origin.x(), origin.y());
  }

  /** Turns to the next allowed angle, counter-clockwise for direction 1 and clockwise for -1. */
  public static Placement turned(Placement placement, Piece piece, int direction) {
    double now = placement.pose().rotation();
    double next = normal(now + direction * FREE_TURN);
    if (!piece.rotations().any()) {
      next =
          Collections.min(
              piece.rotations().listed(),
              Comparator.comparingDouble(angle -> normal(direction * (angle - now) - SAME_ANGLE)));
    }
    return turnedTo(placement, piece, next);
  }

  /** Turns to the allowed angle that is nearest to a wanted one. */
  public static Placement turnedTowards(Placement placement, Piece piece, double wanted) {
    double next = normal(wanted);
    if (!piece.rotations().any()) {
      next =
          Collections.min(
              piece.rotations().listed(),
              Comparator.comparingDouble(
                  angle -> Math.abs(Math.IEEEremainder(angle - wanted, 360))));
    }
    return turnedTo(placement, piece, next);
  }

  /** Leaves a piece alone that may not be mirrored, unless it is. */
  public static Placement mirrored(Placement placement, Piece piece) {
    Pose pose = placement.pose();
    return piece.allowMirror() || pose.mirror()
        ? posed(placement, piece, new Pose(pose.rotation(), !pose.mirror()))
        : placement;
  }

  private static Placement turnedTo(Placement placement, Piece piece, double angle) {
    Pose pose = placement.pose();
    boolean same = Math.abs(Math.IEEEremainder(angle - pose.rotation(), 360)) < SAME_ANGLE;
    return same ? placement : posed(placement, piece, new Pose(angle, pose.mirror()));
  }

  private static double normal(double angle) {
    return (angle % 360 + 360) % 360;
  }
}
