package org.nestbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.nestbench.core.Document;
import org.nestbench.core.Instance;
import org.nestbench.ui.canvas.NestCanvas;
import org.nestbench.ui.forms.Forms;
import org.nestbench.ui.runs.RunEntry;
import org.nestbench.ui.runs.RunSummary;
import org.nestbench.ui.runs.Runs;
import org.nestbench.ui.shared.Ids;
import org.nestbench.ui.shared.Services;
import org.nestbench.ui.views.runs.RunActions;

@ExtendWith(WorkbenchExtension.class)
class ResearchTest {
  @Test
  void aRunIsMadeAgainAndComparedWithItself() throws Exception {
    EditorUser user = Jobs.openTriangles();
    RunEntry first = Jobs.solveWith("exact");
    user.await(first);
    user.turnTo(user.pages.parts());
    Dialogs.setCell(user.table("parts"), 0, "Quantity", "2");

    Dialogs.answer(
        "Solve",
        () -> RunActions.runAgain(first),
        dialog -> {
          Dialogs.field(dialog, Text.class, "seed").setText("7");
          Dialogs.press(dialog, "Solve");
        });
    RunEntry second = Runs.current().orElseThrow();
    assertEquals("exact 2", Jobs.ended(second).method() + " " + second.summary().pieces());
    assertTrue(second.summary().settings().contains("seed 7"));

    Runs.select(List.of(first, second));
    Control view = Jobs.view(Ids.COMPARE_VIEW);
    Ui.waitUntil(
        "both layouts are shown",
        () ->
            Dialogs.all(view, NestCanvas.class)
                    .filter(canvas -> canvas.sprites().size() == 2)
                    .count()
                == 2);
  }

  @Test
  void anOldRunsLayoutComesBackAsOutdated() throws Exception {
    EditorUser user = Jobs.openTriangles();
    RunEntry run = Jobs.solveWith("exact");
    user.await(run);
    user.menu(ActionFactory.UNDO);
    user.turnTo(user.pages.parts());
    Dialogs.setCell(user.table("parts"), 0, "Quantity", "2");

    RunActions.useLayout(run);

    assertEquals(4, user.solution().length(), 1e-3);
    assertEquals(List.of("piece 3: quantity 1 \u2192 2"), user.job().changes());
  }

  @Test
  void aCertificateIsWrittenAndChecked(@TempDir Path folder) throws Exception {
    Jobs.openTriangles();
    RunEntry run = Jobs.solve();
    Jobs.ended(run);
    Path proof = folder.resolve("triangles.proof");

    Dialogs.answer(
        "Certificate Is Valid",
        () -> RunActions.writeCertificate(run, proof),
        verdict ->
            assertTrue(
                Dialogs.text(verdict).contains("no layout is shorter than 3.99"),
                Dialogs.text(verdict)));

    Files.writeString(proof, "nestbench-certificate 1\nbound 5\nsimple\nend\n");
    Dialogs.answer(
        "Certificate Is Refused",
        () -> RunActions.checkCertificate(run, proof),
        verdict ->
            assertTrue(
                Dialogs.text(verdict).contains("neither area nor the longest piece"),
                Dialogs.text(verdict)));
  }

  @Test
  void aFormulationsRowsAreCountedBeforeSolving() throws Exception {
    Jobs.openTriangles();
    String title = Forms.sentence(Services.catalog().method("nfp-cm-vs").title());
    Dialogs.answer(
        "Solve",
        () -> Ui.command(Ids.SOLVE_WITH),
        dialog -> {
          assertFalse(Dialogs.button(dialog, "Model Size...").isEnabled());
          Dialogs.pick(Dialogs.first(dialog, Table.class), "|" + title + "|");
          Dialogs.answer(
              "Model Size",
              () -> Dialogs.press(dialog, "Model Size..."),
              size -> {
                int rows =
                    Stream.of(Dialogs.first(size, Table.class).getItems())
                        .mapToInt(row -> Integer.parseInt(row.getText(1)))
                        .sum();
                assertTrue(
                    rows > 0 && Dialogs.text(size).contains(rows + " rows"), Dialogs.text(size));
              });
        });
  }

  @Test
  void aModelWithoutALayoutSuggestsTheWarmStartThatGivesItOne() throws Exception {
    Jobs.open(Document.of(Jobs.triangles().withWidth(5)));

    RunSummary cold = Jobs.ended(Jobs.solveWith("nfp-cm", "solver-parameters", "limits/time=0"));
    RunSummary warm = Jobs.ended(Jobs.solveWith("nfp-cm", "warm-start", "0.1"));

    assertTrue(cold.note().contains("\"Warm start (s)\" set to \"1\""), cold.note());
    assertEquals("", warm.note());
  }

  @Test
  void scipsLogSaysThatItsFiguresAreItsOwn() throws Exception {
    Instance job = Jobs.triangles().withWidth(5);
    Jobs.open(Document.of(job));

    Jobs.ended(Jobs.solveWith("nfp-cm-vs"));

    Jobs.waitForText(Jobs.view(Ids.LOG_VIEW), "Their bounds are scaled lengths");
  }
}
