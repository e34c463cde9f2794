package org.nestbench.search.heuristic.job;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.solve.Container;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Position;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Variant;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/**
 * Turns a problem into jobs, and nests into layouts. The coarse and the fine job number their
 * pieces and forms alike, so that a nest serves both.
 */
public final class Translation {
  /** The share of the area that coarse outlines may add when there are 10,000 no-fit polygons. */
  private static final double COARSENESS = 0.01;

  private static final double LEAST_COARSENESS = 0.004;
  private static final double MOST_COARSENESS = 0.03;

  /** About how many kinds a piece meets in its batch. */
  private static final int MOST_PARTNERS = 150;

  private final Problem problem;

  /** A power of two, so that round coordinates stay round. */
  private final double scale;

  /** Each kind's first variant, scaled, with the middle of its box at the origin. */
  private final List<Shape> bodies = new ArrayList<>();

  private final List<Envelope> envelopes = new ArrayList<>();

  /** With the margin in place of half the spacing, if there are barriers. */
  private final List<Envelope> marginals = new ArrayList<>();

  /** The required types and then the fillers. */
  private final List<PieceType> types = new ArrayList<>();

  private final double slack;
  private final double smallest;
  private final Grounds grounds;

  private Translation(Problem problem) {
    this.problem = problem;
    Instance instance = problem.instance();
    double narrowest =
        instance.sheets().stream()
            .mapToDouble(sheet -> sheet.shape().bounds().height())
            .min()
            .orElse(instance.width());
    scale = Math.scalb(1.0, -Math.getExponent(narrowest) - 1);
    types.addAll(problem.types());
    types.addAll(problem.fillers());
    double area = 0;
    double perimeter = 0;
    for (PieceType type : types) {
      Variant first = type.variants().get(0);
      Shape body = first.shape().translated(-first.width() / 2, -first.height() / 2).scaled(scale);
      bodies.add(body);
      int weight = type.index() < problem.types().size() ? type.demand() : 1;
      area += weight * body.withoutHoles().area();
      perimeter += weight * body.withoutHoles().toJts().getLength();
    }
    slack = coarseness(types) * area / perimeter;
    DoubleSummaryStatistics areas =
        bodies.stream().mapToDouble(body -> body.withoutHoles().area()).summaryStatistics();
    smallest = areas.getMin();
    int forms = types.stream().mapToInt(type -> type.variants().size()).sum();
    grounds = new Grounds(scale, instance.margin(), slack, Math.sqrt(areas.getMax()), forms);
  }

  /** Wraps the pieces and the obstacles; empty if told to stop before that is done. */
  public static Optional<Translation> of(Problem problem, BooleanSupplier stop) {
    Translation translation = new Translation(problem);
    return translation.wrap(stop) ? Optional.of(translation) : Optional.empty();
  }

  private boolean wrap(BooleanSupplier stop) {
    for (Container container : problem.containers()) {
      if (stop.getAsBoolean()) {
        return false;
      }
      grounds.add(container);
    }
    boolean barriers = grounds.fixtures.stream().anyMatch(Grounds.Fixture::barrier);
    double margin = scale * problem.instance().margin();
    for (Shape body : bodies) {
      if (stop.getAsBoolean()) {
        return false;
      }
      envelopes.add(Envelope.around(body, spacing() / 2, slack, smallest));
      if (barriers && (margin != spacing() / 2 || !body.holes().isEmpty())) {
        marginals.add(Envelope.around(body, margin, slack, 0));
      } else {
        marginals.add(envelopes.get(envelopes.size() - 1));
      }
    }
    return true;
  }

  /** The more no-fit polygons the search has to build, the simpler they must be. */
  private static double coarseness(List<PieceType> types) {
    double forms = types.stream().mapToInt(type -> type.variants().size()).sum();
    double polygons = forms * Math.min(types.size(), MOST_PARTNERS) / 2;
    double wanted = COARSENESS * Math.sqrt(polygons / 10_000);
    return Math.max(LEAST_COARSENESS, Math.min(MOST_COARSENESS, wanted));
  }

  /** Empty if told to stop before it is ready. */
  public Optional<Job> coarseJob(BooleanSupplier stop) {
    return job(Envelope::coarse, stop);
  }

  /** Empty if told to stop before it is ready. */
  public Optional<Job> fineJob(BooleanSupplier stop) {
    return job(Envelope::fine, stop);
  }

