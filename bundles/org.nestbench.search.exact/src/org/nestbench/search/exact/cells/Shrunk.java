package org.nestbench.search.exact.cells;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Decomposition;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;

/** Cuts a shape, less a rim, into convex parts. */
public final class Shrunk {
  /** Up to here, a search for the fewest convex parts costs more than it saves. */
  private static final int FEW_VERTICES = 16;

  /** Longer than the verifier's, in depths. */
  private static final double LONGEST_MITRE = 6;

  private Shrunk() {}

  /** What the parts are for. */
  public enum Use {
    BOUND,
    /** For a piece on which the quick way fails its check, as at a hairline notch. */
    CAREFUL_BOUND,
    /** A piece that would vanish stays whole, as it does for the verifier. */
    LAYOUT
  }

  /**
   * The parts lie round the centre of the shape's box. Shrinking comes before cutting, so that no
   * cracks open between them.
   *
   * @param depth after scaling
   * @param fewest whether fewer parts are worth a search
   */
  public static List<ConvexPolygon> partsOf(
      Shape whole, double scale, double depth, Use use, boolean fewest) {
    Box box = whole.bounds();
    Shape centred =
        whole
            .translated(-box.minX() - box.width() / 2, -box.minY() - box.height() / 2)
            .scaled(scale);
    List<Shape> shapes =
        depth == 0
            ? List.of(centred)
            : shapesOf(
                use == Use.CAREFUL_BOUND ? carved(centred, depth) : buffered(centred, depth));
    List<ConvexPolygon> parts = new ArrayList<>();
    for (Shape shape : shapes.isEmpty() && use == Use.LAYOUT ? List.of(centred) : shapes) {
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

  private static Geometry buffered(Shape shape, double depth) {
    BufferParameters mitred = new BufferParameters();
    mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
    mitred.setMitreLimit(LONGEST_MITRE);
    return BufferOp.bufferOp(shape.toJts(), -depth, mitred);
  }

  /** Takes away a wide band round each edge, which clears any mitre. */
  private static Geometry carved(Shape shape, double depth) {
    double reach = LONGEST_MITRE * depth;
    ConvexPolygon square = ConvexPolygon.of(new Box(-reach, -reach, reach, reach).corners());
    List<Geometry> bands = new ArrayList<>();
    for (List<Point> ring : shape.rings()) {
      for (int k = 0; k < ring.size(); k++) {
        ConvexPolygon edge =
            ConvexPolygon.of(List.of(ring.get(k), ring.get((k + 1) % ring.size())));
        bands.add(Shape.of(edge.plus(square).vertices()).toJts());
      }
    }
    List<Geometry> parts = new ArrayList<>();
    for (ConvexPolygon part : Decomposition.GREENE.partsOf(shape)) {
      parts.add(Shape.of(part.vertices()).toJts());
    }
    return OverlayNGRobust.overlay(
        OverlayNGRobust.union(parts), OverlayNGRobust.union(bands), OverlayNG.DIFFERENCE);
  }

  private static List<Shape> shapesOf(Geometry rest) {
    List<Shape> shapes = new ArrayList<>();
    for (int k = 0; k < rest.getNumGeometries() && !rest.isEmpty(); k++) {
      shapes.add(Shape.fromJts((Polygon) rest.getGeometryN(k)));
    }
    return shapes;
  }
}
