package org.nestbench.core;

import java.util.Map;
import java.util.OptionalInt;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/**
 * One kind of piece, in the user's own coordinates.
 *
 * @param name empty when the piece has none
 * @param extras what the file held beyond this, as JSON text by JSON pointer from the item
 * @param minQuality it may lie on zones of at least this quality; empty for on none
 * @param extra this many more copies may fill room that is left
 * @param tilt degrees by which it may turn either way from each allowed angle
 */
public record Piece(
    int id,
    String name,
    int demand,
    Shape shape,
    Rotations rotations,
    boolean allowMirror,
    Map<String, String> extras,
    OptionalInt minQuality,
    int extra,
    double tilt) {
  public Piece {
    extras = Extras.copyOf(extras);
  }

  /** A new piece without quality, extra copies or tilt. To change one, use its with-methods. */
  public Piece(
      int id,
      String name,
      int demand,
      Shape shape,
      Rotations rotations,
      boolean allowMirror,
      Map<String, String> extras) {
    this(id, name, demand, shape, rotations, allowMirror, extras, OptionalInt.empty(), 0, 0);
  }

  /** A piece without a name that may be neither turned nor mirrored. */
  public static Piece of(int id, int demand, Shape shape) {
    return new Piece(id, "", demand, shape, Rotations.NONE, false, Map.of());
  }

  /** How messages name this piece: {@code piece 3} or {@code piece 3 (lid)}. */
  public String label() {
    return "piece " + id + (name.isBlank() ? "" : " (" + name + ")");
  }

  public boolean allows(Pose pose) {
    return (allowMirror || !pose.mirror()) && rotations.allows(pose.rotation(), tilt);
  }

  /** Whether it has more poses than can be listed: any angle, or a tilt. */
  public boolean turnsFreely() {
    return rotations.any() || tilt > 0;
  }

  public Piece withId(int value) {
    return new Piece(
        value, name, demand, shape, rotations, allowMirror, extras, minQuality, extra, tilt);
  }

  public Piece withName(String value) {
    return new Piece(
        id, value, demand, shape, rotations, allowMirror, extras, minQuality, extra, tilt);
  }

  public Piece withDemand(int value) {
    return new Piece(
        id, name, value, shape, rotations, allowMirror, extras, minQuality, extra, tilt);
  }

  public Piece withShape(Shape value) {
    return new Piece(
        id, name, demand, value, rotations, allowMirror, extras, minQuality, extra, tilt);
  }

  public Piece withRotations(Rotations value) {
    return new Piece(id, name, demand, shape, value, allowMirror, extras, minQuality, extra, tilt);
  }

  public Piece withAllowMirror(boolean value) {
    return new Piece(id, name, demand, shape, rotations, value, extras, minQuality, extra, tilt);
  }

  public Piece withExtras(Map<String, String> value) {
    return new Piece(
        id, name, demand, shape, rotations, allowMirror, value, minQuality, extra, tilt);
  }

  public Piece withMinQuality(OptionalInt value) {
    return new Piece(id, name, demand, shape, rotations, allowMirror, extras, value, extra, tilt);
  }

  public Piece withExtra(int value) {
    return new Piece(
        id, name, demand, shape, rotations, allowMirror, extras, minQuality, value, tilt);
  }

  public Piece withTilt(double value) {
    return new Piece(
        id, name, demand, shape, rotations, allowMirror, extras, minQuality, extra, value);
  }
}
