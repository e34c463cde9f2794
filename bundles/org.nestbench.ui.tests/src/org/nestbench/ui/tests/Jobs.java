package org.nestbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Placement;
import org.nestbench.core.Solution;
import org.nestbench.geometry.Pose;
import org.nestbench.ui.forms.Forms;
import org.nestbench.ui.runs.RunEntry;
import org.nestbench.ui.runs.RunSummary;
import org.nestbench.ui.runs.Runs;
import org.nestbench.ui.shared.Disk;
import org.nestbench.ui.shared.Ids;
import org.nestbench.ui.shared.Opener;
import org.nestbench.ui.shared.Services;

/** Small jobs, and the steps that the tests of solving share. */
final class Jobs {
  /**
   * Two right triangles that form a 4 by 4 square: the optimum is 4, and side by side they take 8.
   */
  static final String TRIANGLES =
      """
      {"name": "triangles", "strip_height": 4, "units": "mm", "items": [
        {"id": 3, "demand": 1, "allowed_orientations": [0],
         "shape": {"type": "simple_polygon", "data": [[0, 0], [4, 0], [0, 4]]}},
        {"id": 7, "demand": 1, "allowed_orientations": [0],
         "shape": {"type": "simple_polygon", "data": [[4, 0], [4, 4], [0, 4]]}}]}
      """;

  static final Layout SIDE_BY_SIDE =
      new Layout(
          List.of(new Placement(3, Pose.IDENTITY, 0, 0), new Placement(7, Pose.IDENTITY, 4, 0)));

  private Jobs() {}

  /** In a file of its own, since a job remembers how it was solved. */
  static EditorUser openTriangles() throws CoreException {
    return EditorUser.of(freshName(), TRIANGLES);
  }

  static String freshName() {
    return "job" + UUID.randomUUID().toString().substring(0, 8) + ".json";
  }

  static Instance triangles() throws InputException, IOException {
    return Disk.fromJson(TRIANGLES, "triangles").instance();
  }

  /** Saves a document in a new file, and opens that. */
  static EditorUser open(Document document) throws CoreException, InputException, IOException {
    return EditorUser.of(freshName(), Disk.toJson(document));
  }

  static EditorUser open(Instance job, Layout layout)
      throws CoreException, InputException, IOException {
    return open(Document.of(job, Solution.of(job, layout)));
  }

  /** Works the Export dialog up to its Finish button. */
  static void export(String format, Path file, Consumer<Shell> user) {
    Dialogs.answer(
        "Export",
        () -> Ui.command(Ids.EXPORT),
        wizard -> {
          Dialogs.pick(Dialogs.field(wizard, Combo.class, "format"), format);
          Dialogs.field(wizard, Text.class, "destination").setText(file.toString());
          user.accept(wizard);
        });
  }

  /** Presses Solve and returns the run that it starts. */
  static RunEntry solve() {
    List<RunEntry> before = Runs.all();
    Ui.command(Ids.SOLVE);
    return startedSince(before);
  }

  /** Picks a method in the Solve dialog and returns the run that it starts. */
  static RunEntry solveWith(String id) throws InputException {
    return solveWith(id, dialog -> {});
  }

  static RunEntry solveWith(String id, String parameter, String value) throws InputException {
    return solveWith(id, dialog -> Dialogs.field(dialog, Text.class, parameter).setText(value));
  }

  private static RunEntry solveWith(String id, Consumer<Shell> user) throws InputException {
    List<RunEntry> before = Runs.all();
    String title = Forms.sentence(Services.catalog().method(id).title());
    Dialogs.answer(
        "Solve",
        () -> Ui.command(Ids.SOLVE_WITH),
        dialog -> {
          Dialogs.pick(Dialogs.first(dialog, Table.class), "|" + title + "|");
          user.accept(dialog);
          Dialogs.press(dialog, "Solve");
        });
    return startedSince(before);
  }

  static RunSummary ended(RunEntry run) {
    Ui.waitUntil("the run ends", () -> !run.summary().isRunning());
    return run.summary();
  }

  /** Brings a view to the front and returns its content. */
  static Control view(String id) {
    IViewPart view = Opener.showView(Ui.page(), id).orElseThrow();
    Ui.page().activate(view);
    Ui.flush();
    return (Control) view.getSite().getService(MPart.class).getWidget();
  }

  static void waitForText(Control root, String text) {
    Ui.waitUntil("the window says " + text, () -> Dialogs.text(root).contains(text));
  }

  private static RunEntry startedSince(List<RunEntry> before) {
    RunEntry run = Runs.current().orElseThrow();
    assertFalse(before.contains(run), "no run was started");
    return run;
  }
}
