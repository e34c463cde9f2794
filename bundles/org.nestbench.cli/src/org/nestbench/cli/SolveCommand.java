package org.nestbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.service.Catalog;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.core.support.Certificates;
import org.nestbench.core.support.Checkpoints;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = {
      "Nest the pieces of one or more files.",
      "Writes STEM.solution.json and STEM.svg, named after the first file. Ctrl-C ends the search"
          + " and keeps the best layout."
    })
final class SolveCommand extends FileCommand {
  /** What starting and writing may add to the time limit before the search has to make room. */
  private static final double FREE_OVERHEAD_SECONDS = 0.1;

  private static final double WRITE_SECONDS_PER_COPY = 1.5e-5;
  private static final double MOST_SHARE_FOR_OVERHEAD = 0.1;

  private final MethodOptions methodOptions;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Instances, drawings or lists.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--method", paramLabel = "ID", description = "See below. Default: auto.")
  String methodId = "auto";

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Wall seconds for everything. Default: 60.")
  double timeLimit = SolveOptions.defaults().timeLimit();

  @Option(
      names = "--gap",
      paramLabel = "G",
      description =
          "Stop once (length - bound) / length is at most G; on sheets, that of material and cost. Default: 1e-4.")
  double gap = SolveOptions.defaults().gap();

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  int threads = SolveOptions.defaults().threads();

  @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
  long seed;

  @Option(names = "--start", paramLabel = "SOLUTION", description = "Begin from this layout.")
  @Nullable
  Path start;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the files go. Default: the current folder.")
  Path folder = Path.of("");

  @Option(names = "--json", description = "Print one JSON object in place of the summary.")
  boolean json;

  @Option(names = "--verbose", description = "Show the run's log on standard error.")
  boolean verbose;

  @Option(names = "--supervised", hidden = true)
  boolean supervised;

  SolveCommand(Catalog catalog, Terminal terminal) {
    super(catalog, terminal);
    this.methodOptions = new MethodOptions(terminal);
  }

  @Override
  CommandSpec spec() {
    CommandSpec spec = super.spec();
    methodOptions.addTo(spec, catalog.methods());
    return spec;
  }

  @Override
  public Integer call() throws Exception {
    if (supervised) {
      Interrupts.haltAtEndOfInput();
    }
    SolveMethod method = catalog.method(methodId);
    SolveOptions options = options(method);
    Instance instance = inputs.loadJob(files).instance();
    Path startFile = start;
    if (startFile != null) {
      options = options.withStart(inputs.layoutIn(startFile));
    }
    ResultFiles resultFiles = new ResultFiles(inputs.documents(), terminal, folder, files);
    resultFiles.requireOther(options.valueOf(Certificates.FILE), "certificate");
    resultFiles.requireOther(options.valueOf(Checkpoints.FILE), "checkpoint");
    options = options.withTimeLimit(timeLimit - overheadOf(instance));

    TerminalRun run = new TerminalRun(instance, method, options, terminal, verbose);
    return run.executeAndReport(resultFiles, json, files.get(0));
  }

  private SolveOptions options(SolveMethod method)
      throws InputException, SolverUnavailableException {
    Map<String, String> parameters = methodOptions.valuesFor(method);
    try {
      return new SolveOptions(timeLimit, gap, threads, seed, Optional.empty(), parameters);
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  /** The seconds that the search gives up, so that the whole process keeps to the limit. */
  private double overheadOf(Instance instance) {
    long now = System.nanoTime();
    double spent = (now - Long.getLong("nestbench.started", now)) / 1e9;
    double excess = spent + instance.copies() * WRITE_SECONDS_PER_COPY - FREE_OVERHEAD_SECONDS;
    return Math.max(0, Math.min(excess, MOST_SHARE_FOR_OVERHEAD * timeLimit));
  }
}
