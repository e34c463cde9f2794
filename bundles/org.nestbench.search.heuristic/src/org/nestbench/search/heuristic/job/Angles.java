package org.nestbench.search.heuristic.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nestbench.core.Piece;
import org.nestbench.core.solve.Variant;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/**
 * The angles of a kind's forms. The first forms are the variants of its type. A kind that turns
 * freely has more, evenly spread, and may lie tilted against any of them.
 */
public final class Angles {
  /** The narrowest angle is preferred to the drawn one if its box is this much smaller. */
  private static final double ASKEW = 1.1;

  /** But not if this share of the hull's edges runs along the axes, with at most this slope. */
  private static final double LINED_UP = 0.2;

  private static final double SLANT = 0.002;

  // In degrees.
  private static final double SAME = 1e-6;
  private static final double FARTHEST_NEIGHBOUR = 50;

  /** A form: a variant, turned on by so many degrees to a pose, and how far it may tilt. */
  record Stop(int variant, double turn, Pose pose, double least, double most) {
    double limited(double tilt) {
      return Math.max(least, Math.min(most, tilt));
    }
  }

  /** Those of an obstacle. */
  static final Angles FIXED = listed(1);

  final List<Stop> stops = new ArrayList<>();

  /** The forms that the search draws from, counted from the kind's first; some stand twice. */
  private int[] drawn = {0};

  /** Those of them that a job with listed angles would have too. */
  private int[] usual = {0};

  /** For each form, the drawn ones next to it on either side. */
  private int[] neighbours = {0, 0};

  private Angles() {}

  /** So many forms that stand for no variants, and do not tilt. */
  public static Angles listed(int count) {
    Angles angles = new Angles();
    angles.stops.addAll(Collections.nCopies(count, new Stop(0, 0, Pose.IDENTITY, 0, 0)));
    angles.drawn = IntStream.range(0, count).toArray();
    angles.neighbours = IntStream.range(0, 2 * count).map(k -> k / 2).toArray();
    return angles;
  }

  /** With so many steps to a full turn, a multiple of four. */
  Angles(Piece piece, List<Variant> variants, int steps) {
    for (int variant = 0; variant < variants.size(); variant++) {
      stops.add(stop(piece, variant, variants.get(variant).pose(), 0));
    }
    List<Integer> usual = IntStream.range(0, variants.size()).boxed().toList();
    if (piece.rotations().any()) {
      usual = quarterTurns(variants);
      addFullTurns(piece, usual, steps);
    } else {
      addTilts(piece, (int) Math.round(Math.min(180, piece.tilt()) * steps / 360));
    }
    // The usual forms line up with each other and with the sides, so they are drawn more often.
    int added = stops.size() - variants.size();
    List<Integer> all = new ArrayList<>();
    for (int k = 0; k <= added / 3 / usual.size(); k++) {
      all.addAll(usual);
    }
    IntStream.range(variants.size(), stops.size()).forEach(all::add);
    this.usual = usual.stream().mapToInt(Integer::intValue).toArray();
    drawn = all.stream().mapToInt(Integer::intValue).toArray();
    neighbours = new int[2 * stops.size()];
    Arrays.setAll(neighbours, k -> added == 0 ? k / 2 : nextTo(k / 2, k % 2 == 0 ? -1 : 1));
  }

  /** The same forms, of which the search draws only the usual ones and tilts none. */
  Angles upright() {
    Angles upright = listed(count());
    upright.drawn = usual;
    return upright;
  }

  /** Whether pieces of the kind may lie between its forms. */
  public boolean areFree() {
    return stops.get(0).most() > stops.get(0).least();
  }

  /** How many forms the kind has in all. */
  public int count() {
    return stops.size();
  }

  /** How many different forms the search draws from. */
  int drawnCount() {
    return (int) Arrays.stream(drawn).distinct().count();
  }

  /** The form for sixteen random bits, counted from the kind's first like all that follow. */
  public int draw(int bits) {
    return drawn[(int) ((long) bits * drawn.length >>> 16)];
  }

  public boolean isDrawn(int form) {
    return Arrays.stream(drawn).anyMatch(other -> other == form);
  }

  /** The next form on side 0 or 1; the form itself if none is near. */
  public int neighbour(int form, int side) {
    return neighbours[2 * form + side];
  }

  /**
   * How far a form gets from one tilt towards another, in degrees. A start may have a tilt beyond
   * the form's range, near an allowed angle that has no form; that one stays as it is.
   */
  public double tiltTowards(int form, double from, double wanted) {
    Stop stop = stops.get(form);
    return Math.abs(stop.limited(from) - from) > SAME ? from : stop.limited(wanted);
  }

