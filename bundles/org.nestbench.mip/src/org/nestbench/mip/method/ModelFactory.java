package org.nestbench.mip.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.nestbench.core.InputException;
import org.nestbench.core.Layout;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.core.solve.Variant;
import org.nestbench.core.wording.Setting;
import org.nestbench.geometry.Decimals;
import org.nestbench.geometry.Rounding;
import org.nestbench.mip.Clearance;
import org.nestbench.mip.CutGenerator;
import org.nestbench.mip.Formulation;
import org.nestbench.mip.NestingModel;
import org.nestbench.mip.Outline;
import org.nestbench.mip.Partition;
import org.nestbench.mip.Strip;
import org.nestbench.mip.method.PosedPieces.Group;
import org.nestbench.mip.model.MipModel;
import org.nestbench.mip.model.ModelBuilder;
import org.nestbench.mip.model.ModelSize;

/** Builds the models of one run. Its methods throw {@link Stopped} when the run has to stop. */
final class ModelFactory {
  /** Edges to a quarter circle of spacing, in the first model of a run. */
  static final int ARC_STEPS = 2;

  private static final int NONZEROS_PER_BINARY = 40;

  /** No decomposition is taken to save more than this factor over the quickest. */
  private static final int HOPELESS = 4;

  /** A slanted contact gains several times its overlap in length. */
  private static final int TOLERANCES_PER_PIECE = 10;

  /** Carries the refusal through formulations, which declare no exception. */
  private static final class Overflow extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  final PosedPieces pieces;
  final CutSet cuts;
  final ModelGeometry exact;
  final Optional<Layout> start;

  private final Formulation formulation;
  private final Map<String, String> parameters;
  private final BooleanSupplier stopped;
  private final Consumer<String> log;
  private final long maxBinaries;
  private final PartChooser parts;

  /** Cuts the pieces into parts. The start, if there is one, has been verified. */
  ModelFactory(
      Formulation formulation,
      CutSet cuts,
      Problem problem,
      Optional<Layout> start,
      Map<String, String> parameters,
      BooleanSupplier stopped,
      Consumer<String> log)
      throws InputException, SolverUnavailableException {
    this.formulation = formulation;
    this.cuts = cuts;
    this.start = start;
    this.parameters = parameters;
    this.stopped = stopped;
    this.log = log;
    this.maxBinaries = Long.parseLong(MipParameters.MAX_BINARIES.valueIn(parameters));
    this.pieces = new PosedPieces(problem, start);
    this.parts = decompose();
    log.accept(parts.summary());
    if (pieces.unit() != 1) {
      log.accept("one unit of the model and its log is " + Decimals.brief(pieces.unit()));
    }
    double unit = pieces.unit();
    List<Outline> outlines = new ArrayList<>();
    for (int type = 0; type < pieces.groups().size(); type++) {
      Group group = pieces.groups().get(type);
      Variant shape = group.shape();
      Outline outline =
          new Outline(type, shape.width() / unit, shape.height() / unit, parts.partsOf(type));
      outlines.addAll(Collections.nCopies(group.copies(), outline));
    }
    double maxLength = maxLengthOf(pieces) / unit;
    Strip strip =
        ModelGeometry.stripFor(
            outlines, problem.width() / unit, problem.withMargins(0) / unit, maxLength);
    this.exact = new ModelGeometry(strip, outlines, problem.spacing() / unit, 0, 2 * tolerance());
  }

  /** The geometry whose bounds hold for every valid layout; empty if it fails its check. */
  Optional<ModelGeometry> relaxed() {
    return new Relaxation(pieces, this::checkpoint).of(exact);
  }

  /** The verifier's, in model units. */
  double tolerance() {
    return pieces.problem().instance().tolerance() / pieces.unit();
  }

  /** What the leeway may take off a length where no fit depends on it, in model units. */
  double costOfLeeway() {
    return TOLERANCES_PER_PIECE * tolerance() * exact.outlines().size();
  }

