package org.nestbench.cuts.identical;

import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.ModelPiece;
import org.nestbench.mip.PieceOrder;
import org.osgi.service.component.annotations.Component;

/**
 * The symmetry break of Improved NFP-CM and the vertical-slice models (section 3.2.1 of the paper):
 * {@code y_i <= y_j} for each piece i and its next copy j.
 */
@Component(service = CutGenerator.class)
public final class OrderByY extends CoordinateOrder {
  public OrderByY() {
    super("y", PieceOrder.BY_Y, ModelPiece::y);
  }
}
