package org.nestbench.io.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.nestbench.core.wording.Setting;
import org.nestbench.geometry.Point;

/** Sorts nested loops into outlines and holes, and gives each open line to the part it lies on. */
final class Parts {
  /** What holds just inside a loop: the part it belongs to, and whether there is material. */
  private record Inside(Part part, boolean solid, int winding) {}

  private final Map<Loop, Inside> insides = new HashMap<>();
  private final List<Part> parts = new ArrayList<>();
  private final Set<Part> orphans = new HashSet<>();
  private final Nesting nesting;
  private final Precision precision;
  private final Findings findings;

  Parts(Nesting nesting, Frames.Choice frame, Precision precision, Findings findings) {
    this.nesting = nesting;
    this.precision = precision;
    this.findings = findings;
    List<Loop> loops = nesting.loops();
    Set<Loop> frames = new HashSet<>(Frames.toDrop(loops, frame, findings));
    for (Loop loop : loops) {
      if (!frames.contains(loop)) {
        insides.put(loop, place(loop));
      }
    }
  }

  /** In the order of the file. */
  List<Part> all() {
    return parts.stream()
        .filter(part -> !orphans.contains(part))
        .sorted(Comparator.comparingInt(part -> part.outline.chain.order()))
        .toList();
  }

  private Inside place(Loop loop) {
    Loop parent = loop.parent;
    Inside around = parent == null ? null : insideOf(parent);
    if (parent == null || around == null) {
      return newPart(loop, loop.sense);
    }
    int fill = loop.chain.fill();
    int before = fill != 0 && fill == parent.chain.fill() ? around.winding : 0;
    int winding = before + loop.sense;
    if (around.solid && (loop.crossing || before != 0 && winding != 0)) {
      addMark(around.part, loop.chain, loop.crossing);
      return new Inside(around.part, true, winding);
    }
    if (around.solid || loop.crossing) {
      around.part.holes.add(loop);
      return new Inside(around.part, false, winding);
    }
    return newPart(loop, winding);
  }

  private @Nullable Inside insideOf(Loop loop) {
    return insides.get(loop);
  }

  private Inside newPart(Loop loop, int winding) {
    if (loop.overlapping) {
      findings.add("outlines that overlap are read as separate pieces: at %s", loop.chain.start());
    }
    Part part = new Part(loop);
    parts.add(part);
    return new Inside(part, true, winding);
  }

  private void addMark(Part part, Chain mark, boolean overhangs) {
    part.marks.add(mark);
    if (overhangs) {
      part.overhangs.add(mark);
      findings.add(
          "curves that cross the edge of a piece move with it, and room is kept for them: at %s",
          mark.start());
    }
  }

  /**
   * Places a line that is known to be engraving, or else one that did not close.
   *
   * @return false if it is left out
   */
  boolean addLine(Chain chain, boolean engraving) {
    List<Point> line =
        Flattener.along(chain.segments(), precision.standardTolerance(chain.box().maxExtent()));
    Envelope box = Points.box(line);
    box.expandBy(precision.gap());
    List<Loop> near = nesting.near(box);
    if (!engraving
        && near.stream().anyMatch(l -> l.edges.isFollowedBy(line, l.slack + precision.gap()))) {
      return true; // A doubled line.
    }
    boolean nearlyClosed = !engraving && chain.gap() < 0.4 * Points.length(line);
    for (Loop loop : near) {
      Inside inside = insideOf(loop);
      if (inside == null || !inside.solid && !loop.box.contains(Points.box(line))) {
        continue;
      }
      Loop.Count count = loop.count(line);
      if (count.outside() == 0 && count.inside() > 0 && !inside.solid) {
        break; // It lies on scrap, where another piece may be placed.
      }
      boolean overhangs = count.outside() > 0;
      if (loop == inside.part.outline && (!overhangs || engraving && count.inside() > 0)) {
        addMark(inside.part, chain, overhangs);
        if (nearlyClosed) {
          findings.addEnds(
              "an outline inside a piece does not close, and is kept as engraving rather than a"
                  + " hole: open from %s; close it, or raise "
                  + Setting.named("gap-size"),
              chain);
        } else if (!engraving) {
          findings.add("open lines inside pieces are kept as engraving: at %s", chain.start());
        }
        return true;
      }
    }
    leaveOut(chain, engraving, nearlyClosed, near);
    return false;
  }

  private void leaveOut(Chain chain, boolean engraving, boolean nearlyClosed, List<Loop> near) {
    if (engraving) {
      findings.add("engraving that lies on no piece is left out: at %s", chain.start());
    } else if (nearlyClosed) {
      findings.addEnds(
          "an outline does not close and is left out: open from %s; close it, or raise "
              + Setting.named("gap-size"),
          chain);
      dropItsHoles(new Loop(chain.bridged(true, 0), precision, chain.box().maxExtent(), 1), near);
    } else {
      findings.addEnds(
          "open lines that belong to no piece are left out: from %s; if they should join up,"
              + " raise "
              + Setting.named("gap-size"),
          chain);
    }
  }

  /** Left alone, the holes of an open outline would be nested and cut as pieces. */
  private void dropItsHoles(Loop open, List<Loop> near) {
    for (Loop loop : near) {
      Inside inside = insideOf(loop);
      if (inside != null
          && inside.part.outline == loop
          && loop.area < 0.9 * open.area
          && open.count(loop.ring).outside() == 0
          && orphans.add(inside.part)) {
        findings.add(
            "what lies inside an open outline is left out with it: at %s", loop.chain.start());
      }
    }
  }
}
