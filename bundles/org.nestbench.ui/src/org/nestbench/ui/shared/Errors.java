package org.nestbench.ui.shared;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Tells the user what went wrong. */
public final class Errors {
  private Errors() {}

  /** Shows the cause of a failure that the user can act on; callable from any thread. */
  public static void show(String title, Throwable failure) {
    show(title, describe(failure));
  }

  /** Shows a message in an error dialog; callable from any thread. */
  public static void show(String title, String message) {
    UiThread.run(
        () -> MessageDialog.openError(shell(), title, LegacyActionTools.escapeMnemonics(message)));
  }

  /** A sentence for the user; Java's file exceptions carry only the path. */
  public static String describe(Throwable failure) {
    if (failure instanceof InvocationTargetException wrapper) {
      return describe(wrapper.getTargetException());
    }
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + " does not exist.";
    }
    if (failure instanceof AccessDeniedException denied) {
      return "You have no permission to use " + denied.getFile() + ".";
    }
    String message = failure.getMessage();
    return message == null || message.isBlank() ? failure.toString() : message;
  }

  /** The shell that a new dialog belongs on. */
  public static @Nullable Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}
