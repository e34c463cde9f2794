package org.nestbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Rotations;
import org.nestbench.ui.files.RecentFiles;
import org.nestbench.ui.shared.Disk;
import org.nestbench.ui.shared.DocumentSource;
import org.nestbench.ui.shared.Ids;
import org.nestbench.ui.shared.Opener;
import org.nestbench.ui.shared.Services;

@ExtendWith(WorkbenchExtension.class)
class WizardsTest {
  private static final String PLATE =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="200mm" height="100mm" viewBox="0 0 200 100">
        <rect x="10" y="10" width="100" height="40"/>
      </svg>
      """;

  @Test
  void aNewInstanceOpensInTheEditor() {
    Dialogs.answer(
        "New Instance",
        () -> Ui.command(Ids.NEW_INSTANCE),
        wizard -> {
          Dialogs.field(wizard, Text.class, "name").setText("shelf a/b");
          Dialogs.field(wizard, Text.class, "width").setText("0");
          assertFalse(Dialogs.button(wizard, "Finish").isEnabled());
          Dialogs.field(wizard, Text.class, "width").setText("1250");
          Dialogs.field(wizard, Text.class, "spacing").setText("3");
          Dialogs.press(wizard, "Finish");
        });

    assertEquals("shelf a_b.json", Ui.page().getActiveEditor().getEditorInput().getName());
    assertEquals(
        Instance.of("shelf a/b", 1250, List.of()).withSpacing(3).withUnits("mm"), edited());
    assertEquals("shelf a_b.json", RecentFiles.list().get(0).getFileName().toString());
  }

  @Test
  void aDrawingIsPreviewedAndImportedToScale() throws CoreException {
    IFile drawing = Ui.file("plate.SVG", PLATE);
    assertEquals(Ids.IMPORTER, IDE.getDefaultEditor(drawing).getId());
    Dialogs.answer(
        "Import Pieces",
        () -> Ui.open(drawing),
        wizard -> {
          Jobs.waitForText(wizard, "100 \u00d7 40 mm");
          assertFalse(Dialogs.button(wizard, "Finish").isEnabled(), "the width is missing");
          Dialogs.field(wizard, Text.class, "width").setText("300");
          Dialogs.field(wizard, Text.class, "rotations").setText("0,90");
          Dialogs.press(wizard, "Finish");
        });

    assertEquals(300, edited().width());
    assertEquals(4000, edited().area(), 1e-6);
    assertEquals(Rotations.of(0, 90), edited().pieces().get(0).rotations());
  }

  @Test
  void aWarningNamesTheFieldAndLeavesTheFilesNameAlone() throws CoreException {
    String open = PLATE.replace("</svg>", "<path d='M120 10 L190 90' stroke='black'/></svg>");
    IFile drawing = Ui.file("cut --width.svg", open);
    Dialogs.answer(
        "Import Pieces",
        () -> Ui.open(drawing),
        wizard -> {
          Jobs.waitForText(wizard, "raise \"Largest gap to close\"");
          Jobs.waitForText(wizard, "cut --width.svg: open lines");
        });
  }

  @Test
  void aFileThatCannotBeReadIsExplained() throws CoreException {
    IFile sheet = Ui.file("parts.xlsx", "PK");
    Dialogs.answer(
        "Import Pieces",
        () -> Ui.open(sheet),
        wizard -> {
          Jobs.waitForText(wizard, "CSV");
          assertFalse(Dialogs.button(wizard, "Finish").isEnabled());
        });
  }

  @Test
  void exportAfterASolveWritesTheLayoutAndAsksBeforeReplacing()
      throws CoreException, InputException, IOException {
    Jobs.openTriangles();
    Jobs.ended(Jobs.solveWith("exact"));
    Path target = Ui.file("cut.json", "precious").getLocation().toPath();

    exportAsJson(target, "Cancel");
    assertEquals("precious", Files.readString(target));
    exportAsJson(target, "OK");

    assertEquals(4, Disk.read(target).solution().orElseThrow().length(), 1e-3);
    Opener.open(Ui.page(), target);
    assertEquals(Ids.LAYOUT_EDITOR, Ui.page().getActiveEditor().getSite().getId());
  }

  private static void exportAsJson(Path target, String replace) {
    Dialogs.answer(
        "Export",
        () -> Ui.command(Ids.EXPORT),
        wizard -> {
          Combo format = Dialogs.field(wizard, Combo.class, "format");
          assertEquals(Services.catalog().writers().size(), format.getItemCount());
          Dialogs.pick(format, "(.json)");
          Dialogs.field(wizard, Text.class, "destination").setText(target.toString());
          Dialogs.answer(
              "Replace File",
              () -> Dialogs.press(wizard, "Finish"),
              question -> Dialogs.press(question, replace));
        });
  }

  private static Instance edited() {
    return Adapters.adapt(Ui.page().getActiveEditor(), DocumentSource.class).document().instance();
  }
}
