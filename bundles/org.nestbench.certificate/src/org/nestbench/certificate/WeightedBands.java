package org.nestbench.certificate;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.nestbench.core.Piece;
import org.nestbench.geometry.Box;

/**
 * A strip cut into bands, in each of which area has another weight. The strip weighs at least as
 * much as the pieces do, each in its lightest pose and place.
 *
 * @param alongX whether the bands follow each other along x, or along y
 * @param step in the user's units
 * @param borders band k runs from step {@code borders[k]}, at first 0, to {@code borders[k + 1]}
 */
public record WeightedBands(boolean alongX, double step, int[] borders, double[] weights) {
  private static final int MOST_BANDS = 1 << 10;
  private static final int MOST_STEPS = 1 << 17;

  /** Reads from the rest of the line {@code bands} on. */
  static WeightedBands read(Tokens in) throws IOException, Refusal {
    boolean alongX = in.integer(0, 1) == 0;
    double step = in.decimal();
    double[] weights = new double[in.integer(1, MOST_BANDS)];
    int[] borders = new int[weights.length + 1];
    for (int band = 0; band < weights.length; band++) {
      in.expect("band");
      borders[band + 1] = in.integer(borders[band], MOST_STEPS);
      weights[band] = in.integer(0, Integer.MAX_VALUE);
    }
    return new WeightedBands(alongX, step, borders, weights);
  }

  void check(Job job, double bound) throws Refusal {
    double drift = 0;
    for (Piece piece : job.pieces()) {
      for (Core core : job.coresOf(piece)) {
        drift = Math.max(drift, core.drift);
      }
    }
    double length = job.lengthWithin(bound) + 2 * drift;
    double width = job.width() + 2 * drift;
    Refusal.unless(
        step * steps() >= (alongX ? length : width), "the bands do not span the whole strip");
    double breadth = 0;
    for (Piece piece : job.pieces()) {
      breadth += breadthFor(job, piece, sections -> sections);
    }
    Refusal.unless(
        breadth * (1 - Job.ROUNDING) > (alongX ? width : length),
        "the pieces weigh no more than the strip");
  }

  /**
   * The least size, across the bands, of a strip that weighs as much as a piece's copies.
   *
   * @param grow adds the room that the piece keeps free to its sections
   */
  public double breadthFor(Job job, Piece piece, UnaryOperator<double[]> grow) {
    double heaviest = Arrays.stream(weights).max().orElse(0);
    double least = Double.POSITIVE_INFINITY;
    for (Core core : job.coresOf(piece)) {
      Box box = core.outline.bounds();
      if ((alongX ? box.width() : box.height()) <= step * (steps() + 1)) {
        double[] sections = grow.apply(Sections.of(core.outline, alongX, step));
        double lightest = lightestPlaceOf(Sections.areasBefore(sections, step));
        least = Math.min(least, lightest - heaviest * core.lostArea());
      }
    }
    double capacity = 0;
    for (int band = 0; band < weights.length; band++) {
      capacity += weights[band] * step * (borders[band + 1] - borders[band]);
    }
    return capacity > 0 ? piece.demand() * Math.max(0, least) / capacity : 0;
  }

  /** Between two steps the weight is linear in the offset, so whole steps are enough. */
  private double lightestPlaceOf(double[] areaBefore) {
    int size = areaBefore.length - 1;
    double least = Double.POSITIVE_INFINITY;
    int first = 0;
    for (int offset = 0; offset + size <= steps(); offset++) {
      while (first < weights.length && borders[first + 1] <= offset) {
        first++;
      }
      double weight = 0;
      for (int band = first; borders[band] < offset + size; band++) {
        int from = Math.max(borders[band] - offset, 0);
        int to = Math.min(borders[band + 1] - offset, size);
        weight += weights[band] * (areaBefore[to] - areaBefore[from]);
      }
      least = weight < least ? weight : least;
    }
    return least;
  }

  private int steps() {
    return borders[weights.length];
  }
}
