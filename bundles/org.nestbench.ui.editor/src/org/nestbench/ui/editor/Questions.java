package org.nestbench.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.nestbench.core.io.Documents;
import org.nestbench.ui.shared.Confirmation;
import org.nestbench.ui.shared.Disk;

/** The dialogs in front of an editor. */
final class Questions {
  private Questions() {}

  /** A name for a native file, suggested beside the present one. */
  static Optional<Path> saveAs(Shell shell, Path present) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Save As");
    dialog.setFilterExtensions(new String[] {"*.json"});
    dialog.setFilterPath(String.valueOf(present.getParent()));
    dialog.setFileName(Documents.stem(present) + ".json");
    String chosen = dialog.open();
    if (chosen == null) {
      return Optional.empty();
    }
    Path target = Path.of(Disk.isNative(chosen) ? chosen : chosen + ".json");
    // Asked here, not by the dialog, which does not know of the extension just added.
    boolean free =
        !Files.exists(target)
            || Confirmation.ask(shell, "Replace File", target + " exists. Replace it?", "Replace");
    return free ? Optional.of(target) : Optional.empty();
  }

  /** Whether the user is in a dialog, which may be about the board on show. */
  static boolean isAnyOpen(Display display) {
    int modal = SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL | SWT.SYSTEM_MODAL;
    return Stream.of(display.getShells())
        .anyMatch(shell -> shell.isVisible() && (shell.getStyle() & modal) != 0);
  }
}
