package org.nestbench.search.heuristic.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.start.RowPacker.Place;

/**
 * Works a pool of pieces into the sheets of a goal. A sheet takes pieces in and puts others out
 * whenever that raises the worth on it. A kind is worth its area at first, and ever more while it
 * waits, so the awkward pieces find a place and the easy ones move. For one thread.
 */
final class Reloader {
  /** By how much the worth of a waiting kind grows in a step, at most. */
  private static final double GROWTH = Double.parseDouble(System.getProperty("growth", "0.1"));

  /** The share of the way back to its area that every worth goes in a step, on a log scale. */
  private static final double FADING = Double.parseDouble(System.getProperty("fade", "0.005"));

  private static final int RECALLS = Integer.getInteger("recalls", 8);
  private static final int DRAWS = Integer.getInteger("draws", 6);
  private static final int MOST_FAILURES_KEPT = 200_000;

  /** Makes a required piece worth more than all the fillers that a sheet can hold. */
  private static final double IRREPLACEABLE = 1e6;

  /** New pieces for a sheet, after others have left it, and the worth that may still leave. */
  private record Move(int sheet, boolean[] leaving, int[] coming, double budget, long key) {}

  private final Depot depot;
  private final Patterns patterns;
  private final Fitter fitter;
  private final SplittableRandom random;

  /** The logarithm of each kind's worth for its area. */
  private final double[] urgency;

  private final double[] worth;

  /** Random numbers whose sum stands for a set of pieces. */
  private final long[] keys;

  private final Map<Long, Integer> failures = new HashMap<>();

  private List<Cargo> cargos = List.of();
  private double[] limits = {};
  private double[] rooms = {};
  private int[] pool = {};
  private boolean forFillers;

  Reloader(Depot depot, Patterns patterns, Fitter fitter, SplittableRandom random) {
    this.depot = depot;
    this.patterns = patterns;
    this.fitter = fitter;
    this.random = random;
    urgency = new double[depot.areas.length];
    worth = new double[urgency.length];
    keys = random.longs(urgency.length).toArray();
  }

  /** Values every kind by its area again. */
  void forget() {
    Arrays.fill(urgency, 0);
  }

  /**
   * The cargos that left the least area in the pool. It stops when that is empty, or after so many
   * steps without a gain.
   */
  List<Cargo> pursue(Goal goal, int patience, Effort effort, BooleanSupplier outdated) {
    cargos = new ArrayList<>(goal.cargos());
    limits = goal.limits();
    pool = goal.pool().clone();
    forFillers = IntStream.range(depot.firstFiller, pool.length).anyMatch(kind -> pool[kind] > 0);
    rooms = new double[limits.length];
    Arrays.setAll(rooms, k -> depot.room(cargos.get(k).site(), limits[k]) * (1 + 1e-6));
    List<Cargo> best = goal.cargos();
    double least = waiting(depot.areas);
    for (int idle = 0;
        least > 0 && idle < patience && !effort.isSpent() && !outdated.getAsBoolean();
        idle++) {
      reweigh();
      for (int k = 0; k <= RECALLS && least > 0; k++) {
        if (k < RECALLS) {
          recall(random.nextInt(cargos.size()));
        } else {
          choose().ifPresent(move -> attempt(move, effort));
        }
        double left = waiting(depot.areas);
        if (left < least * (1 - 1e-12)) {
          least = left;
          best = List.copyOf(cargos);
          idle = 0;
        }
      }
      effort.countIteration();
    }
    return best;
  }

  private double waiting(double[] byKind) {
    double sum = 0;
    for (int kind = 0; kind < pool.length; kind++) {
      sum += pool[kind] * byKind[kind];
    }
    return sum;
  }

  private void reweigh() {
    for (int kind = 0; kind < worth.length; kind++) {
      urgency[kind] =
          urgency[kind] * (1 - FADING) + (pool[kind] > 0 ? GROWTH * random.nextDouble() : 0);
      worth[kind] = depot.areas[kind] * Math.exp(urgency[kind]);
    }
    if (forFillers) {
      double most = Arrays.stream(worth).max().orElse(0);
      Arrays.fill(worth, 0, depot.firstFiller, IRREPLACEABLE * most);
    }
  }

  /** Gives a sheet the best known pattern of its own pieces and the waiting ones. */
  private void recall(int sheet) {
    Cargo cargo = cargos.get(sheet);
    int[] atHand = pool.clone();
    cargo.addTo(atHand, 1);
    patterns
        .best(cargo.site(), limits[sheet], atHand, worth, cargo.sum(worth) * (1 + 1e-13))
        .ifPresent(better -> replace(sheet, better));
  }

