package org.nestbench.core.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.InstanceCheck;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.solve.TypeGroup.Member;
import org.nestbench.core.solve.TypeGroup.Stance;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/**
 * A valid instance as methods want it: equal pieces merged into types, each pose worked out as a
 * variant at the origin, and the margins taken off the strip. Units are the user's. What is left to
 * a method is {@link #spacing()} and the choice of variants.
 */
public final class Problem {
  /** Only pieces whose areas agree to this share are compared. */
  private static final double SAME_AREA = 1e-7;

  private record Posed(int pieceId, Pose pose) {}

  private final Instance instance;
  private final List<TypeGroup> groups;
  private final List<PieceType> types = new ArrayList<>();
  private final List<PieceType> copies = new ArrayList<>();

  private Problem(Instance instance) {
    this.instance = instance;
    this.groups = groupsOf(instance);
    for (TypeGroup group : groups) {
      PieceType type = new PieceType(types.size(), group.demand(), group.area, group.variants);
      types.add(type);
      copies.addAll(Collections.nCopies(type.demand(), type));
    }
  }

  /** Refuses an instance that has faults. */
  public static Problem of(Instance instance) throws InputException {
    InstanceCheck.require(instance);
    return new Problem(instance);
  }

  public Instance instance() {
    return instance;
  }

  /** The strip's width between the margins. A variant may exceed it, within the tolerance. */
  public double width() {
    return instance.width() - 2 * instance.margin();
  }

  public double spacing() {
    return instance.spacing();
  }

  /** By falling area. */
  public List<PieceType> types() {
    return Collections.unmodifiableList(types);
  }

  /** The type of each copy to place, by falling area, with the copies of a type in a row. */
  public List<PieceType> copies() {
    return Collections.unmodifiableList(copies);
  }

  /** The user's pieces that a type stands for. */
  public List<Piece> piecesOf(PieceType type) {
    return groups.get(type.index()).members.stream().map(Member::piece).toList();
  }

  /**
   * False when a valid layout may have a pose that no variant stands for, as when a piece may take
   * any angle: a bound over the variants then proves nothing.
   */
  public boolean coversAllPoses() {
    return groups.stream()
        .flatMap(group -> group.members.stream())
        .noneMatch(Member::hasOtherPoses);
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
    return Math.max(0, withMargins(new SimpleBound(instance, groups).length(withEmptyHoles)));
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
          // A variant that is a hair too tall is valid only if both edges share the excess.
          double inner = height > width() ? (width() - height) / 2 : position.y();
          double y = inner + instance.margin() - stance.corner().y();
          placements.add(new Placement(member.piece().id(), stance.pose(), x, y));
        }
      }
    }
    return new Layout(placements);
  }

  /**
   * The inverse of {@link #layoutOf}, for a layout that need not be valid. Empty if its copies are
   * not those demanded, or a pose matches no variant.
   */
  public Optional<List<Position>> positionsOf(Layout layout) {
    Map<Integer, List<Placement>> byPiece = new HashMap<>();
    for (Placement placement : layout.placements()) {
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
    boolean whole =
        positions.size() == copies.size() && layout.placements().size() == copies.size();
    return whole ? Optional.of(positions) : Optional.empty();
  }

  /** The position of a piece that is posed but not moved. */
  private Position offsetOf(TypeGroup group, Piece piece, Pose pose) {
    Shape posed = instance.footprintOf(piece).cleaned().posed(pose);
    Point corner = posed.bounds().corners().get(0);
    double margin = instance.margin();
    return new Position(group.variantOf(posed), corner.x() - margin, corner.y() - margin);
  }

  private static List<TypeGroup> groupsOf(Instance instance) {
    List<TypeGroup> singles = new ArrayList<>();
    for (Piece piece : instance.pieces()) {
      if (piece.demand() > 0) {
        singles.add(new TypeGroup(piece, instance));
      }
    }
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
