package org.nestbench.mip.method;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.nestbench.core.InputException;
import org.nestbench.core.Layout;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.geometry.Decimals;
import org.nestbench.mip.model.MipModel;
import org.nestbench.mip.solver.MipResult;
import org.nestbench.mip.solver.MipSession;
import org.nestbench.mip.solver.MipSettings;

/** One solve of one model. The solver has a thread; the run's thread polishes what it finds. */
final class Pass {
  /** A solver that is deaf to a stop for this long is left to wind down by itself. */
  private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

  private final ModelFactory factory;
  private final ModelGeometry geometry;
  private final MipModel model;
  private final MipSession solver;
  private final SolveContext context;
  private final boolean boundHolds;
  private final Completion completion;
  private final Polisher polisher;
  private final Mailbox mailbox = new Mailbox();
  private final long iterationsBefore;
  private double[] lastIncumbent = new double[0];
  private boolean lastWasTrue = true;
  private MipResult.Status status = MipResult.Status.STOPPED;
  private long nodes;

  Pass(
      ModelFactory factory,
      ModelGeometry geometry,
      MipModel model,
      MipSession solver,
      SolveContext context,
      boolean boundHolds,
      long iterationsBefore) {
    this.factory = factory;
    this.geometry = geometry;
    this.model = model;
    this.solver = solver;
    this.context = context;
    this.boundHolds = boundHolds;
    this.iterationsBefore = iterationsBefore;
    this.completion = new Completion(model, solver, geometry.tolerance());
    this.polisher = new Polisher(factory, geometry, solver, context);
  }

  /** The best layout that has this model's poses, as a solution of it. */
  Optional<double[]> start() throws InputException, SolverUnavailableException {
    if (context.best().isEmpty()) {
      return Optional.empty();
    }
    Optional<double[]> values =
        context
            .best()
            .flatMap(this::coordinatesOf)
            .or(() -> factory.start.flatMap(this::coordinatesOf));
    if (values.isPresent()) {
      values =
          completion.encode(
              geometry.toModel(withoutEmptyBands(values.get())),
              context.secondsLeft(),
              context::shouldStop);
    }
    if (values.isPresent()) {
      values = completion.polish(values.get(), polisher.lpSeconds());
    }
    context.log(
        values.isPresent()
            ? "MIP start of length " + Decimals.brief(values.get()[0] * factory.pieces.unit())
            : "the best layout so far gives no solution of this model, so there is no MIP start");
    if (values.isPresent()) {
      polisher.offer(values.get());
    }
    return values;
  }

  void run(MipSettings settings) throws InputException, SolverUnavailableException {
    Background<MipResult> work =
        new Background<>("nestbench-solver", () -> solver.solve(model, settings, mailbox));
    Optional<MipResult> result = Optional.empty();
    try {
      long running = System.nanoTime();
      while (result.isEmpty() && System.nanoTime() - running < GRACE_NANOS) {
        result = work.poll();
        result.ifPresent(this::post);
        if (context.shouldStop()) {
          mailbox.requestStop();
        }
        deliver();
        running = mailbox.stopRequested() ? running : System.nanoTime();
      }
    } finally {
      mailbox.requestStop();
    }
    deliver();
    if (lastIncumbent.length > 0
        && lastWasTrue
        && context.best().isEmpty()
        && geometry.spacing() == 0) {
      // Its answers needed more leeway than the verifier gives, and no time may be left for others.
      polisher.offerRow();
    }
    status = result.map(MipResult::status).orElse(MipResult.Status.STOPPED);
  }

  MipResult.Status status() {
    return status;
  }

  /** Whether the best layout is as short as the solver's last answer, but for the leeway. */
  boolean answerWasMet() {
    return lastIncumbent.length > 0 && polisher.meets(lastIncumbent[0]);
  }

  /** Warns if the last answer is no solution even of the model, and gave no layout. */
  void warnIfFalse() {
    if (!lastWasTrue) {
      context.warn(
          "the solver's answer of length %s was false: it gives no valid layout without big-M"
              .formatted(Decimals.brief(lastIncumbent[0] * factory.pieces.unit())));
    }
  }

  /** Those of earlier passes included. */
  long iterations() {
    return iterationsBefore + mailbox.latest().iterations();
  }

  private Optional<double[]> coordinatesOf(Layout layout) {
    return factory.pieces.coordinatesOf(layout, factory.cuts.order());
  }

  /**
   * Closes the gaps that cross the whole strip, so that a loose layout is within the bound on L.
   */
  private double[] withoutEmptyBands(double[] coordinates) {
    double[] closed = coordinates.clone();
    List<Integer> byX =
        IntStream.range(0, geometry.outlines().size())
            .boxed()
            .sorted(Comparator.comparingDouble(piece -> coordinates[1 + 2 * piece]))
            .toList();
    double shift = 0;
    double free = 0;
    for (int piece : byX) {
      shift = Math.max(shift, coordinates[1 + 2 * piece] - free);
      closed[1 + 2 * piece] -= shift;
      double end = closed[1 + 2 * piece] + factory.exact.outlines().get(piece).width();
      free = Math.max(free, end + geometry.spacing());
    }
    closed[0] -= shift;
    return closed;
  }

  private void post(MipResult result) {
    result.values().ifPresent(mailbox::incumbent);
    mailbox.progress(result.bound(), result.nodes(), result.iterations());
  }

  private void deliver() throws InputException, SolverUnavailableException {
    mailbox.takeLines().forEach(context::log);
    List<double[]> incumbents = mailbox.takeIncumbents();
    for (int k = 0; k < incumbents.size(); k++) {
      if (k == incumbents.size() - 1 || !context.shouldStop()) {
        take(incumbents.get(k));
      }
    }
    Mailbox.Progress progress = mailbox.latest();
    context.addNodes(Math.max(0, progress.nodes() - nodes));
    nodes = Math.max(nodes, progress.nodes());
    context.report("iterations", iterations());
    if (boundHolds) {
      context.proveBound(progress.bound() * factory.pieces.unit());
    }
  }

  private void take(double[] incumbent) throws InputException, SolverUnavailableException {
    if (!Arrays.equals(incumbent, lastIncumbent)) {
      lastIncumbent = incumbent;
      Optional<double[]> polished = completion.polish(incumbent, polisher.lpSeconds());
      if (polished.isEmpty()) {
        context.log("the LP with the incumbent's regions fixed has no solution");
      }
      boolean valid = polisher.offer(polished.orElse(incumbent));
      lastWasTrue = valid || polished.isPresent();
    }
  }
}
