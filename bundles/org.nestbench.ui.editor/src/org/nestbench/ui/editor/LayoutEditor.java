package org.nestbench.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.nestbench.core.Document;
import org.nestbench.core.Solution;
import org.nestbench.core.Status;
import org.nestbench.ui.editor.layout.LayoutScene;
import org.nestbench.ui.editor.model.Fault;
import org.nestbench.ui.editor.scene.Scene;

/** Edits a saved solution: where its pieces lie. */
public final class LayoutEditor extends DocumentEditor {
  private final Scene scene = new LayoutScene(this);

  @Override
  public Scene scene() {
    return scene;
  }

  @Override
  protected Control createBody(Composite parent) {
    return scene.createControl(parent);
  }

  /** Unfinished work may be saved, but only knowingly, and it then claims nothing. */
  @Override
  protected Optional<Document> approve(Document document, Optional<Document> replaced) {
    List<Fault> faults = scene.checkNow();
    if (faults.isEmpty()) {
      return Optional.of(document);
    }
    String more = faults.size() > 1 ? " (and " + (faults.size() - 1) + " more)" : "";
    String question =
        faults.get(0).message() + more + ".\n\nThis layout cannot be cut. Save it all the same?";
    if (!Questions.confirm(scene.shell(), "Layout Is Not Valid", question, "Save")) {
      return Optional.empty();
    }
    return Optional.of(
        new Document(document.instance(), document.solution().map(LayoutEditor::withoutClaim)));
  }

  private static Solution withoutClaim(Solution old) {
    return old.withStatus(Status.UNKNOWN);
  }
}
