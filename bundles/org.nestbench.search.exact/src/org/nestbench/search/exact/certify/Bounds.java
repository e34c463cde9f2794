package org.nestbench.search.exact.certify;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.nestbench.certificate.Checker;
import org.nestbench.certificate.WeightedBands;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.support.AtomicFile;
import org.nestbench.core.support.Causes;
import org.nestbench.core.support.Certificates;
import org.nestbench.search.exact.cells.SearchModel;

/**
 * The one way by which the search's bounds reach the run. If a certificate is wanted, it keeps the
 * proof of the highest.
 */
public final class Bounds implements AutoCloseable {
  /** What follows the bound in a certificate. */
  private record Evidence(Consumer<Lines> statement, Optional<Transcript> steps) {}

  private final SolveContext context;
  private final Optional<Path> file;
  private final List<Transcript> transcripts = new ArrayList<>();
  private Evidence evidence = new Evidence(out -> out.line("simple"), Optional.empty());
  private double bound;

  public Bounds(SolveOptions options, SolveContext context) throws InputException {
    this.context = context;
    bound = context.lowerBound();
    file = fileIn(options);
  }

  /** Where a certificate is wanted, if one is. Refuses a place that will not do. */
  public static Optional<Path> fileIn(SolveOptions options) throws InputException {
    return Certificates.areWantedBy(options)
        ? Optional.of(usable(Path.of(options.valueOf(Certificates.FILE))))
        : Optional.empty();
  }

  /** For the steps of a new proof, if they are wanted. */
  public Optional<Transcript> newTranscript() {
    Optional<Transcript> steps =
        file.map(path -> new Transcript(path.toAbsolutePath().getParent(), false, 0));
    steps.ifPresent(transcripts::add);
    return steps;
  }

  /** A search has refuted this length. That proves nothing if a check of its geometry failed. */
  public void proveBySearch(double length, SearchModel model, Optional<Transcript> steps) {
    if (model.tables.fault().isEmpty()) {
      int points = model.definedPoints();
      prove(length, new Evidence(out -> ModelLines.write(model, points, out), steps));
    }
  }

  public void proveByBands(double length, WeightedBands bands) {
    prove(length, new Evidence(out -> write(bands, out), Optional.empty()));
  }

  /** Frees the steps of a proof that is over, unless they prove the highest bound. */
  public void release(Optional<Transcript> steps) {
    if (steps.isPresent() && !steps.equals(evidence.steps())) {
      steps.get().discard();
      transcripts.remove(steps.get());
    }
  }

  /** Writes the certificate, if one is wanted, and frees all scratch files. */
  @Override
  public void close() throws InputException {
    try {
      if (file.isPresent()) {
        AtomicFile.write(file.get(), this::writeTo);
        context.report(Certificates.FILE.id(), file.get().toString());
      }
    } finally {
      transcripts.forEach(Transcript::discard);
    }
  }

  /** A file that cannot be written should not show only after a long search. */
  private static Path usable(Path file) throws InputException {
    try {
      if (Files.exists(file) && Files.size(file) > 0 && !Checker.mayBeCertificate(file)) {
        throw new InputException(file + ": is no certificate, and is left as it is; name another");
      }
      Path folder = file.toAbsolutePath().getParent();
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.delete(Files.createTempFile(folder, ".nestbench-", ".tmp"));
      return file;
    } catch (IOException e) {
      throw new InputException(file + ": cannot be written: " + Causes.of(e), e);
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

  private void writeTo(OutputStream out) throws IOException {
    Lines lines = new Lines(Checker.MAGIC).number(Checker.VERSION);
    evidence.statement().accept(lines.line("bound").word(Double.toString(bound)));
    out.write(lines.pack());
    if (evidence.steps().isPresent()) {
      evidence.steps().get().copyTo(out);
    }
    out.write(lines.line("end").line("").pack());
  }

  private static void write(WeightedBands bands, Lines out) {
    out.line("bands").number(bands.alongX() ? 0 : 1).word(Double.toString(bands.step()));
    out.number(bands.weights().length);
    for (int band = 0; band < bands.weights().length; band++) {
      out.line("band").number(bands.borders()[band + 1]).number((long) bands.weights()[band]);
    }
  }
}
