package org.nestbench.search.exact.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.nestbench.certificate.Core;
import org.nestbench.certificate.Grid;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.solve.Obstacle;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Variant;
import org.nestbench.core.support.Leeway;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/**
 * A strip's zones and locked pieces, as one more point that never moves. It lies where the locked
 * pieces end, so that they count towards the length.
 */
final class Ground {
  /** In tolerances: a locked piece's rim, and how far it may lie from its place. */
  private static final double LOCKED_RIM = 2;

  /** In the search's unit: nothing beyond this can touch a piece. */
  private static final Box NEAR = new Box(-8, -8, 10, 10);

  /** In the search's unit and coordinates. */
  final Point place;

  private final Problem problem;
  private final CellTables tables;
  private final List<Obstacle> obstacles;

  /** How far the verifier lets a locked piece shrink, move and turn about its own origin. */
  private final double lockedRim;

  private final Map<Obstacle, List<ConvexPolygon>> parts = new IdentityHashMap<>();

  Ground(Problem problem, CellTables tables) {
    this.problem = problem;
    this.tables = tables;
    obstacles = problem.containers().get(0).obstacles();
    Instance job = problem.instance();
    lockedRim =
        tables.allowance.relaxes() ? LOCKED_RIM * job.tolerance() + Leeway.swingOfLocked(job) : 0;
    double end = 0;
    for (Obstacle obstacle : obstacles) {
      end = obstacle.locked() ? Math.max(end, obstacle.shape().bounds().maxX() - lockedRim) : end;
    }
    place = new Point(Grid.down(tables.scale * end), Grid.down(tables.width / 2));
  }

  /** The cells of a variant among the obstacles that bar its type. */
  List<Table> cellsOf(PieceType type, Variant variant) {
    Allowance allowance = tables.allowance;
    List<ConvexPolygon> barring = new ArrayList<>();
    List<Double> clearances = new ArrayList<>();
    for (Obstacle obstacle : obstacles) {
      if (obstacle.bars(type.index())) {
        List<ConvexPolygon> own = parts.computeIfAbsent(obstacle, this::partsOf);
        // The verifier ignores a clearance within its tolerance.
        boolean ignored = allowance.relaxes() && obstacle.clearance() <= allowance.edge();
        barring.addAll(own);
        clearances.addAll(Collections.nCopies(own.size(), ignored ? 0 : obstacle.clearance()));
      }
    }
    Point half = new Point(Grid.down(place.x() / 2), place.y());
    // Against a zone, all of the tolerance comes off the piece.
    List<ConvexPolygon> piece = confirmedParts(variant.shape(), 2 * allowance.depth());
    return new CellCutter(
            tables,
            Silhouette.of(barring, clearances, half, place.times(-1)),
            Silhouette.of(variant, piece, tables))
        .cut(List.of());
  }

  /** In the search's coordinates. A zone may reach far past the strip, and is cut off. */
  private List<ConvexPolygon> partsOf(Obstacle obstacle) {
    Box box = obstacle.shape().bounds();
    double edge = tables.allowance.edge();
    Point centre =
        new Point(box.minX() + box.width() / 2 + edge, box.minY() + box.height() / 2 + edge);
    ConvexPolygon move = ConvexPolygon.of(List.of(centre.times(tables.scale)));
    Geometry near = Shape.of(NEAR.corners()).toJts();
    List<ConvexPolygon> placed = new ArrayList<>();
    for (ConvexPolygon part : confirmedParts(obstacle.shape(), obstacle.locked() ? lockedRim : 0)) {
      Geometry within = Shape.of(part.plus(move).vertices()).toJts().intersection(near);
      List<Point> corners = new ArrayList<>();
      Arrays.stream(within.getCoordinates()).forEach(at -> corners.add(new Point(at.x, at.y)));
      if (!corners.isEmpty()) {
        placed.add(ConvexPolygon.of(corners));
      }
    }
    return placed;
  }

  /** Round the centre of the shape's box, and for a bound checked to lie inside a rim. */
  private List<ConvexPolygon> confirmedParts(Shape shape, double rim) {
    double scale = tables.scale;
    double checked = rim + Tolerances.CELL / scale;
    if (!tables.allowance.relaxes()) {
      return Shrunk.partsOf(shape, scale, scale * checked, Shrunk.Use.LAYOUT, false);
    }
    Core core = new Core(shape, Pose.IDENTITY, 2 * checked);
    Instance alone = Instance.of("", problem.instance().width(), List.of(Piece.of(0, 1, shape)));
    double depth = 1.05 * checked + Leeway.of(alone).drift();
    for (Shrunk.Use use : List.of(Shrunk.Use.BOUND, Shrunk.Use.CAREFUL_BOUND)) {
      List<ConvexPolygon> found = Shrunk.partsOf(shape, scale, scale * depth, use, false);
      if (found.stream()
          .allMatch(
              part -> core.holds(part.vertices().stream().map(p -> p.times(1 / scale)).toList()))) {
        return found;
      }
    }
    tables.fail("a convex part does not lie within its piece or zone");
    return List.of();
  }
}