  /** The reasons why these models' bounds prove nothing about the problem as posed. */
  List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    if (!pieces.coversProblem()) {
      caveats.add(
          formulation.id()
              + " keeps each piece at one angle, so its bound does not hold for this job;"
              + " use "
              + Setting.named("no-rotation")
              + " for a proof, or "
              + Setting.named("method", "auto")
              + " to turn pieces");
    }
    for (String id : cuts.unsafeIds()) {
      caveats.add(id + " can cut off the optimum, so the model's bound proves nothing");
    }
    return caveats;
  }

  /** The rounding and its steps matter only with a spacing. */
  MipModel build(ModelGeometry geometry, Rounding rounding, int arcSteps) throws TooLarge {
    requireAtMost(parts.binaries(arcEdges(arcSteps)), maxBinaries);
    long began = System.nanoTime();
    double maxNonzeros = (double) maxBinaries * NONZEROS_PER_BINARY;
    ModelBuilder builder =
        new ModelBuilder(
            nonzeros -> {
              checkpoint();
              if (nonzeros > maxNonzeros) {
                throw new Overflow();
              }
            });
    try {
      Clearance clearance = new Clearance(geometry.spacing(), rounding, arcSteps);
      NestingModel model =
          new NestingModel(
              builder, geometry.strip(), clearance, geometry.outlines(), parameters, log);
      formulation.build(model);
      for (CutGenerator generator : cuts.generators()) {
        generator.addTo(model);
      }
      MipModel built = builder.build();
      logSize(built.size(), (System.nanoTime() - began) / 1e9);
      return built;
    } catch (Overflow e) {
      throw new TooLarge(String.format(Locale.ROOT, "over %,.0f nonzeros", maxNonzeros));
    }
  }

  /**
   * The upper bound on L (section 3.2 of the paper): {@code L <= sum of width_i}, plus spacing and
   * margins. When tightened, it is at most the start's length.
   */
  private double maxLengthOf(PosedPieces posed) {
    Problem problem = posed.problem();
    double inRow = -problem.spacing();
    for (Group group : posed.groups()) {
      inRow += group.copies() * (group.shape().width() + problem.spacing());
    }
    double upper = problem.withMargins(inRow);
    boolean tighten = Boolean.parseBoolean(MipParameters.TIGHTEN.valueIn(parameters));
    if (tighten && start.flatMap(problem::positionsOf).isPresent()) {
      // A valid start may overlap by the tolerance at every contact.
      double slack = problem.copies().size() * problem.instance().tolerance();
      upper = Math.min(upper, start.get().length(problem.instance()) + slack);
    } else if (tighten) {
      log.accept("there is no valid start layout to tighten the upper bound with");
    }
    return upper;
  }

  /** A decomposition of one intricate outline cannot be interrupted, only left behind. */
  private PartChooser decompose() throws InputException, SolverUnavailableException {
    Background<PartChooser> work = new Background<>("Convex decomposition", this::chooseParts);
    while (true) {
      Optional<PartChooser> done = work.poll();
      if (done.isPresent()) {
        return done.get();
      }
      checkpoint();
    }
  }

  private PartChooser chooseParts() throws TooLarge {
    boolean slices = formulation.partition() == Partition.VERTICAL_SLICES;
    PartChooser chooser = PartChooser.of(pieces, slices);
    requireAtMost(chooser.binaries(arcEdges(ARC_STEPS)), HOPELESS * maxBinaries);
    chooser.choose(MipParameters.decompositionsIn(parameters), this::checkpoint);
    return chooser;
  }

  private int arcEdges(int arcSteps) {
    return pieces.problem().spacing() > 0 ? 4 * arcSteps : 0;
  }

  private void requireAtMost(long binaries, long limit) throws TooLarge {
    if (binaries > limit) {
      throw new TooLarge(
          String.format(
              Locale.ROOT, "about %,d binaries, and the limit is %,d", binaries, maxBinaries));
    }
  }

  private void checkpoint() {
    if (stopped.getAsBoolean()) {
      throw new Stopped();
    }
  }

  private void logSize(ModelSize size, double seconds) {
    log.accept(
        String.format(
            Locale.ROOT,
            "%s with cuts %s: %,d binaries, %,d rows, %,d nonzeros, built in %.2f s",
            formulation.id(),
            cuts.ids(),
            size.binaries(),
            size.rows(),
            size.nonzeros(),
            seconds));
  }
}
