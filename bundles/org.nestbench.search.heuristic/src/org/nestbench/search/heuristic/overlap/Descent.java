package org.nestbench.search.heuristic.overlap;

import static org.nestbench.search.heuristic.job.Tolerances.NOISE;
import static org.nestbench.search.heuristic.job.Tolerances.TOUCH;

import org.nestbench.search.heuristic.job.Extent;

/**
 * Moves a spot to a local minimum of the weighted overlap in a few evaluations.
 *
 * <p>Near a point, each overlap is the distance behind one line. The descent collects these lines
 * and jumps to the crossing where they promise the least cost, learning more lines from what it
 * hits there. It therefore ends in exact contact, and finds exact fits.
 */
final class Descent {
  private static final int MOST_LINES = 10;
  private static final int MOST_STEPS = 7;

  /** How far the first jump may go, in piece sizes. */
  private static final double RADIUS = 0.3;

  private final Board board;
  private final Hits hits;

  // A move (dx, dy) from the spot is behind line k by depth[k] - normal[k] . (dx, dy).
  private final double[] normalX = new double[MOST_LINES + 2];
  private final double[] normalY = new double[MOST_LINES + 2];
  private final double[] depth = new double[MOST_LINES + 2];
  private final double[] weight = new double[MOST_LINES + 2];
  private int lines;

  // The moves that stay in the strip, and the farthest one that the lines are trusted for.
  private double leastX;
  private double mostX;
  private double leastY;
  private double mostY;
  private double radius;

  private double moveX;
  private double moveY;
  private double promised;
  private double promisedSquared;

  Descent(Board board) {
    this.board = board;
    hits = new Hits(board.size());
  }

  /** Improves a spot and sets its cost. */
  void improve(int piece, Spot spot, double[] weights) {
    lines = 0;
    radius = RADIUS * board.job.kindOf(piece).size();
    board.probe(piece, spot.form, spot.x, spot.y, hits);
    spot.cost = costOfHits(weights);
    learn(weights, 0, 0, true);
    for (int step = 0; step < MOST_STEPS && spot.cost > 0 && plan(spot); step++) {
      double x = board.clampX(spot.form, spot.x + moveX);
      double y = board.clampY(spot.form, spot.y + moveY);
      board.probe(piece, spot.form, x, y, hits);
      double cost = costOfHits(weights);
      if (cost < spot.cost) {
        recentre(x - spot.x, y - spot.y);
        spot.set(spot.form, x, y, cost);
        learn(weights, 0, 0, true);
      } else if (!learn(weights, x - spot.x, y - spot.y, false)) {
        radius = 0.5 * Math.sqrt(promisedSquared);
      }
    }
  }

  private double costOfHits(double[] weights) {
    double cost = 0;
    for (int k = 0; k < hits.count; k++) {
      cost += weights[hits.others[k]] * board.loss(hits.depths[k]);
    }
    return cost;
  }

  /** Keeps the lines that the new spot is clear of; its own hits replace the others. */
  private void recentre(double dx, double dy) {
    int kept = 0;
    for (int k = 0; k < lines; k++) {
      double behind = depth[k] - normalX[k] * dx - normalY[k] * dy;
      if (behind <= TOUCH && kept + hits.count < MOST_LINES) {
        setLine(kept++, normalX[k], normalY[k], behind, weight[k]);
      }
    }
    lines = kept;
  }

  /** Adds the lines of the hits found at a move from the spot, and tells whether any was new. */
  private boolean learn(double[] weights, double dx, double dy, boolean atSpot) {
    int known = lines;
    for (int k = 0; k < hits.count && lines < MOST_LINES; k++) {
      double nx = hits.outX[k] / hits.depths[k];
      double ny = hits.outY[k] / hits.depths[k];
      double behind = hits.depths[k] + nx * dx + ny * dy;
      if (atSpot || behind <= TOUCH && !has(nx, ny, behind, known)) {
        setLine(lines++, nx, ny, behind, weights[hits.others[k]]);
      }
    }
    return lines > known;
  }

  private boolean has(double nx, double ny, double behind, int among) {
    for (int k = 0; k < among; k++) {
      if (Math.abs(depth[k] - behind) < TOUCH && nx * normalX[k] + ny * normalY[k] > 1 - 1e-9) {
        return true;
      }
    }
    return false;
  }

  private void setLine(int k, double nx, double ny, double behind, double lineWeight) {
    normalX[k] = nx;
    normalY[k] = ny;
    depth[k] = behind;
    weight[k] = lineWeight;
  }

  /** Chooses the most promising move, if there is one. */
  private boolean plan(Spot spot) {
    Extent body = board.body(spot.form);
    leastX = -body.minX() - spot.x;
    mostX = board.length - body.maxX() - spot.x;
    leastY = -body.minY() - spot.y;
    mostY = board.width - body.maxY() - spot.y;
    int all = lines;
    double wallX = -leastX < mostX ? leastX : mostX;
    if (Math.abs(wallX) < radius) {
      setLine(all++, 1, 0, wallX, 0);
    }
    double wallY = -leastY < mostY ? leastY : mostY;
    if (Math.abs(wallY) < radius) {
      setLine(all++, 0, 1, wallY, 0);
    }
    double worthwhile = spot.cost * (1 - 1e-3);
    promised = worthwhile;
    promisedSquared = 0;
    for (int a = 0; a < lines; a++) {
      if (depth[a] > TOUCH) {
        double reach = Math.min(depth[a], 0.999 * radius);
        consider(normalX[a] * reach, normalY[a] * reach);
      }
    }
    for (int a = 0; a < lines; a++) {
      for (int b = a + 1; b < all; b++) {
        double sine = normalX[a] * normalY[b] - normalY[a] * normalX[b];
        if (Math.abs(sine) > 1e-6) {
          double inverse = 1 / sine;
          consider(
              (depth[a] * normalY[b] - depth[b] * normalY[a]) * inverse,
              (depth[b] * normalX[a] - depth[a] * normalX[b]) * inverse);
        }
      }
    }
    return promised < worthwhile;
  }

  private void consider(double dx, double dy) {
    double squared = dx * dx + dy * dy;
    if (squared > radius * radius
        || dx < leastX - NOISE
        || dx > mostX + NOISE
        || dy < leastY - NOISE
        || dy > mostY + NOISE) {
      return;
    }
    double cost = 0;
    for (int k = 0; k < lines; k++) {
      double behind = depth[k] - normalX[k] * dx - normalY[k] * dy;
      cost += behind > TOUCH ? weight[k] * board.loss(behind) : 0;
    }
    if (cost < promised || cost == promised && squared < promisedSquared) {
      promised = cost;
      promisedSquared = squared;
      moveX = dx;
      moveY = dy;
    }
  }
}
