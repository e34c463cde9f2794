package org.nestbench.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.ui.editor.model.Board;
import org.nestbench.ui.editor.model.Draft;
import org.nestbench.ui.editor.model.Fault;
import org.nestbench.ui.editor.scene.Scene;
import org.nestbench.ui.editor.scene.SceneAction;
import org.nestbench.ui.forms.Typing;
import org.nestbench.ui.shared.Confirmation;
import org.nestbench.ui.shared.Disk;
import org.nestbench.ui.shared.Errors;
import org.nestbench.ui.shared.Ids;
import org.nestbench.ui.shared.OpenJob;
import org.nestbench.ui.shared.Workspace;
import org.nestbench.ui.solve.SolveHandler;

/** The editor of a job and its layout, in a file in the workspace or outside it. */
public final class JobEditor extends EditorPart implements IGotoMarker {
  private static final int POLL_MILLIS = 700;

  private final IResourceChangeListener watch =
      new WorkspaceWatch(this, this::follow, this::closeUnlessEdited);
  private final ISelectionListener problemsView = this::selectionChanged;
  private Optional<FileSession> session = Optional.empty();
  private Optional<ProblemMarkers> markers = Optional.empty();
  private final Draft draft =
      new Draft(new CommandStack(), Board.of(Document.of(Instance.of("", 0, List.of()))));
  private final List<IHandlerActivation> handlers = new ArrayList<>();
  private @Nullable JobPages pages;
  private @Nullable EditedJob job;
  private boolean wasDirty;

  public JobPages pages() {
    return Objects.requireNonNull(pages);
  }

  /** That of the page in front. */
  public Scene scene() {
    return pages().front();
  }

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (Workspace.pathOf(input).isEmpty()) {
      throw new PartInitException(input.getName() + " is not a file on this computer.");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
    // A bar for each subject, so that news of one never wipes out a warning of another.
    Notice ofFile = new Notice(area, true);
    Notice ofEdits = new Notice(area, true);
    Notice ofRuns = new Notice(area, true);
    Notice ofExports = new Notice(area, true);
    JobPages book =
        new JobPages(
            area,
            draft,
            getSite().getPage(),
            ofEdits::show,
            () -> SolveHandler.solve(Objects.requireNonNull(job), false),
            () -> session.orElseThrow().path());
    pages = book;
    // With the notices below them, the tabs stay where they are.
    book.control().moveAbove(null);
    FileSession file =
        new FileSession(
            Workspace.pathOf(getEditorInput()).orElseThrow(),
            book.parts(),
            ofFile,
            () -> {
              book.control().setVisible(isLoaded());
              book.front().changed();
            });
    job = new EditedJob(book, ofRuns, ofExports, file::path);
    session = Optional.of(file);
    markers = Optional.of(new ProblemMarkers(getSite().getId()));
    for (Scene scene : book.all()) {
      scene.actions().add("Revert", file::load).handling(ActionFactory.REVERT).when(file::isEdited);
      scene.onChange(this::sceneChanged);
    }
    Typing.onChange(area, this::showDirty);
    LostMarks.watch(draft, ofEdits::show);
    file.load();
    book.show(draft.committed().nested().isPresent() ? book.layout() : book.parts());
    book.all().forEach(scene -> scene.viewer().camera().fit());
    book.onTurn(this::turned);
    activateHandlers();

    getSite().setSelectionProvider(book);
    getSite().getPage().addPostSelectionListener(Ids.PROBLEMS_VIEW, problemsView);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(watch, IResourceChangeEvent.POST_CHANGE);
    poll(parent.getShell());
  }

  @Override
  public void dispose() {
    if (session.isPresent()) {
      session.get().close();
      session = Optional.empty();
      ResourcesPlugin.getWorkspace().removeResourceChangeListener(watch);
      getSite().getPage().removePostSelectionListener(Ids.PROBLEMS_VIEW, problemsView);
      markers.ifPresent(listed -> listed.show(getEditorInput(), List.of()));
      markers = Optional.empty();
    }
    super.dispose();
  }

  @Override
  public void setFocus() {
    scene().viewer().getControl().setFocus();
  }

  /** A value that is being typed counts, or Save would be disabled and Close would not ask. */
  @Override
  public boolean isDirty() {
    return session.filter(FileSession::isDirty).isPresent()
        || isLoaded()
            && Typing.isPendingIn(getSite().getShell())
            && getSite().getPage().getActiveEditor() == this;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return isLoaded();
  }

