package org.nestbench.mip.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Rotations;
import org.nestbench.core.solve.Position;
import org.nestbench.core.solve.Problem;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.mip.PieceOrder;
import org.nestbench.mip.method.PosedPieces.Group;

/**
 * The job that a model solves, for a method that would otherwise turn pieces: each group is a piece
 * with one pose, and its index as the id.
 */
final class PinnedJob {
  private final PosedPieces posed;
  private final Instance instance;

  /** For each group, the {@link Position} of a copy that is placed at the origin. */
  private final List<Point> offsets = new ArrayList<>();

  PinnedJob(PosedPieces posed) {
    this.posed = posed;
    Problem problem = posed.problem();
    Instance job = problem.instance();
    List<Piece> pieces = new ArrayList<>();
    for (Group group : posed.groups()) {
      Piece original = problem.piecesOf(group.type()).get(0);
      Pose pose = group.shape().pose();
      // A job cannot demand a mirror image. Mirroring is exact; a turn could spoil a valid outline.
      pieces.add(
          Piece.of(
                  pieces.size(), group.copies(), original.shape().posed(new Pose(0, pose.mirror())))
              .withRotations(Rotations.of(pose.rotation())));
      Point corner = job.footprintOf(original).cleaned().posed(pose).bounds().corners().get(0);
      offsets.add(corner.minus(new Point(job.margin(), job.margin())));
    }
    this.instance = job.withPieces(pieces);
  }

  Instance instance() {
    return instance;
  }

  /** A layout of the user's job as one of this job; empty if it has other poses. */
  Optional<Layout> pinned(Layout layout) {
    return posed.coordinatesOf(layout, PieceOrder.ANY).map(this::layoutAt);
  }

  /** A layout of this job as one of the user's. */
  Layout unpinned(Layout layout) {
    List<Placement> byGroup = new ArrayList<>(layout.placements());
    byGroup.sort(Comparator.comparingInt(Placement::pieceId));
    List<Position> positions = new ArrayList<>();
    for (Placement copy : byGroup) {
      Point offset = offsets.get(copy.pieceId());
      int variant = posed.groups().get(copy.pieceId()).variant();
      positions.add(new Position(variant, copy.x() + offset.x(), copy.y() + offset.y()));
    }
    return posed.problem().layoutOf(positions);
  }

  private Layout layoutAt(double[] coordinates) {
    List<Placement> placements = new ArrayList<>();
    for (Piece piece : instance.pieces()) {
      Pose pose = new Pose(piece.rotations().angles().get(0), false);
      for (int copy = 0; copy < piece.demand(); copy++) {
        int x = 1 + 2 * placements.size();
        Point position = new Point(coordinates[x], coordinates[x + 1]).times(posed.unit());
        Point at = position.minus(offsets.get(piece.id()));
        placements.add(new Placement(piece.id(), pose, at.x(), at.y()));
      }
    }
    return new Layout(placements);
  }
}
