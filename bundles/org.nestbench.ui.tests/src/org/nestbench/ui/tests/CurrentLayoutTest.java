package org.nestbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.nestbench.core.Document;
import org.nestbench.core.Layout;
import org.nestbench.core.Placement;
import org.nestbench.core.Rotations;
import org.nestbench.core.Status;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.ui.canvas.NestCanvas;
import org.nestbench.ui.runs.RunEntry;
import org.nestbench.ui.runs.Runs;
import org.nestbench.ui.shared.Disk;
import org.nestbench.ui.shared.Ids;
import org.nestbench.ui.shared.Opener;
import org.nestbench.ui.shared.Workspace;
import org.nestbench.ui.views.runs.RunActions;

/** The job, its runs and its exports all go by one layout. */
@ExtendWith(WorkbenchExtension.class)
class CurrentLayoutTest {
  private static final String MISMATCH = "Layout Does Not Match the Job";

  @Test
  void aResultIsOneStepAndIsWhatExportWrites(@TempDir Path folder) throws Exception {
    EditorUser user = Jobs.open(Jobs.triangles(), Jobs.SIDE_BY_SIDE);
    user.await(Jobs.solveWith("exact"));
    user.waitFor("Proved to be the best");
    Path file = folder.resolve("cut.json");

    Jobs.export(
        "(.json)",
        file,
        wizard -> {
          assertEquals(4, Dialogs.first(wizard, NestCanvas.class).camera().extent().width(), 1e-3);
          Dialogs.press(wizard, "Finish");
        });

    assertEquals(4, Disk.read(file).solution().orElseThrow().length(), 1e-3);
    Ui.page().activate(user.editor);
    user.menu(ActionFactory.UNDO);
    assertEquals(Jobs.SIDE_BY_SIDE, user.solution().layout());
    assertFalse(user.editor.isDirty());
    user.waitFor("changed since you exported it");
  }

  @Test
  void anOutdatedLayoutSaysWhatDiffersAndIsNotExportedUnasked(@TempDir Path folder)
      throws Exception {
    EditorUser user = Jobs.open(Jobs.triangles(), Jobs.SIDE_BY_SIDE);
    user.turnTo(user.pages.parts());
    Dialogs.setCell(user.table("parts"), 0, "Name", "lid");
    assertEquals(List.of(), user.job().changes());

    Dialogs.setCell(user.table("parts"), 0, "Quantity", "9");

    user.waitFor("This layout is outdated: lid: quantity 1 \u2192 9.");
    Path cut = folder.resolve("cut.dxf");
    for (String answer : List.of("Cancel", "Export")) {
      Jobs.export(
          "(.dxf)",
          cut,
          wizard ->
              Dialogs.answer(
                  MISMATCH,
                  () -> Dialogs.press(wizard, "Finish"),
                  question -> {
                    assertTrue(Dialogs.text(question).contains("quantity 1 \u2192 9"));
                    Dialogs.press(question, answer);
                  }));
      assertEquals(answer.equals("Export"), Files.exists(cut));
    }
    assertEquals(2, Disk.read(cut).instance().copies());
    user.waitFor("Written to " + folder + ": cut.dxf");
  }

  @Test
  void anOutdatedLayoutIsSavedBesideTheJobAndCanBeCarriedOver() throws Exception {
    EditorUser first = Jobs.open(Jobs.triangles(), Jobs.SIDE_BY_SIDE);
    first.turnTo(first.pages.parts());
    Dialogs.setCell(first.table("parts"), 0, "Quantity", "0");
    Dialogs.setCell(first.table("parts"), 1, "Quantity", "3");
    first.save();
    Path file = first.job().file();
    assertEquals(Optional.empty(), Disk.read(file).solution(), "the command line must not cut it");
    Ui.page().closeAllEditors(false);

    Opener.open(Ui.page(), file);
    EditorUser user = new EditorUser(Ui.page().getActiveEditor());
    assertEquals(2, user.job().changes().size());
    user.drag(new Point(7, 3), new Point(5, 3));
    assertEquals(Jobs.SIDE_BY_SIDE, user.solution().layout());

    Dialogs.press(user.frame(), "Keep and Edit");
    assertEquals(List.of(), user.job().changes());
    assertEquals(Map.of(7, 1), user.solution().layout().counts());
    user.waitFor("2 not placed");
  }

