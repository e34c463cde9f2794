package org.nestbench.io.drawing;

import java.util.ArrayList;
import java.util.List;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.InstanceCheck;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Pose;

/** Where a writer of drawings puts the pieces. */
public final class Spread {
  private Spread() {}

  /**
   * The placements on the strip or the one sheet; without a solution, every copy set out in rows,
   * well apart.
   */
  public static List<Placement> placements(Document document) throws InputException {
    if (document.solution().isPresent()) {
      Layout layout = document.solution().get().layout();
      if (layout.sheets().size() > 1) {
        throw new InputException("a cut file holds one sheet, not " + layout.sheets().size());
      } else if (layout.sheets().isEmpty() && document.instance().hasSheets()) {
        throw new InputException("the layout uses no sheet, so there is nothing to cut");
      }
      return layout.allPlacements();
    }
    Instance instance = document.instance();
    if (instance.copies() > InstanceCheck.MAX_COPIES) {
      throw new InputException("the job has too many pieces to draw: " + instance.copies());
    }
    double area = 0;
    double largest = 0;
    for (Piece piece : instance.pieces()) {
      Box box = piece.shape().bounds();
      area += Math.max(0, piece.demand()) * box.width() * box.height();
      largest = Math.max(largest, Math.max(box.width(), box.height()));
    }
    double apart = Math.max(instance.spacing(), largest / 20);
    double rowLength = 1.5 * Math.sqrt(area);
    List<Placement> placements = new ArrayList<>();
    double x = 0;
    double y = 0;
    double top = 0;
    for (Piece piece : instance.pieces()) {
      Box box = piece.shape().bounds();
      for (int copy = 0; copy < piece.demand(); copy++) {
        if (x > rowLength) {
          x = 0;
          y = top + apart;
        }
        placements.add(new Placement(piece.id(), Pose.IDENTITY, x - box.minX(), y - box.minY()));
        x += box.width() + apart;
        top = Math.max(top, y + box.height());
      }
    }
    return placements;
  }
}
