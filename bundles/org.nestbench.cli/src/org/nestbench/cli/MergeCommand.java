package org.nestbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.io.Documents;
import org.nestbench.core.service.Catalog;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.support.Certificates;
import org.nestbench.core.support.Splittable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    sortOptions = false,
    description = {
      "Put the parts of a split proof together.",
      "Gives the best layout and the bound so far, at any time. Once all parts are finished, the"
          + " bound is that of the whole proof."
    })
final class MergeCommand implements Callable<Integer> {
  private final Catalog catalog;
  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The folder that split wrote.")
  Path root = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where job.solution.json and job.svg go. Default: the split's folder.")
  @Nullable
  Path out;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Default: job.proof in the split's folder, if the parts keep their steps.")
  String certificate = "";

  @Option(names = "--json", description = "Print the JSON object of solve in place of the summary.")
  boolean json;

  MergeCommand(Catalog catalog, Terminal terminal) {
    this.catalog = catalog;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws Exception {
    SplitFolder folder = new SplitFolder(root);
    if (!Files.isDirectory(folder.parts())) {
      throw new InputException(root + ": holds no split proof; 'nestbench split' writes one");
    }
    Splittable method = SplitFolder.methodIn(catalog);
    Splittable.Terms terms = method.termsOf(folder.parts());
    Documents documents = new Documents(catalog);
    Instance job = folder.readJob(documents, terminal);
    Path chosen = out;
    ResultFiles files =
        new ResultFiles(documents, terminal, chosen == null ? root : chosen, List.of(folder.job()));
    String proof =
        certificate.isEmpty() && terms.certified() ? folder.certificate().toString() : certificate;
    SolveOptions options =
        SolveOptions.defaults()
            .withTimeLimit(Double.POSITIVE_INFINITY)
            .withGap(terms.gap())
            .withParameter(Certificates.FILE.id(), proof);
    files.requireOther(proof, "certificate");
    TerminalRun run = new TerminalRun(job, method.merger(folder.parts()), options, terminal, false);
    return run.executeAndReport(files, json, root);
  }
}
