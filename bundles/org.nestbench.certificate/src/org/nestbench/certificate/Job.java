package org.nestbench.certificate;

import java.util.ArrayList;
import java.util.List;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Pose;

/** The verifier's rule for one valid instance, in the user's units. */
public record Job(Instance instance) {
  /** The share of a sum of areas that is given up for its rounding. */
  static final double ROUNDING = 1e-9;

  /** The room for the pieces' boxes across the strip. */
  double width() {
    return instance.width() - 2 * instance.margin() + 2 * instance.tolerance();
  }

  /** The room for the pieces' boxes along a strip of some length. */
  double lengthWithin(double length) {
    return length - 2 * instance.margin() + instance.tolerance();
  }

  List<Piece> pieces() {
    return instance.pieces().stream().filter(piece -> piece.demand() > 0).toList();
  }

  /** One for each listed pose in which the piece may fit across the strip. */
  List<Core> coresOf(Piece piece) {
    List<Core> cores = new ArrayList<>();
    for (double angle : piece.rotations().listed()) {
      for (int mirror = 0; mirror <= (piece.allowMirror() ? 1 : 0); mirror++) {
        Pose pose = new Pose(angle, mirror == 1);
        Core core = new Core(instance.footprintOf(piece), pose, instance.tolerance());
        if (core.outline.bounds().height() - 2 * core.drift <= width()) {
          cores.add(core);
        }
      }
    }
    return cores;
  }

  /** The larger of the bounds from the longest piece and from area. */
  double simpleBound() {
    double longest = 0;
    double area = 0;
    double drift = 0;
    for (Piece piece : pieces()) {
      double shortest = Double.POSITIVE_INFINITY;
      double smallest = Double.POSITIVE_INFINITY;
      for (Core core : coresOf(piece)) {
        Box box = core.outline.bounds();
        shortest = Math.min(shortest, box.width() - 2 * core.drift);
        smallest = Math.min(smallest, core.outline.area() - core.lostArea());
        drift = Math.max(drift, core.drift);
      }
      longest = Math.max(longest, shortest);
      area += piece.demand() * Math.max(0, smallest);
    }
    double byArea = area * (1 - ROUNDING) / (width() + 2 * drift) - 2 * drift;
    return Math.max(longest, byArea) - lengthWithin(0);
  }
}
