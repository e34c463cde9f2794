package org.nestbench.search.exact.node;

import org.nestbench.certificate.Grid;
import org.nestbench.search.exact.cells.Cells;
import org.nestbench.search.exact.cells.Tolerances;

/** Kills the cells outside a pair's box, and shrinks the box to what is left of the others. */
final class CellClipper {
  private final Choices choices;
  private final Domains domains;
  private final Differences differences;

  /** Slanted edges tighten bounds in ever smaller steps; those below this are not taken. */
  private final double leastGain;

  /** Four numbers each, by direction. */
  private final double[] box = new double[Differences.DIRECTIONS];

  private final double[] extent = new double[Differences.DIRECTIONS];
  private final double[] alarm = new double[Differences.DIRECTIONS];

  CellClipper(Choices choices, Domains domains, Differences differences, double leastGain) {
    this.leastGain = leastGain;
    this.choices = choices;
    this.domains = domains;
    this.differences = differences;
  }

  /**
   * False if the choice has no cell left.
   *
   * @param alone whether it is the pair's only choice, and so may set the alarms
   */
  boolean clip(int choice, int i, int j, boolean alone) {
    Cells cells = choices.cells[choice];
    double[] reach = cells.reach;
    double[] floor = cells.floor;
    double[] bound = differences.bound;
    int forward = (i << differences.shift) + j;
    int back = (j << differences.shift) + i;
    int yBase = 1 << 2 * differences.shift;
    double right = bound[forward];
    double left = bound[back];
    double up = bound[yBase + forward];
    double down = bound[yBase + back];
    double hullRight = Double.NEGATIVE_INFINITY;
    double hullLeft = Double.NEGATIVE_INFINITY;
    double hullUp = Double.NEGATIVE_INFINITY;
    double hullDown = Double.NEGATIVE_INFINITY;
    double alarmRight = Double.NEGATIVE_INFINITY;
    double alarmLeft = Double.NEGATIVE_INFINITY;
    double alarmUp = Double.NEGATIVE_INFINITY;
    double alarmDown = Double.NEGATIVE_INFINITY;
    long alive = domains.alive[choice];
    long slanted = alive & cells.slanted;
    if (slanted != 0) {
      box[0] = right;
      box[1] = left;
      box[2] = up;
      box[3] = down;
      alarm[0] = alarm[1] = alarm[2] = alarm[3] = Double.NEGATIVE_INFINITY;
    }
    long outside = 0;
    for (long rest = alive; rest != 0; rest &= rest - 1) {
      int cell = Long.numberOfTrailingZeros(rest);
      int at = 4 * cell;
      boolean cut = (slanted >>> cell & 1) != 0;
      if (left < floor[at]
          || right < floor[at + 1]
          || down < floor[at + 2]
          || up < floor[at + 3]
          || cut && !meetsBox(cells, cell)) {
        outside |= 1L << cell;
        continue;
      }
      alarmLeft = larger(alarmLeft, floor[at]);
      alarmRight = larger(alarmRight, floor[at + 1]);
      alarmDown = larger(alarmDown, floor[at + 2]);
      alarmUp = larger(alarmUp, floor[at + 3]);
      double[] sides = cut ? extent : reach;
      int first = cut ? 0 : at;
      hullRight = larger(hullRight, sides[first]);
      hullLeft = larger(hullLeft, sides[first + 1]);
      hullUp = larger(hullUp, sides[first + 2]);
      hullDown = larger(hullDown, sides[first + 3]);
    }
    if (outside != 0) {
      domains.kill(choice, outside, Domains.OUTSIDE_BOX, differences.events);
    }
    if (outside == alive) {
      return false;
    }
    if ((slanted & ~outside) != 0) {
      alarmRight = larger(alarmRight, alarm[0]);
      alarmLeft = larger(alarmLeft, alarm[1]);
      alarmUp = larger(alarmUp, alarm[2]);
      alarmDown = larger(alarmDown, alarm[3]);
    }
    if (alone) {
      differences.alarms.set(forward, alarmRight);
      differences.alarms.set(back, alarmLeft);
      differences.alarms.set(yBase + forward, alarmUp);
      differences.alarms.set(yBase + back, alarmDown);
    }
    int before = differences.edges;
    if (hullRight < right) {
      differences.tighten(0, i, j, hullRight, choice, alive & ~outside);
    }
    if (hullLeft < left) {
      differences.tighten(1, i, j, hullLeft, choice, alive & ~outside);
    }
    if (hullUp < up) {
      differences.tighten(2, i, j, hullUp, choice, alive & ~outside);
    }
    if (hullDown < down) {
      differences.tighten(3, i, j, hullDown, choice, alive & ~outside);
    }
    if ((slanted & ~outside) != 0 && differences.edges > before) {
      differences.shrunk[j] |= 1L << i;
    }
    return true;
  }

  /** Whether a cell's slanted edges leave any of the box. If so, its extent there is known. */
  private boolean meetsBox(Cells cells, int cell) {
    int at = 4 * cell;
    double[] reach = cells.reach;
    extent[0] = reach[at];
    extent[1] = reach[at + 1];
    extent[2] = reach[at + 2];
    extent[3] = reach[at + 3];
    for (int e = 3 * cells.firstEdge[cell]; e < 3 * cells.firstEdge[cell + 1]; e += 3) {
      int alongX = cells.edges[e] > 0 ? 0 : 1;
      int alongY = cells.edges[e + 1] > 0 ? 2 : 3;
      double a = Math.abs(cells.edges[e]);
      double b = Math.abs(cells.edges[e + 1]);
      double c = cells.edges[e + 2] + Tolerances.NOISE;
      double backX = box[alongX ^ 1];
      double backY = box[alongY ^ 1];
      double slack = c + a * backX + b * backY;
      if (slack < -Tolerances.CONTRADICTION) {
        return false;
      }
      double x = (c + b * backY) / a;
      double y = (c + a * backX) / b;
      double spareX = slack / 2;
      double spareY = slack / 2;
      double roomX = x - (box[alongX] - leastGain);
      double roomY = y - (box[alongY] - leastGain);
      if (roomX < 0) {
        extent[alongX] = x < extent[alongX] ? Grid.up(x) : extent[alongX];
      } else if (reach[at + alongX] >= box[alongX] && roomX * a < spareY) {
        spareY = roomX * a;
      }
      if (roomY < 0) {
        extent[alongY] = y < extent[alongY] ? Grid.up(y) : extent[alongY];
      } else if (reach[at + alongY] >= box[alongY] && roomY * b < spareX) {
        spareX = roomY * b;
      }
      alarm[alongX ^ 1] = larger(alarm[alongX ^ 1], backX - spareX / a);
      alarm[alongY ^ 1] = larger(alarm[alongY ^ 1], backY - spareY / b);
    }
    return true;
  }

  private static double larger(double a, double b) {
    return a > b ? a : b;
  }
}
