package org.nestbench.search.heuristic.job;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Pieces to nest on a site. Spacing is part of the outlines and the margin is already taken off.
 * The arrays are never changed.
 *
 * @param pieces the kind of every piece
 */
public record Job(Site site, Kind[] kinds, Form[] forms, int[] pieces) {
  public double width() {
    return site.width();
  }

  public int count() {
    return pieces.length;
  }

  public Kind kindOf(int piece) {
    return kinds[pieces[piece]];
  }

  /** A job with the same kinds and forms, and other pieces. */
  public Job with(int[] otherPieces) {
    return on(site, otherPieces);
  }

  /** A job with the same kinds and forms, and other pieces on another site. */
  public Job on(Site otherSite, int[] otherPieces) {
    return new Job(otherSite, kinds, forms, otherPieces);
  }

  /** The same job for a search that keeps to quarter turns, or to the listed angles. */
  public Job upright() {
    return new Job(
        site, Arrays.stream(kinds).map(Kind::upright).toArray(Kind[]::new), forms, pieces);
  }

  /** Whether some form of a kind fits the site's box up to a limit. */
  public boolean holds(int kind, double limit) {
    return site.holds(forms[shortestForm(kind)].body(), limit);
  }

  /** The first so many kinds, by falling size. */
  public int[] largestFirst(int kindCount) {
    return IntStream.range(0, kindCount)
        .boxed()
        .sorted(Comparator.comparingDouble(kind -> -kinds[kind].size()))
        .mapToInt(kind -> kind)
        .toArray();
  }

  /** Whether some piece may lie between its forms. */
  public boolean turnsFreely() {
    return Arrays.stream(pieces).anyMatch(kind -> kinds[kind].angles().areFree());
  }

  /** The box of a tilted form's piece. */
  public Extent bodyOf(int form, double tilt) {
    Form untilted = forms[form];
    return tilt == 0
        ? untilted.body()
        : Extent.of(
            untilted.turn().tilted(tilt).apply(new double[][] {kinds[untilted.kind()].hull()}));
  }

  /** The place of a tilted form, in terms of the form that is nearest to it. */
  public Place placeNearest(int form, double x, double y, double tilt) {
    Kind kind = kinds[forms[form].kind()];
    int own = form - kind.firstForm();
    int nearest = kind.angles().nearest(own, tilt);
    return new Place(
        kind.firstForm() + nearest, x, y, kind.angles().tiltAgainst(nearest, own, tilt));
  }

  public double area() {
    double area = 0;
    for (int kind : pieces) {
      area += kinds[kind].area();
    }
    return area;
  }

  /** About how many no-fit polygons the pieces have among them. */
  public long noFitCount() {
    int[] present = Arrays.stream(pieces).distinct().toArray();
    return Arrays.stream(present).mapToLong(k -> kinds[k].angles().drawnCount()).sum()
        * present.length
        / 2;
  }

  /** A mean size that neither one giant piece nor many crumbs can dominate. */
  public double typicalSize() {
    double sizes = 0;
    double squares = 0;
    for (int kind : pieces) {
      sizes += kinds[kind].size();
      squares += kinds[kind].size() * kinds[kind].size();
    }
    return squares / sizes;
  }

  /** The shortest strip that holds each piece on its own. */
  public double longestPiece() {
    double longest = 0;
    for (int kind : pieces) {
      longest = Math.max(longest, forms[shortestForm(kind)].body().length());
    }
    return longest;
  }

  /** The form of a kind that takes the least length, of those that fit the site if any does. */
  public int shortestForm(int kind) {
    int first = kinds[kind].firstForm();
    int best = first;
    for (int form = first + 1; form < first + kinds[kind].angles().count(); form++) {
      Extent body = forms[form].body();
      Extent rival = forms[best].body();
      if (site.holds(body, site.length())
          && (body.length() < rival.length() || !site.holds(rival, site.length()))) {
        best = form;
      }
    }
    return best;
  }
}
