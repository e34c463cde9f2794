package org.nestbench.search.exact.cells;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.nestbench.core.solve.Variant;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Decomposition;
import org.nestbench.geometry.Shape;

/** Cuts a variant, less a rim, into convex parts. */
public final class Shrunk {
  /** Up to here, a search for the fewest convex parts costs more than it saves. */
  private static final int FEW_VERTICES = 16;

  /** Longer than the verifier's, in depths. */
  private static final double LONGEST_MITRE = 6;

  private Shrunk() {}

  /**
   * The parts lie round the centre of the variant's box. Shrinking comes before cutting, so that no
   * cracks open between them.
   *
   * @param depth after scaling
   * @param fewest whether fewer parts are worth a search
   */
  public static List<ConvexPolygon> partsOf(
      Variant variant, double scale, double depth, boolean fewest) {
    Shape centred =
        variant.shape().translated(-variant.width() / 2, -variant.height() / 2).scaled(scale);
    List<ConvexPolygon> parts = new ArrayList<>();
    for (Shape shape : depth == 0 ? List.of(centred) : shrunk(centred, depth)) {
      ConvexPolygon hull = ConvexPolygon.of(shape.outer());
      if (hull.size() == shape.vertexCount()) {
        parts.add(hull);
      } else if (shape.vertexCount() <= FEW_VERTICES) {
        parts.addAll(Decomposition.ANGLE_BISECTOR.partsOf(shape));
      } else {
        parts.addAll(
            fewest ? Decomposition.smallest(shape) : Decomposition.MERGED_TRIANGLES.partsOf(shape));
      }
    }
    return parts;
  }

  /** A neck or a sliver that is thinner than the rim is lost, as it is to the verifier. */
  private static List<Shape> shrunk(Shape shape, double depth) {
    BufferParameters mitred = new BufferParameters();
    mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
    mitred.setMitreLimit(LONGEST_MITRE);
    Geometry rest = BufferOp.bufferOp(shape.toJts(), -depth, mitred);
    List<Shape> shapes = new ArrayList<>();
    for (int k = 0; k < rest.getNumGeometries() && !rest.isEmpty(); k++) {
      shapes.add(Shape.fromJts((Polygon) rest.getGeometryN(k)));
    }
    return shapes;
  }
}
