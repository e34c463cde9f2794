package org.nestbench.search.heuristic.jigsaw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nestbench.core.solve.PieceType;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** The corners of all pieces in all poses, by direction. Finds those that suit a gap. */
final class Corners {
  /** A longer search for edges that add up to a length seldom ends with a no. */
  private static final int SUM_STEPS = 50;

  /** A vertex of a piece in one pose, between two of its edges. */
  record Corner(int type, int variant, List<Edge> piece, Edge in, Edge out, int angle) {}

  /** A piece's corner laid into one of a gap. */
  record Move(Corner corner, Point shift) {}

  private final Directions directions;
  private final double tolerance;

  /** By the direction of the edge that leaves them, the shortest first. */
  private final Corner[][] leaving;

  Corners(List<PieceType> types, Directions directions) {
    this.directions = directions;
    this.tolerance = directions.tolerance;
    List<List<Corner>> lists = new ArrayList<>();
    while (lists.size() < directions.count()) {
      lists.add(new ArrayList<>());
    }
    for (PieceType type : types) {
      for (int variant = 0; variant < type.variants().size(); variant++) {
        Shape shape = type.variants().get(variant).shape();
        List<Edge> piece = directions.edgesOf(shape);
        for (List<Point> ring : shape.rings()) {
          List<Edge> edges = directions.edgesOf(ring);
          for (int i = 0; i < edges.size(); i++) {
            Edge in = edges.get(i);
            Edge out = edges.get((i + 1) % edges.size());
            int angle = directions.angle(in, out);
            lists
                .get(out.direction())
                .add(new Corner(type.index(), variant, piece, in, out, angle));
          }
        }
      }
    }
    lists.forEach(list -> list.sort(Comparator.comparingDouble(corner -> corner.out.length())));
    leaving = lists.stream().map(list -> list.toArray(Corner[]::new)).toArray(Corner[][]::new);
  }

  /**
   * The ways to start on the convex corner of the gap that has the fewest. Each filling of the gap
   * has one of them.
   *
   * @param left the copies of each type that are still to place
   */
  List<Move> movesInto(Gap gap, int[] left) {
    List<Edge> edges = gap.edges();
    int[] before = gap.predecessors();
    boolean[] startsConvex = new boolean[before.length];
    boolean[] endsConvex = new boolean[before.length];
    for (int i = 0; i < before.length; i++) {
      if (before[i] >= 0
          && directions.isConvex(directions.angle(edges.get(before[i]), edges.get(i)))) {
        startsConvex[i] = true;
        endsConvex[before[i]] = true;
      }
    }
    for (int i = 0; i < before.length; i++) {
      if (!canLine(edges.get(i), startsConvex[i] && endsConvex[i], left)) {
        return List.of();
      }
    }
    List<Corner> fewest = List.of();
    Point place = new Point(0, 0);
    for (int i = 0; i < before.length; i++) {
      if (startsConvex[i]) {
        Edge in = edges.get(before[i]);
        Edge out = edges.get(i);
        int angle = directions.angle(in, out);
        int enough = fewest.isEmpty() ? Integer.MAX_VALUE : fewest.size();
        List<Corner> suited = new ArrayList<>();
        for (Corner corner : leaving[out.direction()]) {
          if (suited.size() == enough
              || endsConvex[i] && corner.out.length() > out.length() + tolerance) {
            break;
          }
          if (left[corner.type] > 0
              && (corner.angle == angle
                  ? !startsConvex[before[i]] || corner.in.length() <= in.length() + tolerance
                  : corner.angle < angle && canFollow(corner, angle - corner.angle, left))) {
            suited.add(corner);
          }
        }
        if (suited.isEmpty()) {
          return List.of();
        } else if (suited.size() < enough) {
          fewest = suited;
          place = out.from();
        }
      }
    }
    List<Move> moves = new ArrayList<>(fewest.size());
    for (Corner corner : fewest) {
      moves.add(new Move(corner, place.minus(corner.out.from())));
    }
    return moves;
  }

  /** Whether another corner can lie beside this one, within an angle. */
  private boolean canFollow(Corner first, int angle, int[] left) {
    for (Corner next : leaving[directions.opposite(first.in.direction())]) {
      if (next.angle <= angle && left[next.type] > (next.type == first.type ? 1 : 0)) {
        return true;
      }
    }
    return false;
  }

  /** Pieces must lie all along an edge; between two convex corners, none can reach beyond it. */
  private boolean canLine(Edge edge, boolean exactly, int[] left) {
    Corner[] corners = leaving[edge.direction()];
    if (exactly) {
      return stepsAfterFailing(corners, 0, 0, edge.length(), left, SUM_STEPS) < 0;
    }
    double sum = 0;
    for (int i = corners.length - 1; i >= 0 && sum < edge.length() - tolerance; i--) {
      sum += left[corners[i].type] * corners[i].out.length();
    }
    return sum >= edge.length() - tolerance;
  }

  /** Looks for edges that add up to a length. Negative if there are some, or the steps run out. */
  private int stepsAfterFailing(
      Corner[] corners, int first, int taken, double length, int[] left, int steps) {
    int rest = length <= tolerance ? -1 : steps;
    for (int i = first; rest >= 0 && i < corners.length; i++) {
      double beyond = length - corners[i].out.length();
      int copies = i == first ? taken + 1 : 1;
      if (beyond < -tolerance) {
        break;
      } else if (copies <= left[corners[i].type]) {
        rest = stepsAfterFailing(corners, i, copies, beyond, left, rest - 1);
      }
    }
    return rest;
  }
}
