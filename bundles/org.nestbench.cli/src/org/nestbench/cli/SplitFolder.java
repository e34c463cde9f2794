package org.nestbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.io.Documents;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.core.service.Catalog;
import org.nestbench.core.support.AtomicFile;
import org.nestbench.core.support.Checkpoints;
import org.nestbench.core.support.Splittable;

/** What {@code split} writes, and {@code merge} reads. */
record SplitFolder(Path root) {
  private static final String METHOD = "exact";

  /** A part that needs longer goes on when the bench is run again. */
  private static final int SECONDS_PER_RUN = 3600;

  static Splittable methodIn(Catalog catalog) throws InputException {
    if (catalog.method(METHOD) instanceof Splittable method) {
      return method;
    }
    throw new InputException("the installed method " + METHOD + " cannot split its proof");
  }

  Path job() {
    return root.resolve("job.json");
  }

  Path plan() {
    return root.resolve("plan.json");
  }

  Path parts() {
    return root.resolve("parts");
  }

  Path certificate() {
    return root.resolve("job.proof");
  }

  /** The job as the parts read it. */
  Instance readJob(Documents documents, Terminal terminal) throws InputException {
    return documents.load(List.of(job()), new ReadOptions(Map.of(), terminal::warn)).instance();
  }

  /** With a part to a line. */
  void writePlan(Splittable.Terms terms) throws InputException {
    List<String> runs = new ArrayList<>();
    for (Path part : terms.parts()) {
      Map<String, String> run = new LinkedHashMap<>();
      run.put("name", Documents.stem(part));
      run.put("file", job().getFileName().toString());
      run.put(Checkpoints.FILE.id(), parts().getFileName() + "/" + part.getFileName());
      runs.add("    " + Json.of(run));
    }
    AtomicFile.writeText(
        plan(),
        """
        {
          "description": "The parts of a proof. Only 'nestbench merge' tells what they prove.",
          "methods": ["%s"], "use_heuristic": false, "gap": %s,
          "time_limit": %s, "threads": 1,
          "instances": [
        %s
          ]
        }
        """
            .formatted(METHOD, terms.gap(), SECONDS_PER_RUN, String.join(",\n", runs)));
  }
}
