package org.nestbench.ui.shared;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.nestbench.core.Document;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.ui.runs.RunWatcher;

/** A job in its editor, as Solve, Import and Export see it. For the UI thread. */
public interface OpenJob {
  /** The job in the page's front editor. */
  static Optional<OpenJob> in(IWorkbenchPage page) {
    return Optional.ofNullable(Adapters.adapt(page.getActiveEditor(), OpenJob.class));
  }

  static List<OpenJob> allIn(IWorkbenchPage page) {
    List<OpenJob> jobs = new ArrayList<>();
    for (IEditorReference editor : page.getEditorReferences()) {
      Optional.ofNullable(Adapters.adapt(editor.getEditor(false), OpenJob.class))
          .ifPresent(jobs::add);
    }
    return jobs;
  }

  Path file();

  /** As it stands, saved or not. */
  Instance instance();

  /** The current layout, with the job that it was made for. */
  Optional<Document> nested();

  /** What has changed in the job since its layout was made; none unless that is outdated. */
  List<String> changes();

  /** Likewise since an earlier state of the job. */
  List<String> changesSince(Instance earlier);

  /** The layout that a run can go on from. */
  Optional<Layout> start();

  /** What is wrong with the {@link #start()}, if anything. */
  Optional<String> startFault();

  /** Shows the layouts of a run that is about to start on the job as it stands. */
  RunWatcher watchRun();

  /** Makes this the current layout, as a step that can be undone. */
  void useLayout(Document solved);

  /** As a step that can be undone. The pieces are in the job's unit. */
  void addPieces(List<Piece> pieces);

  /** Says what has been written, and warns later if the job then changes. */
  void exported(String message);
}
