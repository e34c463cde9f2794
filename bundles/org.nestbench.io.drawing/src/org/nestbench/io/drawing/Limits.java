package org.nestbench.io.drawing;

import java.util.Locale;
import org.nestbench.core.wording.Setting;

/** Bounds that keep a damaged or runaway drawing from exhausting time or a 512 MB heap. */
final class Limits {
  static final int MAX_SEGMENTS = 1_000_000;
  static final int MAX_VERTICES = 3_000_000;
  static final int MAX_OUTLINES = 150_000;

  /** Segments that are not drawn one after the other around a loop. */
  static final int MAX_LOOSE = 300_000;

  static final double MAX_COORDINATE = 1e12;

  /** Comparisons of outlines whose bounding boxes overlap. */
  static final int MAX_COMPARISONS = 20_000_000;

  /** Unwinds to {@link Drawing}, which turns it into a message that names the file. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exceeded(String message) {
      super(message);
    }
  }

  private Limits() {}

  static void check(double count, int limit, String things, String cure) {
    if (count > limit) {
      throw new Exceeded(
          String.format(Locale.ROOT, "the drawing has more than %,d %s; %s", limit, things, cure));
    }
  }

  // These two are called in inner loops, so they word their advice only when it is due.
  static void checkVertices(double count) {
    if (count > MAX_VERTICES) {
      check(
          count,
          MAX_VERTICES,
          "vertices once flattened",
          "raise " + Setting.named("tolerance") + " or split the file");
    }
  }

  static void checkComparisons(double count) {
    if (count > MAX_COMPARISONS) {
      check(
          count,
          MAX_COMPARISONS,
          "places where curves lie over one another",
          "leave out hatching and other decoration with " + Setting.named("layers"));
    }
  }
}
