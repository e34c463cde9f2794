package org.nestbench.search.heuristic.jigsaw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.nestbench.core.solve.Container;
import org.nestbench.core.solve.Obstacle;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;
import org.nestbench.search.heuristic.jigsaw.Beam.Frame;

/** Puts together pieces that were cut from whole sheets, which a search by overlap seldom does. */
public final class Jigsaws {
  /** Of the time left; half as much if not one sheet has been filled. */
  private static final double TIME_SHARE = 0.5;

  /** Beyond this many in all poses, even the preparation takes too long. */
  private static final int MOST_VERTICES = 200_000;

  private record Choice(List<Frame> frames, double cost) {}

  private final Problem problem;
  private final SolveContext context;
  private final double secondsAtStart;
  private final Corners corners;
  private final List<Choice> choices = new ArrayList<>();

  /** The indexes of the choices that are still worth a try. */
  private final Set<Integer> open = ConcurrentHashMap.newKeySet();

  private volatile boolean anySheetFull;

  private Jigsaws(Problem problem, List<List<Container>> sets, SolveContext context) {
    this.problem = problem;
    this.context = context;
    this.secondsAtStart = context.secondsLeft();
    List<Container> kinds = sets.stream().flatMap(List::stream).distinct().toList();
    List<Shape> shapes = new ArrayList<>();
    problem.types().forEach(type -> type.variants().forEach(pose -> shapes.add(pose.shape())));
    for (Container kind : kinds) {
      shapes.add(Shape.rectangle(kind.length(), kind.width()));
      kind.obstacles().forEach(obstacle -> shapes.add(obstacle.shape()));
    }
    Directions directions = new Directions(shapes, problem.instance().tolerance() / 2);
    this.corners = new Corners(problem.types(), directions);
    Map<Integer, Frame> frames = new HashMap<>();
    for (Container kind : kinds) {
      Gap gap =
          new Gap(directions.edgesOf(Shape.rectangle(kind.length(), kind.width())), directions);
      for (Obstacle obstacle : SheetSets.barriers(problem, kind)) {
        gap = gap == null ? null : gap.minus(directions.edgesOf(obstacle.shape()), new Point(0, 0));
      }
      if (gap != null) {
        frames.put(kind.index(), new Frame(kind.index(), gap, kind.area()));
      }
    }
    for (List<Container> set : sets) {
      if (set.stream().map(Container::index).allMatch(frames::containsKey)) {
        open.add(choices.size());
        choices.add(
            new Choice(
                set.stream().map(Container::index).map(frames::get).toList(),
                SheetSets.costOf(set)));
      }
    }
  }

  /**
   * Offers a layout without waste, if it finds one within half of the time left. Returns at once
   * unless the required pieces may touch and have the area of some whole sheets.
   */
  public static void attempt(Problem problem, SolveOptions options, SolveContext context) {
    if (!problem.instance().hasSheets() || problem.spacing() > 0 || problem.types().isEmpty()) {
      return;
    }
    List<List<Container>> sets = SheetSets.of(problem);
    if (!sets.isEmpty() && verticesOf(problem) <= MOST_VERTICES && !context.shouldStop()) {
      Jigsaws search = new Jigsaws(problem, sets, context);
      IntStream.range(0, options.threads())
          .parallel()
          .forEach(thread -> search.work(Gap.mix(options.seed()) + thread));
    }
  }

  private static long verticesOf(Problem problem) {
    return problem.types().stream()
        .flatMap(type -> type.variants().stream())
        .mapToLong(variant -> variant.shape().vertexCount())
        .sum();
  }

  private void work(long seed) {
    List<Puzzle> puzzles =
        choices.stream()
            .map(choice -> new Puzzle(problem.types(), corners, choice.frames, seed))
            .toList();
    while (!open.isEmpty() && !isOver()) {
      for (int index : open) {
        Puzzle puzzle = puzzles.get(index);
        puzzle.playRound(() -> isOver() || !open.contains(index));
        if (!puzzle.fullSheets().isEmpty()) {
          anySheetFull = true;
        }
        if (puzzle.isSolved() && context.offer(problem.layoutOfLoads(puzzle.fullSheets()))) {
          open.removeIf(other -> choices.get(other).cost >= choices.get(index).cost);
        } else if (puzzle.isSolved() || puzzle.isHopeless()) {
          open.remove(index);
        }
      }
    }
  }

  private boolean isOver() {
    double share = anySheetFull ? TIME_SHARE : TIME_SHARE / 2;
    return context.shouldStop() || context.secondsLeft() < secondsAtStart * (1 - share);
  }
}
