package org.nestbench.search.exact.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.nestbench.certificate.Flip;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Variant;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/**
 * Orders between pieces that some copy of every layout, relabelled or flipped, keeps. An order is a
 * direction in which the centre of the later piece is not behind that of the earlier.
 */
final class Symmetry {

  /** A line this short, as a share of the no-fit polygon, is as good as none. */
  private static final double SHORT_LINE = 0.1;

  private final List<PieceType> pieces;
  private final Point strip;
  private final double tolerance;
  private final boolean ordersCopies;

  /** Along the layout's longer side. */
  private final Point along;

  /** In the order in which they are applied; their pieces count from 1. */
  final List<Flip> flips = new ArrayList<>();

  /** The flip orders hold only if the copies among so many first pieces share one direction. */
  private int leading;

  private Point leadingDirection;

  /**
   * @param pieces with the copies of a type in a row
   * @param strip the length and the width that a good layout is likely to have
   * @param tolerance within which outlines are equal
   */
  Symmetry(List<PieceType> pieces, Point strip, Set<Rule> rules, double tolerance) {
    this.pieces = pieces;
    this.strip = strip;
    this.tolerance = tolerance;
    ordersCopies = rules.contains(Rule.COPIES);
    along = strip.x() < strip.y() ? new Point(0, 1) : new Point(1, 0);
    leadingDirection = along;
    if (rules.contains(Rule.FLIPS) && pieces.size() > 1) {
      orderFlips();
    }
  }

  /** The orders between two pieces, as unit vectors. */
  List<Point> ordersOf(int earlier, int later) {
    List<Point> directions = new ArrayList<>();
    if (ordersCopies && pieces.get(earlier) == pieces.get(later)) {
      directions.add(directionOf(earlier));
    }
    for (Flip flip : flips) {
      if (flip.first() == earlier + 1 && flip.second() == later + 1) {
        directions.add(flip.direction());
      }
    }
    return directions;
  }

  /** In which the copies of a piece are numbered. */
  Point directionOf(int piece) {
    PieceType type = pieces.get(piece);
    return piece < leading || type.demand() == 1 ? leadingDirection : pastCorner(type, type);
  }

  private void orderFlips() {
    Point across = new Point(along.y(), along.x());
    boolean mirrorAlong = allowsFlip(along.x() != 0, along.y() != 0);
    boolean mirrorAcross = allowsFlip(across.x() != 0, across.y() != 0);
    int firstCopies = pieces.get(0).demand();
    if (mirrorAcross) {
      // This flip leaves the copies in their order.
      flips.add(new Flip(reversing(across), 1, 2, across));
      leading = 1 == firstCopies ? 1 + pieces.get(1).demand() : firstCopies;
    } else if (mirrorAlong && firstCopies > 1) {
      // This one exchanges the first copy and the last.
      flips.add(new Flip(reversing(along), 1, firstCopies, across));
      leading = firstCopies;
      return;
    }
    if (firstCopies < pieces.size() && (mirrorAlong || allowsFlip(true, true))) {
      if (!mirrorAlong && !mirrorAcross) {
        leadingDirection = pastCorner(pieces.get(0), pieces.get(1));
      }
      // These reverse the copies, but a type's middle copies stay in the middle.
      int secondCopies = pieces.get(firstCopies).demand();
      Point factors = mirrorAlong ? reversing(along) : new Point(-1, -1);
      int second = firstCopies + secondCopies / 2 + 1;
      flips.add(0, new Flip(factors, (firstCopies + 1) / 2, second, leadingDirection));
      leading = firstCopies + secondCopies;
    }
  }

  /**
   * An order cuts a pair's free positions along a line, and both sides of that cut get searched.
   * This is the order whose line is short, and leaves the no-fit polygon at a sharp corner.
   */
  private Point pastCorner(PieceType first, PieceType second) {
    Variant one = first.variants().get(0);
    Variant other = second.variants().get(0);
    ConvexPolygon noFit =
        ConvexPolygon.of(one.shape().outer()).noFit(ConvexPolygon.of(other.shape().outer()));
    Point centre = new Point(one.width() - other.width(), one.height() - other.height()).times(0.5);
    double reachX = Math.max(tolerance, strip.x() - (one.width() + other.width()) / 2);
    double reachY = Math.max(tolerance, strip.y() - (one.height() + other.height()) / 2);
    Point best = along;
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < noFit.size(); corner++) {
      Point ray = noFit.vertex(corner).minus(centre);
      double length = Math.hypot(ray.x(), ray.y());
      double beyond = Math.min(reachX / Math.abs(ray.x()), reachY / Math.abs(ray.y())) - 1;
      double turn = Math.acos(Math.min(1, noFit.normal(corner - 1).dot(noFit.normal(corner))));
      double cost = length * Math.max(beyond, SHORT_LINE) / turn;
      if (cost < least - tolerance) {
        least = cost;
        best =
            new Point(Silhouette.nearest(ray.y() / length), Silhouette.nearest(-ray.x() / length));
      }
    }
    return best.dot(along) < 0 ? best.times(-1) : best;
  }

  /** Whether every variant, flipped, is again a variant of its type. */
  private boolean allowsFlip(boolean flipX, boolean flipY) {
    for (int piece = 0; piece < pieces.size(); piece += pieces.get(piece).demand()) {
      List<Variant> variants = pieces.get(piece).variants();
      for (Variant variant : variants) {
        Shape flipped =
            variant
                .shape()
                .mapped(
                    p ->
                        new Point(
                            flipX ? variant.width() - p.x() : p.x(),
                            flipY ? variant.height() - p.y() : p.y()))
                .cleaned();
        if (variants.stream().noneMatch(other -> other.shape().matches(flipped, tolerance))) {
          return false;
        }
      }
    }
    return true;
  }

  private static Point reversing(Point axis) {
    return new Point(1, 1).minus(axis.times(2));
  }
}
