package org.nestbench.core.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.InstanceCheck;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.solve.TypeGroup.Member;
import org.nestbench.core.solve.TypeGroup.Stance;
import org.nestbench.core.support.Leeway;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/**
 * A valid instance as methods want it: equal pieces merged into types, each pose worked out as a
 * variant at the origin, and the margins taken off the strip. Units are the user's. What is left to
 * a method is {@link #spacing()} and the choice of variants. A method that supports more than a
 * plain strip works with {@link #containers()} and {@link Load}s.
 */
public final class Problem {
  /** Only pieces whose areas agree to this share are compared. */
  private static final double SAME_AREA = 1e-7;

  private record Posed(int pieceId, Pose pose) {}

  private final Instance instance;
  private final List<TypeGroup> groups;
  private final List<PieceType> types = new ArrayList<>();
  private final List<PieceType> copies = new ArrayList<>();

  private final List<PieceType> fillers = new ArrayList<>();
  final Loading loading;

  private Problem(Instance instance) {
    this.instance = instance;
    Map<Integer, Integer> locked = instance.lockedCounts();
    ToIntFunction<Piece> open = piece -> piece.demand() - locked.getOrDefault(piece.id(), 0);
    this.groups = groupsOf(instance, open);
    for (TypeGroup group : groups) {
      PieceType type = new PieceType(types.size(), group.demand(), group.area, group.variants);
      types.add(type);
      copies.addAll(Collections.nCopies(type.demand(), type));
    }
    List<TypeGroup> all = new ArrayList<>(groups);
    for (TypeGroup group :
        groupsOf(instance, piece -> piece.extra() + Math.min(0, open.applyAsInt(piece)))) {
      fillers.add(new PieceType(all.size(), group.demand(), group.area, group.variants));
      all.add(group);
    }
    this.loading = new Loading(instance, all);
  }

  /** Refuses an instance that has faults. */
  public static Problem of(Instance instance) throws InputException {
    InstanceCheck.require(instance);
    return new Problem(instance);
  }

  public Instance instance() {
    return instance;
  }

  /**
   * The strip's width between the margins. A variant may exceed it, within the tolerance. Not a
   * number on sheets.
   */
  public double width() {
    return instance.hasSheets() ? Double.NaN : instance.width() - 2 * instance.margin();
  }

  public double spacing() {
    return instance.spacing();
  }

  /** The strip alone, or each kind of sheet in the instance's order. */
  public List<Container> containers() {
    return loading.containers;
  }

  /** The extra copies, by falling area. Their indexes follow those of {@link #types()}. */
  public List<PieceType> fillers() {
    return Collections.unmodifiableList(fillers);
  }

  /** One of the types or of the fillers. */
  public PieceType type(int index) {
    return index < types.size() ? types.get(index) : fillers.get(index - types.size());
  }

  /**
   * The user's layout, with the locked pieces and their sheets added, and without empty sheets. The
   * sheet with the offcut comes last. A strip takes one load. Copies may be missing.
   */
  public Layout layoutOfLoads(List<Load> loads) {
    return loading.layoutOf(loads);
  }

  /**
   * The inverse of {@link #layoutOfLoads}, for a layout that need not be valid. Empty if it has a
   * sheet or a copy that the job lacks, or a pose matches no variant.
   */
  public Optional<List<Load>> loadsOf(Layout layout) {
    return turnedLoadsOf(layout)
        .filter(
            loads ->
                loads.stream().flatMap(load -> load.spots().stream()).allMatch(s -> s.turn() == 0));
  }

  /** Like {@link #loadsOf}, but a piece that turns freely may have any pose that it allows. */
  public Optional<List<Load>> turnedLoadsOf(Layout layout) {
    return loading.loadsOf(layout);
  }

  /** The required copies that are not locked, by falling area; without any that fit no sheet. */
  public List<PieceType> types() {
    return Collections.unmodifiableList(types);
  }

  /** The type of each copy to place, by falling area, with the copies of a type in a row. */
  public List<PieceType> copies() {
    return Collections.unmodifiableList(copies);
  }

  /** The user's pieces that a type stands for; their demands are their copies in it. */
  public List<Piece> piecesOf(PieceType type) {
    return loading.groups.get(type.index()).members.stream().map(Member::piece).toList();
  }

  /**
   * False when a valid layout may have a pose that no variant stands for, as when a piece may take
   * any angle or a tilt: a bound over the variants then proves nothing.
   */
  public boolean coversAllPoses() {
    return groups.stream().allMatch(this::coversAllPoses);
  }

  boolean coversAllPoses(TypeGroup group) {
    return group.members.stream()
        .noneMatch(member -> member.hasOtherPoses() || hidesHoles(member.piece()));
  }

