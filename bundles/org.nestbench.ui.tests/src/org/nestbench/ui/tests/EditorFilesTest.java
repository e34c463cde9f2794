package org.nestbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.nestbench.core.Document;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Solution;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;
import org.nestbench.ui.files.Recovery;
import org.nestbench.ui.shared.Disk;
import org.nestbench.ui.shared.Ids;

/** Saving, and what happens to a file while its editor is open. */
@ExtendWith(WorkbenchExtension.class)
class EditorFilesTest {
  private static final String DRAWING =
      "<svg xmlns='http://www.w3.org/2000/svg' width='9mm' height='9mm' viewBox='0 0 9 9'><rect width='4' height='2'/></svg>";

  private static EditorUser open(Path file, String text) throws IOException, CoreException {
    Files.writeString(file, text);
    return new EditorUser(
        Ui.page().openEditor(new FileStoreEditorInput(EFS.getStore(file.toUri())), Ids.JOB_EDITOR));
  }

  private static void deletePiece(EditorUser user, int id) {
    user.select(id);
    user.menu(ActionFactory.DELETE);
  }

  @Test
  void savingChangesNoCoordinateAtAnyScale(@TempDir Path folder) throws Exception {
    Random random = new Random(1);
    List<Piece> pieces = new ArrayList<>();
    for (double size : new double[] {0.01, 1, 100_000}) {
      Shape shape =
          Shape.of(0, 0, 1, 0, 1, 1, 0, 1)
              .mapped(
                  p ->
                      p.plus(new Point(random.nextDouble() / 9, random.nextDouble() / 9))
                          .times(size));
      pieces.add(Piece.of(pieces.size(), 1, shape).withExtras(Map.of("/batch", "7")));
    }
    Document document = Document.of(Instance.of("scales", 200_000, pieces));
    Path file = folder.resolve("scales.json");
    Disk.documents().save(document, file, warning -> {});
    EditorUser user = open(file, Files.readString(file));
    user.select(0);
    user.scene.focusOnSelection();
    user.drag(user.on(0, 0.005, 0.005), user.on(0, 0.007, 0.006));
    assertEquals("Move", user.scene.domain().getCommandStack().getUndoCommand().getLabel());

    Path copy = folder.resolve("copy.json");
    assertTrue(user.editor.saveTo(copy));
    assertEquals(document, Disk.read(copy));
    assertEquals("copy.json", user.editor.getTitle());
  }

  @Test
  void aChangeOnDiskIsReadButNeverOverUnsavedEdits(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("job.json");
    EditorUser user = open(file, Jobs.TRIANGLES);
    Files.writeString(file, Jobs.TRIANGLES.replace("triangles", "second"));
    Ui.waitUntil(
        "the file is read again", () -> user.document().instance().name().equals("second"));
    assertFalse(user.editor.isDirty());

    deletePiece(user, 3);
    String third = Jobs.TRIANGLES.replace("triangles", "third");
    Files.writeString(file, third);
    Control frame = user.frame();
    Jobs.waitForText(frame, "changed on disk");
    Dialogs.answer("File Has Changed", user::save, dialog -> Dialogs.press(dialog, "Cancel"));
    assertEquals(third, Files.readString(file));
    assertEquals(1, user.document().instance().copies());

    Dialogs.press(frame, "Reload");
    assertEquals("third", user.document().instance().name());
    assertFalse(user.editor.isDirty());
    Files.delete(file);
    Ui.waitUntil("the editor holds the only copy", user.editor::isDirty);
    user.save();
    assertEquals(user.document(), Disk.read(file));
  }

  @Test
  void anUnreadableFileSaysWhyAndOpensOnceMended(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("broken.json");
    EditorUser user = open(file, "{\"items\": [");
    Jobs.waitForText(user.frame(), "broken.json");
    assertFalse(user.editor.isSaveAsAllowed());
    Files.writeString(file, Jobs.TRIANGLES);
    Ui.waitUntil("the pieces appear", () -> user.scene.parts().size() == 2);
  }

  @Test
  void anotherFormatOpensAndIsSavedAsJson(@TempDir Path folder) throws Exception {

    Path source = folder.resolve("part.svg");
    EditorUser user = open(source, DRAWING);
    assertTrue(
        EditorUser.problems(1).get(0).getAttribute(IMarker.MESSAGE, "").contains("no material"));
    Dialogs.answer(
        "Cannot save part.svg", () -> assertFalse(user.editor.saveTo(source)), dialog -> {});
    assertTrue(user.editor.saveTo(folder.resolve("part.json")));
    assertEquals(DRAWING, Files.readString(source));
    assertEquals(8, Disk.read(folder.resolve("part.json")).instance().area(), 1e-9);
  }

  @Test
  void theEditorFollowsARenameAndClosesOnDeletion() throws CoreException {
    IFile file = Ui.file("before.json", Jobs.TRIANGLES);
    IFile renamed = file.getProject().getFile("after.json");
    EditorUser user = new EditorUser(Ui.open(file));
    deletePiece(user, 3);
    file.move(renamed.getFullPath(), true, null);
    Ui.waitUntil("the title changes", () -> user.editor.getTitle().equals("after.json"));
    assertTrue(user.editor.isDirty());
    user.menu(ActionFactory.REVERT);
    assertEquals(2, user.document().instance().copies());
    renamed.delete(true, null);
    Ui.waitUntil("the editor closes", () -> Ui.page().getActiveEditor() == null);
  }

