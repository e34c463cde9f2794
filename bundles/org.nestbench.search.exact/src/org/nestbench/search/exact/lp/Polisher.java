package org.nestbench.search.exact.lp;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nestbench.core.Layout;
import org.nestbench.core.solve.Obstacle;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Position;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.Variant;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Decomposition;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.cells.Shrunk;

/**
 * Turns an arrangement of shrunk pieces into a layout of whole ones. They may overlap, within the
 * tolerance, only if the fit needs it, and then by about as little as will do.
 */
public final class Polisher {
  /** Of the verifier's tolerance. */
  private static final double[] SHARES = {0, 1e-4, 0.01, 0.1, 0.3, 0.6, 0.8, 0.9, 0.99};

  private final Problem problem;
  private final SearchModel model;
  private final SolveContext context;
  private final List<Map<Variant, List<ConvexPolygon>>> partsByShare = new ArrayList<>();
  private final Map<Obstacle, ContactLp.Fixed> obstacles = new IdentityHashMap<>();

  public Polisher(Problem problem, SearchModel model, SolveContext context) {
    this.problem = problem;
    this.model = model;
    this.context = context;
  }

  /**
   * Offers the run what comes of an arrangement of all pieces.
   *
   * @param leastGain the share of the length that more overlap must save
   */
  public void offer(Arrangement arrangement, double leastGain) {
    double shortest = model.tables.lengthOf(arrangement.length());
    for (int level = 0; level < SHARES.length; level++) {
      double toBeat = context.bestLength() * (level == 0 ? 1 : 1 - leastGain);
      if (shortest >= toBeat) {
        return;
      }
      Optional<Layout> layout = layoutAt(level, arrangement);
      if (layout.isPresent() && layout.get().length(problem.instance()) < toBeat) {
        context.offer(layout.get());
      }
    }
  }

  private Optional<Layout> layoutAt(int level, Arrangement arrangement) {
    double scale = model.tables.scale;
    double edge = scale * SHARES[level] * problem.instance().tolerance();
    double origin = scale * model.tables.allowance.edge();
    if (level == partsByShare.size()) {
      partsByShare.add(new IdentityHashMap<>());
    }
    List<ContactLp.Body> bodies = new ArrayList<>();
    for (int point = model.firstCopy; point < model.points; point++) {
      Variant variant = model.typeOf(point).variants().get(arrangement.poses()[point]);
      Point half = new Point(variant.width(), variant.height()).times(scale / 2);
      Point centre =
          new Point(
              arrangement.at()[2 * point] - half.x() - origin,
              arrangement.at()[2 * point + 1] - origin);
      List<ConvexPolygon> parts =
          partsByShare
              .get(level)
              .computeIfAbsent(
                  variant,
                  key -> Shrunk.partsOf(key.shape(), scale, edge / 2, Shrunk.Use.LAYOUT, false));
      List<ContactLp.Fixed> barring = new ArrayList<>();
      for (Obstacle obstacle : problem.containers().get(0).obstacles()) {
        if (obstacle.bars(model.typeOf(point).index())) {
          barring.add(obstacles.computeIfAbsent(obstacle, key -> fixed(key, scale)));
        }
      }
      bodies.add(new ContactLp.Body(centre, half, parts, barring));
    }
    return new ContactLp(bodies, scale * problem.width(), edge, scale * problem.spacing())
        .solve()
        .map(centres -> layoutOf(arrangement.poses(), centres));
  }

  private static ContactLp.Fixed fixed(Obstacle obstacle, double scale) {
    Shape shape = obstacle.shape().scaled(scale);
    return new ContactLp.Fixed(
        Decomposition.MERGED_TRIANGLES.partsOf(shape), scale * obstacle.clearance());
  }

  private Layout layoutOf(int[] poses, List<Point> centres) {
    List<Position> positions = new ArrayList<>();
    for (PieceType type : problem.types()) {
      for (int point = model.firstCopy; point < model.points; point++) {
        if (model.typeOf(point) == type) {
          Variant variant = type.variants().get(poses[point]);
          Point centre = centres.get(point - model.firstCopy).times(1 / model.tables.scale);
          positions.add(
              new Position(
                  poses[point],
                  centre.x() - variant.width() / 2,
                  centre.y() - variant.height() / 2));
        }
      }
    }
    return problem.layoutOf(positions);
  }
}
