package org.nestbench.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A row of results.csv: its cells by column. A cell that does not apply is empty. */
public record Result(Map<String, String> cells) {
  static final String CRASHED = "crashed";
  static final String HUNG = "hung";
  static final String OUT_OF_MEMORY = "out_of_memory";
  static final String REFUSED = "refused";
  static final String LOG = "log.txt";

  public Result {
    cells = Collections.unmodifiableMap(new LinkedHashMap<>(cells));
  }

  public String text(String column) {
    return cells.getOrDefault(column, "");
  }

  /** The cell as a number; NaN if it holds none. */
  public double number(String column) {
    try {
      return Double.parseDouble(text(column));
    } catch (NumberFormatException noNumber) {
      return Double.NaN;
    }
  }

  public String instance() {
    return text("instance");
  }

  /** The method's name in tables. */
  public String label() {
    return text("label").isEmpty() ? text("method") : text("label");
  }

  public String status() {
    return text("status");
  }

  public boolean optimal() {
    return status().equals("optimal");
  }

  /** Whether the process gave no answer; the column {@code message} says why. */
  public boolean failed() {
    return Set.of(CRASHED, HUNG, OUT_OF_MEMORY, REFUSED).contains(status());
  }

  public boolean hasLayout() {
    return !Double.isNaN(length()) || !Double.isNaN(number("cost"));
  }

  /** Whether the job was on sheets; false too if the run failed. */
  public boolean onSheets() {
    return !Double.isNaN(number("cost")) || !Double.isNaN(number("cost_bound"));
  }

  public double length() {
    return number("length");
  }

  public double lowerBound() {
    return number("lower_bound");
  }

  /**
   * (length - bound) / length, or on sheets that of material or cost; NaN without a layout or a
   * bound.
   */
  public double gap() {
    return number("gap");
  }

  public double seconds() {
    return number("seconds");
  }

  public Optional<Path> solution(Path benchFolder) {
    return file(benchFolder, "solution_file");
  }

  public Optional<Path> picture(Path benchFolder) {
    return file(benchFolder, "picture_file");
  }

  public Optional<Path> log(Path benchFolder) {
    return file(benchFolder, "log_file");
  }

  /** Results travel between people, so a row may only name files in its own bench folder. */
  private Optional<Path> file(Path benchFolder, String column) {
    Path root = benchFolder.toAbsolutePath().normalize();
    return Optional.of(root.resolve(text(column)).normalize())
        .filter(file -> file.startsWith(root) && Files.isRegularFile(file));
  }
}