  @Test
  void everyKindOfFaultyPieceCanBeShownAndSelected(@TempDir Path folder) throws Exception {
    List<Shape> shapes =
        List.of(
            Shape.of(),
            Shape.of(1, 1),
            Shape.of(0, 0, 5, 0),
            Shape.of(0, 0, 4, 4, 4, 0, 0, 4),
            Shape.rectangle(1e12, 1e12));
    List<Piece> pieces = shapes.stream().map(shape -> Piece.of(0, 1, shape)).toList();
    Path file = folder.resolve("faulty.json");
    Disk.documents().write(Document.of(Instance.of("faulty", 10, pieces)), file, warning -> {});
    EditorUser user = open(file, Files.readString(file));
    EditorUser.problems(shapes.size());
    for (int id = 0; id < shapes.size(); id++) {
      user.select(id);
      user.scene.focusOnSelection();
      EditorUser.repaint(user.scene.viewer().getControl());
      assertTrue(user.scene.faultInFocus().orElseThrow().message().startsWith("Piece " + id));
    }
  }

  @Test
  void unsavedEditsAndTheLayoutOutlastACrash(@TempDir Path folder) throws Exception {
    EditorUser user = Jobs.open(Jobs.triangles(), Jobs.SIDE_BY_SIDE);
    Path file = user.job().file();
    user.turnTo(user.pages.parts());
    Dialogs.setCell(user.table("parts"), 0, "Quantity", "9");
    Ui.waitUntil("a copy is kept", () -> Files.exists(Recovery.copyOf(file)));
    Document left = Disk.read(Recovery.copyOf(file));
    Ui.page().closeAllEditors(false);
    assertEquals(List.of(), Recovery.jobs(), "closing without saving is no crash");

    Recovery.keep(file, left);
    Recovery.reopen(Ui.page());
    EditorUser again = new EditorUser(Ui.page().getActiveEditor());

    again.waitFor("cut off before this job was saved");
    assertEquals(9, again.piece(3).demand());
    assertEquals(Jobs.SIDE_BY_SIDE, again.solution().layout());
    assertTrue(again.editor.isDirty());
    again.save();
    assertEquals(List.of(), Recovery.jobs());

    Recovery.keep(folder.resolve("gone.json"), left);
    assertEquals(left, Disk.read(Recovery.jobs().get(0)));
  }

  @Test
  void aDraftOpensAsAnOutdatedLayoutAndADamagedOneIsNamed() throws Exception {
    Instance earlier = Jobs.triangles().withWidth(5);
    String draft = Disk.toJson(Document.of(earlier, Solution.of(earlier, Jobs.SIDE_BY_SIDE)));
    String file = Jobs.TRIANGLES.replace("\"units\"", "\"nestbench_draft\": %s, \"units\"");

    assertEquals(
        List.of("width 5 mm \u2192 4 mm"),
        EditorUser.of("draft.json", file.formatted(draft)).job().changes());
    EditorUser damaged = EditorUser.of("damaged.json", file.formatted("7"));
    damaged.waitFor("The unfinished layout");
    assertEquals(Document.of(Jobs.triangles()), damaged.document());
  }

  @Test
  void aDraftIsNoLayoutToConvertAndYieldsToASolution(@TempDir Path folder) throws Exception {
    Instance earlier = Jobs.triangles().withWidth(5);
    String draft = Disk.toJson(Document.of(earlier, Solution.of(earlier, Jobs.SIDE_BY_SIDE)));
    Instance job = Jobs.triangles().withExtras(Map.of("/nestbench_draft", draft));
    Path file = Files.writeString(folder.resolve("job.json"), Disk.toJson(Document.of(job)));

    for (String name : List.of("out.json", "out.dxf", "out.svg")) {
      Path out = folder.resolve(name);
      Document written =
          Disk.documents().convert(List.of(file), out, new ReadOptions(Map.of(), warning -> {}));
      assertTrue(written.solution().isEmpty());
      assertEquals(Disk.isNative(name), Files.readString(out).contains("nestbench_draft"), name);
    }

    EditorUser user = Jobs.open(job, Jobs.SIDE_BY_SIDE);
    assertEquals(List.of(), user.job().changes());
    assertEquals(Jobs.triangles(), user.job().instance());
  }

  @Test
  void aSolutionFileOpensUnderItsFirstEditorId() throws Exception {
    Instance job = Jobs.triangles();
    IFile file =
        Ui.file(
            "first.solution.json",
            Disk.toJson(Document.of(job, Solution.of(job, Jobs.SIDE_BY_SIDE))));

    EditorUser user =
        new EditorUser(
            Ui.page().openEditor(new FileEditorInput(file), "org.nestbench.ui.editor.layout"));

    assertSame(user.pages.layout(), user.scene);
    assertEquals(Disk.read(file.getLocation().toPath()), user.document());
    assertFalse(user.editor.isDirty());
  }

  @Test
  void editsOfADrawingComeBackInTheEditorAndNotInImport(@TempDir Path folder) throws Exception {
    Path drawing = Files.writeString(folder.resolve("part.svg"), DRAWING);
    Recovery.keep(drawing, Document.of(Jobs.triangles()));
    Recovery.reopen(Ui.page());
    EditorUser user = new EditorUser(Ui.page().getActiveEditor());
    user.waitFor("cut off before this job was saved");
    assertEquals(drawing, user.job().file());
    assertEquals(Jobs.triangles(), user.job().instance());
  }
}
