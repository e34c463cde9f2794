package org.nestbench.ui.wizards;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Shell;
import org.nestbench.core.InputException;
import org.nestbench.ui.forms.Forms;
import org.nestbench.ui.shared.Errors;
import org.nestbench.ui.shared.Icons;
import org.nestbench.ui.shared.Workspace;

/** What our wizards share: one page, a banner, and writing a file off the UI thread. */
abstract class OnePageWizard extends Wizard {
  /** Writes a document, and tells of what the format cannot hold. */
  interface Writing {
    void to(Path file, Consumer<String> warnings) throws InputException;
  }

  OnePageWizard(String title) {
    setWindowTitle(title);
    setDefaultPageImageDescriptor(Icons.of("banner"));
  }

  final void open(Shell parent) {
    new WizardDialog(parent, this).open();
  }

  /** Returns whether the file was written; if not, the page says why and stays open. */
  final boolean write(Path file, Writing writing) {
    return write(file, List.of(file), writing);
  }

  /** For a name that stands for several files, as cut files for sheets do. */
  final boolean write(Path file, List<Path> files, Writing writing) {
    List<Path> taken = files.stream().filter(Files::exists).toList();
    if (!taken.isEmpty()
        && !MessageDialog.openConfirm(
            getShell(),
            "Replace File",
            LegacyActionTools.escapeMnemonics(
                taken.get(0)
                    + (taken.size() > 1
                        ? " and " + (taken.size() - 1) + " more exist. Replace them?"
                        : " exists. Replace it?")))) {
      return false;
    }
    List<String> warnings = new ArrayList<>();
    try {
      getContainer()
          .run(
              true,
              false,
              monitor -> {
                try {
                  Files.createDirectories(file.getParent());
                  writing.to(file, warnings::add);
                  for (Path written : files) {
                    Workspace.refresh(written);
                  }
                } catch (IOException | InputException | CoreException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException | InterruptedException e) {
      ((WizardPage) getStartingPage()).setErrorMessage(Forms.sentence(Errors.describe(e)));
      return false;
    }
    if (!warnings.isEmpty() || files.size() > 1) {
      String written =
          files.get(0).getFileName()
              + (files.size() > 1
                  ? " to " + files.get(files.size() - 1).getFileName() + " are"
                  : " is");
      String notes =
          warnings.stream()
              .map(note -> Forms.sentence(note.replace(file + ": ", "")))
              .collect(Collectors.joining("\n\n"));
      MessageDialog.openInformation(
          getShell(),
          getWindowTitle() + " Done",
          LegacyActionTools.escapeMnemonics(written + " written.\n\n" + notes));
    }
    return true;
  }
}
