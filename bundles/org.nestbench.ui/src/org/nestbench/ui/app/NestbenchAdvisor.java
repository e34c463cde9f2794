package org.nestbench.ui.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.nestbench.ui.files.RecentFiles;
import org.nestbench.ui.files.Recovery;
import org.nestbench.ui.runs.Runs;
import org.nestbench.ui.shared.Icons;
import org.nestbench.ui.shared.Ids;
import org.nestbench.ui.shared.Opener;
import org.nestbench.ui.shared.Settings;
import org.nestbench.ui.shared.Workspace;

/** Prepares the workspace when the workbench starts and saves it at the end. */
@NonNullByDefault({})
final class NestbenchAdvisor extends WorkbenchAdvisor {
  private static final String ROOM_MADE = "layoutViewClosed";

  private final @NonNull List<@NonNull Path> files;
  private final HeadStart headStart;

  NestbenchAdvisor(@NonNull List<@NonNull Path> files, HeadStart headStart) {
    this.headStart = headStart;
    this.files = files;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Ids.PERSPECTIVE;
  }

  @Override
  public String getMainPreferencePageId() {
    return Ids.PREFERENCES;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    headStart.goOn();
    // The IDE's own application declares these images; without them projects have no icon.
    configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Icons.of("project"), true);
    configurer.declareImage(
        IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, Icons.of("project-closed"), true);
    // Likewise the icon of a fault in the Problems view, whose key has no public constant.
    configurer.declareImage(
        "IMG_OBJS_ERROR_PATH",
        configurer
            .getWorkbench()
            .getSharedImages()
            .getImageDescriptor(ISharedImages.IMG_OBJS_ERROR_TSK),
        false);
    configurer
        .getWorkbench()
        .getProgressService()
        .registerIconForFamily(Icons.of("solve"), Runs.JOBS);
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WindowAdvisor(window);
  }

  @Override
  public void postStartup() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();

    RecentFiles.track(page);
    Runs.all().stream().reduce((older, newer) -> newer).map(List::of).ifPresent(Runs::select);
    makeRoomForTheLayoutPage(page);
    IEditorPart restored = page.getActiveEditor();
    if (restored != null) {
      page.activate(restored);
      Workspace.pathOf(restored.getEditorInput())
          .flatMap(Workspace::fileAt)
          .ifPresent(file -> Workspace.reveal(page, file));
    }
    StrayPreferences.remove();
    Optional<@NonNull Path> example = Examples.installOnFirstStart();
    // Deferred, because a file may need a wizard, which must not hold up the start.
    Display.getCurrent()
        .asyncExec(
            () -> {
              Recovery.reopen(page);
              Opener.open(page, files.isEmpty() ? example.stream().toList() : files);
            });
  }

  /** The first release showed the layout in a view beside the editor, which now compares runs. */
  private static void makeRoomForTheLayoutPage(IWorkbenchPage page) {
    if (!Settings.store().getBoolean(ROOM_MADE)) {
      page.hideView(page.findViewReference(Ids.COMPARE_VIEW));
      Settings.store().setValue(ROOM_MADE, true);
    }
  }

  @Override
  public boolean preShutdown() {
    return Job.getJobManager().find(Runs.JOBS).length == 0
        || MessageDialog.openConfirm(
            PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
            "Exit Nestbench",
            "A run is still going. Stop it and exit? Its best layout stays in the Runs view.");
  }

  @Override
  public void postShutdown() {
    Runs.stopAllAndWait();
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