  /** The form that is nearest to a tilted one: a drawn one, or the given one if that is nearer. */
  public int nearest(int form, double tilt) {
    int best = form;
    double least = Math.abs(tilt);
    for (int other : drawn) {
      double left = tiltAgainst(other, form, tilt);
      if (Math.abs(left) < least && isLike(form, other) && left == stops.get(other).limited(left)) {
        least = Math.abs(left);
        best = other;
      }
    }
    return best;
  }

  /** The tilt that makes one form the same as another, tilted one. */
  public double tiltAgainst(int form, int other, double tilt) {
    double apart = stops.get(other).pose().rotation() - stops.get(form).pose().rotation();
    return form == other ? tilt : Math.IEEEremainder(apart + tilt, 360);
  }

  private boolean isLike(int form, int other) {
    return stops.get(form).pose().mirror() == stops.get(other).pose().mirror();
  }

  private int nextTo(int form, int sense) {
    int best = form;
    double least = FARTHEST_NEIGHBOUR;
    for (int other : drawn) {
      double apart = sense * tiltAgainst(form, other, 0);
      if (apart > SAME && apart < least && isLike(form, other)) {
        least = apart;
        best = other;
      }
    }
    return best;
  }

  /** The variants that are quarter turns of the piece as drawn, unless it is drawn askew. */
  private static List<Integer> quarterTurns(List<Variant> variants) {
    List<Integer> asDrawn = new ArrayList<>();
    List<Integer> oblique = new ArrayList<>();
    for (int k = 0; k < variants.size(); k++) {
      double off = Math.IEEEremainder(variants.get(k).pose().rotation(), 90);
      (Math.abs(off) < SAME ? asDrawn : oblique).add(k);
    }
    if (asDrawn.isEmpty() || oblique.isEmpty()) {
      return asDrawn.isEmpty() ? oblique : asDrawn;
    }
    Variant drawnOne = variants.get(asDrawn.get(0));
    Variant narrow = variants.get(oblique.get(0));
    return drawnOne.width() * drawnOne.height() > ASKEW * narrow.width() * narrow.height()
            && !linesUp(drawnOne.shape())
        ? oblique
        : asDrawn;
  }

  /** Whether much of the hull runs along the axes, as in a triangle that is drawn upright. */
  private static boolean linesUp(Shape shape) {
    ConvexPolygon hull = ConvexPolygon.of(shape.outer());
    double along = 0;
    double all = 0;
    for (int k = 0; k < hull.size(); k++) {
      Point edge = hull.vertex(k + 1).minus(hull.vertex(k));
      double length = Math.hypot(edge.x(), edge.y());
      along += Math.min(Math.abs(edge.x()), Math.abs(edge.y())) < SLANT * length ? length : 0;
      all += length;
    }
    return along > LINED_UP * all;
  }

  private void addFullTurns(Piece piece, List<Integer> usual, int steps) {
    Set<Boolean> sides = new HashSet<>();
    for (int variant : usual) {
      Pose pose = stops.get(variant).pose();
      boolean first = sides.add(pose.mirror());
      for (int step = 0; first && step < steps; step++) {
        if (step % (steps / 4) != 0) {
          stops.add(stop(piece, variant, pose, 360.0 * step / steps));
        }
      }
    }
  }

  private void addTilts(Piece piece, int steps) {
    for (Stop listed : List.copyOf(stops)) {
      for (int step = 1; step <= steps; step++) {
        for (double end : List.of(listed.least(), listed.most())) {
          stops.add(stop(piece, listed.variant(), listed.pose(), end * step / steps));
        }
      }
    }
  }

  private static Stop stop(Piece piece, int variant, Pose pose, double turn) {
    Pose turned = new Pose(pose.rotation() + turn, pose.mirror());
    if (!piece.turnsFreely()) {
      return new Stop(variant, 0, pose, 0, 0);
    } else if (piece.rotations().any() || piece.tilt() >= 180) {
      return new Stop(variant, turn, turned, -360, 360);
    }
    double toListed =
        piece.rotations().listed().stream()
            .map(angle -> Math.IEEEremainder(angle % 360 - pose.rotation() % 360, 360))
            .min(Comparator.comparingDouble(Math::abs))
            .orElseThrow();
    return new Stop(
        variant, turn, turned, toListed - turn - piece.tilt(), toListed - turn + piece.tilt());
  }
}
