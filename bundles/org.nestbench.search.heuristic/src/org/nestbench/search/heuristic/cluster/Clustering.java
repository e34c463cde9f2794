package org.nestbench.search.heuristic.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;
import org.nestbench.search.heuristic.job.Angles;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Extent;
import org.nestbench.search.heuristic.job.Form;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Kind;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.job.Place;
import org.nestbench.search.heuristic.job.Translation;
import org.nestbench.search.heuristic.job.Turn;

/**
 * A job whose tight clusters are single pieces, and the way back from it. Their kinds follow all of
 * the plain job's, so they may cross no zone.
 */
public final class Clustering {
  private static final double SAME = 1e-9;

  private final Job plain;
  private final Translation translation;
  private final List<Kind> kinds;
  private final List<Form> forms;

  /** For each form of a cluster, where its members lie from its position. */
  private final Map<Integer, List<Place>> members = new HashMap<>();

  /** By kind. */
  private final Map<Integer, Integer> demands = new TreeMap<>();

  private double clustered;

  /** Looks for clusters while the effort lasts. */
  public Clustering(Translation translation, Job plain, Effort effort) {
    this.plain = plain;
    this.translation = translation;
    kinds = new ArrayList<>(List.of(plain.upright().kinds()));
    forms = new ArrayList<>(List.of(plain.forms()));
    Arrays.stream(plain.pieces()).forEach(kind -> demands.merge(kind, 1, Integer::sum));
    new Matcher(plain).matches(effort).forEach(match -> add(match.cluster(), match.copies()));
  }

  /** The share of the area that is in clusters. */
  public double share() {
    return clustered / plain.area();
  }

  /** Its pieces come by falling area. */
  public Job job() {
    return new Job(
        plain.site(),
        kinds.toArray(Kind[]::new),
        forms.toArray(Form[]::new),
        demands.keySet().stream()
            .sorted(Comparator.comparingDouble(kind -> -kinds.get(kind).area()))
            .flatMapToInt(
                kind -> IntStream.range(0, demands.getOrDefault(kind, 0)).map(copy -> kind))
            .toArray());
  }

  /** The places of the plain job's pieces that a nest of this job stands for. */
  public List<Place> dissolved(Nest nest) {
    return IntStream.range(0, nest.forms().length)
        .mapToObj(nest::place)
        .flatMap(this::dissolved)
        .toList();
  }

  /** Likewise for one place. */
  public Stream<Place> dissolved(Place place) {
    List<Place> inside = members.get(place.form());
    return inside == null
        ? Stream.of(place)
        : inside.stream().map(at -> new Place(at.form(), place.x() + at.x(), place.y() + at.y()));
  }

  /** It gets a form for each turn that all members may take, and is left out if none fits. */
  private void add(Cluster cluster, int copies) {
    int first = forms.size();
    Form host = plain.forms()[cluster.members().get(0).form()];
    Kind hostKind = plain.kinds()[host.kind()];
    for (int form = 0; form < hostKind.formCount(); form++) {
      Turn turn = plain.forms()[hostKind.firstForm() + form].turn().after(host.turn().inverse());
      List<Place> turned =
          cluster.members().stream().flatMap(at -> turned(at, turn).stream()).toList();
      if (hostKind.angles().isDrawn(form) && turned.size() == cluster.members().size()) {
        Extent body = bodyOf(turned);
        if (translation.sites().stream().anyMatch(site -> site.holds(body, site.length()))) {
          members.put(forms.size(), turned);
          forms.add(
              new Form(kinds.size(), turn, body, Extent.of(turn.apply(cluster.outline().rings()))));
        }
      }
    }
    int count = forms.size() - first;
    if (count > 0) {
      cluster
          .members()
          .forEach(at -> demands.merge(plain.forms()[at.form()].kind(), -copies, Integer::sum));
      demands.put(kinds.size(), copies);
      clustered += copies * cluster.area();
      double size = Math.sqrt(cluster.hull().area());
      kinds.add(
          new Kind(
              cluster.outline(),
              cluster.marginal(plain),
              false,
              cluster.area(),
              size,
              first,
              count,
              Angles.listed(count),
              new double[0]));
    }
  }

  private Extent bodyOf(List<Place> places) {
    return Extent.of(
        places.stream()
            .map(
                at -> {
                  Extent body = plain.forms()[at.form()].body();
                  return new double[] {
                    at.x() + body.minX(),
                    at.y() + body.minY(),
                    at.x() + body.maxX(),
                    at.y() + body.maxY()
                  };
                })
            .toArray(double[][]::new));
  }

  /** A member after a turn of the cluster, if it has a form for that. */
  private Optional<Place> turned(Place member, Turn turn) {
    Form form = plain.forms()[member.form()];
    Kind kind = plain.kinds()[form.kind()];
    Turn wanted = turn.after(form.turn());
    return IntStream.range(kind.firstForm(), kind.firstForm() + kind.formCount())
        .filter(
            other ->
                keeps(
                    plain.forms()[other].turn().inverse().after(wanted),
                    translation.bodyOf(form.kind())))
        .mapToObj(
            other ->
                new Place(other, turn.x(member.x(), member.y()), turn.y(member.x(), member.y())))
        .findFirst();
  }

  /** Whether a turn takes a shape onto itself: a symmetric piece has one form for several turns. */
  private static boolean keeps(Turn turn, Shape shape) {
    if (Math.abs(turn.yx()) < SAME && turn.xx() > 0 && !turn.mirrors()) {
      return true;
    }
    // The corners alone may be symmetric when the edges between them are not.
    List<Point> marks = new ArrayList<>();
    for (List<Point> ring : shape.rings()) {
      Point last = ring.get(ring.size() - 1);
      for (Point corner : ring) {
        marks.add(corner);
        marks.add(new Point((last.x() + corner.x()) / 2, (last.y() + corner.y()) / 2));
        last = corner;
      }
    }
    return marks.stream()
        .allMatch(
            from ->
                marks.stream()
                    .anyMatch(
                        to ->
                            Math.abs(turn.x(from.x(), from.y()) - to.x())
                                    + Math.abs(turn.y(from.x(), from.y()) - to.y())
                                < SAME));
  }
}
