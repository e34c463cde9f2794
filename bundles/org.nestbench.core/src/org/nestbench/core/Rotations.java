package org.nestbench.core;

import java.util.ArrayList;
import java.util.List;

/**
 * The angles at which a piece may be placed, in degrees counter-clockwise.
 *
 * @param any whether every angle is allowed; the list is then empty
 * @param angles the allowed angles as the user gave them; an empty list allows 0 alone
 */
public record Rotations(boolean any, List<Double> angles) {
  public static final Rotations NONE = of(0);
  public static final Rotations ANY = new Rotations(true, List.of());

  private static final double SAME_ANGLE = 1e-6;

  public Rotations {
    angles = any ? List.of() : List.copyOf(angles);
  }

  public static Rotations of(double... angles) {
    List<Double> list = new ArrayList<>();
    for (double angle : angles) {
      list.add(angle);
    }
    return new Rotations(false, list);
  }

  /** Compares modulo 360. */
  public boolean allows(double rotation) {
    return allows(rotation, 0);
  }

  boolean allows(double rotation, double tilt) {
    return any
        || listed().stream()
            .anyMatch(
                angle ->
                    Math.abs(Math.IEEEremainder(rotation % 360 - angle % 360, 360))
                        < tilt + SAME_ANGLE);
  }

  /** The angles, or 0 alone when none is listed. */
  public List<Double> listed() {
    return angles.isEmpty() ? List.of(0.0) : angles;
  }
}
