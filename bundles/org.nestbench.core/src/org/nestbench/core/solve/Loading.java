package org.nestbench.core.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.PoseChoice;
import org.nestbench.core.Sheet;
import org.nestbench.core.SheetLayout;
import org.nestbench.core.solve.Load.Spot;
import org.nestbench.core.solve.TypeGroup.Member;
import org.nestbench.core.solve.TypeGroup.Stance;
import org.nestbench.core.support.Boxes;
import org.nestbench.core.support.Region;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/** Translates between a method's loads and the user's layouts. */
final class Loading {
  private record Posed(int type, int pieceId, Pose pose) {}

  /** One copy of a piece that is not locked. */
  private record Copy(int type, Member member) {}

  final List<TypeGroup> groups;
  final List<Container> containers;
  private final Instance instance;
  private final Boxes boxes = new Boxes();

  /** By the id of the sheet. */
  private final Map<Integer, Region> regions = new ConcurrentHashMap<>();

  /** The groups are those of all types, by index. */
  Loading(Instance instance, List<TypeGroup> groups) {
    this.instance = instance;
    this.groups = groups;
    this.containers = Containers.of(instance, groups);
  }

  Layout layoutOf(List<Load> loads) {
    Map<Integer, Iterator<Copy>> left = copiesBy(Copy::type);
    List<Load> all = new ArrayList<>();
    for (Container container : containers) {
      if (container.isRequired()
          && loads.stream().noneMatch(load -> load.container() == container.index())) {
        all.add(new Load(container.index(), List.of()));
      }
    }
    all.addAll(loads);
    List<Placement> onStrip = new ArrayList<>();
    List<SheetLayout> sheets = new ArrayList<>();
    for (Load load : all) {
      Container container = containers.get(load.container());
      List<Placement> placements = new ArrayList<>();
      for (Spot spot : load.spots()) {
        Member member =
            next(left, spot.type())
                .orElseThrow(
                    () -> new IllegalArgumentException("too many copies of type " + spot.type()))
                .member();
        Stance stance = member.stances().get(spot.variant());
        Variant variant = groups.get(spot.type()).variants.get(spot.variant());
        Pose pose = turned(stance.pose(), spot.turn());
        Box box =
            spot.turn() == 0
                ? new Box(0, 0, variant.width(), variant.height())
                : boxes.of(member.piece(), pose);
        Point corner = spot.turn() == 0 ? stance.corner() : new Point(box.minX(), box.minY());
        Point shift = container.origin().minus(corner);
        double x = shift.x() + within(spot.x(), box.width(), container.length());
        double y = shift.y() + within(spot.y(), box.height(), container.width());
        placements.add(new Placement(member.piece().id(), pose, x, y));
      }
      placements.addAll(lockedOn(load.container()));
      if (!instance.hasSheets()) {
        onStrip.addAll(placements);
      } else if (!placements.isEmpty()) {
        sheets.add(new SheetLayout(instance.sheets().get(load.container()).id(), placements));
      }
    }
    return new Layout(onStrip, withOffcutLast(sheets));
  }

  /** A variant that is a hair too large may be valid only if both edges share the excess. */
  double within(double position, double size, double room) {
    double breach = Math.max(-position, position + size - room);
    return size > room && breach >= instance.tolerance() ? (room - size) / 2 : position;
  }

  private static Pose turned(Pose pose, double turn) {
    return turn == 0 ? pose : new Pose(((pose.rotation() + turn) % 360 + 360) % 360, pose.mirror());
  }

  /** Spots have turns where the layout has allowed poses that are no variants. */
  Optional<List<Load>> loadsOf(Layout layout) {
    if (instance.hasSheets() ? !layout.placements().isEmpty() : !layout.sheets().isEmpty()) {
      return Optional.empty();
    }
    Map<Integer, Iterator<Copy>> left = copiesBy(copy -> copy.member().piece().id());
    Map<Posed, Spot> offsets = new HashMap<>();
    List<Integer> ids =
        instance.hasSheets() ? instance.sheets().stream().map(Sheet::id).toList() : List.of(0);
    List<Load> loads = new ArrayList<>();
    for (SheetLayout used :
        instance.hasSheets() ? layout.sheets() : List.of(new SheetLayout(0, layout.placements()))) {
      int container = ids.indexOf(used.sheetId());
      if (container < 0) {
        return Optional.empty();
      }
      Point origin = containers.get(container).origin();
      List<Spot> spots = new ArrayList<>();
      for (Placement placement : withoutLocked(used.placements(), container)) {
        Optional<Spot> offset =
            next(left, placement.pieceId())
                .map(
                    copy ->
                        offsets.computeIfAbsent(
                            new Posed(copy.type(), placement.pieceId(), placement.pose()),
                            key -> offsetOf(copy.type(), copy.member().piece(), key.pose())));
        if (offset.isEmpty() || offset.get().variant() < 0) {
          return Optional.empty();
        }
        spots.add(moved(offset.get(), placement.x() - origin.x(), placement.y() - origin.y()));
      }
      loads.add(new Load(container, spots));
    }
    return Optional.of(loads);
  }

