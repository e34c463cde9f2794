package org.nestbench.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nestbench.core.support.Region;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Shape;

/** The strip or one kind of sheet, prepared for the verifier. */
final class Ground {
  /** A zone or, without one, a part of the box that is no material. */
  record Barrier(String label, Optional<Zone> zone, Body body) {
    boolean bars(Piece piece) {
      return zone.isEmpty() || zone.get().bars(piece);
    }
  }

  /** The word for it in messages. */
  final String noun;

  final Box box;
  final double tolerance;
  final List<Placement> locked;
  final List<Barrier> barriers = new ArrayList<>();

  private Ground(String noun, Box box, List<Zone> zones, List<Placement> locked) {
    this.noun = noun;
    this.box = box;
    this.tolerance = Instance.toleranceAt(box.height());
    this.locked = locked;
    for (int i = 0; i < zones.size(); i++) {
      Zone zone = zones.get(i);
      String label = "zone " + i + " (quality " + zone.quality() + ")";
      barriers.add(new Barrier(label, Optional.of(zone), new Body(zone.shape().cleaned(), 0)));
    }
  }

  static Ground ofStrip(Instance instance) {
    Box box = new Box(0, 0, Double.POSITIVE_INFINITY, instance.width());
    return new Ground("strip", box, instance.zones(), instance.locked());
  }

  static Ground of(Sheet sheet) {
    Region region = Region.of(sheet.shape());
    Ground ground = new Ground("sheet", region.bounds(), sheet.zones(), sheet.locked());
    for (Shape gap : region.gaps()) {
      ground.barriers.add(
          new Barrier("a hole or the edge of the sheet", Optional.empty(), new Body(gap, 0)));
    }
    return ground;
  }
}
