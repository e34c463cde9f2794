package org.nestbench.certificate;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.ZipException;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.InstanceCheck;
import org.nestbench.core.Piece;

/** Replays a certificate against a job. Nothing in the file is taken on trust. */
public final class Checker {
  public static final String MAGIC = "nestbench-certificate";
  public static final int VERSION = 1;

  private Checker() {}

  /** Refuses, by name, what a job has that no certificate covers. */
  public static void requireCovered(Instance instance) throws InputException {
    if (instance.spacing() > 0) {
      throw new InputException("certificates do not cover spacing");
    }
    Set<Feature> beyond = Feature.unsupported(instance, Set.of());
    if (!beyond.isEmpty()) {
      throw new InputException("certificates do not cover " + Feature.titlesOf(beyond));
    }
    for (Piece piece : new Job(instance).pieces()) {
      if (piece.rotations().any()) {
        throw new InputException(
            "certificates cover only listed angles, and " + piece.label() + " may take any");
      }
    }
  }

  /**
   * The length below which the job has no layout that the verifier accepts.
   *
   * @throws Refusal naming the first line that does not follow
   * @throws InputException if the job has faults, or is not covered
   */
  public static double boundProvedBy(Path file, Instance instance)
      throws IOException, InputException, Refusal {
    InstanceCheck.require(instance);
    requireCovered(instance);
    try (InputStream stream = Files.newInputStream(file)) {
      Tokens in = new Tokens(stream, Files.size(file));
      try {
        return replay(new Job(instance), in);
      } catch (Refusal refusal) {
        throw new Refusal("line " + in.line() + ": " + refusal.getMessage());
      }
    } catch (ZipException | EOFException e) {
      throw new Refusal("the file is damaged or cut short (" + e.getMessage() + ")");
    } catch (StackOverflowError e) {
      // Java's gzip reader calls itself for each empty member.
      throw new Refusal("the file is damaged: it has thousands of empty gzip members");
    }
  }

  /** Whether a file begins as a certificate does. */
  public static boolean mayBeCertificate(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      requireMagic(new Tokens(stream, Files.size(file)));
      return true;
    } catch (IOException | Refusal other) {
      return false;
    }
  }

  private static double replay(Job job, Tokens in) throws IOException, Refusal {
    requireMagic(in);
    long version = in.number();
    Refusal.unless(
        version == VERSION, "it has version " + version + ", and this release reads " + VERSION);
    in.expect("bound");
    double bound = in.decimal();
    switch (in.nextLine()) {
      case "simple" -> {
        Refusal.unless(
            bound <= job.simpleBound(), "neither area nor the longest piece gives the bound");
        in.expect("end");
      }
      case "bands" -> {
        WeightedBands.read(in).check(job, bound);
        in.expect("end");
      }
      case "search" -> new Replay(new Model(job, bound, in), in).run();
      default -> throw new Refusal("expected a line 'simple', 'bands' or 'search'");
    }
    in.expectEnd();
    return bound;
  }

  private static void requireMagic(Tokens in) throws IOException, Refusal {
    try {
      Refusal.unless(in.word().equals(MAGIC), "");
    } catch (Refusal other) {
      throw new Refusal("this is no certificate: it does not begin with '" + MAGIC + "'");
    }
  }
}
