package org.nestbench.search.heuristic.jigsaw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.nestbench.core.solve.Load;
import org.nestbench.core.solve.PieceType;
import org.nestbench.search.heuristic.jigsaw.Beam.Frame;

/**
 * One thread's work on one choice of sheets. A full sheet may hold pieces that another needs, so
 * each round empties some of the full ones and fills them anew together with the empty ones.
 */
final class Puzzle {
  private static final int NARROWEST = 8;
  private static final int WIDEST = 1 << 12;

  /** Limits the memory, since each state of a beam has a count for each type. */
  private static final int MOST_COUNTS = 1 << 21;

  /** What covering a whole sheet is worth on average, in edges: small pieces fit by chance. */
  private static final double AREA_MERIT = 4;

  /** The most that a piece gains because no full sheet has it. */
  private static final double LEFTOVER_MERIT = 1.5;

  /** The most that any piece gains, so that rounds differ. */
  private static final double NOISE = 0.7;

  private final List<PieceType> types;
  private final Corners corners;
  private final List<Frame> frames;
  private final Random random;
  private List<Load> full = List.of();
  private int round;
  private boolean hopeless;

  Puzzle(List<PieceType> types, Corners corners, List<Frame> frames, long seed) {
    this.types = types;
    this.corners = corners;
    this.frames = frames;
    this.random = new Random(Gap.mix(seed));
  }

  List<Load> fullSheets() {
    return full;
  }

  boolean isSolved() {
    return full.size() == frames.size();
  }

  boolean isHopeless() {
    return hopeless;
  }

  void playRound(BooleanSupplier stop) {
    round++;
    // Each doubling of the width comes half as often, so all widths get the same time.
    int widest = Math.min(WIDEST, MOST_COUNTS / types.size());
    int width = NARROWEST * Math.min(widest / NARROWEST, Integer.lowestOneBit(round));
    List<Load> kept = new ArrayList<>(full);
    Collections.shuffle(kept, random);
    int emptied = (int) Math.pow(kept.size() + 2, random.nextDouble());
    kept.subList(0, Math.min(emptied, kept.size())).clear();
    List<Frame> open = new ArrayList<>(frames);
    for (Load load : kept) {
      open.remove(open.stream().map(Frame::container).toList().indexOf(load.container()));
    }
    Collections.shuffle(open, random);
    Beam beam = new Beam(corners, open, width, drawMerits(open.get(0).area()));
    boolean whole = kept.isEmpty();
    kept.addAll(beam.fill(copiesBesides(kept), stop));
    if (kept.size() >= full.size()) {
      full = kept;
    }
    hopeless = whole && beam.wasExhaustive() && !isSolved();
  }

  private double[] drawMerits(double sheetArea) {
    double perArea = AREA_MERIT * (0.5 + random.nextDouble()) / sheetArea;
    double bonus = (full.isEmpty() ? 0 : LEFTOVER_MERIT) * random.nextDouble();
    int[] leftover = copiesBesides(full);
    double[] merits = new double[types.size()];
    for (PieceType type : types) {
      double share = (double) leftover[type.index()] / type.demand();
      merits[type.index()] = perArea * type.area() + bonus * share + NOISE * random.nextDouble();
    }
    return merits;
  }

  private int[] copiesBesides(List<Load> loads) {
    int[] left = types.stream().mapToInt(PieceType::demand).toArray();
    loads.forEach(load -> load.spots().forEach(spot -> left[spot.type()]--));
    return left;
  }
}
