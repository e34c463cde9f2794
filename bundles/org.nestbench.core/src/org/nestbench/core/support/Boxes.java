package org.nestbench.core.support;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Pose;

/** The boxes of one instance's pieces, posed but not moved. Thread-safe. */
public final class Boxes {
  /** Pieces that turn freely bring new poses with every layout. */
  private static final int MOST_KEPT = 50_000;

  private record Key(int pieceId, Pose pose) {}

  private final Map<Key, Box> known = new ConcurrentHashMap<>();

  public Box of(Piece piece, Pose pose) {
    if (known.size() > MOST_KEPT) {
      known.clear();
    }
    return known.computeIfAbsent(
        new Key(piece.id(), pose),
        key -> piece.shape().withoutHoles().cleaned().posed(pose).bounds());
  }

  /** The greatest x that a piece reaches. Pieces that are not among those given are passed over. */
  public double endOf(List<Placement> placements, Map<Integer, Piece> pieces) {
    double end = Double.NEGATIVE_INFINITY;
    for (Placement placement : placements) {
      Piece piece = pieces.get(placement.pieceId());
      if (piece != null) {
        end = Math.max(end, placement.x() + of(piece, placement.pose()).maxX());
      }
    }
    return end;
  }
}
