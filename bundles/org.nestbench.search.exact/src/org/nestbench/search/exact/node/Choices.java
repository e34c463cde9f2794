package org.nestbench.search.exact.node;

import static org.nestbench.search.exact.cells.SearchModel.FIRST_PIECE;
import static org.nestbench.search.exact.cells.SearchModel.ORIGIN;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.nestbench.geometry.Point;
import org.nestbench.search.exact.cells.Cells;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.cells.Table;

/**
 * The variables of the search. Each is the choice of the cell in which point {@code second} lies,
 * seen from point {@code first}. Seen from the origin, that is the choice of a pose. Every other
 * choice is for one pose of each of its points. All threads number them alike.
 */
public final class Choices {
  public int count;
  public int[] first = new int[64];
  public int[] second = new int[64];
  public Cells[] cells = new Cells[64];

  /** The points below this have their choices. */
  public int definedPoints = FIRST_PIECE;

  /** The choices of slot k are those from {@code slotStart[k]} up to {@code slotStart[k + 1]}. */
  public int[] slotStart = new int[64];

  public final int[] poseChoice;
  public final int[] poses;
  private final int[] pointEnd;

  /** The slot of each pair of points when both take their first pose. */
  private final int[] firstSlot;

  private int slots;
  private final SearchModel model;
  private final Domains domains;
  private final IntConsumer whenAdded;

  public Choices(SearchModel model, Domains domains, IntConsumer whenAdded) {
    this.model = model;
    this.domains = domains;
    this.whenAdded = whenAdded;
    poseChoice = new int[model.points];
    poses = new int[model.points];
    pointEnd = new int[model.points];
    firstSlot = new int[model.points * model.points];
    Arrays.setAll(poses, model::poses);
  }

  /** Cells cost time to cut, so a piece gets its choices only when the search reaches it. */
  public void defineUpTo(int points) {
    for (; definedPoints < points; definedPoints++) {
      int j = definedPoints;
      poseChoice[j] = count;
      firstSlot[j * poses.length + ORIGIN] = slots;
      add(ORIGIN, j, model.fromOrigin(j), false);
      closeSlot();
      for (int i = FIRST_PIECE; i < j; i++) {
        firstSlot[j * poses.length + i] = slots;
        List<Point> orders = model.ordersOf(i, j);
        int both = poses[i] * poses[j];
        for (int k = 0; k < both; k++) {
          for (Table table : model.between(i, k / poses[j], j, k % poses[j], orders)) {
            add(i, j, table.cells(), both > 1);
          }
          closeSlot();
        }
      }
      pointEnd[j] = count;
      model.noteDefined(j + 1);
    }
  }

  /** How many choices there are among the points up to this one. */
  public int endOfPoint(int point) {
    return pointEnd[Math.min(point, pointEnd.length - 1)];
  }

  /** The slot of the points i and j, i below j, in their poses; -1 while a pose is open. */
  public int slot(int i, int j) {
    int slot = firstSlot[j * poses.length + i];
    if (i == ORIGIN || poses[i] * poses[j] == 1) {
      return slot;
    }
    int poseOfI = poseOf(i);
    int poseOfJ = poseOf(j);
    return (poseOfI | poseOfJ) < 0 ? -1 : slot + poseOfI * poses[j] + poseOfJ;
  }

  /** -1 while it is open. */
  public int poseOf(int point) {
    if (poses[point] == 1) {
      return 0;
    }
    long alive = domains.alive[poseChoice[point]];
    return (alive & alive - 1) == 0 ? Long.numberOfTrailingZeros(alive) : -1;
  }

  private void add(int i, int j, Cells options, boolean dependsOnPoses) {
    if (count == first.length) {
      first = Arrays.copyOf(first, 2 * count);
      second = Arrays.copyOf(second, 2 * count);
      cells = Arrays.copyOf(cells, 2 * count);
    }
    first[count] = i;
    second[count] = j;
    cells[count] = options;
    domains.add(count, options.all() | (dependsOnPoses ? Cells.OTHER_POSES : 0));
    whenAdded.accept(count++);
  }

  private void closeSlot() {
    if (++slots == slotStart.length) {
      slotStart = Arrays.copyOf(slotStart, 2 * slots);
    }
    slotStart[slots] = count;
  }
}