  /** A file of another format is never written over. */
  @Override
  @NonNullByDefault({})
  public void doSave(IProgressMonitor monitor) {
    FileSession file = session.orElseThrow();
    boolean saved =
        Typing.finish()
            && (Disk.isNative(file.path().toString())
                ? mayOverwrite(file) && saveTo(file.path())
                : saveAs());
    if (!saved && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    if (Typing.finish()) {
      saveAs();
    }
  }

  /** Saves as native JSON and goes on editing that file. Says whether it was written. */
  public boolean saveTo(Path target) {
    try {
      session.orElseThrow().write(target);
      Workspace.refresh(target);
      Optional<IFile> known = Workspace.fileAt(target);
      moveTo(
          known.isPresent()
              ? new FileEditorInput(known.get())
              : new FileStoreEditorInput(EFS.getStore(target.toUri())));
      return true;
    } catch (InputException | CoreException e) {
      Errors.show("Cannot save " + target.getFileName(), e);
      return false;
    }
  }

  @Override
  public void gotoMarker(@Nullable IMarker marker) {
    faultOf(marker)
        .ifPresent(
            fault -> {
              boolean ofJob = pages().parts().faults().contains(fault);
              Scene scene =
                  !ofJob
                      ? pages().layout()
                      : fault.keys().isEmpty() ? pages().stock() : pages().parts();
              pages().show(scene);
              scene.select(part -> fault.keys().contains(part.key()));
            });
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    Object adapter = null;
    if (type == OpenJob.class && isLoaded()) {
      adapter = job;
    } else if (type == IContentOutlinePage.class && pages != null) {
      adapter = new OutlinePage(pages());
    } else if (type == IPropertySheetPage.class && pages != null) {
      adapter = new PropertyPage(pages().parts());
    } else if (type == GraphicalViewer.class && pages != null) {
      adapter = scene().viewer();
    } else if (type == CommandStack.class) {
      adapter = draft.stack();
    }
    return adapter != null ? type.cast(adapter) : super.getAdapter(type);
  }

  private boolean isLoaded() {
    return session.filter(FileSession::isLoaded).isPresent();
  }

  private boolean saveAs() {
    return Questions.saveAs(getSite().getShell(), session.orElseThrow().path())
        .filter(this::saveTo)
        .isPresent();
  }

  private boolean mayOverwrite(FileSession file) {
    String question =
        getPartName() + " has changed on disk since it was read. Replace it with your version?";
    return !file.wasChangedByOthers()
        || Confirmation.ask(getSite().getShell(), "File Has Changed", question, "Replace");
  }

  private void showDirty() {
    if (wasDirty != isDirty()) {
      wasDirty = !wasDirty;
      firePropertyChange(PROP_DIRTY);
    }
  }

  private void sceneChanged() {
    showDirty();
    if (!scene().isBusy()) {
      List<Fault> ofJob = pages().parts().faults();
      List<Fault> faults =
          ofJob.isEmpty() && !draft.committed().isOutdated() ? pages().layout().faults() : ofJob;
      markers.ifPresent(listed -> listed.show(getEditorInput(), faults));
    }
  }

  private void turned() {
    activateHandlers();
    if (getSite().getPage().getActiveEditor() == this) {
      getEditorSite().getActionBarContributor().setActiveEditor(this);
    }
    if (getSite().getPage().getActivePart() == this) {
      setFocus();
    }
  }

  /** Of the commands that have no item in the main menu's frame. */
  private void activateHandlers() {
    IHandlerService service = getSite().getService(IHandlerService.class);
    service.deactivateHandlers(handlers);
    handlers.clear();
    for (SceneAction action : scene().actions().all()) {
      if (action.getId() == null && action.getActionDefinitionId() != null) {
        handlers.add(
            service.activateHandler(action.getActionDefinitionId(), new ActionHandler(action)));
      }
    }
  }

  /** Waits while a dialog is open, since that may be about the board on show. */
  private void poll(Shell shell) {
    shell
        .getDisplay()
        .timerExec(
            POLL_MILLIS,
            () -> {
              if (session.isPresent() && !shell.isDisposed()) {
                session.get().keepSafe();
                if (!Questions.isAnyOpen(shell.getDisplay())) {
                  session.get().poll();
                }
                poll(scene().shell());
              }
            });
  }

  private void follow(IFile moved) {
    session.ifPresent(
        file -> {
          moveTo(new FileEditorInput(moved));
          file.follow(moved.getLocation().toPath());
        });
  }

  private void closeUnlessEdited() {
    if (session.isPresent() && !session.get().isEdited()) {
      getSite().getPage().closeEditor(this, false);
    }
  }

  private void moveTo(IEditorInput input) {
    if (!input.equals(getEditorInput())) {
      setInputWithNotify(input);
      setPartName(input.getName());
      sceneChanged();
    }
  }

  /** The Problems view cannot open a file outside the workspace, so its selection is followed. */
  private void selectionChanged(IWorkbenchPart part, ISelection selection) {
    if (selection instanceof IStructuredSelection rows
        && part == getSite().getPage().getActivePart()) {
      IMarker marker = Adapters.adapt(rows.getFirstElement(), IMarker.class);
      if (faultOf(marker).isPresent()) {
        getSite().getPage().bringToTop(this);
        gotoMarker(marker);
      }
    }
  }

  private Optional<Fault> faultOf(@Nullable IMarker marker) {
    return marker == null ? Optional.empty() : markers.flatMap(listed -> listed.faultOf(marker));
  }
}