  /** The spot of a piece that is posed but not moved; its variant is -1 if there is none. */
  Spot offsetOf(int type, Piece piece, Pose pose) {
    Shape posed = instance.footprintOf(piece).cleaned().posed(pose);
    Box box = posed.bounds();
    int variant = groups.get(type).variantOf(posed);
    if (variant >= 0 || !piece.turnsFreely() || !piece.allows(pose)) {
      return new Spot(type, variant, box.minX(), box.minY());
    }
    ToDoubleFunction<Pose> turnFrom =
        usual -> Math.IEEEremainder(pose.rotation() % 360 - usual.rotation() % 360, 360);
    return PoseChoice.fitting(piece, instance).stream()
        .filter(usual -> usual.mirror() == pose.mirror())
        .min(Comparator.comparingDouble(usual -> Math.abs(turnFrom.applyAsDouble(usual))))
        .map(
            usual ->
                new Spot(
                    type,
                    groups.get(type).variantOf(instance.footprintOf(piece).cleaned().posed(usual)),
                    box.minX(),
                    box.minY(),
                    turnFrom.applyAsDouble(usual)))
        .orElse(new Spot(type, -1, 0, 0));
  }

  static Spot moved(Spot spot, double dx, double dy) {
    return new Spot(spot.type(), spot.variant(), spot.x() + dx, spot.y() + dy, spot.turn());
  }

  /** Each lock stands for the nearest copy of its piece. */
  List<Placement> withoutLocked(List<Placement> placements, int container) {
    List<Placement> free = new ArrayList<>(placements);
    for (Placement lock : lockedOn(container)) {
      free.stream()
          .filter(placement -> placement.pieceId() == lock.pieceId())
          .min(Comparator.comparingDouble(placement -> distance(placement, lock)))
          .ifPresent(free::remove);
    }
    return free;
  }

  private double distance(Placement placement, Placement lock) {
    double turn = Math.IEEEremainder(placement.pose().rotation() - lock.pose().rotation(), 360);
    double flip = placement.pose().mirror() == lock.pose().mirror() ? 0 : 180;
    return Math.hypot(placement.x() - lock.x(), placement.y() - lock.y())
        + (Math.abs(turn) + flip) * instance.tolerance() * 1e3;
  }

  private List<Placement> lockedOn(int container) {
    return instance.hasSheets() ? instance.sheets().get(container).locked() : instance.locked();
  }

  /** Required copies come before extra ones. */
  private Map<Integer, Iterator<Copy>> copiesBy(Function<Copy, Integer> key) {
    Map<Integer, List<Copy>> lists = new HashMap<>();
    for (int type = 0; type < groups.size(); type++) {
      for (Member member : groups.get(type).members) {
        Copy copy = new Copy(type, member);
        lists
            .computeIfAbsent(key.apply(copy), any -> new ArrayList<>())
            .addAll(Collections.nCopies(member.piece().demand(), copy));
      }
    }
    Map<Integer, Iterator<Copy>> copies = new HashMap<>();
    lists.forEach((id, list) -> copies.put(id, list.iterator()));
    return copies;
  }

  private static Optional<Copy> next(Map<Integer, Iterator<Copy>> left, int key) {
    Iterator<Copy> copies = left.get(key);
    return copies != null && copies.hasNext() ? Optional.of(copies.next()) : Optional.empty();
  }

  private List<SheetLayout> withOffcutLast(List<SheetLayout> sheets) {
    if (sheets.size() < 2) {
      return sheets;
    }
    Map<Integer, Piece> pieces = instance.piecesById();
    int emptiest = 0;
    double most = 0;
    for (int k = 0; k < sheets.size(); k++) {
      SheetLayout used = sheets.get(k);
      double offcut =
          regions
              .computeIfAbsent(
                  used.sheetId(), id -> Region.of(instance.sheet(id).orElseThrow().shape()))
              .areaBeyond(boxes.endOf(used.placements(), pieces) + instance.margin());
      // Rounding must not shuffle sheets that are alike.
      if (offcut >= most * (1 - 1e-9)) {
        most = offcut;
        emptiest = k;
      }
    }
    List<SheetLayout> ordered = new ArrayList<>(sheets);
    ordered.add(ordered.remove(emptiest));
    return ordered;
  }
}
