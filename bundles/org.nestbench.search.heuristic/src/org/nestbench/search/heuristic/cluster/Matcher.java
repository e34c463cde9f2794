package org.nestbench.search.heuristic.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestbench.geometry.Point;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Kind;
import org.nestbench.search.heuristic.job.Place;
import org.nestbench.search.heuristic.job.Turn;
import org.nestbench.search.heuristic.nofit.Edges;
import org.nestbench.search.heuristic.nofit.NoFitBuilder;

/** Gives the pieces with holes or bays the guests that fill their hulls best. */
final class Matcher {
  /** A piece that fills this share of its hull needs no guest. */
  private static final double SOLID = 0.9;

  /** A cluster must fill this share of its hull. */
  private static final double TIGHT = 0.95;

  /** Its hull must be smaller than this share of its members' own, or any neighbour would do. */
  private static final double CLOSER = 0.95;

  // After this share of its effort the search goes on only if that is likely to find guests for
  // hosts with this share of the job's area.
  private static final double PROBE = 0.2;
  private static final double WORTHWHILE = 0.2;

  /** A host keeps so many, in case others take its best guests. */
  private static final int CHOICES = 16;

  private static final int KINDS_PER_ITERATION = 16;

  private final Job job;
  private final int[] left;

  Matcher(Job job) {
    this.job = job;
    left = new int[job.kinds().length];
    Arrays.stream(job.pieces()).forEach(kind -> left[kind]++);
  }

  /** A cluster, and how often the job holds it. */
  record Match(Cluster cluster, int copies) {}

  /**
   * Each piece is in one match at most. The large hosts are served first, while the effort lasts.
   */
  List<Match> matches(Effort effort) {
    List<Cluster> found = new ArrayList<>();
    double served = 0;
    double wanted = WORTHWHILE * job.area();
    for (int kind = 0; kind < left.length && !effort.isSpent(); kind++) {
      if (effort.progress() > PROBE && served < wanted * effort.progress()) {
        break;
      }
      Optional<Cluster> host = singles(kind).findFirst().filter(single -> single.fill() < SOLID);
      if (host.isPresent() && found.addAll(tightAround(host.get(), effort))) {
        served += left[kind] * host.get().area();
      }
    }
    found.sort(Comparator.comparingDouble(cluster -> -cluster.fill()));
    List<Match> matches = new ArrayList<>();
    for (Cluster cluster : found) {
      int copies = copiesLeft(cluster);
      if (copies > 0) {
        cluster.members().forEach(member -> left[kindOf(member)] -= copies);
        matches.add(new Match(cluster, copies));
      }
    }
    return matches;
  }

  /** A piece alone in each of its usual forms; none for a filler or an obstacle. */
  private Stream<Cluster> singles(int index) {
    Kind kind = job.kinds()[index];
    return IntStream.range(0, left[index] > 0 ? kind.formCount() : 0)
        .filter(kind.angles()::isDrawn)
        .mapToObj(form -> Cluster.of(job, kind.firstForm() + form));
  }

  /** Pairs, or else triples from the best pair. */
  private List<Cluster> tightAround(Cluster host, Effort effort) {
    List<Cluster> pairs = grown(host, effort);
    List<Cluster> best =
        pairs.isEmpty() || pairs.get(0).fill() >= TIGHT ? pairs : grown(pairs.get(0), effort);
    return best.stream().takeWhile(cluster -> cluster.fill() >= TIGHT).limit(CHOICES).toList();
  }

  /** The host with each guest that raises its fill, the fullest first. */
  private List<Cluster> grown(Cluster host, Effort effort) {
    List<Cluster> grown = new ArrayList<>();
    double fill = host.fill();
    for (int kind = 0; kind < left.length && !effort.isSpent(); kind++) {
      singles(kind)
          .map(guest -> closest(host, guest, fill))
          .flatMap(Optional::stream)
          .filter(cluster -> copiesLeft(cluster) > 0)
          .max(Comparator.comparingDouble(Cluster::fill))
          .ifPresent(grown::add);
      if (kind % KINDS_PER_ITERATION == 0) {
        effort.countIteration();
      }
    }
    grown.sort(Comparator.comparingDouble(cluster -> -cluster.fill()));
    return grown;
  }

  /**
   * The two in contact with the least hull, if they fill more of it than a share. Tries the ends
   * and middles of the no-fit edges.
   */
  private static Optional<Cluster> closest(Cluster host, Cluster guest, double fill) {
    double[] edges =
        NoFitBuilder.closedBoundaryOfSum(
            host.outline(), guest.outline().turned(Turn.NONE.negated()));
    double least =
        Math.min(
            (host.area() + guest.area()) / fill,
            CLOSER * (host.hull().area() + guest.hull().area()));
    Point best = null;
    for (int at = 0; at < edges.length; at += Edges.STRIDE) {
      for (int step = -1; step <= 0; step++) {
        double x = Edges.pointX(edges, at, step * edges[at + Edges.HALF]);
        double y = Edges.pointY(edges, at, step * edges[at + Edges.HALF]);
        double area = host.hull().areaWith(guest.hull(), x, y);
        if (area < least) {
          least = area;
          best = new Point(x, y);
        }
      }
    }
    return best == null ? Optional.empty() : Optional.of(host.with(guest, best.x(), best.y()));
  }

  private int copiesLeft(Cluster cluster) {
    Map<Integer, Integer> needs = new HashMap<>();
    cluster.members().forEach(member -> needs.merge(kindOf(member), 1, Integer::sum));
    return needs.entrySet().stream()
        .mapToInt(need -> left[need.getKey()] / need.getValue())
        .min()
        .orElse(0);
  }

  private int kindOf(Place member) {
    return job.forms()[member.form()].kind();
  }
}
