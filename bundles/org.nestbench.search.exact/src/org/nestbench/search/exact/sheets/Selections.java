package org.nestbench.search.exact.sheets;

import java.util.List;
import java.util.stream.IntStream;
import org.nestbench.core.solve.PieceType;

/**
 * Numbers all ways to take some copies of each type, so that adding two numbers adds their counts.
 * The last is the whole demand.
 */
final class Selections {
  final int size;

  /** The number of one copy of each type. */
  final int[] unit;

  private final List<PieceType> types;

  /** Each count in a field of its own, with a spare bit above it. */
  private final long[] packed;

  private long spareBits;

  /** There must be few enough: see {@link #sizeFor}. */
  Selections(List<PieceType> types) {
    this.types = types;
    size = (int) sizeFor(types);
    unit = new int[types.size()];
    packed = new long[size];
    for (int type = 0, step = 1, shift = 0; type < unit.length; type++) {
      int demand = types.get(type).demand();
      unit[type] = step;
      for (int selection = 0; selection < size; selection++) {
        packed[selection] |= (long) countIn(selection, type) << shift;
      }
      step *= demand + 1;
      shift += Integer.SIZE - Integer.numberOfLeadingZeros(demand);
      spareBits |= 1L << shift++;
    }
  }

  static double sizeFor(List<PieceType> types) {
    return types.stream().mapToDouble(type -> type.demand() + 1.0).reduce(1, (a, b) -> a * b);
  }

  int countIn(int selection, int type) {
    return selection / unit[type] % (types.get(type).demand() + 1);
  }

  int[] countsIn(int selection) {
    return IntStream.range(0, unit.length).map(type -> countIn(selection, type)).toArray();
  }

  boolean contains(int whole, int part) {
    return ((packed[whole] | spareBits) - packed[part] & spareBits) == spareBits;
  }

  /** The sum over a selection of some figure of each type. */
  double sumOf(double[] byType, int selection) {
    double sum = 0;
    for (int type = 0; type < unit.length; type++) {
      sum += countIn(selection, type) * byType[type];
    }
    return sum;
  }
}
