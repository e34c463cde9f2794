package org.nestbench.core.solve;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.nestbench.core.Instance;
import org.nestbench.core.PoseChoice;
import org.nestbench.core.solve.TypeGroup.Member;
import org.nestbench.core.support.Leeway;
import org.nestbench.geometry.Shape;

/** The larger of the bounds from area and from the longest piece, for every valid layout. */
final class SimpleBound {
  /** A hole that is smaller than a piece by less than this share may be an exact fit. */
  private static final double HOLE_SLACK = 1e-3;

  /** In depths: nothing that the verifier takes off a piece lies further in. */
  private static final double MITRE = 8;

  /** The share of a sum of areas that is given up for its rounding. */
  private static final double ROUNDING = 2e-9;

  private final Instance instance;
  private final List<TypeGroup> groups;
  private final Leeway leeway;

  SimpleBound(Instance instance, List<TypeGroup> groups) {
    this.instance = instance;
    this.groups = groups;
    leeway = Leeway.of(instance);
  }

  /**
   * Between the margins.
   *
   * @param withEmptyHoles whether holes too small for any piece count as area
   */
  double length(boolean withEmptyHoles) {
    boolean hasHoles = groups.stream().anyMatch(group -> !shapeOf(group).holes().isEmpty());
    double smallest = withEmptyHoles && hasHoles ? smallestSolidArea() : 0;
    double spacing = leeway.sureOf(instance.spacing());
    double area = 0;
    double grownArea = 0;
    double longest = 0;
    for (TypeGroup group : groups) {
      Shape shape = shapeOf(group);
      double taken = Math.max(0, group.area + emptyArea(shape, smallest) - leeway.lostArea(shape));
      area += group.demand() * taken;
      // Brunn-Minkowski: no shape gains less from half the spacing all round than a disc does.
      double gain = spacing * (Math.sqrt(Math.PI * taken) + Math.PI * spacing / 4);
      grownArea += group.demand() * (taken + gain);
      longest = Math.max(longest, shortestExtentOf(group));
    }
    double width = instance.width() - 2 * instance.margin() + 2 * leeway.overhang();
    double byArea = Math.max(area / width, grownArea / (width + spacing) - spacing);
    return Math.max(longest, byArea * (1 - ROUNDING)) - leeway.overhang() - leeway.drift();
  }

  private static double shortestExtentOf(TypeGroup group) {
    double shortest = group.variants.stream().mapToDouble(Variant::width).min().orElse(0);
    double extent = 0;
    for (Member member : group.members) {
      extent =
          Math.max(
              extent,
              member.hasOtherPoses()
                  ? PoseChoice.narrowestExtent(member.piece().shape())
                  : shortest);
    }
    return extent;
  }

  /**
   * The least area that a piece needs on one side of another's wall. A neck thinner than the
   * tolerance may pass through the wall, so with such a piece it is 0.
   */
  private double smallestSolidArea() {
    double smallest = Double.POSITIVE_INFINITY;
    for (TypeGroup group : groups) {
      Geometry solid = solidOf(shapeOf(group), MITRE);
      boolean whole =
          solid.getNumGeometries() == 1 && solidOf(shapeOf(group), 1).getNumGeometries() == 1;
      smallest = Math.min(smallest, whole ? solid.getArea() : 0);
    }
    return smallest * (1 - HOLE_SLACK);
  }

  /** The holes that no piece fits into, unless a wall is so thin that one may reach in. */
  private double emptyArea(Shape shape, double smallest) {
    double area =
        shape.holes().stream()
            .mapToDouble(hole -> Shape.of(hole).area())
            .filter(hole -> hole < smallest)
            .sum();
    boolean walled =
        area > 0
            && solidOf(shape, MITRE) instanceof Polygon solid
            && solid.getNumInteriorRing() == shape.holes().size();
    return walled ? area : 0;
  }

  private Geometry solidOf(Shape shape, double depths) {
    return shape.toJts().buffer(-depths * leeway.depth(), 1);
  }

  private static Shape shapeOf(TypeGroup group) {
    return group.variants.get(0).shape();
  }
}
