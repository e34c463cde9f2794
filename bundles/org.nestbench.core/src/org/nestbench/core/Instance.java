package org.nestbench.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nestbench.geometry.Shape;

/**
 * A nesting job as the user posed it. It may be faulty: see {@link InstanceCheck}.
 *
 * @param width the strip's fixed extent, along y; 0 on sheets, or when the file gives none
 * @param spacing the least distance between two pieces
 * @param margin the least distance from a piece to the edges of the strip or sheet, to its holes,
 *     and to the zones that bar the piece
 * @param units such as {@code mm} or {@code in}; empty when unknown
 * @param useHoles whether a piece may lie in a hole of another
 * @param extras what the file held beyond this, as JSON text by JSON pointer
 * @param sheets the kinds of sheet; none for a job on a strip
 * @param zones of the strip
 * @param locked copies on the strip that may not move; they count towards the demand
 * @param fill whether too little stock, or a piece that fits no sheet, is no error
 */
public record Instance(
    String name,
    double width,
    double spacing,
    double margin,
    String units,
    boolean useHoles,
    List<Piece> pieces,
    Map<String, String> extras,
    List<Sheet> sheets,
    List<Zone> zones,
    List<Placement> locked,
    boolean fill) {
  private static final double TOLERANCE_PER_WIDTH = 1e-7;

  public Instance {
    pieces = List.copyOf(pieces);
    extras = Extras.copyOf(extras);
    sheets = List.copyOf(sheets);
    zones = List.copyOf(zones);
    locked = List.copyOf(locked);
  }

  /** A new job on a plain strip. To change a job, use its with-methods, which keep the rest. */
  public Instance(
      String name,
      double width,
      double spacing,
      double margin,
      String units,
      boolean useHoles,
      List<Piece> pieces,
      Map<String, String> extras) {
    this(
        name, width, spacing, margin, units, useHoles, pieces, extras, List.of(), List.of(),
        List.of(), false);
  }

  /** An instance without spacing, margin or units. */
  public static Instance of(String name, double width, List<Piece> pieces) {
    return new Instance(name, width, 0, 0, "", true, pieces, Map.of());
  }

  public boolean hasSheets() {
    return !sheets.isEmpty();
  }

  public Optional<Sheet> sheet(int id) {
    return sheets.stream().filter(sheet -> sheet.id() == id).findFirst();
  }

  /** How many copies of each piece, by id, are locked on the strip or on any sheet. */
  public Map<Integer, Integer> lockedCounts() {
    List<SheetLayout> onSheets =
        sheets.stream().map(sheet -> new SheetLayout(sheet.id(), sheet.locked())).toList();
    return new Layout(locked, onSheets).counts();
  }

  /** The number of pieces to place, without extra copies. */
  public long copies() {
    return pieces.stream().mapToLong(Piece::demand).sum();
  }

  /** The area of all copies, without their holes. */
  public double area() {
    return pieces.stream().mapToDouble(piece -> piece.demand() * piece.shape().area()).sum();
  }

  /** The share of a strip of this length that the pieces cover. */
  public double densityAt(double length) {
    return length > 0 ? area() / (length * width) : 0;
  }

  /**
   * The deepest overlap, or breach of strip, spacing or margin, that a valid layout may have. Each
   * sheet has its own, by its extent along y; this is at least the largest.
   */
  public double tolerance() {
    return toleranceAt(
        sheets.stream().mapToDouble(sheet -> sheet.shape().bounds().height()).max().orElse(width));
  }

  static double toleranceAt(double width) {
    return TOLERANCE_PER_WIDTH * width;
  }

  /** The region that a piece keeps to itself: its shape, with holes filled if they are barred. */
  public Shape footprintOf(Piece piece) {
    return useHoles ? piece.shape() : piece.shape().withoutHoles();
  }

  /** A new map on each call. */
  public Map<Integer, Piece> piecesById() {
    Map<Integer, Piece> byId = new HashMap<>();
    pieces.forEach(piece -> byId.put(piece.id(), piece));
    return byId;
  }

  /** The same job with these angles for every piece. */
  public Instance withRotations(Rotations rotations) {
    return withPieces(pieces.stream().map(piece -> piece.withRotations(rotations)).toList());
  }

  /** The same job with every piece at 0 degrees, unmirrored. */
  public Instance withoutRotation() {
    return withPieces(
            pieces.stream().map(piece -> piece.withAllowMirror(false).withTilt(0)).toList())
        .withRotations(Rotations.NONE);
  }

  public Instance withName(String value) {
    return new Instance(
        value, width, spacing, margin, units, useHoles, pieces, extras, sheets, zones, locked,
        fill);
  }

  public Instance withWidth(double value) {
    return new Instance(
        name, value, spacing, margin, units, useHoles, pieces, extras, sheets, zones, locked, fill);
  }

  public Instance withSpacing(double value) {
    return new Instance(
        name, width, value, margin, units, useHoles, pieces, extras, sheets, zones, locked, fill);
  }

  public Instance withMargin(double value) {
    return new Instance(
        name, width, spacing, value, units, useHoles, pieces, extras, sheets, zones, locked, fill);
  }

  public Instance withUnits(String value) {
    return new Instance(
        name, width, spacing, margin, value, useHoles, pieces, extras, sheets, zones, locked, fill);
  }

  public Instance withUseHoles(boolean value) {
    return new Instance(
        name, width, spacing, margin, units, value, pieces, extras, sheets, zones, locked, fill);
  }

  public Instance withPieces(List<Piece> value) {
    return new Instance(
        name, width, spacing, margin, units, useHoles, value, extras, sheets, zones, locked, fill);
  }

  public Instance withExtras(Map<String, String> value) {
    return new Instance(
        name, width, spacing, margin, units, useHoles, pieces, value, sheets, zones, locked, fill);
  }

  public Instance withSheets(List<Sheet> value) {
    return new Instance(
        name, width, spacing, margin, units, useHoles, pieces, extras, value, zones, locked, fill);
  }

  public Instance withZones(List<Zone> value) {
    return new Instance(
        name, width, spacing, margin, units, useHoles, pieces, extras, sheets, value, locked, fill);
  }

  public Instance withLocked(List<Placement> value) {
    return new Instance(
        name, width, spacing, margin, units, useHoles, pieces, extras, sheets, zones, value, fill);
  }

  public Instance withFill(boolean value) {
    return new Instance(
        name, width, spacing, margin, units, useHoles, pieces, extras, sheets, zones, locked,
        value);
  }
}
