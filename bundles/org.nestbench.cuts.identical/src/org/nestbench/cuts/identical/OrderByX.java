package org.nestbench.cuts.identical;

import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.ModelPiece;
import org.nestbench.mip.PieceOrder;
import org.osgi.service.component.annotations.Component;

/**
 * The symmetry break of the NFP-CM models (section 3.2.1 of the paper): {@code x_i <= x_j} for each
 * piece i and its next copy j.
 */
@Component(service = CutGenerator.class)
public final class OrderByX extends CoordinateOrder {
  public OrderByX() {
    super("x", PieceOrder.BY_X, ModelPiece::x);
  }
}