  @Test
  void solveGoesOnFromTheUnsavedLayoutUnlessToldNotTo() throws Exception {
    EditorUser user = Jobs.open(Jobs.triangles(), Jobs.SIDE_BY_SIDE);
    user.drag(new Point(7, 3), new Point(5, 3));
    try (ScriptedMethod longer = new ScriptedMethod(() -> {})) {
      assertEquals(6, user.await(Jobs.solveWith(longer.id())).figures().length(), 0.1);

      Dialogs.answer(
          "Solve",
          () -> Ui.command(Ids.SOLVE_WITH),
          dialog -> {
            Dialogs.tick(dialog, "Go on from the current layout", false);
            Dialogs.press(dialog, "Solve");
          });
      user.await(Runs.current().orElseThrow());
      assertEquals(Jobs.SIDE_BY_SIDE, user.solution().layout());
    }
  }

  @Test
  void solveAsksBeforeItGoesOnFromOverlappingPieces() throws Exception {
    EditorUser user = Jobs.open(Jobs.triangles(), Jobs.SIDE_BY_SIDE);
    user.drag(new Point(1, 1), new Point(5.5, 1));
    List<RunEntry> before = Runs.all();

    Dialogs.answer(
        "Layout Is Not Valid",
        () -> Ui.command(Ids.SOLVE),
        question -> {
          assertTrue(Dialogs.text(question).contains("overlap"));
          Dialogs.press(question, "Cancel");
        });
    assertEquals(before, Runs.all());

    Dialogs.answer(
        "Layout Is Not Valid",
        () -> Ui.command(Ids.SOLVE),
        question -> Dialogs.press(question, "Solve"));
    user.await(Runs.current().orElseThrow());
    assertEquals(4, user.solution().length(), 1e-3);
  }

  @Test
  void aRunReplacesNoEditThatIsMadeWhileItGoes() throws Exception {
    Semaphore gate = new Semaphore(0);
    try (ScriptedMethod slow = new ScriptedMethod(gate::acquireUninterruptibly)) {
      EditorUser user = Jobs.openTriangles();
      RunEntry run = Jobs.solveWith(slow.id());
      user.waitFor("Length 8 mm");
      user.turnTo(user.pages.layout());
      user.drag(new Point(7, 3), new Point(5, 3));

      gate.release();
      user.await(run);

      assertEquals(6, user.solution().length(), 0.1);
      Dialogs.press(user.frame(), "Use It");
      assertEquals(Jobs.SIDE_BY_SIDE, user.solution().layout());
    } finally {
      gate.release();
    }
  }

  @Test
  void aResultWaitsForAnOpenDialogAndReplacesNothingTypedThere() throws Exception {
    Semaphore gate = new Semaphore(0);
    Layout shorter =
        new Layout(
            List.of(new Placement(3, Pose.IDENTITY, 0, 0), new Placement(7, Pose.IDENTITY, 1, 0)));
    EditorUser user = Jobs.open(Jobs.triangles(), Jobs.SIDE_BY_SIDE);
    try (ScriptedMethod slow =
        new ScriptedMethod(gate::acquireUninterruptibly, shorter, () -> {})) {
      RunEntry run = Jobs.solveWith(slow.id());
      user.waitFor("Solving");
      user.select(user.scene.parts().get(1).key());
      Dialogs.answer(
          "Edit Placement",
          user.scene::openSelection,
          dialog -> {
            gate.release();
            user.await(run);
            assertEquals(Jobs.SIDE_BY_SIDE, user.solution().layout());
            Dialogs.first(dialog, Text.class).setText("3");
            Dialogs.press(dialog, "OK");
          });
      user.waitFor("Its result: Length 5 mm");
      assertEquals(7, user.solution().length(), 1e-9);
    } finally {
      gate.release();
    }
  }

