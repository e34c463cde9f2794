package org.nestbench.core.support;

import java.util.List;
import java.util.Map;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/**
 * All that the verifier forgives, with room to spare. A bound holds for every valid layout only if
 * it is proved for pieces shrunk, and a strip grown, by this much. The certificate checker has its
 * own, slightly smaller, figures.
 *
 * @param drift how far the piece that the verifier sees may lie from the variant that a method sees
 */
public record Leeway(double tolerance, double drift) {
  /** A gap up to this may be all leeway, and then no search can close it. */
  public static final double GAP = 2e-5;

  /** In radians: the 1e-6 degrees by which a valid angle may miss a listed one. */
  private static final double TURN = 1.76e-8;

  /** In tolerances: the verifier's buffer smooths outlines, and equal pieces differ a little. */
  private static final double SPARE = 0.021;

  /** Of a coordinate, as the verifier and a variant each round it when they turn the piece. */
  private static final int LAST_DIGITS = 10;

  /** The same for all pieces, so that sizes which are equal stay equal. */
  public static Leeway of(Instance instance) {
    double drift = 0;
    for (Piece piece : instance.pieces()) {
      drift = Math.max(drift, piece.demand() > 0 ? of(piece, instance).drift : 0);
    }
    return new Leeway(instance.tolerance(), drift);
  }

  public static Leeway of(Piece piece, Instance instance) {
    Box box = piece.shape().bounds();
    boolean square = true;
    for (double angle : piece.rotations().listed()) {
      square &= angle % 90 == 0;
    }
    double radius = Math.hypot(box.width(), box.height()) / (square ? 2 : Math.sqrt(2));
    double tolerance = instance.tolerance();
    return new Leeway(
        tolerance, SPARE * tolerance + TURN * radius + LAST_DIGITS * Math.ulp(farthestOf(piece)));
  }

  /** How far a locked piece may move by turning, which it does about its own origin. */
  public static double swingOfLocked(Instance instance) {
    Map<Integer, Integer> locked = instance.lockedCounts();
    double swing = 0;
    for (Piece piece : instance.pieces()) {
      swing = Math.max(swing, locked.containsKey(piece.id()) ? TURN * farthestOf(piece) : 0);
    }
    return swing;
  }

  /** What comes off each edge of a piece. Reflex corners lose a mitre. */
  public double depth() {
    return tolerance / 2 + drift;
  }

  /** How far a piece's box may reach past an edge of the strip. */
  public double overhang() {
    return tolerance + drift;
  }

  /** The distance that whole pieces are sure to keep, for a spacing. */
  public double sureOf(double spacing) {
    return Math.max(0, spacing - tolerance - 2 * drift);
  }

  /** The most area that a shape loses by shrinking. */
  public double lostArea(Shape shape) {
    double lost = 0;
    for (List<Point> ring : shape.rings()) {
      for (int k = 0; k < ring.size(); k++) {
        double edge = ring.get(k).distanceTo(ring.get((k + 1) % ring.size()));
        lost += depth() * (edge + 200 * depth());
      }
    }
    return lost;
  }

  private static double farthestOf(Piece piece) {
    Box box = piece.shape().bounds();
    return Math.hypot(Math.max(-box.minX(), box.maxX()), Math.max(-box.minY(), box.maxY()));
  }
}
