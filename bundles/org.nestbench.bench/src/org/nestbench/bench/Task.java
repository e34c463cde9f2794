package org.nestbench.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One run of a plan.
 *
 * @param instance the instance's name in tables
 * @param file its copy, relative to the bench folder
 * @param label the name in tables of the method with its options
 * @param options options of {@code solve} by their names without dashes, and the supervisor's own
 */
public record Task(
    String instance, String file, String sha256, String label, SortedMap<String, String> options) {
  static final String METHOD = "method";
  static final String SEED = "seed";
  static final String START = "start";
  static final String CHECKPOINT = "checkpoint";
  static final String SOLVER = "solver";

  /** Its value has an entry to a line. */
  static final String SHEET = "sheet";

  static final String THREADS = "threads";
  static final String TIME_LIMIT = "time-limit";
  static final String NO_ROTATION = "no-rotation";
  static final String MEMORY = "memory-mb";
  static final String GRACE = "grace";

  private static final Set<String> SUPERVISOR_OPTIONS = Set.of(MEMORY, GRACE);

  /** Where the run is kept, relative to the bench folder. Whatever changes the run changes this. */
  public String folder() {
    String fingerprint = Storage.fingerprint(instance + "\n" + file + "\n" + options);
    String run = Storage.safeName(method()) + "-" + options.get(SEED) + "-" + fingerprint;
    return "runs/" + Storage.safeName(instance) + "/" + run;
  }

  public String method() {
    return options.getOrDefault(METHOD, "");
  }

  /** The file and the options, as {@code solve} takes them. */
  public List<String> solveArguments() {
    List<String> arguments = new ArrayList<>(List.of(file));
    options.forEach(
        (name, value) -> {
          if (name.equals(SHEET)) {
            value.lines().forEach(entry -> arguments.add("--" + name + "=" + entry));
          } else if (!SUPERVISOR_OPTIONS.contains(name)) {
            arguments.add("--" + name + (name.equals(NO_ROTATION) ? "" : "=" + value));
          }
        });
    return arguments;
  }

  /** The threads that the run may use on this machine. */
  public int threads() {
    return (int) number(THREADS, Runtime.getRuntime().availableProcessors());
  }

  /** The file that the run goes on from, and keeps up to date. */
  Optional<Path> checkpoint() {
    return options.containsKey(CHECKPOINT)
        ? Optional.of(Path.of(options.getOrDefault(CHECKPOINT, "")))
        : Optional.empty();
  }

  double timeLimit() {
    return number(TIME_LIMIT, 0);
  }

  /** The seconds after which the process counts as hung. */
  double patience() {
    return timeLimit() + number(GRACE, 30 + timeLimit() / 10);
  }

  double memoryLimitMb() {
    return number(MEMORY, Double.POSITIVE_INFINITY);
  }

  /** Equal for runs whose bounds and layouts can be compared. */
  String problem(Set<String> readingOptions) {
    Map<String, String> posed = new TreeMap<>(options);
    posed.keySet().retainAll(readingOptions);
    return Storage.fingerprint(sha256 + posed);
  }

  private double number(String name, double fallback) {
    String text = options.get(name);
    return text == null ? fallback : Double.parseDouble(text);
  }
}
