package org.nestbench.search.exact.parts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.support.Certificates;
import org.nestbench.search.exact.certify.CertificateFile;
import org.nestbench.search.exact.certify.Mark;
import org.nestbench.search.exact.certify.Proved;
import org.nestbench.search.exact.certify.StepsFolder;
import org.nestbench.search.exact.checkpoint.Checkpoint;
import org.nestbench.search.exact.checkpoint.CheckpointFile;
import org.nestbench.search.exact.tree.Frontier;

/**
 * Puts a split proof together. Each finished part has refuted its subtrees for its own target, so
 * all of them refute the least of those. Until then, the bound is that of the split.
 */
public final class Merger extends Errand {
  /** A transcript, and the checkpoint beside which it lies. */
  private record Steps(Path checkpoint, Optional<Mark> mark) {}

  private final Path folder;

  public Merger(SolveMethod exact, Path folder) {
    super(exact);
    this.folder = folder;
  }

  @Override
  public void check(Problem problem, SolveOptions options) throws InputException {
    Checkpoint whole = Split.in(folder).whole();
    whole.requireOf(problem.instance(), Split.fileIn(folder));
    if (Certificates.areWantedBy(options) && !whole.certified()) {
      throw new InputException(folder + ": was split without a certificate, so it gives none");
    }
    super.check(problem, options);
  }

  @Override
  public void solve(Problem problem, SolveOptions options, SolveContext context)
      throws InputException {
    Split split = Split.in(folder);
    Path root = Split.fileIn(folder);
    split.whole().offerLayout(context);
    Frontier atCut = split.tree().proof();
    context.addNodes(atCut.nodes());
    double refuted = atCut.target();
    List<Steps> steps = new ArrayList<>(List.of(new Steps(root, atCut.steps())));
    int finished = 0;
    for (int number = 1; number <= split.sizes().size(); number++) {
      Checkpoint part = partOf(split, number, problem, context);
      part.offerLayout(context);
      Frontier left = part.progress().trees().get(0).proof();
      context.addNodes(left.nodes());
      refuted = Math.min(refuted, left.target());
      steps.add(new Steps(split.fileOf(number, folder), left.steps()));
      finished += left.open().isEmpty() ? 1 : 0;
    }
    context.report("parts", split.sizes().size());
    context.report("parts_finished", finished);
    Proved before = split.whole().proved();
    if (finished == split.sizes().size() && refuted > before.bound()) {
      prove(refuted, split.statement(), steps, options, context);
    } else {
      List<Steps> own = List.of(new Steps(root, before.steps()));
      prove(before.bound(), before.statement(), own, options, context);
    }
  }

  private Checkpoint partOf(Split split, int number, Problem problem, SolveContext context)
      throws InputException {
    Path file = split.fileOf(number, folder);
    if (!Files.exists(file)) {
      CheckpointFile.write(file, split.unbegun(number));
      context.warn(file + " was missing; it is written anew, and has yet to run");
    }
    try {
      Checkpoint part = CheckpointFile.read(file);
      if (!part.part().equals(Optional.of(split.part(number)))) {
        throw new InputException(file + ": is not part " + number + " of this split");
      }
      part.requireOf(problem.instance(), file);
      return part;
    } catch (InputException e) {
      throw new InputException(e.getMessage() + ". Take it away, and merge writes it anew", e);
    }
  }

  private static void prove(
      double bound, byte[] statement, List<Steps> all, SolveOptions options, SolveContext context)
      throws InputException {
    context.proveBound(bound);
    Optional<Path> file = CertificateFile.wantedBy(options);
    if (file.isPresent()) {
      CertificateFile.write(
          file.get(),
          bound,
          statement,
          out -> {
            for (Steps steps : all) {
              if (steps.mark.isPresent()) {
                steps.mark.get().copyTo(StepsFolder.beside(steps.checkpoint), out);
              }
            }
          },
          context);
    }
  }
}
