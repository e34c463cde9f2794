package org.nestbench.search.exact.certify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.nestbench.certificate.Checker;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.support.AtomicFile;
import org.nestbench.core.support.Causes;
import org.nestbench.core.support.Certificates;
import org.nestbench.search.exact.cells.SearchModel;

/** Writes a certificate from its bound, its statement and its steps. */
public final class CertificateFile {
  private CertificateFile() {}

  /** Where a certificate is wanted, if one is. Refuses a place that will not do. */
  public static Optional<Path> wantedBy(SolveOptions options) throws InputException {
    return Certificates.areWantedBy(options)
        ? Optional.of(usable(Path.of(options.valueOf(Certificates.FILE))))
        : Optional.empty();
  }

  /** The packed lines that state a model, as far as its cells have been cut. */
  public static Supplier<byte[]> statementOf(SearchModel model) {
    int points = model.definedPoints();
    return () -> {
      Lines lines = new Lines("");
      ModelLines.write(model, points, lines);
      return lines.pack();
    };
  }

  public static void write(
      Path file, double bound, byte[] statement, AtomicFile.Content steps, SolveContext context)
      throws InputException {
    AtomicFile.write(
        file,
        out -> {
          Lines lines = new Lines(Checker.MAGIC).number(Checker.VERSION);
          out.write(lines.line("bound").word(Double.toString(bound)).pack());
          out.write(statement);
          steps.writeTo(out);
          out.write(lines.line("end").line("").pack());
        });
    context.report(Certificates.FILE.id(), file.toString());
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
}
