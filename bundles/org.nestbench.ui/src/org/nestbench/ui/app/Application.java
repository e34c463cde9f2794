package org.nestbench.ui.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.nestbench.core.wording.Setting;
import org.nestbench.ui.solve.FormSpelling;

/** Runs the workbench on the files named on the command line. */
@NonNullByDefault({})
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    Setting.spellWith(new FormSpelling());
    Display.setAppName("Nestbench");
    Display display = PlatformUI.createDisplay();
    if (!lockWorkspace()) {
      display.dispose();
      return 2;
    }
    HeadStart headStart = new HeadStart();
    headStart.begin();
    try {
      int code =
          PlatformUI.createAndRunWorkbench(
              display, new NestbenchAdvisor(files(context), headStart));
      headStart.end();
      return code == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      // After a restart this process waits for the new one, which needs the workspace.
      Platform.getInstanceLocation().release();
      // Meant for Eclipse's native launcher; without that, Equinox would print it.
      System.clearProperty("eclipse.exitdata");
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }

  /** The launcher passes files as absolute paths; anything else is an option of the platform. */
  private static @NonNull List<@NonNull Path> files(IApplicationContext context) {
    List<@NonNull Path> files = new ArrayList<>();
    if (context.getArguments().get(IApplicationContext.APPLICATION_ARGS) instanceof String[] all) {
      boolean optionValue = false;
      for (String argument : all) {
        if (!optionValue && new File(argument).isAbsolute()) {
          files.add(Path.of(argument));
        }
        optionValue = argument.startsWith("-");
      }
    }
    return files;
  }

  /** Two windows on one workspace would overwrite each other's state. */
  private static boolean lockWorkspace() {
    Location workspace = Platform.getInstanceLocation();
    String reason;
    try {
      if (workspace.lock()) {
        return true;
      }
      reason = "Another Nestbench window is using it. Switch to that window";
    } catch (IOException e) {
      reason = e.getMessage() + ". Make the folder writable";
    }
    String message =
        "Cannot use the workspace %s. %s, or set NESTBENCH_HOME to another folder."
            .formatted(workspace.getURL().getPath(), reason);
    System.err.println(message);
    MessageDialog.openError(null, "Nestbench", message);
    return false;
  }
}
