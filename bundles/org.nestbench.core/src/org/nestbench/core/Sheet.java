package org.nestbench.core;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.nestbench.core.support.Region;
import org.nestbench.geometry.Shape;

/**
 * One kind of sheet, in the user's own coordinates.
 *
 * @param name empty when the sheet has none
 * @param shape its holes are defects, and may cross its edge or each other
 * @param stock how many there are; empty for no limit
 * @param cost of one; empty for its area
 * @param locked copies that may not move; a sheet that has any is used exactly once
 * @param extras what the file held beyond this, as JSON text by JSON pointer from the bin
 */
public record Sheet(
    int id,
    String name,
    Shape shape,
    OptionalInt stock,
    OptionalDouble cost,
    List<Zone> zones,
    List<Placement> locked,
    Map<String, String> extras) {
  public Sheet {
    zones = List.copyOf(zones);
    locked = List.copyOf(locked);
    extras = Extras.copyOf(extras);
  }

  /** A sheet without a name, in any number, that costs its area. */
  public static Sheet of(int id, Shape shape) {
    return new Sheet(
        id, "", shape, OptionalInt.empty(), OptionalDouble.empty(), List.of(), List.of(), Map.of());
  }

  /** How messages name this sheet: {@code sheet 3} or {@code sheet 3 (remnant)}. */
  public String label() {
    return "sheet " + id + (name.isBlank() ? "" : " (" + name + ")");
  }

  /** Without the holes. Each call works it out anew, as {@link #price()} may. */
  public double area() {
    return Region.of(shape).area();
  }

  /** The cost, or else the area. */
  public double price() {
    return cost.orElseGet(this::area);
  }

  public Sheet withName(String value) {
    return new Sheet(id, value, shape, stock, cost, zones, locked, extras);
  }

  public Sheet withShape(Shape value) {
    return new Sheet(id, name, value, stock, cost, zones, locked, extras);
  }

  public Sheet withStock(OptionalInt value) {
    return new Sheet(id, name, shape, value, cost, zones, locked, extras);
  }

  public Sheet withCost(OptionalDouble value) {
    return new Sheet(id, name, shape, stock, value, zones, locked, extras);
  }

  public Sheet withZones(List<Zone> value) {
    return new Sheet(id, name, shape, stock, cost, value, locked, extras);
  }

  public Sheet withLocked(List<Placement> value) {
    return new Sheet(id, name, shape, stock, cost, zones, value, extras);
  }
}
