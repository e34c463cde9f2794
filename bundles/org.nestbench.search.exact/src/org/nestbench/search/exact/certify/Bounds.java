package org.nestbench.search.exact.certify;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.nestbench.certificate.WeightedBands;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.search.exact.cells.SearchModel;

/**
 * The one way by which the search's bounds reach the run. If a certificate is wanted, it keeps the
 * proof of the highest.
 */
public final class Bounds implements AutoCloseable {
  /** What follows the bound in a certificate. */
  private record Evidence(Supplier<byte[]> statement, Optional<Transcript> steps) {}

  private final SolveContext context;
  private final Optional<Path> file;
  private final Optional<StepsFolder> lasting;
  private final List<Transcript> transcripts = new ArrayList<>();
  private Evidence evidence =
      new Evidence(() -> new Lines("").line("simple").pack(), Optional.empty());
  private double bound;

  public Bounds(SolveOptions options, SolveContext context) throws InputException {
    this(options, context, Optional.empty());
  }

  /**
   * @param lasting where the steps are kept for a checkpoint, whether or not this run is to write
   *     the certificate
   */
  public Bounds(SolveOptions options, SolveContext context, Optional<StepsFolder> lasting)
      throws InputException {
    this.context = context;
    this.lasting = lasting;
    bound = context.lowerBound();
    file = CertificateFile.wantedBy(options);
  }

  /** For the steps of a proof, new or from a checkpoint, if they are wanted. */
  public Optional<Transcript> transcriptAt(Optional<Mark> mark) {
    Optional<Transcript> steps =
        lasting.isPresent()
            ? Optional.of(lasting.get().transcriptAt(mark))
            : file.map(path -> new Transcript(path.toAbsolutePath().getParent(), false, 0));
    steps.ifPresent(transcripts::add);
    return steps;
  }

  /** A search has refuted this length. That proves nothing if a check of its geometry failed. */
  public void proveBySearch(double length, SearchModel model, Optional<Transcript> steps) {
    if (model.tables.fault().isEmpty()) {
      prove(length, new Evidence(CertificateFile.statementOf(model), steps));
    }
  }

  public void proveByBands(double length, WeightedBands bands) {
    prove(length, new Evidence(() -> statementOf(bands), Optional.empty()));
  }

  /** Frees the steps of a proof that is over, unless they prove the highest bound. */
  public void release(Optional<Transcript> steps) {
    if (steps.isPresent() && !steps.equals(evidence.steps())) {
      steps.get().discard();
      transcripts.remove(steps.get());
    }
  }

  /** The highest bound, for a checkpoint. */
  public Proved proved() throws IOException {
    Optional<Transcript> steps = evidence.steps();
    return new Proved(
        bound,
        lasting.isPresent() ? evidence.statement().get() : new byte[0],
        steps.isPresent() ? Optional.of(steps.get().mark(steps.get().aside())) : Optional.empty());
  }

  /** Begins with the bound of a checkpoint. */
  public void restore(Proved proved) {
    bound = proved.bound();
    evidence =
        new Evidence(
            proved::statement,
            proved.steps().isPresent() ? transcriptAt(proved.steps()) : Optional.empty());
    context.proveBound(bound);
  }

  /** A checkpoint with these marks is on the disk, so the steps of earlier ones can go. */
  public void keepOnly(List<Mark> marks) throws IOException {
    if (lasting.isPresent()) {
      lasting.get().keepOnly(marks, transcripts);
    }
  }

  /** Writes the certificate, if one is wanted, and frees all scratch files. */
  @Override
  public void close() throws InputException {
    try {
      if (file.isPresent()) {
        CertificateFile.write(
            file.get(), bound, evidence.statement().get(), this::writeSteps, context);
      }
    } finally {
      transcripts.forEach(Transcript::discard);
    }
  }

  private void prove(double length, Evidence proof) {
    if (length > bound && Double.isFinite(length)) {
      Optional<Transcript> outdone = evidence.steps();
      bound = length;
      evidence = proof;

      release(outdone);
      context.proveBound(length);
    }
  }

  private void writeSteps(OutputStream out) throws IOException {
    if (evidence.steps().isPresent()) {
      evidence.steps().get().copyTo(out);
    }
  }

  private static byte[] statementOf(WeightedBands bands) {
    Lines out = new Lines("");
    out.line("bands").number(bands.alongX() ? 0 : 1).word(Double.toString(bands.step()));
    out.number(bands.weights().length);
    for (int band = 0; band < bands.weights().length; band++) {
      out.line("band").number(bands.borders()[band + 1]).number((long) bands.weights()[band]);
    }
    return out.pack();
  }
}