  /** Holes that are barred to pieces may still lie over a zone or a hole of the sheet. */
  private boolean hidesHoles(Piece piece) {
    return !instance.useHoles()
        && !piece.shape().holes().isEmpty()
        && containers().stream()
            .flatMap(kind -> kind.obstacles().stream())
            .anyMatch(obstacle -> !obstacle.locked());
  }

  /** The instance's length for a length between the margins. */
  public double withMargins(double innerLength) {
    return innerLength + 2 * instance.margin();
  }

  /** The length between the margins for a length of the instance. */
  public double withoutMargins(double length) {
    return length - 2 * instance.margin();
  }

  /** The larger of the area bound and the longest piece, with margins. It holds for any angle. */
  public double simpleBound() {
    return simpleBound(true);
  }

  double simpleBound(boolean withEmptyHoles) {
    double locked =
        instance.locked().isEmpty()
            ? 0
            : new Layout(instance.locked()).length(instance)
                - 2 * Leeway.of(instance).overhang()
                - Leeway.swingOfLocked(instance);
    return Math.max(
        Math.max(0, locked), withMargins(new SimpleBound(instance, groups).length(withEmptyHoles)));
  }

  /** The user's layout for one position per copy, in the order of {@link #copies()}. */
  public Layout layoutOf(List<Position> positions) {
    if (positions.size() != copies.size()) {
      throw new IllegalArgumentException(
          positions.size() + " positions for " + copies.size() + " copies");
    }
    List<Placement> placements = new ArrayList<>(positions.size());
    for (TypeGroup group : groups) {
      for (Member member : group.members) {
        for (int copy = 0; copy < member.piece().demand(); copy++) {
          Position position = positions.get(placements.size());
          Stance stance = member.stances().get(position.variant());
          double x = position.x() + instance.margin() - stance.corner().x();
          double height = group.variants.get(position.variant()).height();
          double inner = loading.within(position.y(), height, width());
          double y = inner + instance.margin() - stance.corner().y();
          placements.add(new Placement(member.piece().id(), stance.pose(), x, y));
        }
      }
    }
    placements.addAll(instance.locked());
    return new Layout(placements);
  }

  /**
   * The inverse of {@link #layoutOf}, for a layout that need not be valid. Empty if its copies are
   * not those demanded, or a pose matches no variant.
   */
  public Optional<List<Position>> positionsOf(Layout layout) {
    Map<Integer, List<Placement>> byPiece = new HashMap<>();
    List<Placement> free = loading.withoutLocked(layout.placements(), 0);
    for (Placement placement : free) {
      byPiece.computeIfAbsent(placement.pieceId(), id -> new ArrayList<>()).add(placement);
    }
    Map<Posed, Position> offsets = new HashMap<>();
    List<Position> positions = new ArrayList<>();
    for (TypeGroup group : groups) {
      for (Member member : group.members) {
        Piece piece = member.piece();
        List<Placement> placements = byPiece.getOrDefault(piece.id(), List.of());
        for (Placement placement : placements) {
          Position offset =
              offsets.computeIfAbsent(
                  new Posed(piece.id(), placement.pose()),
                  key -> offsetOf(group, piece, key.pose()));
          if (offset.variant() < 0 || placements.size() != piece.demand()) {
            return Optional.empty();
          }
          positions.add(
              new Position(
                  offset.variant(), placement.x() + offset.x(), placement.y() + offset.y()));
        }
      }
    }
    boolean whole = positions.size() == copies.size() && free.size() == copies.size();
    return whole ? Optional.of(positions) : Optional.empty();
  }

  /** The position of a piece that is posed but not moved. */
  private Position offsetOf(TypeGroup group, Piece piece, Pose pose) {
    Shape posed = instance.footprintOf(piece).cleaned().posed(pose);
    Point corner = posed.bounds().corners().get(0);
    double margin = instance.margin();
    return new Position(group.variantOf(posed), corner.x() - margin, corner.y() - margin);
  }

  private static List<TypeGroup> groupsOf(Instance instance, ToIntFunction<Piece> copiesOf) {
    List<TypeGroup> singles = new ArrayList<>();
    for (Piece piece : instance.pieces()) {
      if (copiesOf.applyAsInt(piece) > 0) {
        singles.add(new TypeGroup(piece.withDemand(copiesOf.applyAsInt(piece)), instance));
      }
    }
    singles.removeIf(single -> single.variants.isEmpty());
    singles.sort(Comparator.comparingDouble(group -> -group.area));
    List<TypeGroup> groups = new ArrayList<>();
    for (TypeGroup single : singles) {
      boolean absorbed = false;
      for (int i = groups.size() - 1;
          !absorbed && i >= 0 && groups.get(i).area <= single.area * (1 + SAME_AREA);
          i--) {
        absorbed = groups.get(i).absorb(single);
      }
      if (!absorbed) {
        groups.add(single);
      }
    }
    return groups;
  }
}
