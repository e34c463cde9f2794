package org.nestbench.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.nestbench.core.Document;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Solution;
import org.nestbench.core.Verifier;
import org.nestbench.ui.editor.model.Board;
import org.nestbench.ui.editor.model.Changes;
import org.nestbench.ui.editor.model.Draft;
import org.nestbench.ui.editor.model.Fault;
import org.nestbench.ui.editor.model.Placements;
import org.nestbench.ui.runs.RunWatcher;
import org.nestbench.ui.shared.OpenJob;

/** The job in an editor, for the commands. */
final class EditedJob implements OpenJob {
  private final JobPages pages;
  private final Draft draft;
  private final Notice ofRuns;
  private final Notice ofExports;
  private final Supplier<Path> file;
  private Optional<RunFollower> follower = Optional.empty();
  private Optional<Board> exported = Optional.empty();

  EditedJob(JobPages pages, Notice ofRuns, Notice ofExports, Supplier<Path> file) {
    this.pages = pages;
    this.ofRuns = ofRuns;
    this.ofExports = ofExports;
    this.file = file;
    draft = pages.layout().draft();
    draft.onChange(this::warnOfStaleFiles);
  }

  @Override
  public Path file() {
    return file.get();
  }

  @Override
  public Instance instance() {
    return draft.committed().instance();
  }

  @Override
  public Optional<Document> nested() {
    return draft.committed().nested();
  }

  @Override
  public List<String> changes() {
    return draft.committed().changes();
  }

  @Override
  public List<String> changesSince(Instance earlier) {
    return Changes.between(earlier, instance());
  }

  /** What is left of an outdated layout serves if it is valid for the job as it stands. */
  @Override
  public Optional<Layout> start() {
    Board board = draft.committed();
    if (!board.isOutdated()) {
      return board.solution().map(Solution::layout);
    }
    return Optional.of(Placements.carriedOver(board))
        .filter(
            rest ->
                !rest.allPlacements().isEmpty()
                    && Fault.in(instance()).isEmpty()
                    && new Verifier(instance()).faultsOf(rest).isEmpty());
  }

  @Override
  public Optional<String> startFault() {
    return draft.committed().isOutdated() || !Fault.in(instance()).isEmpty()
        ? Optional.empty()
        : pages.layout().checkNow().stream().findFirst().map(Fault::message);
  }

  @Override
  public RunWatcher watchRun() {
    follower.ifPresent(RunFollower::dismiss);
    follower = Optional.of(new RunFollower(pages, ofRuns));
    pages.show(pages.layout());
    return follower.get();
  }

  @Override
  public void useLayout(Document solved) {
    pages.layout().viewer().deselectAll();
    draft.apply("Use Layout", draft.committed().withNested(Optional.of(solved)));
    pages.show(pages.layout());
  }

  @Override
  public void addPieces(List<Piece> pieces) {
    pages.parts().append("Import", pieces);
    pages.show(pages.parts());
  }

  @Override
  public void exported(String message) {
    exported = Optional.of(draft.committed());
    ofExports.show(message);
  }

  private void warnOfStaleFiles() {
    if (exported.filter(board -> !board.savesAs(draft.committed())).isPresent()) {
      exported = Optional.empty();
      ofExports.show("The job has changed since you exported it. Export again before you cut.");
    }
  }
}