  /** Whether the fine job differs from the coarse one. */
  public boolean hasFineJob() {
    return Stream.concat(
            envelopes.stream(), grounds.fixtures.stream().map(Grounds.Fixture::envelope))
        .anyMatch(e -> e.fine().vertexCount() != e.coarse().vertexCount());
  }

  /** One for each container. Jobs come on the first. */
  public List<Site> sites() {
    return grounds.sites;
  }

  /** The job's units in one of the user's. */
  public double scale() {
    return scale;
  }

  /** The spacing in the job's units. */
  public double spacing() {
    return scale * problem.spacing();
  }

  /** A length of the instance in the job's units, without the margins. */
  public double jobLength(double length) {
    return scale * problem.withoutMargins(length);
  }

  public Layout layoutOf(Job job, Nest nest) {
    List<Position> positions = new ArrayList<>();
    for (int piece = 0; piece < job.count(); piece++) {
      Extent body = job.forms()[nest.forms()[piece]].body();
      positions.add(
          new Position(
              nest.forms()[piece] - job.kindOf(piece).firstForm(),
              (nest.xs()[piece] + body.minX()) / scale,
              (nest.ys()[piece] + body.minY()) / scale));
    }
    return problem.layoutOf(positions);
  }

  /** Empty if the layout has other pieces, or poses that the job lacks. */
  public Optional<Nest> nestOf(Job job, Layout layout) {
    return problem.positionsOf(layout).map(positions -> nestOf(job, positions));
  }

  private Nest nestOf(Job job, List<Position> positions) {
    int[] forms = new int[job.count()];
    double[] xs = new double[job.count()];
    double[] ys = new double[job.count()];
    for (int piece = 0; piece < job.count(); piece++) {
      Position position = positions.get(piece);
      forms[piece] = job.kindOf(piece).firstForm() + position.variant();
      Extent body = job.forms()[forms[piece]].body();
      xs[piece] = position.x() * scale - body.minX();
      ys[piece] = position.y() * scale - body.minY();
    }
    return Nest.of(job, forms, xs, ys);
  }

  private Optional<Job> job(Function<Envelope, Shape> level, BooleanSupplier stop) {
    List<Kind> kinds = new ArrayList<>();
    List<Form> forms = new ArrayList<>();
    double excess = 0;
    for (PieceType type : types) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      Shape shape = level.apply(envelopes.get(type.index()));
      Outline outline = Envelope.outlineOf(shape);
      double size = Math.sqrt(ConvexPolygon.of(shape.outer()).area());
      Shape withMargin = level.apply(marginals.get(type.index()));
      Outline marginal = withMargin.equals(shape) ? outline : Envelope.outlineOf(withMargin);
      kinds.add(
          new Kind(
              outline,
              marginal,
              false,
              outline.area(),
              size,
              forms.size(),
              type.variants().size()));
      double[][] body = Envelope.flat(List.of(bodies.get(type.index()).outer()));
      Turn undoFirst = turnOf(type.variants().get(0).pose()).inverse();
      for (Variant variant : type.variants()) {
        Turn turn = turnOf(variant.pose()).after(undoFirst);
        Extent reach = Extent.of(turn.apply(outline.rings()));
        forms.add(new Form(type.index(), turn, Extent.of(turn.apply(body)), reach));
        excess = Math.max(excess, Extent.of(turn.apply(marginal.rings())).beyond(reach));
      }
    }
    for (Grounds.Fixture fixture : grounds.fixtures) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      Outline outline = Envelope.outlineOf(level.apply(fixture.envelope()));
      Extent box = Extent.of(outline.rings());
      double area = outline.area();
      kinds.add(
          new Kind(outline, outline, fixture.barrier(), area, Math.sqrt(area), forms.size(), 1));
      // A barrier reaches as much farther as the margin does, so that pieces need only one box.
      forms.add(
          new Form(
              kinds.size() - 1,
              new Turn(1, 0, 0, 1),
              box,
              box.grown(fixture.barrier() ? excess : 0)));
    }

    return Optional.of(
        new Job(
            grounds.sites.get(0),
            kinds.toArray(Kind[]::new),
            forms.toArray(Form[]::new),
            problem.copies().stream().mapToInt(PieceType::index).toArray()));
  }

  private static Turn turnOf(Pose pose) {
    Point alongX = pose.apply(new Point(1, 0));
    Point alongY = pose.apply(new Point(0, 1));
    return new Turn(alongX.x(), alongY.x(), alongX.y(), alongY.y());
  }
}
