package org.nestbench.ui.editor.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;
import org.nestbench.mip.Formulation;
import org.nestbench.mip.NestingModel;
import org.nestbench.mip.PartPair;
import org.nestbench.mip.Partition;
import org.nestbench.mip.method.FormulationMethod;
import org.nestbench.ui.canvas.Boxes;
import org.nestbench.ui.canvas.Sprite;

class NoFitTest {
  private static final Shape HOOK = Shape.of(Template.U_SHAPE.in(new Box(10, 10, 18, 18)));
  private static final Shape WEDGE = Shape.of(-3, 0, -1, 0.5, -2, 2);

  @Test
  void theUnionIsWhereThePiecesOverlap() {
    Sprite union = Sprite.upright(Piece.of(0, 1, Outlines.of(noFitAt(0).union())), new Point(0, 0));
    Random random = new Random(1);
    int overlaps = 0;
    for (int i = 0; i < 500; i++) {
      Point shift = new Point(9 + 14 * random.nextDouble(), 6 + 14 * random.nextDouble());
      boolean overlap = HOOK.toJts().intersects(WEDGE.translated(shift.x(), shift.y()).toJts());
      assertEquals(overlap, union.contains(shift), shift.toString());
      overlaps += overlap ? 1 : 0;
    }
    assertTrue(overlaps > 100 && overlaps < 400);
  }

  @Test
  void theSlicesAndTheirConvexPolygonTileTheFrame() {
    NoFit noFit = noFitAt(0.5);
    Box frame = Boxes.grown(noFit.bounds(), 1);
    for (int pair = 0; pair < noFit.pairs().size(); pair++) {
      ConvexPolygon part = noFit.convexPart(pair);
      double free = NoFit.slices(part, frame).stream().mapToDouble(ConvexPolygon::area).sum();
      assertEquals(frame.width() * frame.height(), free + part.area(), 1e-9);
    }
  }

  /** On a strip so wide that the model has a unit of its own. */
  @Test
  void theSlicesAreThoseOfTheModelThatIsBuilt() throws InputException {
    Shape comb = Shape.of(0, 0, 9, 0, 9, 5, 7, 2, 6, 6, 4, 1, 3, 6, 2, 2, 0, 7).translated(5, -3);
    Instance job =
        Instance.of("", 1000, List.of(Piece.of(0, 1, comb), Piece.of(1, 1, WEDGE)))
            .withSpacing(0.5);
    Set<List<ConvexPolygon>> cuts = new HashSet<>();
    for (String decomposition : List.of("smallest", "greene", "angle-bisector")) {
      Map<String, String> parameters = Map.of("decomposition", decomposition);
      NoFit drawn = noFitOf(job, parameters);
      List<PartPair> built = pairsInModelOf(job, parameters);
      assertEquals(built.size(), drawn.pairs().size());
      for (int pair = 0; pair < built.size(); pair++) {
        ConvexPolygon inModel = built.get(pair).noFit();
        assertEquals(inModel.size(), drawn.convexPart(pair).size());
        for (Point vertex : inModel.vertices()) {
          // From the corners of the pieces' boxes to their origins.
          Point shift = vertex.times(100).plus(new Point(8, -3));
          assertEquals(0, drawn.convexPart(pair).depthOf(shift), 1e-9);
        }
      }
      cuts.add(drawn.fixed());
    }
    assertTrue(cuts.size() > 1, "the setting makes no difference on this piece");
  }

  private static List<PartPair> pairsInModelOf(Instance job, Map<String, String> parameters)
      throws InputException {
    List<PartPair> pairs = new ArrayList<>();
    Formulation recorder =
        new Formulation() {
          @Override
          public String id() {
            return "recorder";
          }

          @Override
          public String title() {
            return id();
          }

          @Override
          public Partition partition() {
            return Partition.VERTICAL_SLICES;
          }

          @Override
          public void build(NestingModel model) {
            pairs.addAll(model.pair(0, 1).geometry().partPairs());
          }
        };
    new FormulationMethod(recorder, List.of(), List.of())
        .export(
            Problem.of(job),
            SolveOptions.defaults().withParameters(parameters),
            new RunListener() {},
            () -> false);
    return pairs;
  }

  private static NoFit noFitAt(double spacing) {
    List<Piece> pieces = List.of(Piece.of(0, 1, HOOK), Piece.of(1, 1, WEDGE));
    return noFitOf(Instance.of("", 0, pieces).withSpacing(spacing), Map.of());
  }

  private static NoFit noFitOf(Instance job, Map<String, String> parameters) {
    return NoFit.of(NoFit.modelOf(job, parameters, () -> {}).orElseThrow(), 0, 1).orElseThrow();
  }
}
