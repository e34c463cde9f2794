package org.nestbench.mip.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nestbench.core.Piece;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Variant;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Rounding;
import org.nestbench.mip.Clearance;
import org.nestbench.mip.NestingModel;
import org.nestbench.mip.Outline;
import org.nestbench.mip.PartPair;
import org.nestbench.mip.Strip;
import org.nestbench.mip.method.PosedPieces.Group;
import org.nestbench.mip.model.ModelBuilder;

/**
 * The convex parts and no-fit polygons of a model with vertical slices, in the pieces' own
 * coordinates, for drawing. No model is built, so none is too large.
 */
public final class ModelParts {
  private record Member(Outline outline, Point corner) {}

  private final PosedPieces pieces;
  private final Map<Integer, Member> byId = new HashMap<>();

  /**
   * @param problem on a strip, with every piece at 0 degrees
   * @param checkpoint is called often, and may throw to end the work
   */
  public ModelParts(Problem problem, Map<String, String> parameters, Runnable checkpoint) {
    pieces = new PosedPieces(problem, Optional.empty());
    PartChooser chooser = PartChooser.of(pieces, true);
    chooser.choose(MipParameters.decompositionsIn(parameters), checkpoint);
    double unit = pieces.unit();
    for (int type = 0; type < pieces.groups().size(); type++) {
      Group group = pieces.groups().get(type);
      Variant shape = group.shape();
      Outline outline =
          new Outline(type, shape.width() / unit, shape.height() / unit, chooser.partsOf(type));
      for (Piece piece : problem.piecesOf(group.type())) {
        Box box = piece.shape().cleaned().bounds();
        byId.put(piece.id(), new Member(outline, new Point(box.minX(), box.minY())));
      }
    }
  }

  /** None for a piece that is not in the model. */
  public List<ConvexPolygon> partsOf(int pieceId) {
    Member member = byId.get(pieceId);
    return member == null
        ? List.of()
        : member.outline.parts().stream().map(part -> unscaled(part, member.corner)).toList();
  }

  /** For each two parts, the shifts of the second piece from the first at which they collide. */
  public List<PartPair> pairsOf(int firstId, int secondId) {
    Member first = byId.get(firstId);
    Member second = byId.get(secondId);
    if (first == null || second == null) {
      return List.of();
    }
    Problem problem = pieces.problem();
    double spacing = problem.spacing() / pieces.unit();
    double inRow = first.outline.width() + spacing + second.outline.width();
    NestingModel model =
        new NestingModel(
            new ModelBuilder(),
            new Strip(problem.width() / pieces.unit(), 0, 0, inRow),
            new Clearance(spacing, Rounding.INSIDE, ModelFactory.ARC_STEPS),
            List.of(first.outline, second.outline),
            Map.of(),
            line -> {});
    Point shift = first.corner.minus(second.corner);
    return model.pair(0, 1).geometry().partPairs().stream()
        .map(pair -> new PartPair(pair.f(), pair.g(), unscaled(pair.noFit(), shift)))
        .toList();
  }

  private ConvexPolygon unscaled(ConvexPolygon polygon, Point shift) {
    return ConvexPolygon.of(
        polygon.vertices().stream().map(at -> at.times(pieces.unit()).plus(shift)).toList());
  }
}
