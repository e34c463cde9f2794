package org.nestbench.ui.wizards;

import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.io.Documents;
import org.nestbench.core.io.FormatWriter;
import org.nestbench.core.service.Catalog;
import org.nestbench.ui.forms.Forms;
import org.nestbench.ui.shared.Errors;
import org.nestbench.ui.shared.Settings;

/** Writes a layout or an instance in any format that has a writer. */
public final class ExportWizard extends OnePageWizard {
  private final ExportPage page;

  private ExportWizard(List<ExportSource> sources) {
    super("Export");
    page = new ExportPage(sources);
    addPage(page);
  }

  /** Offers the current run's layout, the editor's content and the selected file. */
  public static void open(IWorkbenchPage page) {
    Shell shell = page.getWorkbenchWindow().getShell();
    List<ExportSource> sources = ExportSource.in(page);
    if (sources.isEmpty()) {
      MessageDialog.openInformation(shell, "Export", "Open an instance or select a run first.");
    } else {
      new ExportWizard(sources).open(shell);
    }
  }

  @Override
  public boolean performFinish() {
    try {
      Document document = page.source().content().get();
      FormatWriter format = page.format();
      Settings.store().setValue(ExportPage.LAST_FORMAT, format.id());
      // A catalog of this writer alone, since two formats may share an extension.
      Documents documents = new Documents(Catalog.of(format));
      return write(
          page.file(),
          documents.filesOf(document, page.file()),
          (file, warnings) -> documents.save(document, file, warnings));
    } catch (InputException e) {
      page.setErrorMessage(Forms.sentence(Errors.describe(e)));
      return false;
    }
  }
}