  private void replace(int sheet, Cargo cargo) {
    cargos.set(sheet, cargo).addTo(pool, 1);
    cargo.addTo(pool, -1);
  }

  /** Of a few random moves, the one that has failed least often. */
  private Optional<Move> choose() {
    Optional<Move> best = Optional.empty();
    int least = Integer.MAX_VALUE;
    for (int drawn = 0, tries = 0; drawn < DRAWS && tries < 5 * DRAWS && least > 0; tries++) {
      Optional<Move> move = draw(random.nextInt(cargos.size()));
      if (move.isPresent()) {
        drawn++;
        int failed = failures.getOrDefault(move.get().key(), 0);
        if (failed < least) {
          least = failed;
          best = move;
        }
      }
    }
    return best;
  }

  private Optional<Move> draw(int sheet) {
    Cargo cargo = cargos.get(sheet);
    int[] coming = drawWaiting(random.nextInt(3) > 0 ? 1 : 2 + random.nextInt(2));
    Job job = depot.job.on(depot.site(cargo.site()), coming);
    double budget = 0;
    double area = cargo.sum(depot.areas);
    long key = 2L * cargo.site() + (limits[sheet] < job.site().length() ? 1 : 0);
    for (int kind : coming) {
      if (!job.holds(kind, limits[sheet])) {
        return Optional.empty();
      }
      budget += worth[kind];
      area += depot.areas[kind];
      key += keys[kind];
    }
    boolean[] leaving = new boolean[cargo.count()];
    double kept =
        random.nextInt(4) == 0 ? budget : random.nextInt(2) * random.nextDouble() * budget;
    for (int k = 0; k < 2 * Math.min(leaving.length, 20); k++) {
      int piece = random.nextInt(leaving.length);
      int kind = cargo.kinds()[piece];
      if (!leaving[piece] && worth[kind] < budget - kept && kind != coming[0]) {
        leaving[piece] = true;
        budget -= worth[kind];
        area -= depot.areas[kind];
      }
    }
    for (int piece = 0; piece < leaving.length; piece++) {
      key += leaving[piece] ? 0 : keys[cargo.kinds()[piece]];
    }
    return area > rooms[sheet]
        ? Optional.empty()
        : Optional.of(new Move(sheet, leaving, coming, budget, key));
  }

  /** Up to so many pieces of the pool, each kind as likely as it is worth. */
  private int[] drawWaiting(int most) {
    int[] drawn = new int[most];
    int count = 0;
    for (; count < most; count++) {
      double total = 0;
      for (int kind = 0; kind < pool.length; kind++) {
        if (pool[kind] > 0) {
          total += worth[kind];
          drawn[count] = random.nextDouble() * total <= worth[kind] ? kind : drawn[count];
        }
      }
      if (total == 0) {
        break;
      }
      pool[drawn[count]]--;
    }
    int[] coming = Arrays.copyOf(drawn, count);
    Arrays.stream(coming).forEach(kind -> pool[kind]++);
    return coming;
  }

  private void attempt(Move move, Effort effort) {
    Cargo cargo = cargos.get(move.sheet());
    double limit = limits[move.sheet()];
    // Newcomers start where the largest pieces have left.
    List<Place> vacated =
        IntStream.range(0, cargo.count())
            .filter(piece -> move.leaving()[piece])
            .boxed()
            .sorted(Comparator.comparingDouble(piece -> -depot.areas[cargo.kinds()[piece]]))
            .map(cargo::place)
            .toList();
    List<Place> places = new ArrayList<>();
    for (int kind : move.coming()) {
      Place any = fitter.anywhere(kind, cargo.site(), limit);
      Place at = places.size() < vacated.size() ? vacated.get(places.size()) : any;
      places.add(new Place(any.form(), at.x(), at.y()));
    }
    Cargo crowded = cargo.only(depot.job, piece -> !move.leaving()[piece]).plus(depot.job, places);
    Optional<Cargo> fitted =
        fitter.fit(crowded, places.size(), limit, worth, move.budget(), effort);
    if (fitted.isEmpty() || fitted.get().count() < crowded.count()) {
      if (failures.size() == MOST_FAILURES_KEPT) {
        failures.clear();
      }
      failures.merge(move.key(), 1, Integer::sum);
    }
    if (fitted.isPresent()) {
      patterns.add(fitted.get(), limit);
      replace(move.sheet(), fitted.get());
    }
  }
}
