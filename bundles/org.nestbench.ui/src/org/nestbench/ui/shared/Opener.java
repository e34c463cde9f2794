package org.nestbench.ui.shared;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.nestbench.ui.files.JsonKind;
import org.nestbench.ui.wizards.ImportWizard;

/** Opens files and views. */
public final class Opener {

  private Opener() {}

  /** The page of the window in front. */
  public static IWorkbenchPage activePage() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
    return (window != null ? window : workbench.getWorkbenchWindows()[0]).getActivePage();
  }

  /** Opens any file: see {@link #open(IWorkbenchPage, List)}. */
  public static void open(IWorkbenchPage page, Path file) {
    open(page, List.of(file));
  }

  /** Opens each JSON file in its editor, and all other files together in the import wizard. */
  public static void open(IWorkbenchPage page, List<Path> files) {
    List<Path> foreign = new ArrayList<>();
    for (Path file : files) {
      if (!Files.isRegularFile(file)) {
        Errors.show(
            "Cannot open the file",
            file + (Files.exists(file) ? " is not a file." : " does not exist."));
      } else if (Disk.isNative(file.toString())) {
        edit(page, file.toAbsolutePath().normalize());
      } else {
        foreign.add(file);
      }
    }
    if (!foreign.isEmpty()) {
      ImportWizard.open(page, foreign);
    }
  }

  /** Brings a view to the front, and leaves the focus where it is. */
  public static Optional<IViewPart> showView(IWorkbenchPage page, String id) {
    try {
      IViewPart view = page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
      page.bringToTop(view);
      return Optional.of(view);
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
      return Optional.empty();
    }
  }

  /** Opens a file in its editor, even a drawing. The path is absolute. */
  public static void edit(IWorkbenchPage page, Path file) {
    try (InputStream content = Files.newInputStream(file)) {
      boolean plan = Disk.isNative(file.toString()) && JsonKind.of(content) == JsonKind.PLAN;
      String editor = plan ? Ids.PLAN_EDITOR : Ids.JOB_EDITOR;
      Optional<IFile> known = Workspace.fileAt(file);
      if (known.isPresent()) {
        known.get().refreshLocal(IResource.DEPTH_ZERO, null);
        Workspace.reveal(page, known.get());
        page.openEditor(new FileEditorInput(known.get()), editor);
      } else {
        page.openEditor(new FileStoreEditorInput(EFS.getStore(file.toUri())), editor);
      }
    } catch (IOException | CoreException e) {
      Errors.show("Cannot open " + file.getFileName(), e);
    }
  }
}