  @Test
  void aResultWaitsForTheEndOfADrag() throws Exception {
    Semaphore gate = new Semaphore(0);
    EditorUser user = Jobs.open(Jobs.triangles(), Jobs.SIDE_BY_SIDE);
    try (ScriptedMethod slow = new ScriptedMethod(gate::acquireUninterruptibly)) {
      RunEntry run = Jobs.solveWith(slow.id());
      Ui.flush();
      user.hold(new Point(7, 3), new Point(5, 3));
      gate.release();
      user.await(run);
      user.release(new Point(5, 3));
      assertEquals(6, user.solution().length(), 0.1);
      user.waitFor("Its result: Length 8 mm");
    } finally {
      gate.release();
    }
  }

  @Test
  void savingLeavesTheWarningThatTheCutFileIsStale(@TempDir Path folder) throws Exception {
    EditorUser user = Jobs.open(Jobs.triangles(), Jobs.SIDE_BY_SIDE);
    Jobs.export("(.dxf)", folder.resolve("cut.dxf"), wizard -> Dialogs.press(wizard, "Finish"));
    user.drag(new Point(7, 3), new Point(5, 3));
    user.save();
    assertTrue(Dialogs.text(user.frame()).contains("Export again before you cut"));
    user.await(Jobs.solveWith("exact"));
    assertTrue(Dialogs.text(user.frame()).contains("Export again before you cut"));
  }

  @Test
  void whatIsProvedWithoutRotationIsNotClaimedForTheJob() throws Exception {
    EditorUser user = Jobs.open(Document.of(Jobs.triangles().withRotations(Rotations.of(0, 90))));

    solveUnturned();

    assertEquals("optimal", user.await(Runs.current().orElseThrow()).status());
    assertEquals(List.of(), user.job().changes());
    assertEquals(Status.FEASIBLE, user.solution().status());
  }

  @Test
  void aLayoutFoundWithoutRotationIsCheckedAgainstTheJobsAngles() throws Exception {
    EditorUser user = Jobs.open(Document.of(Jobs.triangles().withRotations(Rotations.of(180))));

    solveUnturned();

    user.await(Runs.current().orElseThrow());
    user.waitFor("It cannot be cut like this.");
  }

  @Test
  void exportTakesTheJobOnShowWhateverFileIsSelected() throws Exception {
    IFile other = Ui.file("other.json", Jobs.TRIANGLES);
    EditorUser user = Jobs.open(Jobs.triangles(), Jobs.SIDE_BY_SIDE);
    Jobs.view(IPageLayout.ID_PROJECT_EXPLORER);
    Workspace.reveal(Ui.page(), other);
    Ui.waitUntil("the file is selected", () -> !Workspace.selectedFiles(Ui.page()).isEmpty());

    Dialogs.answer(
        "Export",
        () -> Ui.command(Ids.EXPORT),
        wizard ->
            assertEquals(
                "The layout of " + user.editor.getTitle(),
                Dialogs.first(wizard, Combo.class).getText()));
    Dialogs.answer(
        "Export",
        () -> Ui.command(Ids.EXPORT + "(selection=true)"),
        wizard ->
            assertEquals("The file other.json", Dialogs.first(wizard, Combo.class).getText()));
  }

  @Test
  void aRunOfAJobThatHasChangedSinceIsNotExportedUnasked() throws Exception {
    EditorUser user = Jobs.openTriangles();
    RunEntry run = Jobs.solveWith("exact");
    user.await(run);
    user.turnTo(user.pages.parts());
    Dialogs.setCell(user.table("parts"), 0, "Quantity", "9");

    assertExportAsks(run, "quantity 1 \u2192 9");
    user.save();
    Ui.page().closeAllEditors(false);
    assertExportAsks(run, "holds another job");
  }

  private static void assertExportAsks(RunEntry run, String reason) {
    Dialogs.answer(
        "Export",
        () -> RunActions.export(run),
        wizard ->
            Dialogs.answer(
                MISMATCH,
                () -> Dialogs.press(wizard, "Finish"),
                question -> {
                  assertTrue(Dialogs.text(question).contains(reason));
                  Dialogs.press(question, "Cancel");
                }));
  }

  private static void solveUnturned() {
    Dialogs.answer(
        "Solve",
        () -> Ui.command(Ids.SOLVE_WITH),
        dialog -> {
          Dialogs.tick(dialog, "Neither turn nor mirror any piece", true);
          Dialogs.press(dialog, "Solve");
        });
  }
}
