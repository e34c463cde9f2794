package org.nestbench.ui.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.io.Documents;
import org.nestbench.ui.runs.RunEntry;
import org.nestbench.ui.runs.RunSummary;
import org.nestbench.ui.runs.Runs;
import org.nestbench.ui.runs.Texts;
import org.nestbench.ui.shared.Disk;
import org.nestbench.ui.shared.DocumentSource;
import org.nestbench.ui.shared.Ids;
import org.nestbench.ui.shared.Workspace;

/**
 * Something that can be exported.
 *
 * @param origin the file that it came from, which gives the proposed folder and name
 */
record ExportSource(String title, Path origin, boolean hasLayout, Content content) {
  /** Yields the document, perhaps by reading a file. */
  interface Content {
    Document get() throws InputException;
  }

  /** What the page has to offer, the likeliest first. */
  static List<ExportSource> in(IWorkbenchPage page) {
    List<ExportSource> sources = new ArrayList<>();
    Optional<ExportSource> editor = ofEditor(page);
    Optional<ExportSource> run = Runs.current().flatMap(entry -> ofRun(page, entry));
    editor.ifPresent(sources::add);
    Workspace.selectedFiles(page).stream()
        .filter(file -> sources.stream().noneMatch(known -> known.origin().equals(file)))
        .findFirst()
        .ifPresent(
            file ->
                sources.add(
                    0,
                    new ExportSource(
                        "The file " + file.getFileName(), file, false, () -> Disk.read(file))));
    if (run.isPresent()) {
      // Whoever has just solved an instance wants its layout, not the loose pieces.
      boolean first =
          sources.isEmpty()
              || showsRuns(page.getActivePart())
              || !sources.get(0).hasLayout() && sources.get(0).origin().equals(run.get().origin());
      sources.add(first ? 0 : sources.size(), run.get());
    }
    return sources;
  }

  private static boolean showsRuns(@Nullable IWorkbenchPart part) {
    return part != null
        && Set.of(Ids.LAYOUT_VIEW, Ids.RUNS_VIEW, Ids.LOG_VIEW).contains(part.getSite().getId());
  }

  private static Optional<ExportSource> ofEditor(IWorkbenchPage page) {
    IEditorPart editor = page.getActiveEditor();
    DocumentSource source = Adapters.adapt(editor, DocumentSource.class);
    if (source == null) {
      return Optional.empty();
    }
    Document document = source.document();
    boolean hasLayout = document.solution().isPresent();
    String title =
        (hasLayout ? "The layout in the editor, " : "The pieces in the editor, ")
            + editor.getTitle();
    Path origin =
        Workspace.pathOf(editor.getEditorInput()).orElseGet(() -> unsaved(page, editor.getTitle()));
    return Optional.of(new ExportSource(title, origin, hasLayout, () -> document));
  }

  private static Optional<ExportSource> ofRun(IWorkbenchPage page, RunEntry entry) {
    RunSummary run = entry.summary();
    Path origin = run.source().isEmpty() ? unsaved(page, run.instance()) : Path.of(run.source());
    String title =
        "The layout of %s by %s, %s"
            .formatted(run.instance(), run.method(), Texts.layout(run.figures()));
    return entry
        .details()
        .flatMap(RunEntry.Details::document)
        .map(document -> new ExportSource(title, origin, true, () -> document));
  }

  private static Path unsaved(IWorkbenchPage page, String name) {
    return Workspace.folderForNewFiles(page).resolve(Disk.fileNameFor(name) + ".json");
  }

  /** A file beside the origin that does not exist yet. */
  Path proposal(String extension) {
    String stem = Documents.stem(origin).replaceFirst("(-\\d+)?\\.solution$", "");
    return Disk.unusedFile(
        origin.getParent(),
        stem,
        (hasLayout && extension.equals("json") ? ".solution." : ".") + extension);
  }
}
