package org.nestbench.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.nestbench.core.wording.Setting;

/**
 * Submits the missing runs of a bench folder as Slurm job arrays.
 *
 * <p>An array's name and its list of runs are on disk before it is submitted. The queue is then the
 * only other state, and a kill at any moment cannot make a run go in twice.
 */
public final class Slurm {
  /** Slurm's default MaxArraySize allows indices up to 1000. */
  private static final int ARRAY_SIZE = 1000;

  // Slurm's limits lie above the supervisor's, so that a bad run still gets its row.
  private static final int SPARE_MINUTES = 2;
  private static final int SPARE_MEMORY_MB = 1024;

  private static final String NAME_PREFIX = "nestbench-";

  /**
   * What a call did: the new arrays with their number of runs, and runs that were queued before.
   */
  public record Submission(List<String> jobIds, int submitted, int alreadyQueued) {}

  private final BenchFolder folder;
  private final Path arrays;

  public Slurm(BenchFolder folder) {
    this.folder = folder;
    arrays = folder.root().resolve("slurm");
  }

  /**
   * Submits each run that has no row and is not in the queue.
   *
   * @param jobs how many tasks of an array may run at once; 0 leaves that to Slurm
   * @param options further options for sbatch, which win over ours
   */
  public Submission submit(Product product, int jobs, List<String> options)
      throws IOException, InterruptedException {
    List<Submission> outcome = new ArrayList<>();
    FolderLock.holding(
        arrays, () -> false, () -> outcome.add(submitMissing(product, jobs, options)));
    return outcome.get(0);
  }

  /** The work of one array task. Returns whether the run has a row or has left the plan. */
  public boolean runTask(Product product, String array, int index, BooleanSupplier stop)
      throws IOException, InterruptedException {
    String run = Files.readAllLines(runsOf(array)).get(index);
    for (Task task : folder.missing()) {
      if (task.folder().equals(run)) {
        new TaskRunner(folder, product, 1).run(task, stop);
        return folder.finished(task);
      }
    }
    return true;
  }

  private Submission submitMissing(Product product, int jobs, List<String> options)
      throws IOException, InterruptedException {
    // The queue is read first: a run that leaves it meanwhile is then seen as finished.
    Set<String> queued = queuedRuns();
    List<Task> missing = folder.missing();
    List<Task> due = missing.stream().filter(task -> !queued.contains(task.folder())).toList();
    List<String> jobIds = new ArrayList<>();
    for (int from = 0; from < due.size(); from += ARRAY_SIZE) {
      List<Task> tasks = due.subList(from, Math.min(due.size(), from + ARRAY_SIZE));
      jobIds.add(submitArray(tasks, product, jobs, options));
    }
    return new Submission(jobIds, due.size(), missing.size() - due.size());
  }

  private Set<String> queuedRuns() throws IOException, InterruptedException {
    String queue =
        call(
            List.of(
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--states=PENDING,CONFIGURING,RUNNING,SUSPENDED",
                "--format=%j %K"));
    Set<String> runs = new HashSet<>();
    for (String line : queue.lines().map(String::strip).toList()) {
      String[] words = line.split(" ");
      if (line.matches(NAME_PREFIX + "[0-9a-f]+ \\d+") && Files.exists(runsOf(words[0]))) {
        runs.add(Files.readAllLines(runsOf(words[0])).get(Integer.parseInt(words[1])));
      }
    }
    return runs;
  }

  private String submitArray(List<Task> tasks, Product product, int jobs, List<String> options)
      throws IOException, InterruptedException {
    String name = NAME_PREFIX + Storage.fingerprint(UUID.randomUUID().toString());
    Files.write(runsOf(name), tasks.stream().map(Task::folder).toList());
    Path script = arrays.resolve(name + ".sh");
    Storage.write(script, script(product, name).getBytes(StandardCharsets.UTF_8));
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.add("--array=0-" + (tasks.size() - 1) + (jobs > 0 ? "%" + jobs : ""));
    command.add("--chdir=" + arrays);
    command.add("--output=" + name + "-%a.out");
    command.addAll(resources(tasks));
    command.addAll(options);
    command.add("--job-name=" + name);
    command.add(script.toString());
    List<String> reply = call(command).lines().toList();
    return reply.isEmpty() ? name : reply.get(reply.size() - 1).split(";")[0];
  }

  private static List<String> resources(List<Task> tasks) {
    double seconds = tasks.stream().mapToDouble(Task::patience).max().orElseThrow();
    double memory = tasks.stream().mapToDouble(Task::memoryLimitMb).max().orElseThrow();
    List<String> resources = new ArrayList<>();
    resources.add(
        String.format(Locale.ROOT, "--time=%.0f", Math.ceil(seconds / 60) + SPARE_MINUTES));
    if (Double.isFinite(memory)) {
      resources.add("--mem=" + (Math.round(memory) + SPARE_MEMORY_MB) + "M");
    }
    tasks.stream()
        .filter(task -> task.options().containsKey(Task.THREADS))
        .mapToInt(Task::threads)
        .max()
        .ifPresent(threads -> resources.add("--cpus-per-task=" + threads));
    return resources;
  }

  private String script(Product product, String name) {
    String command =
        product.commandWith(List.of(Product.TASK_COMMAND, folder.root().toString(), name)).stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    return "#!/bin/sh\nexec " + command + " \"$SLURM_ARRAY_TASK_ID\"\n";
  }

  private Path runsOf(String array) {
    return arrays.resolve(array + ".runs");
  }

  private static String call(List<String> command) throws IOException, InterruptedException {
    try {
      return Product.output(command);
    } catch (BenchException refused) {
      throw refused;
    } catch (IOException e) {
      throw new BenchException(
          "cannot start "
              + command.get(0)
              + "; "
              + Setting.named("slurm")
              + " needs Slurm's commands on the PATH",
          e);
    }
  }
}
