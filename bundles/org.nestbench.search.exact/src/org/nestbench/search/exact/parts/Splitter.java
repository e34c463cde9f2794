package org.nestbench.search.exact.parts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.core.support.Certificates;
import org.nestbench.core.support.Splittable;
import org.nestbench.core.wording.Setting;
import org.nestbench.geometry.Decimals;
import org.nestbench.search.exact.certify.Mark;
import org.nestbench.search.exact.certify.StepsFolder;
import org.nestbench.search.exact.checkpoint.Checkpoint;
import org.nestbench.search.exact.checkpoint.Checkpoint.Progress;
import org.nestbench.search.exact.checkpoint.CheckpointFile;
import org.nestbench.search.exact.checkpoint.Keeper;
import org.nestbench.search.exact.scheduling.Splitting;

/** Writes a split and its parts. Until the cut, the split's file is a checkpoint like any other. */
public final class Splitter extends Errand {
  private final Optional<SolveMethod> heuristic;
  private final Splittable.Order order;

  public Splitter(SolveMethod exact, Optional<SolveMethod> heuristic, Splittable.Order order) {
    super(exact);
    this.heuristic = heuristic;
    this.order = order;
  }

  public static Splittable.Terms termsOf(Path folder) throws InputException {
    Split split = Split.in(folder);
    return new Splittable.Terms(
        split.whole().progress().gap(),
        split.whole().certified(),
        IntStream.rangeClosed(1, split.sizes().size())
            .mapToObj(number -> split.fileOf(number, folder))
            .toList());
  }

  @Override
  public void check(Problem problem, SolveOptions options) throws InputException {
    super.check(problem, options);
    if (Files.exists(order.folder())) {
      throw new InputException(order.folder() + ": exists already, and is left as it is");
    }
    if (order.checkpoint().isPresent()) {
      readOrigin(order.checkpoint().get(), problem, options);
    }
  }

  @Override
  public void solve(Problem problem, SolveOptions given, SolveContext context)
      throws InputException, SolverUnavailableException {
    Path folder = order.folder();
    Path file = Split.fileIn(folder);
    SolveOptions options = given;
    if (order.checkpoint().isPresent()
        && !copy(order.checkpoint().get(), file, problem, given).certified()
        && Certificates.areWantedBy(given)) {
      context.warn("the checkpoint was begun without a certificate, so the parts give none");
      options = given.withParameter(Certificates.FILE.id(), "");
    }
    boolean certified = Certificates.areWantedBy(options);
    try (Keeper keeper = Keeper.open(file, problem, options, context, certified)) {
      Splitting.Cut cut = Splitting.run(problem, options, context, heuristic, keeper, order);
      Checkpoint whole = keeper.saved().with(new Progress(options.gap(), 0, List.of(cut.tree())));
      Split split = new Split(new SecureRandom().nextLong(), whole, cut.sizes(), cut.statement());
      for (int number = 1; number <= cut.sizes().size(); number++) {
        CheckpointFile.write(split.fileOf(number, folder), split.unbegun(number));
      }
      split.writeTo(folder);
    }
  }

  private static Checkpoint readOrigin(Path file, Problem problem, SolveOptions options)
      throws InputException {
    Checkpoint origin = CheckpointFile.read(file);
    origin.requireOf(problem.instance(), file);
    if (origin.part().isPresent()) {
      throw new InputException(file + ": is a part already, and cannot be split again");
    } else if (origin.progress().stage() > 0) {
      throw new InputException(file + ": its proof has ended, so there is nothing to split");
    } else if (origin.progress().gap() > options.gap()) {
      throw new InputException(
          "%s: its proof is for a wider gap; split it with %s"
              .formatted(file, Setting.named("gap", Decimals.brief(origin.progress().gap()))));
    }
    return origin;
  }

  private static Checkpoint copy(Path from, Path to, Problem problem, SolveOptions options)
      throws InputException {
    Checkpoint origin = readOrigin(from, problem, options);
    for (Mark mark : origin.marks()) {
      mark.copyFile(StepsFolder.beside(from), StepsFolder.beside(to));
    }
    CheckpointFile.write(to, origin);
    return origin;
  }
}
