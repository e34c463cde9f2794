package org.nestbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.certificate.Checker;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Solution;
import org.nestbench.core.service.Catalog;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.support.Certificates;
import org.nestbench.core.support.Splittable;
import org.nestbench.core.support.Supervisor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "split",
    description = {
      "Cut the proof of a job into parts that run apart.",
      "Then 'nestbench bench DIR/plan.json --out DIR' runs them, here or with --slurm, and"
          + " 'nestbench merge DIR' puts them together."
    })
final class SplitCommand extends FileCommand {
  private static final double SEARCH_SECONDS = 10;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Instances, drawings or lists.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--parts", required = true, paramLabel = "N", description = "How many, at most.")
  int parts;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where they go.")
  Path out = Path.of("");

  @Option(
      names = "--start",
      paramLabel = "SOLUTION",
      description = "The layout to beat. The shorter it is, the shorter the proof.")
  @Nullable
  Path start;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Cut only what is left of this proof. The file stays as it is.")
  @Nullable
  Path checkpoint;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description =
          "Seconds of search for a layout and a bound, before the cut. Default: 10; 0 with --start"
              + " or --checkpoint.")
  @Nullable
  Double seconds;

  @Option(names = "--gap", paramLabel = "G", description = "The gap to prove. Default: 1e-4.")
  double gap = SolveOptions.defaults().gap();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "For that search. Default: all cores.")
  int threads = SolveOptions.defaults().threads();

  @Option(
      names = "--no-certificate",
      description = "The parts keep no steps, which saves time and much disk.")
  boolean uncertified;

  @Option(names = "--json", description = "Print one JSON object in place of the summary.")
  boolean json;

  SplitCommand(Catalog catalog, Terminal terminal) {
    super(catalog, terminal);
  }

  @Override
  public Integer call() throws Exception {
    SplitFolder folder = new SplitFolder(out);
    Splittable method = SplitFolder.methodIn(catalog);
    SolveMethod splitter = method.splitter(orderFor(folder));
    for (Path taken : List.of(folder.plan(), folder.job(), folder.parts(), folder.certificate())) {
      if (Files.exists(taken)) {
        throw new InputException(taken + ": exists already; name another folder with --out");
      }
    }
    Instance given = inputs.loadJob(files).instance();
    SolveOptions options = options();
    splitter.check(Problem.of(given), options);
    if (!uncertified && isCovered(given)) {
      options = options.withParameter(Certificates.FILE.id(), folder.certificate().toString());
    }
    inputs.documents().save(Document.of(given), folder.job(), terminal::warn);
    Instance job = folder.readJob(inputs.documents(), terminal);
    Supervisor.Outcome outcome =
        new TerminalRun(job, splitter, options, terminal, false).execute(any -> {});
    if (outcome.failure().isPresent()) {
      throw new ExecutionException(outcome.failure().get());
    }
    Splittable.Terms terms = method.termsOf(folder.parts());
    folder.writePlan(terms);
    report(job, outcome.result(), terms.parts().size(), folder.plan());
    return ExitStatus.SUCCESS;
  }

  private Splittable.Order orderFor(SplitFolder folder) throws InputException {
    Double given = seconds;
    double search =
        given != null ? given : start == null && checkpoint == null ? SEARCH_SECONDS : 0;
    if (parts < 1) {
      throw new InputException("--parts must be at least 1");
    } else if (!(search >= 0 && Double.isFinite(search))) {
      throw new InputException("--time-limit must be a number of at least 0 seconds");
    }
    Path origin = checkpoint;
    return new Splittable.Order(
        folder.parts(), parts, search, origin == null ? Optional.empty() : Optional.of(origin));
  }

  private SolveOptions options() throws InputException {
    Path layout = start;
    Optional<Layout> first =
        layout == null ? Optional.empty() : Optional.of(inputs.layoutIn(layout));
    try {
      return new SolveOptions(Double.POSITIVE_INFINITY, gap, threads, 0, first, Map.of());
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  private boolean isCovered(Instance job) {
    try {
      Checker.requireCovered(job);
      return true;
    } catch (InputException e) {
      terminal.warn(e.getMessage() + ", so the parts give none");
      return false;
    }
  }

  private void report(Instance job, Result result, int count, Path plan) {
    Optional<Double> length = result.solution().map(Solution::length);
    if (json) {
      Map<String, Object> keys = new LinkedHashMap<>();
      keys.put("instance", job.name());
      keys.put("length", length);
      keys.put("lower_bound", result.lowerBound());
      keys.put("parts", count);
      keys.put("plan", plan.toString());
      terminal.result(Json.of(keys));
    } else {
      length.ifPresent(best -> terminal.result("length", SolveReport.measure(job, best)));
      terminal.result("lower bound", SolveReport.measure(job, result.lowerBound()));
      terminal.result("parts", Integer.toString(count));
      terminal.result("plan", plan.toString());
    }
  }
}
