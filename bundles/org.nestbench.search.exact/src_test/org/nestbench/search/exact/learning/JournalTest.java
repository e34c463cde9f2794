package org.nestbench.search.exact.learning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Shape;
import org.nestbench.search.exact.Experiment;
import org.nestbench.search.exact.cells.Allowance;
import org.nestbench.search.exact.cells.Blueprint;
import org.nestbench.search.exact.cells.CellTables;
import org.nestbench.search.exact.cells.Rule;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.certify.Bounds;
import org.nestbench.search.exact.certify.Transcript;
import org.nestbench.search.exact.node.Node;

class JournalTest {
  private static final Instance JOB =
      Instance.of("blocks", 10, List.of(Piece.of(0, 2, Shape.rectangle(6, 6))));

  @TempDir Path scratch;

  /** The octagon search goes on in a branch in which a look by boxes has met a doubt. */
  @Test
  void aNodeDroppedInDoubtLeavesNoStepThatTheCheckerWouldRefuse() throws Exception {
    assertTrue(bytesWrittenBy(Learner::fromPropagation) > 0);
    assertEquals(0, bytesWrittenBy(Learner::fromDoubt));
  }

  private long bytesWrittenBy(Consumer<Learner> conflict) throws Exception {
    SolveOptions options =
        SolveOptions.defaults().withParameter("certificate", scratch.resolve("proof").toString());
    AtomicLong bytes = new AtomicLong(-1);
    Experiment method =
        new Experiment(
            (problem, context) -> {
              Blueprint blueprint = Blueprint.usual(problem, 12, EnumSet.allOf(Rule.class));
              CellTables tables =
                  new CellTables(problem, blueprint, Allowance.forBounds(JOB, 1), () -> false);
              Node node = new Node(new SearchModel(problem, tables));
              try (Bounds bounds = new Bounds(options, context)) {
                Transcript steps = bounds.transcriptAt(Optional.empty()).orElseThrow();
                conflict.accept(new Learner(node, true, Optional.of(new Journal(steps, 0, node))));
                bytes.set(steps.mark(steps.aside()).length());
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    Run.solve(JOB, method, SolveOptions.defaults());
    return bytes.get();
  }
}
