package org.nestbench.mip.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nestbench.certificate.Core;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.support.Leeway;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;
import org.nestbench.mip.HalfPlane;
import org.nestbench.mip.Outline;
import org.nestbench.mip.Strip;
import org.nestbench.mip.method.PosedPieces.Group;

/**
 * Shrinks the parts and widens the strip by all that the verifier forgives. Every valid layout is
 * then free of overlap, so any formulation that is right for exact fits gives a bound that holds.
 */
final class Relaxation {
  /** In depths: a part that meets the mitre of a reflex corner has to go further back. */
  private static final List<Double> RETREATS = List.of(1.0, 1.5, 2.0, 4.0, 8.0, 16.0);

  /** In tolerances: valid layouts break no row, but for rounding. */
  private static final double ROUNDING = 0.01;

  private final PosedPieces pieces;
  private final Leeway leeway;
  private final double depth;
  private final Runnable checkpoint;

  Relaxation(PosedPieces pieces, Runnable checkpoint) {
    this.pieces = pieces;
    this.leeway = Leeway.of(pieces.problem().instance());
    this.depth = leeway.depth() / pieces.unit();
    this.checkpoint = checkpoint;
  }

  /** Empty if some part cannot be confirmed to lie within its piece. */
  Optional<ModelGeometry> of(ModelGeometry exact) {
    List<Placement> placements = pieces.layoutOf(new double[pieces.coordinates()]).placements();
    List<Outline> outlines = new ArrayList<>();
    for (Group group : pieces.groups()) {
      int first = outlines.size();
      List<Core> cores = coresOf(placements.subList(first, first + group.copies()));
      Optional<Outline> shrunk = shrunk(exact.outlines().get(first), cores);
      if (shrunk.isEmpty()) {
        return Optional.empty();
      }
      outlines.addAll(Collections.nCopies(group.copies(), shrunk.get()));
    }
    double overhang = leeway.overhang() / pieces.unit();
    // A shrunk box may pass three edges of the strip by this, and ends short of the length.
    double beyond = overhang - depth;
    double shortOfEnd = depth - leeway.drift() / pieces.unit();
    Strip own = exact.strip();
    Strip strip =
        ModelGeometry.stripFor(
            outlines,
            own.width() + 2 * beyond,
            own.margins() + (shortOfEnd - beyond),
            own.maxLength());
    // The verifier takes its tolerance off the spacing, and the two shrunk parts give it back.
    double spacing = pieces.problem().spacing() > leeway.tolerance() ? exact.spacing() : 0;
    double rounding = ROUNDING * leeway.tolerance() / pieces.unit();
    return Optional.of(new ModelGeometry(strip, outlines, spacing, overhang, rounding));
  }

  /** Pieces of one type are equal only to within rounding, so each has its say. */
  private List<Core> coresOf(List<Placement> copies) {
    Instance instance = pieces.problem().instance();
    Map<Integer, Pose> poses = new HashMap<>();
    copies.forEach(copy -> poses.put(copy.pieceId(), copy.pose()));
    List<Core> cores = new ArrayList<>();
    for (Piece piece : instance.pieces()) {
      Pose pose = poses.get(piece.id());
      if (pose != null) {
        cores.add(new Core(instance.footprintOf(piece), pose, instance.tolerance()));
      }
    }
    return cores;
  }

  private Optional<Outline> shrunk(Outline outline, List<Core> cores) {
    Point centre = new Point(outline.width() / 2, outline.height() / 2);
    List<ConvexPolygon> parts = new ArrayList<>();
    for (ConvexPolygon part : outline.parts()) {
      checkpoint.run();
      Optional<List<Point>> confirmed =
          RETREATS.stream()
              .map(retreat -> inset(part, retreat * depth))
              .filter(ring -> ring.isEmpty() || allHold(cores, ring, centre))
              .findFirst();
      if (confirmed.isEmpty()) {
        return Optional.empty();
      } else if (!confirmed.get().isEmpty()) {
        parts.add(ConvexPolygon.of(Shape.of(confirmed.get()).translated(-depth, -depth).outer()));
      }
    }
    parts.removeIf(part -> part.size() < 3);
    return Optional.of(
        new Outline(
            outline.type(), outline.width() - 2 * depth, outline.height() - 2 * depth, parts));
  }

  private boolean allHold(List<Core> cores, List<Point> ring, Point centre) {
    List<Point> part = ring.stream().map(at -> at.minus(centre).times(pieces.unit())).toList();
    return cores.stream().allMatch(core -> core.holds(part));
  }

  /** Each edge moved inwards. Nothing is left of a part that is too thin. */
  private static List<Point> inset(ConvexPolygon part, double distance) {
    List<Point> ring = part.vertices();
    for (int edge = 0; edge < part.size(); edge++) {
      HalfPlane inside = HalfPlane.inside(part, edge);
      ring = clipped(ring, new HalfPlane(inside.normal(), inside.limit() - distance));
    }
    return ring;
  }

  private static List<Point> clipped(List<Point> ring, HalfPlane kept) {
    List<Point> rest = new ArrayList<>();
    for (int k = 0; k < ring.size(); k++) {
      Point from = ring.get(k);
      Point to = ring.get((k + 1) % ring.size());
      double before = kept.excess(from);
      double after = kept.excess(to);
      if (before <= 0) {
        rest.add(from);
      }
      if (before <= 0 != after <= 0) {
        rest.add(from.plus(to.minus(from).times(before / (before - after))));
      }
    }
    return rest;
  }
}
