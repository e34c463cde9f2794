package org.nestbench.search.exact.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nestbench.certificate.WeightedBands;
import org.nestbench.core.solve.Variant;

/**
 * A strip cut into bands along one axis, thinnest at its two edges, where the waste is. Pieces and
 * strip are grown by half the spacing, so that the pieces may touch. Offsets are in steps.
 */
final class Bands {
  /** The areas that a piece at some offset puts into the bands from {@code first} on. */
  record Place(int first, double[] areas) {
    double weigh(double[] weights) {
      double sum = 0;
      for (int k = 0; k < areas.length; k++) {
        sum += areas[k] * weights[first + k];
      }
      return sum;
    }
  }

  /** A profile loses about one step of its piece. */
  private static final int STEPS = 1 << 15;

  /** A variant that is too long by less than this share may be an exact fit. */
  private static final double FIT = 1e-6;

  /** Whether the bands follow each other along x, or along y. */
  final boolean alongX;

  /** The room for the pieces on that axis. */
  final double extent;

  final int count;
  final double spacing;

  /** Band k runs from step {@code borders[k]} to {@code borders[k + 1]}. */
  private final int[] borders;

  Bands(double spacing, boolean alongX, double extent, int count) {
    this.alongX = alongX;
    this.extent = extent;
    this.count = count;
    this.spacing = spacing;
    borders = new int[count + 1];
    for (int k = 0; k <= count; k++) {
      borders[k] = (int) Math.round(STEPS * (1 - Math.cos(Math.PI * k / count)) / 2);
    }
  }

  /** A band's size on the axis. */
  double sizeOf(int band) {
    return (extent + spacing) * (borders[band + 1] - borders[band]) / STEPS;
  }

  boolean fits(Variant variant) {
    return (alongX ? variant.width() : variant.height()) <= extent * (1 + FIT);
  }

  Profile profileOf(Variant variant) {
    return new Profile(variant.shape(), alongX, step(), STEPS, spacing / 2);
  }

  /** The places where an end of a piece meets a border. */
  Place[] likelyPlacesOf(Profile profile) {
    int last = STEPS - profile.steps();
    return Arrays.stream(borders)
        .flatMap(step -> IntStream.of(step, step - profile.steps()))
        .filter(offset -> 0 <= offset && offset <= last)
        .distinct()
        .mapToObj(offset -> placeAt(profile, offset))
        .toArray(Place[]::new);
  }

  /** With the weights as whole numbers, as a certificate states them. */
  WeightedBands weighted(double[] weights) {
    double heaviest = Arrays.stream(weights).max().orElse(1);
    double[] whole = new double[count];
    Arrays.setAll(whole, band -> Math.floor(weights[band] / heaviest * (1 << 30)));
    return new WeightedBands(alongX, step(), borders, whole);
  }

  /** A piece's sections with half the spacing all round. */
  double[] grown(double[] sections) {
    return Profile.grown(sections, step(), spacing / 2);
  }

  private double step() {
    return (extent + spacing) / STEPS;
  }

  private Place placeAt(Profile profile, int offset) {
    int first = bandAt(offset, 0);
    double[] areas = new double[count];
    int size = 0;
    for (int band = first; borders[band] < offset + profile.steps(); band++) {
      areas[size++] = areaIn(band, profile, offset);
    }
    return new Place(first, Arrays.copyOf(areas, size));
  }

  private int bandAt(int step, int earliest) {
    int band = earliest;
    while (band < count && borders[band + 1] <= step) {
      band++;
    }
    return band;
  }

  private double areaIn(int band, Profile profile, int offset) {
    return profile.areaIn(borders[band] - offset, borders[band + 1] - offset);
  }
}
