package org.nestbench.bench;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The folder of a bench. A run is finished once its run.json exists. results.csv is derived from
 * those of the latest plan, so runs of other inputs or options stay on disk but out of the table.
 */
public final class BenchFolder {
  private static final String INDEX = "bench.json";
  private static final String RECORD = "run.json";

  private final Path root;
  private final List<Task> tasks;

  private BenchFolder(Path root, List<Task> tasks) {
    this.root = root.toAbsolutePath().normalize();
    this.tasks = tasks;
  }

  /** Makes the plan the folder's current one, and copies its input files there. */
  public static BenchFolder prepare(Path root, Plan plan) throws IOException, InterruptedException {
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new BenchException(root + ": is a file; a bench needs a folder");
    }
    if (Files.exists(root.resolve(INDEX))) {
      open(root);
    } else if (Files.exists(root.resolve(Results.FILE))) {
      throw new BenchException(
          root + ": holds a " + Results.FILE + " that no bench wrote; choose another folder");
    }
    BenchFolder folder = new BenchFolder(root, plan.tasks());
    for (var input : plan.inputs().entrySet()) {
      Storage.write(folder.root.resolve(input.getKey()), input.getValue());
    }
    Storage.writeJson(folder.root.resolve(INDEX), Map.of("tasks", plan.tasks()));
    folder.forgetOpenProofs();
    folder.updateTable();
    return folder;
  }

  /** Opens a prepared folder with its current plan. */
  public static BenchFolder open(Path root) throws IOException {
    Path index = root.resolve(INDEX);
    JsonNode tasks = Storage.readJson(index).path("tasks");
    if (!tasks.isArray()) {
      throw new BenchException(index + ": no bench wrote this file; choose another folder");
    }
    return new BenchFolder(root, List.of(Storage.JSON.treeToValue(tasks, Task[].class)));
  }

  /** Whether a bench has prepared this folder. */
  public static boolean exists(Path root) {
    return Files.isRegularFile(root.resolve(INDEX));
  }

  public Path root() {
    return root;
  }

  public List<Task> tasks() {
    return tasks;
  }

  /** The runs that have no result yet. */
  public List<Task> missing() {
    return tasks.stream().filter(task -> !finished(task)).toList();
  }

  /** Makes the runs that crashed, hung, lacked memory or were refused count as missing. */
  public void forgetFailures() throws IOException, InterruptedException {
    for (Task task : tasks) {
      if (result(task).filter(Result::failed).isPresent()) {
        Files.delete(recordOf(task));
      }
    }
    updateTable();
  }

  /** Fixes, once for the folder, the solver of the missing runs that name none, and returns it. */
  public Optional<String> fixSolver(Product product) throws IOException, InterruptedException {
    FolderLock.holding(root, () -> false, () -> SolverChoice.fix(this, product));
    return SolverChoice.of(this, missing());
  }

  /** A run with a checkpoint goes on if its time ran out, or if that file has changed since. */
  private void forgetOpenProofs() throws IOException {
    for (Task task : tasks) {
      Optional<Path> checkpoint = task.checkpoint();
      Optional<Result> row = checkpoint.isPresent() ? result(task) : Optional.empty();
      if (row.isPresent() && !row.get().failed()) {
        boolean done = row.get().optimal() || row.get().text("part_status").equals("finished");
        FileTime changed = Files.getLastModifiedTime(checkpoint.orElseThrow());
        if (!done || changed.compareTo(Files.getLastModifiedTime(recordOf(task))) > 0) {
          Files.delete(recordOf(task));
        }
      }
    }
  }

  boolean finished(Task task) {
    return Files.exists(recordOf(task));
  }

  Optional<Result> result(Task task) throws IOException {
    if (!finished(task)) {
      return Optional.empty();
    }
    JsonNode row = Storage.readJson(recordOf(task)).path("result");
    if (!row.isObject()) {
      throw new BenchException(recordOf(task) + ": has no result; delete it to repeat the run");
    }
    Map<String, String> cells =
        Storage.JSON.convertValue(row, new TypeReference<LinkedHashMap<String, String>>() {});
    cells.put("label", task.label());
    return Optional.of(new Result(cells));
  }

  void finish(Task task, Result result, Map<String, String> versions) throws IOException {
    Map<String, Object> content = new LinkedHashMap<>();
    content.put("result", result.cells());
    content.put("task", task);
    content.put("versions", versions);
    Storage.writeJson(recordOf(task), content);
  }

  /** Rewrites results.csv, for the plan on disk: another bench may have replaced this one's. */
  void updateTable() throws IOException, InterruptedException {
    FolderLock.holding(
        root,
        () -> false,
        () -> {
          List<Result> results = new ArrayList<>();
          for (Task task : open(root).tasks) {
            result(task).ifPresent(results::add);
          }
          Results.write(root, results);
        });
  }

  private Path recordOf(Task task) {
    return root.resolve(task.folder()).resolve(RECORD);
  }
}
