package org.nestbench.certificate;

import java.util.List;
import org.nestbench.geometry.Point;

/**
 * The claim that the centre of one piece is not behind that of another, or else is not in the
 * flipped layout. Pieces count from 1, kind by kind.
 *
 * @param factors 1 or -1 for x and for y
 */
public record Flip(Point factors, int first, int second, Point direction) {
  /** A piece's place among the copies of its kind. */
  private record Copy(int number, int copies, Point direction) {
    static Copy of(int piece, List<Kind> kinds) throws Refusal {
      int number = piece - 1;
      for (Kind kind : kinds) {
        if (number < kind.copies()) {
          return new Copy(number, kind.copies(), kind.direction());
        }
        number -= kind.copies();
      }
      throw new Refusal("a flip names a piece that no kind has");
    }
  }

  /** Confirms that flipping mends this order where it is broken, and keeps the earlier ones. */
  void check(List<Kind> kinds, List<Flip> earlier) throws Refusal {
    int firstAfter = imageOf(first, kinds);
    int secondAfter = imageOf(second, kinds);
    boolean mends =
        keeps(direction) && firstAfter == second && secondAfter == first
            || reverses(direction)
                && (firstAfter == first || firstAfter > first && numbers(first, kinds))
                && (secondAfter == second || secondAfter < second && numbers(second, kinds));
    Refusal.unless(mends, "the flip does not put its two pieces in order");
    for (Flip other : earlier) {
      Refusal.unless(
          keeps(other.direction)
              && imageOf(other.first, kinds) == other.first
              && imageOf(other.second, kinds) == other.second,
          "the flip breaks the order of an earlier one");
    }
  }

  /** The number that a piece gets when the copies are numbered anew after the flip. */
  private int imageOf(int piece, List<Kind> kinds) throws Refusal {
    Copy copy = Copy.of(piece, kinds);
    if (copy.copies == 1 || keeps(copy.direction)) {
      return piece;
    }
    Refusal.unless(reverses(copy.direction), "the flip shuffles the copies that it orders");
    return piece + copy.copies - 1 - 2 * copy.number;
  }

  private boolean numbers(int piece, List<Kind> kinds) throws Refusal {
    return Copy.of(piece, kinds).direction.equals(direction);
  }

  private boolean keeps(Point way) {
    return new Point(factors.x() * way.x(), factors.y() * way.y()).equals(way);
  }

  private boolean reverses(Point way) {
    return new Point(-factors.x() * way.x(), -factors.y() * way.y()).equals(way);
  }
}
