package org.nestbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.nestbench.core.Document;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Placement;
import org.nestbench.core.Sheet;
import org.nestbench.core.SheetLayout;
import org.nestbench.core.Solution;
import org.nestbench.core.Zone;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;
import org.nestbench.ui.canvas.NestCanvas;
import org.nestbench.ui.shared.Disk;
import org.nestbench.ui.shared.Ids;
import org.nestbench.ui.shared.Opener;
import org.nestbench.ui.shared.Workspace;

@ExtendWith(WorkbenchExtension.class)
class SheetsTest {
  private static final Placement LOCK = new Placement(3, Pose.IDENTITY, 0, 0);
  private static final List<Zone> ZONES =
      List.of(Zone.of(0, Shape.rectangle(1, 1).translated(3, 2)));
  private static final Layout ON_TWO =
      Layout.onSheets(
          List.of(
              new SheetLayout(1, List.of(LOCK)),
              new SheetLayout(2, List.of(new Placement(7, Pose.IDENTITY, 100, 50)))));

  private static Instance triangles() throws Exception {
    return Disk.read(Ui.file("plain.json", Jobs.TRIANGLES).getLocation().toPath()).instance();
  }

  private static Instance onSheets() throws Exception {
    Shape pierced =
        new Shape(
            Shape.rectangle(8, 4).outer(), List.of(Shape.rectangle(1, 1).translated(6, 1).outer()));
    Instance plain = triangles();
    return plain
        .withWidth(0)
        .withPieces(plain.pieces().stream().map(piece -> piece.withExtra(1).withTilt(2)).toList())
        .withSheets(
            List.of(
                Sheet.of(1, pierced)
                    .withName("remnant")
                    .withCost(OptionalDouble.of(3))
                    .withZones(ZONES)
                    .withLocked(List.of(LOCK)),
                Sheet.of(2, Shape.rectangle(8, 4).translated(100, 50))
                    .withCost(OptionalDouble.of(14))));
  }

  private static Path open(String name, Document document) throws Exception {
    Path file = Ui.file(name, "").getLocation().toPath();
    Disk.documents().save(document, file, warning -> {});
    Workspace.refresh(file);
    Opener.open(Ui.page(), file);
    Ui.flush();
    return file;
  }

  private static Control editorPane() {
    return (Control) Ui.page().getActiveEditor().getSite().getService(MPart.class).getWidget();
  }

  @Test
  void aRunOnSheetsIsShownAndExported() throws Exception {
    Path cut = open("sheets.json", Document.of(onSheets())).resolveSibling("shop.dxf");
    try (ScriptedMethod method = new ScriptedMethod(ON_TWO, () -> {})) {
      assertEquals(2, Jobs.ended(Jobs.solveWith(method.id())).figures().sheets());
    }
    Jobs.waitForText(Jobs.view(Ids.LOG_VIEW), "sheets 2, cost 17, material 1.46875");
    Table runs = Dialogs.first(Jobs.view(Ids.RUNS_VIEW), Table.class);
    Ui.waitUntil(
        "the run is listed", () -> Dialogs.rows(runs).toString().contains("|2|1.46875|17|"));
    Control view = Jobs.view(Ids.LAYOUT_VIEW);
    Jobs.waitForText(view, "Material");
    NestCanvas canvas = Dialogs.first(view, NestCanvas.class);
    EditorUser.repaint(canvas);
    // The second sheet is drawn below the first, wherever its own coordinates lie.
    assertEquals(Set.of(3), clicked(canvas, new Point(1, -3)));
    assertEquals(Set.of(7), clicked(canvas, new Point(3, -6)));
    Dialogs.answer(
        "Export",
        () -> Ui.command(Ids.EXPORT),
        wizard -> {
          Dialogs.pick(Dialogs.field(wizard, Combo.class, "format"), "(.dxf)");
          Dialogs.field(wizard, Text.class, "destination").setText(cut.toString());
          Dialogs.answer(
              "Export Done",
              () -> Dialogs.press(wizard, "Finish"),
              note -> {
                assertTrue(Dialogs.text(note).contains("shop-1.dxf to shop-2.dxf are written"));
                Dialogs.press(note, "OK");
              });
        });
    assertEquals(8, Disk.read(cut.resolveSibling("shop-2.dxf")).instance().area(), 1e-9);
  }

  @Test
  void theInstanceEditorKeepsWhatItDoesNotShow() throws Exception {
    Instance job = onSheets();
    Path file = open("kept.json", Document.of(job));
    EditorUser user = new EditorUser(Ui.page().getActiveEditor());
    Jobs.waitForText(editorPane(), "This job has sheets, zones, locked pieces, extra copies, tilt");
    assertEquals(List.of(), user.scene.checkNow());
    user.click(user.on(7, 3, 3));
    user.menu(ActionFactory.DELETE);
    user.save();
    assertEquals(job.withPieces(job.pieces().subList(0, 1)), Disk.read(file).instance());
    user.click(user.on(3, 1, 1));
    user.menu(ActionFactory.DELETE);
    assertEquals(Map.of(), user.document().instance().lockedCounts());
    user.menu(ActionFactory.UNDO);
  }

  @Test
  void theLayoutEditorDeclinesSheets() throws Exception {
    Instance job = onSheets();
    open("sheets.solution.json", Document.of(job, Solution.of(job, ON_TWO)));
    Jobs.waitForText(editorPane(), "A layout on sheets cannot be edited yet");
    assertFalse(Ui.page().getActiveEditor().isSaveAsAllowed());
  }

  @Test
  void aLockedPieceOnAStripStaysWhereItIs() throws Exception {
    Instance job = triangles().withZones(ZONES).withLocked(List.of(LOCK));
    Path file = open("locked.solution.json", Document.of(job, Solution.of(job, Jobs.SIDE_BY_SIDE)));
    EditorUser user = new EditorUser(Ui.page().getActiveEditor());
    user.drag(new Point(1, 1), new Point(2, 1));
    assertFalse(user.editor.isDirty());
    user.drag(new Point(7, 3), new Point(7.5, 3));
    user.save();
    assertEquals(job, Disk.read(file).instance());
    assertEquals(8.5, Disk.read(file).solution().orElseThrow().length(), 0.1);
  }

  private static Set<Integer> clicked(NestCanvas canvas, Point at) {
    for (int type : List.of(SWT.MouseDown, SWT.MouseUp)) {
      Event event = new Event();
      event.button = 1;
      event.x = (int) canvas.camera().screenX(at.x());
      event.y = (int) canvas.camera().screenY(at.y());
      canvas.notifyListeners(type, event);
    }
    return canvas.selectedPieces();
  }
}
