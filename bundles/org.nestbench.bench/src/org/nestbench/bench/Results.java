package org.nestbench.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.nestbench.core.wording.Setting;

/** Reads and writes results.csv. */
public final class Results {
  public static final String FILE = "results.csv";

  /** The paper's ten come first. Further keys of a method's answer follow these. */
  private static final List<String> COLUMNS =
      List.of(
          ("instance,pieces,density,lower_bound,length,gap,binaries,nodes,iterations,seconds,"
                  + "method,label,seed,status,solver,first_layout_seconds,wall_seconds,"
                  + "peak_memory_mb,time_limit,threads,jobs,message,"
                  + "sheets,cost,cost_bound,material,unplaced,extra")
              .split(","));

  private static final List<String> FIGURES =
      List.of("length", "lower_bound", "gap", "seconds", "cost", "cost_bound", "material");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|Infinity)|NaN");

  /** Text that a spreadsheet would run as a formula is stored behind an apostrophe. */
  private static final Pattern FORMULA = Pattern.compile("'*[-+=@\t\r].*", Pattern.DOTALL);

  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private Results() {}

  /** The finished runs of a bench folder, in the order of its plan. */
  public static List<Result> read(Path benchFolder) throws IOException {
    Path file = benchFolder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      throw new BenchException(
          file + ": no such file; give the " + Setting.named("out") + " folder of a bench");
    }
    String text;
    try {
      text = Files.readString(file);
    } catch (CharacterCodingException e) {
      throw new BenchException(file + ": not UTF-8; save it as UTF-8, or run the bench again", e);
    }
    CSVFormat withHeader = FORMAT.builder().setHeader().setSkipHeaderRecord(true).get();
    try (CSVParser parser = CSVParser.parse(text.replaceFirst("^\uFEFF", ""), withHeader)) {
      for (String column : List.of("instance", "method", "status", "seconds")) {
        if (!parser.getHeaderNames().contains(column)) {
          throw new BenchException("has no column \"" + column + "\"; are its separators commas?");
        }
      }
      List<Result> results = new ArrayList<>();
      for (CSVRecord row : parser) {
        if (!row.stream().allMatch(String::isBlank)) {
          results.add(result(row));
        }
      }
      return results;
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw new BenchException(file + ": " + e.getMessage(), e);
    }
  }

  static void write(Path benchFolder, List<Result> results) throws IOException {
    Set<String> columns = new LinkedHashSet<>(COLUMNS);
    results.forEach(result -> columns.addAll(result.cells().keySet()));
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, FORMAT)) {
      printer.printRecord(columns);
      for (Result result : results) {
        printer.printRecord(columns.stream().map(result::text).map(Results::guarded));
      }
    }
    Storage.write(benchFolder.resolve(FILE), text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static Result result(CSVRecord row) throws BenchException {
    String where = "row " + (row.getRecordNumber() + 1);
    if (!row.isConsistent()) {
      throw new BenchException(where + " has " + row.size() + " cells, unlike the header");
    }
    Map<String, String> cells = new LinkedHashMap<>();
    row.toMap().forEach((column, cell) -> cells.put(column, unguarded(cell)));
    Result result = new Result(cells);
    if (result.status().isBlank()) {
      throw new BenchException(where + " has no status, so it is not a run");
    }
    for (String column : FIGURES) {
      String cell = result.text(column).strip();
      if (!cell.isEmpty() && !cell.equals("null") && !NUMBER.matcher(cell).matches()) {
        throw new BenchException(where + ": " + column + " \"" + cell + "\" is not a number");
      }
    }
    return result;
  }

  private static String guarded(String cell) {
    return FORMULA.matcher(cell).matches() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
  }

  private static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
  }
}
