package org.nestbench.cuts.identical;

import java.util.List;
import java.util.function.ToIntFunction;
import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.Formulation;
import org.nestbench.mip.ModelPiece;
import org.nestbench.mip.NestingModel;
import org.nestbench.mip.PieceOrder;
import org.nestbench.mip.model.Sum;

/** Keeps one labelling of identical pieces, by sorting them on a coordinate. */
abstract class CoordinateOrder implements CutGenerator {
  private final String axis;
  private final PieceOrder order;
  private final ToIntFunction<ModelPiece> coordinate;

  CoordinateOrder(String axis, PieceOrder order, ToIntFunction<ModelPiece> coordinate) {
    this.axis = axis;
    this.order = order;
    this.coordinate = coordinate;
  }

  @Override
  public String id() {
    return axis + "-order";
  }

  @Override
  public String title() {
    return "Identical pieces in order of " + axis;
  }

  @Override
  public boolean fits(Formulation formulation) {
    return true;
  }

  @Override
  public PieceOrder order() {
    return order;
  }

  @Override
  public void addTo(NestingModel model) {
    List<ModelPiece> pieces = model.pieces();
    for (int j = 1; j < pieces.size(); j++) {
      ModelPiece earlier = pieces.get(j - 1);
      ModelPiece later = pieces.get(j);
      if (earlier.isIdenticalTo(later)) {
        // The earlier copy's coordinate - the later copy's <= 0.
        Sum sum = Sum.of(coordinate.applyAsInt(earlier)).plus(-1, coordinate.applyAsInt(later));
        model.mip().atMost(id(), sum, 0);
      }
    }
  }
}
