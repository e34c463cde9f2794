package org.example.dtm;

import java.util.List;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.mip.Formulation;
import org.nestbench.mip.NestingModel;
import org.nestbench.mip.PartPair;
import org.nestbench.mip.PiecePair;
import org.nestbench.mip.model.Sum;
import org.osgi.service.component.annotations.Component;

/** Two convex parts are apart when some edge of one has all the other's vertices outside it. */
@Component(service = Formulation.class)
public final class DirectTrigonometry implements Formulation {
  @Override
  public String id() {
    return "dtm";
  }

  @Override
  public String title() {
    return "Direct trigonometry model";
  }

  @Override
  public String description() {
    return "MIP with a binary for each edge of two convex parts, and no no-fit polygons.";
  }

  @Override
  public List<String> defaultCuts() {
    return List.of("x-order");
  }

  @Override
  public void build(NestingModel model) {
    for (PiecePair pair : model.pairs()) {
      for (PartPair parts : pair.geometry().partPairs()) {
        // The spacing goes around one of the two parts.
        ConvexPolygon first =
            model.clearance().around(pair.first().outline().parts().get(parts.f()));
        ConvexPolygon second = pair.second().outline().parts().get(parts.g());
        Sum edges = new Sum();
        for (int k = 0; k < first.size(); k++) {
          int binary = model.mip().binary("a_" + pair.label(parts) + "_" + (k + 1));
          keepOutside(model, pair, binary, first, k, second, 1);
          edges.plus(1, binary);
        }
        for (int k = 0; k < second.size(); k++) {
          int binary = model.mip().binary("b_" + pair.label(parts) + "_" + (k + 1));
          keepOutside(model, pair, binary, second, k, first, -1);
          edges.plus(1, binary);
        }
        // One edge separates the parts: sum of binaries = 1.
        model.mip().equal("one-edge", edges, 1);
      }
    }
  }

  /**
   * When the binary is 1, every vertex of the other part lies outside this edge of the own part.
   * Pieces do not turn, so the row of the vertex that reaches deepest implies the others:
   *
   * <pre>{@code inward . (vertex + sign * offset - edge's start) <= M (1 - binary)}</pre>
   *
   * @param sign 1 if the other part moves with the pair's offset, -1 if against it
   */
  private static void keepOutside(
      NestingModel model,
      PiecePair pair,
      int binary,
      ConvexPolygon own,
      int edge,
      ConvexPolygon other,
      int sign) {
    Point inward = own.normal(edge).times(-1);
    double room = inward.dot(own.vertex(edge)) - other.support(inward);
    model.mip().atMostIf("outside-edge", binary, pair.offsetAlong(inward.times(sign)), room);
  }
}
