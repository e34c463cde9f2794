package org.nestbench.ui.editor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.solve.Problem;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;
import org.nestbench.mip.HalfPlane;
import org.nestbench.mip.PartPair;
import org.nestbench.mip.Partition;
import org.nestbench.mip.Region;
import org.nestbench.mip.method.ModelParts;
import org.nestbench.ui.canvas.Boxes;
import org.nestbench.ui.canvas.Clipping;

/**
 * The no-fit polygon of two pieces at 0 degrees: the shifts of the orbiting piece from the fixed
 * one at which they are closer than the spacing. It is the union of one convex polygon for each
 * pair of their convex parts, all as {@code mip} makes them.
 *
 * @param union the rings of the whole; none when there are too many pairs to unite
 */
public record NoFit(
    List<ConvexPolygon> fixed,
    List<ConvexPolygon> orbiting,
    List<PartPair> pairs,
    List<List<Point>> union) {

  private static final int MOST_UNITED = 20_000;
  private static final int MOST_PAIRS = 200_000;

  /**
   * What a model of the job is made of. A job that has none, such as one on sheets, is taken as if
   * its sound parts were on a strip that holds them.
   */
  public static Optional<ModelParts> modelOf(
      Instance job, Map<String, String> parameters, Runnable checkpoint) {
    List<Piece> sound =
        job.withoutRotation().pieces().stream()
            .filter(piece -> piece.demand() > 0 && piece.shape().defect().isEmpty())
            .toList();
    double tallest =
        sound.stream().mapToDouble(piece -> piece.shape().bounds().height()).max().orElse(0);
    Instance strip =
        Instance.of("", Math.max(tallest, job.width() - 2 * job.margin()), sound)
            .withSpacing(Math.max(0, job.spacing()))
            .withUseHoles(job.useHoles());
    try {
      return Optional.of(new ModelParts(Problem.of(strip), parameters, checkpoint));
    } catch (InputException e) {
      // The editor lists the job's faults anyway.
      return Optional.empty();
    }
  }

  /** Empty if the model lacks one of the pieces, or would be far too large. */
  public static Optional<NoFit> of(ModelParts model, int fixedId, int orbitingId) {
    List<ConvexPolygon> fixed = model.partsOf(fixedId);
    List<ConvexPolygon> orbiting = model.partsOf(orbitingId);
    List<PartPair> pairs =
        (long) fixed.size() * orbiting.size() > MOST_PAIRS
            ? List.of()
            : model.pairsOf(fixedId, orbitingId);
    return pairs.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new NoFit(
                fixed, orbiting, pairs, pairs.size() > MOST_UNITED ? List.of() : unite(pairs)));
  }

  public ConvexPolygon fixedPart(int pair) {
    return fixed.get(pairs.get(pair).f());
  }

  public ConvexPolygon orbitingPart(int pair) {
    return orbiting.get(pairs.get(pair).g());
  }

  public ConvexPolygon convexPart(int pair) {
    return pairs.get(pair).noFit();
  }

  /** A box around all the convex polygons. */
  public Box bounds() {
    return pairs.stream().map(pair -> pair.noFit().bounds()).reduce(Boxes::union).orElseThrow();
  }

  /** The regions that NFP-CM-VS makes around a convex polygon, cut down to a frame. */
  public static List<ConvexPolygon> slices(ConvexPolygon part, Box frame) {
    List<ConvexPolygon> slices = new ArrayList<>();
    for (Region region : Partition.VERTICAL_SLICES.regionsOf(part)) {
      List<Point> ring = frame.corners();
      for (HalfPlane limit : region.halfPlanes()) {
        ring = Clipping.keep(ring, limit.normal(), limit.limit());
      }
      slices.add(ConvexPolygon.of(ring));
    }
    return slices;
  }

  private static List<List<Point>> unite(List<PartPair> pairs) {
    List<Geometry> polygons = new ArrayList<>();
    for (PartPair pair : pairs) {
      polygons.add(Shape.of(pair.noFit().vertices()).toJts());
    }
    Geometry whole = OverlayNGRobust.union(polygons);
    List<List<Point>> rings = new ArrayList<>();
    for (int i = 0; i < whole.getNumGeometries(); i++) {
      if (whole.getGeometryN(i) instanceof Polygon polygon) {
        rings.addAll(Shape.fromJts(polygon).rings());
      }
    }
    return rings;
  }
}
