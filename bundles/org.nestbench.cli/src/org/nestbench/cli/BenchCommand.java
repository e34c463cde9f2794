package org.nestbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.bench.Bench;
import org.nestbench.bench.BenchFolder;
import org.nestbench.bench.Plan;
import org.nestbench.bench.Product;
import org.nestbench.bench.Result;
import org.nestbench.bench.Results;
import org.nestbench.bench.Slurm;
import org.nestbench.bench.Task;
import org.nestbench.core.InputException;
import org.nestbench.core.service.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Run instances x methods x seeds, each run in a process of its own.",
      "Writes DIR/results.csv. The same command resumes where it stopped."
    },
    footer = {
      "",
      "A plan, with paths relative to itself; any option of solve can be a further key:",
      "  {\"instances\": [\"three.json\", \"more/*.xml\"], \"time_limit\": 60, \"seeds\": [0],",
      "   \"methods\": [\"exact\", {\"method\": \"nfp-cm-vs\", \"label\": \"bare\", \"cuts\":"
          + " \"none\"}]}"
    })
final class BenchCommand implements Callable<Integer> {
  private final Catalog catalog;
  private final Terminal terminal;
  private final Map<String, String> overrides = new HashMap<>();

  @Parameters(paramLabel = "PLAN", description = "A JSON file; see below.")
  Path planFile = Path.of("");

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The bench folder.")
  Path out = Path.of("");

  @Option(
      names = "--instances",
      paramLabel = "DIR",
      description = "Where the plan's instances are. Default: the plan's folder.")
  @Nullable
  Path instances;

  @Option(
      names = "--methods",
      split = ",",
      paramLabel = "LABEL",
      description = "Only these of the plan's methods.")
  List<String> labels = new ArrayList<>();

  @Option(names = "--time-limit", paramLabel = "S", description = "In place of the plan's.")
  void timeLimit(String seconds) {
    overrides.put("time-limit", seconds);
  }

  @Option(names = "--threads", paramLabel = "N", description = "In place of the plan's.")
  void threads(String count) {
    overrides.put("threads", count);
  }

  @Option(names = "--solver", paramLabel = "ID", description = "In place of the plan's.")
  void solver(String id) {
    overrides.put("solver", id);
  }

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Runs at once. Default: 1; with --slurm, as many as Slurm starts.")
  @Nullable
  Integer jobs;

  @Option(
      names = "--retry-failed",
      description = "Repeat the runs that crashed, hung, lacked memory or were refused.")
  boolean retryFailed;

  @Option(names = "--slurm", description = "Submit the missing runs as a job array, and return.")
  boolean slurm;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "An option for sbatch, as in --sbatch=--partition=long. Repeatable.")
  List<String> sbatchOptions = new ArrayList<>();

  BenchCommand(Catalog catalog, Terminal terminal) {
    this.catalog = catalog;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException, InterruptedException {
    Integer atOnce = jobs;
    if (atOnce != null && atOnce < 1) {
      throw new InputException("--jobs must be at least 1");
    }
    if (!slurm && !sbatchOptions.isEmpty()) {
      throw new InputException("--sbatch needs --slurm");
    }
    try {
      Plan plan = Plan.read(planFile, instances, overrides, labels);
      new PlanCheck(catalog, terminal, planFile).require(plan);
      BenchFolder folder = BenchFolder.prepare(out, plan);
      if (retryFailed) {
        folder.forgetFailures();
      }
      folder
          .fixSolver(Product.current())
          .ifPresent(
              id ->
                  terminal.note(
                      "runs that name no solver use " + id + "; --solver chooses another"));
      return slurm
          ? submit(folder, atOnce == null ? 0 : atOnce)
          : runHere(folder, atOnce == null ? 1 : atOnce);
    } catch (IOException e) {
      throw ReportCommand.asBadInput(e);
    }
  }

  private int runHere(BenchFolder folder, int atOnce) throws IOException, InterruptedException {
    int wanted = atOnce * folder.missing().stream().mapToInt(Task::threads).max().orElse(0);
    int cores = Runtime.getRuntime().availableProcessors();
    if (wanted > cores) {
      terminal.warn(
          "up to " + wanted + " threads on " + cores + " cores distort times; see --threads");
    }
    AtomicBoolean stop = new AtomicBoolean();
    Interrupts.onSignal(() -> stop.set(true));
    Bench.run(folder, Product.current(), atOnce, new BenchProgress(terminal), stop::get);
    summarise(folder);
    if (!folder.missing().isEmpty()) {
      terminal.error("interrupted; the same command resumes");
      return ExitStatus.FAILED;
    }
    return ExitStatus.SUCCESS;
  }

  private int submit(BenchFolder folder, int atOnce) throws IOException, InterruptedException {
    Slurm.Submission submission =
        new Slurm(folder).submit(Product.current(), atOnce, sbatchOptions);
    String ids = String.join(", ", submission.jobIds());
    terminal.result("submitted", submission.submitted() + (ids.isEmpty() ? "" : " as job " + ids));
    terminal.result("queued", submission.alreadyQueued() + " from before");
    summarise(folder);
    return ExitStatus.SUCCESS;
  }

  private void summarise(BenchFolder folder) throws IOException {
    List<Result> results = Results.read(out);
    terminal.result("finished", results.size() + " of " + folder.tasks().size());
    terminal.result("optimal", Long.toString(results.stream().filter(Result::optimal).count()));
    long failed = results.stream().filter(Result::failed).count();
    // A part whose layout closes the gap leaves its subtrees open, and is not run again.
    long open =
        results.stream()
            .filter(row -> !row.optimal() && row.text("part_status").equals("open"))
            .count();
    if (open > 0) {
      terminal.result("open", open + " parts ran out of time; the same command goes on with them");
    }
    if (failed > 0) {
      terminal.result("failed", failed + "; the column message says why, --retry-failed repeats");
    }
    terminal.result("results", out.resolve(Results.FILE).toString());
  }
}
