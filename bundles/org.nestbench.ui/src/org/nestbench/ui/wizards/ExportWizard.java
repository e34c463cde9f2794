package org.nestbench.ui.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.nestbench.core.InputException;
import org.nestbench.ui.forms.Forms;
import org.nestbench.ui.forms.Typing;
import org.nestbench.ui.runs.RunEntry;
import org.nestbench.ui.runs.Texts;
import org.nestbench.ui.shared.Confirmation;
import org.nestbench.ui.shared.Errors;
import org.nestbench.ui.shared.OpenJob;
import org.nestbench.ui.shared.Opener;
import org.nestbench.ui.shared.Settings;
import org.nestbench.ui.shared.Workspace;

/** Writes a layout or a job's parts in any format that has a writer. */
public final class ExportWizard extends OnePageWizard {
  private final ExportPage page;
  private final Optional<OpenJob> job;

  private ExportWizard(List<ExportSource> sources, Optional<OpenJob> job) {
    super("Export");
    this.job = job;
    page = new ExportPage(sources);
    addPage(page);
  }

  /**
   * Offers the job in the editor, as Solve takes that. A selected file goes first only in its own
   * context menu.
   */
  static void open(IWorkbenchPage page, boolean ofSelection) {
    Shell shell = page.getWorkbenchWindow().getShell();
    if (!Typing.finish()) {
      return;
    }
    Optional<Path> selected =
        Workspace.selectedFiles(page).stream()
            .filter(file -> ofSelection || OpenJob.in(page).isEmpty())
            .findFirst();
    Optional<OpenJob> job =
        selected.isEmpty()
            ? OpenJob.in(page)
            : OpenJob.allIn(page).stream()
                .filter(open -> open.file().equals(selected.get()))
                .findFirst();
    try {
      if (job.isPresent()) {
        new ExportWizard(ExportSource.of(job.get()), job).open(shell);
      } else if (selected.isPresent()) {
        new ExportWizard(List.of(ExportSource.of(selected.get())), job).open(shell);
      } else {
        MessageDialog.openInformation(shell, "Export", "Open a job first.");
      }
    } catch (InputException e) {
      Errors.show("Cannot export", e);
    }
  }

  /** Offers the layout of a run in the history. */
  public static void open(Shell shell, RunEntry run) throws InputException {
    if (Typing.finish()) {
      new ExportWizard(
              List.of(ExportSource.of(run, OpenJob.allIn(Opener.activePage()))), Optional.empty())
          .open(shell);
    }
  }

  @Override
  public boolean performFinish() {
    Optional<String> caution = page.source().caution();
    if (caution.isPresent()
        && !Confirmation.ask(
            getShell(),
            "Layout Does Not Match the Job",
            caution.get() + "\n\nExport it all the same?",
            "Export")) {
      return false;
    }
    try {
      ExportPlan plan = page.plan();
      List<Path> files = plan.files();
      Settings.store().setValue(ExportPage.LAST_FORMAT, plan.format().id());
      List<String> news = new ArrayList<>();
      if (!write(files, () -> plan.write(warning -> news.add(plan.withoutNames(warning))))) {
        return false;
      }
      news.removeAll(page.notes());
      news.add(
          0,
          "Written to %s: %s."
              .formatted(
                  plan.file().getParent(),
                  Texts.some(files.stream().map(file -> file.getFileName().toString()).toList())));
      String message = String.join("\n", news);
      job.ifPresentOrElse(
          open -> open.exported(message),
          () ->
              MessageDialog.openInformation(
                  getShell(), "Export Done", LegacyActionTools.escapeMnemonics(message)));
      return true;
    } catch (InputException e) {
      page.setErrorMessage(Forms.sentence(Errors.describe(e)));
      return false;
    }
  }
}
