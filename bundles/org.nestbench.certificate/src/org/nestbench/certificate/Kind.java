package org.nestbench.certificate;

import java.util.ArrayList;
import java.util.List;
import org.nestbench.core.Piece;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;

/**
 * Pieces that a search treats as copies of each other. Whatever pose one of them takes, it holds a
 * figure of the kind, so a layout of the pieces is one of figures.
 *
 * @param direction in which the copies are numbered, by their centres
 */
public record Kind(List<Piece> members, Point direction, List<Figure> figures) {
  /**
   * A box and convex parts, in the search's unit. The origin is the middle of the box's right side.
   */
  public record Figure(double halfWidth, double halfHeight, List<List<Point>> parts) {
    private boolean liesIn(Core core, double scale, Point flip) {
      Box box = core.outline.bounds();
      if (halfWidth > scale * (box.width() / 2 - core.drift)
          || halfHeight > scale * (box.height() / 2 - core.drift)) {
        return false;
      }
      for (List<Point> part : parts) {
        List<Point> points = new ArrayList<>();
        for (Point p : part) {
          points.add(new Point(flip.x() * (p.x() + halfWidth) / scale, flip.y() * p.y() / scale));
        }
        if (!core.holds(points)) {
          return false;
        }
      }
      return true;
    }
  }

  int copies() {
    return members.stream().mapToInt(Piece::demand).sum();
  }

  /**
   * Confirms that every pose of every member holds a figure, also after any of the flips, or both.
   *
   * @param scale the search's units in one of the user's
   */
  public void check(Job job, double scale, List<Flip> flips) throws Refusal {
    List<Point> factors = new ArrayList<>(List.of(new Point(1, 1)));
    for (Flip flip : flips) {
      for (Point before : List.copyOf(factors)) {
        factors.add(new Point(before.x() * flip.factors().x(), before.y() * flip.factors().y()));
      }
    }
    for (Piece member : members) {
      for (Core core : job.coresOf(member)) {
        for (Point factor : factors) {
          if (!hasFigureIn(core, scale, factor)) {
            String flipped = factor.equals(factors.get(0)) ? "" : ", flipped,";
            throw new Refusal(
                "a pose of " + member.label() + flipped + " holds no figure of its kind");
          }
        }
      }
    }
  }

  private boolean hasFigureIn(Core core, double scale, Point flip) {
    for (Figure figure : figures) {
      if (figure.liesIn(core, scale, flip)) {
        return true;
      }
    }
    return false;
  }
}
