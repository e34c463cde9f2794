package org.nestbench.mip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.nestbench.core.service.Parameter;
import org.nestbench.geometry.Box;
import org.nestbench.mip.model.ModelBuilder;
import org.nestbench.mip.model.Sum;
import org.nestbench.mip.model.Variable;

/**
 * A strip packing model while it is built. It starts with what all formulations share: minimise L,
 * with every piece on the strip. Lengths are in model units, which keep the strip's width in a
 * range where solvers' tolerances make sense.
 */
public final class NestingModel {
  private final ModelBuilder mip;
  private final Strip strip;
  private final Clearance clearance;
  private final Map<String, String> parameters;
  private final Consumer<String> log;
  private final int length;
  private final List<ModelPiece> pieces = new ArrayList<>();
  private final List<PiecePair> pairs = new ArrayList<>();

  /**
   * Writes the shared part into an empty builder. L is variable 0, and the x and y of each piece
   * follow, before any other variable.
   *
   * @param outlines one for each copy, by falling area, with identical ones in a row
   */
  public NestingModel(
      ModelBuilder mip,
      Strip strip,
      Clearance clearance,
      List<Outline> outlines,
      Map<String, String> parameters,
      Consumer<String> log) {
    this.mip = mip;
    this.strip = strip;
    this.clearance = clearance;
    this.parameters = Map.copyOf(parameters);
    this.log = log;
    this.length = mip.add(new Variable("L", strip.minLength(), strip.maxLength(), false, 1));
    outlines.forEach(this::placeOnStrip);
    pairUp();
  }

  /** Where variables and rows go. */
  public ModelBuilder mip() {
    return mip;
  }

  public Strip strip() {
    return strip;
  }

  /** Already part of every {@link PartPair#noFit()}, but not of the outlines. */
  public Clearance clearance() {
    return clearance;
  }

  /** The variable L. */
  public int length() {
    return length;
  }

  public List<ModelPiece> pieces() {
    return Collections.unmodifiableList(pieces);
  }

  /** In order of j, then i, so that the pairs among the largest pieces come first. */
  public List<PiecePair> pairs() {
    return Collections.unmodifiableList(pairs);
  }

  /** The pair of pieces i and j, for i below j. */
  public PiecePair pair(int i, int j) {
    if (i < 0 || i >= j) {
      throw new IllegalArgumentException("There is no pair " + i + ", " + j);
    }
    return pairs.get(j * (j - 1) / 2 + i);
  }

  /** The choices of all pairs: the paper's index set I. */
  public List<Choice> choices() {
    return pairs.stream().flatMap(pair -> pair.choices().stream()).toList();
  }

  /** Lengths that differ by no more than this differ by rounding alone. */
  public double noise() {
    return 1e-10 * strip.width();
  }

  /** Sets count as disjoint only when they are further apart than this; a closer call is no cut. */
  public double safeGap() {
    return 1e-6 * strip.width();
  }

  /** The user's value for a parameter of a formulation or cut generator, or else its default. */
  public String valueOf(Parameter parameter) {
    return parameter.valueIn(parameters);
  }

  /** Adds a line to the run's log. */
  public void log(String line) {
    log.accept(line);
  }

  /**
   * Keeps a pair's offset in a half-plane when a binary is 1:
   *
   * <pre>{@code normal . offset - limit <= M (1 - binary)}</pre>
   */
  public void confine(String family, PiecePair pair, int binary, HalfPlane halfPlane) {
    mip.atMostIf(family, binary, pair.offsetAlong(halfPlane.normal()), halfPlane.limit());
  }

  /**
   * The inner-fit constraints (section 3.2 of the paper): the row
   *
   * <pre>{@code x_i + width_i + margins <= L}</pre>
   *
   * <p>and the bounds {@code 0 <= x_i} and {@code 0 <= y_i <= H - height_i}.
   */
  private void placeOnStrip(Outline outline) {
    int number = pieces.size() + 1;
    int x = mip.continuous("x_" + number, 0, strip.maxX(outline));
    int y = mip.continuous("y_" + number, 0, strip.maxY(outline));
    mip.atMost("strip", Sum.of(x).plus(-1, length), -outline.width() - strip.margins());
    pieces.add(new ModelPiece(pieces.size(), outline, x, y));
  }

  private void pairUp() {
    Map<List<Integer>, PairGeometry> byTypes = new HashMap<>();
    for (ModelPiece second : pieces) {
      mip.checkpoint();
      for (ModelPiece first : pieces.subList(0, second.index())) {
        PairGeometry geometry =
            byTypes.computeIfAbsent(
                List.of(first.outline().type(), second.outline().type()),
                types -> geometryOf(first.outline(), second.outline()));
        pairs.add(new PiecePair(first, second, geometry));
      }
    }
  }

  private PairGeometry geometryOf(Outline first, Outline second) {
    Box reach =
        new Box(-strip.maxX(first), -strip.maxY(first), strip.maxX(second), strip.maxY(second));
    return new PairGeometry(first, second, reach, this);
  }
}
