package org.nestbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.InstanceCheck;
import org.nestbench.core.Layout;
import org.nestbench.core.Solution;
import org.nestbench.core.io.Documents;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.core.service.Catalog;
import picocli.CommandLine.Model.CommandSpec;

/** Reads a command's files, with the options that the readers declare. */
final class Inputs {
  private final Documents documents;
  private final Catalog catalog;
  private final Terminal terminal;
  private final ParameterOptions options = new ParameterOptions();

  Inputs(Catalog catalog, Terminal terminal) {
    this.documents = new Documents(catalog);
    this.catalog = catalog;
    this.terminal = terminal;
  }

  /** The model of an annotated command, with the options for reading added. */
  CommandSpec specOf(Object command) {
    CommandSpec spec = CommandSpec.forAnnotatedObject(command);
    spec.usageMessage().abbreviateSynopsis(true).sortOptions(false);
    options.addTo(spec, "The job, and how files are read", documents.parameters(), any -> "");
    List<String> extensions =
        catalog.readers().stream().flatMap(reader -> reader.extensions().stream()).toList();
    addFooter(spec, "", "Files read: " + listOf(extensions));
    return spec;
  }

  static String listOf(List<String> extensions) {
    return ParameterOptions.literal("." + String.join(", .", new TreeSet<>(extensions)));
  }

  static void addFooter(CommandSpec spec, String... lines) {
    List<String> footer = new ArrayList<>(List.of(spec.usageMessage().footer()));
    footer.addAll(List.of(lines));
    spec.usageMessage().footer(footer.toArray(new String[0]));
  }

  Documents documents() {
    return documents;
  }

  ReadOptions readOptions() {
    return new ReadOptions(options.given(), terminal::warn);
  }

  /** The files as one document with sound pieces, which may lack a strip. */
  Document load(List<Path> files) throws InputException {
    return documents.load(files, readOptions());
  }

  /** The files as one document whose instance can be solved. */
  Document loadJob(List<Path> files) throws InputException {
    Document document = load(files);
    requireSound(document.instance(), files);
    return document;
  }

  static void requireSound(Instance instance, List<Path> files) throws InputException {
    try {
      InstanceCheck.require(instance);
    } catch (InputException e) {
      String names = files.stream().map(Path::toString).collect(Collectors.joining(", "));
      throw new InputException(names + ": " + e.getMessage(), e);
    }
  }

  /** The layout in a solution file. */
  Layout layoutIn(Path file) throws InputException {
    Document document = documents.open(List.of(file), new ReadOptions(Map.of(), terminal::warn));
    return solutionOf(document, file).layout();
  }

  static Solution solutionOf(Document document, Path file) throws InputException {
    Optional<Solution> solution = document.solution();
    if (solution.isEmpty()) {
      throw new InputException(file + ": holds no layout; 'nestbench solve' writes one");
    }
    return solution.get();
  }
}
