package org.nestbench.search.heuristic.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestbench.search.heuristic.job.Form;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Kind;
import org.nestbench.search.heuristic.job.Outline;
import org.nestbench.search.heuristic.job.Place;

/**
 * One piece, or some that touch.
 *
 * @param members the first lies at the origin
 * @param outline the members' rings and parts side by side
 */
record Cluster(List<Place> members, Outline outline, Hull hull, double area) {
  static Cluster of(Job job, int form) {
    Kind kind = job.kinds()[job.forms()[form].kind()];
    Outline outline = kind.outline().turned(job.forms()[form].turn());
    return new Cluster(List.of(new Place(form, 0, 0)), outline, new Hull(outline), kind.area());
  }

  /** With a single piece at x, y. */
  Cluster with(Cluster guest, double x, double y) {
    List<Place> all = new ArrayList<>(members);
    all.add(new Place(guest.members.get(0).form(), x, y));
    Outline both = joined(outline, guest.outline, x, y);
    return new Cluster(all, both, new Hull(both), area + guest.area);
  }

  /** The share of its hull that it covers. */
  double fill() {
    return area / hull.area();
  }

  /** The members' marginal outlines side by side. They may overlap. */
  Outline marginal(Job job) {
    Outline all = new Outline(new double[0][], new double[0][]);
    for (Place member : members) {
      Form form = job.forms()[member.form()];
      Outline own = job.kinds()[form.kind()].marginal().turned(form.turn());
      all = joined(all, own, member.x(), member.y());
    }
    return all;
  }

  private static Outline joined(Outline outline, Outline other, double x, double y) {
    return new Outline(
        joined(outline.rings(), other.rings(), x, y), joined(outline.parts(), other.parts(), x, y));
  }

  private static double[][] joined(double[][] rings, double[][] others, double x, double y) {
    double[][] all = Arrays.copyOf(rings, rings.length + others.length);
    for (int r = 0; r < others.length; r++) {
      double[] ring = others[r];
      all[rings.length + r] =
          IntStream.range(0, ring.length)
              .mapToDouble(k -> ring[k] + (k % 2 == 0 ? x : y))
              .toArray();
    }
    return all;
  }
}
