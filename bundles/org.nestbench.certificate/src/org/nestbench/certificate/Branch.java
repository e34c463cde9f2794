package org.nestbench.certificate;

import java.util.Arrays;
import org.nestbench.certificate.Model.Choice;

/**
 * What is known of a layout in one part of a proof: the values left to each choice, and bounds on
 * all differences of x, y, x + y and y - x, closed under addition. Knowing more never makes a step
 * fail.
 */
final class Branch {
  /** Once set, nothing else here means anything. */
  boolean contradicted;

  final long[] values;
  private final Model model;
  private final int points;

  /** {@code bound[(axis * points + i) * points + j]} is the most that j can exceed i. */
  private final double[] bound;

  /** What {@link #retract} restores: nothing is trimmed under a supposition. */
  private final double[] boundBefore;

  private final long[] valuesBefore;
  private final int[] changed;
  private int changes;

  private final double[] box = new double[Octagon.SIDES];
  private final double[] part = new double[Octagon.SIDES];
  private final double[] hull = new double[Octagon.SIDES];

  /** All that is known at the start: each figure lies on the strip. */
  Branch(Model model) {
    this(
        model,
        model.choices.stream().mapToLong(Choice::values).toArray(),
        new double[4 * model.points * model.points]);
    for (int entry = 0; entry < bound.length; entry++) {
      bound[entry] = entry / points % points == entry % points ? 0 : 2 * Grid.MOST_NUMBER;
    }
    for (int point = 1; point < points; point++) {
      trim(model.figureChoice[point]);
    }
    contradicted |= Arrays.stream(values).anyMatch(left -> left == 0);
  }

  private Branch(Model model, long[] values, double[] bound) {
    this.model = model;
    this.values = values;
    this.bound = bound;
    points = model.points;
    boundBefore = new double[bound.length / 2];
    valuesBefore = new long[values.length];
    changed = new int[values.length];
  }

  Branch copy() {
    return new Branch(model, values.clone(), bound.clone());
  }

  long bytes() {
    return 20L * values.length + 16L * bound.length + 200;
  }

  /** What is learned from here on lasts only until {@link #retract}. */
  void suppose() {
    while (changes > 0) {
      valuesBefore[changed[--changes]] = 0;
    }
    System.arraycopy(bound, 0, boundBefore, 0, boundBefore.length);
  }

  void retract() {
    for (int k = 0; k < changes; k++) {
      values[changed[k]] = valuesBefore[changed[k]];
    }
    System.arraycopy(boundBefore, 0, bound, 0, boundBefore.length);
    contradicted = false;
  }

  void restrict(int choice, long allowed) {
    if (!contradicted && (values[choice] & ~allowed) != 0) {
      if (valuesBefore[choice] == 0) {
        valuesBefore[choice] = values[choice];
        changed[changes++] = choice;
      }
      values[choice] &= allowed;
      contradicted = values[choice] == 0;
    }
  }

  /** Drops the cells outside the pair's box, and shrinks the box to what is left of the others. */
  void clip(int number) {
    Choice choice = model.choices.get(number);
    int i = choice.first();
    int j = choice.second();
    if (!applies(number)) {
      return;
    }
    for (int direction = 0; direction < 4; direction++) {
      box[direction] = boundOn(direction, i, j);
      hull[direction] = Double.NEGATIVE_INFINITY;
    }
    long left = 0;
    for (long rest = values[number] & ~Model.OTHER; rest != 0; rest &= rest - 1) {
      if (choice.cells()[Long.numberOfTrailingZeros(rest) - 1].clip(box, part)) {
        left |= Long.lowestOneBit(rest);
        for (int direction = 0; direction < 4; direction++) {
          hull[direction] = part[direction] > hull[direction] ? part[direction] : hull[direction];
        }
      }
    }
    restrict(number, left);
    for (int axis = 0; axis < 2; axis++) {
      tighten(axis, i, j, hull[2 * axis]);
      tighten(axis, j, i, hull[2 * axis + 1]);
    }
  }

  /** Like {@link #clip}, with octagons for boxes. */
  void trim(int number) {
    Choice choice = model.choices.get(number);
    int i = choice.first();
    int j = choice.second();
    if (!applies(number)) {
      return;
    }
    for (int side = 0; side < 4; side++) {
      box[side] = bound[(axisOf(side) * points + i) * points + j];
      box[side + 4] = bound[(axisOf(side) * points + j) * points + i];
    }
    Arrays.fill(hull, Double.NEGATIVE_INFINITY);
    long left = 0;
    for (long rest = values[number] & ~Model.OTHER; rest != 0; rest &= rest - 1) {
      int cell = Long.numberOfTrailingZeros(rest) - 1;
      double[] own = choice.octagons()[cell];
      for (int side = 0; side < Octagon.SIDES; side++) {
        part[side] = own[side] < box[side] ? own[side] : box[side];
      }
      if (Octagon.cut(part, choice.cells()[cell].edges())) {
        left |= Long.lowestOneBit(rest);
        for (int side = 0; side < Octagon.SIDES; side++) {
          hull[side] = part[side] > hull[side] ? part[side] : hull[side];
        }
      }
    }
    restrict(number, left);
    for (int side = 0; side < 4; side++) {
      tighten(axisOf(side), i, j, hull[side]);
      tighten(axisOf(side), j, i, hull[side + 4]);
    }
  }

  /** Whether the two pieces are known to have the figures that a choice's cells are for. */
  private boolean applies(int number) {
    Choice choice = model.choices.get(number);
    return (values[number] & Model.OTHER) == 0
        || values[model.figureChoice[choice.first()]] == choice.firstFigure()
            && values[model.figureChoice[choice.second()]] == choice.secondFigure();
  }

  /** The matrices of x and y come before the diagonal ones. */
  private static int axisOf(int side) {
    return side / 2 + side % 2 * 2;
  }

  /** The most that point j can exceed point i in a direction, as in {@link Cell#reach}. */
  double boundOn(int direction, int i, int j) {
    int rows = direction / 2 * points;
    return direction % 2 == 0 ? bound[(rows + i) * points + j] : bound[(rows + j) * points + i];
  }

  private void tighten(int axis, int i, int j, double limit) {
    int base = axis * points * points;
    int fromJ = base + j * points;
    contradicted |= limit + bound[fromJ + i] < 0;
    if (contradicted || limit >= bound[base + i * points + j]) {
      return;
    }
    for (int row = base; row < base + points * points; row += points) {
      double toJ = bound[row + i] + limit;
      if (toJ < bound[row + j]) {
        for (int k = 0; k < points; k++) {
          double through = toJ + bound[fromJ + k];
          bound[row + k] = through < bound[row + k] ? through : bound[row + k];
        }
      }
    }
  }
}
