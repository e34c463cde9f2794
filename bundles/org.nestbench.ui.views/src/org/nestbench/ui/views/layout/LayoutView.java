package org.nestbench.ui.views.layout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Layout;
import org.nestbench.core.Solution;
import org.nestbench.ui.canvas.NestCanvas;
import org.nestbench.ui.runs.RunEntry;
import org.nestbench.ui.runs.RunSummary;
import org.nestbench.ui.runs.Runs;
import org.nestbench.ui.shared.Actions;
import org.nestbench.ui.shared.Disk;
import org.nestbench.ui.shared.Errors;
import org.nestbench.ui.shared.Opener;
import org.nestbench.ui.shared.Workspace;
import org.nestbench.ui.wizards.ExportWizard;

/** The current run's best layout, as it improves. */
public final class LayoutView extends ViewPart {
  private static final String HINT = "Open an instance and press Solve (F5).";

  private final IAction edit =
      Actions.of("Save this layout and edit it by hand", "edit", this::edit);
  private final IAction export = Actions.of("Export this layout", "export", this::export);
  private @Nullable Controls controls;
  private Optional<Layout> drawn = Optional.empty();

  private record Controls(FiguresBar figures, NestCanvas canvas, SelectionLink link) {}

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    FiguresBar figures = new FiguresBar(parent);
    NestCanvas canvas = new NestCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    controls = new Controls(figures, canvas, new SelectionLink(getSite().getPage(), canvas));
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(Actions.of("Zoom in", "zoom-in", canvas::zoomIn));
    tools.add(Actions.of("Zoom out", "zoom-out", canvas::zoomOut));
    tools.add(Actions.of("Fit", "fit", canvas::fit));
    tools.add(edit);
    tools.add(export);
    Runs.onChange(canvas, this::refresh);
    refresh();
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(controls).canvas().setFocus();
  }

  private static Optional<Document> document() {
    return Runs.current().flatMap(RunEntry::details).flatMap(RunEntry.Details::document);
  }

  private void refresh() {
    Controls parts = Objects.requireNonNull(controls);
    Optional<RunSummary> run = Runs.current().map(RunEntry::summary);
    Optional<Document> document = document();
    Optional<Layout> layout = document.flatMap(Document::solution).map(Solution::layout);
    parts.figures().show(run, document.map(found -> found.instance().units()).orElse(""));
    if (layout.isEmpty()) {
      parts.canvas().showMessage(run.map(LayoutView::whyEmpty).orElse(HINT));
    } else if (drawn.isEmpty() || drawn.get() != layout.get()) {
      parts.canvas().showLayout(document.get().instance(), layout.get());
      parts.link().follow(run.map(RunSummary::source).orElse(""));
    }
    drawn = layout;
    boolean onSheets = document.filter(found -> found.instance().hasSheets()).isPresent();
    edit.setEnabled(layout.isPresent() && !onSheets);
    edit.setToolTipText(onSheets ? "A layout on sheets cannot be edited yet" : edit.getText());
    export.setEnabled(layout.isPresent());
  }

  private static String whyEmpty(RunSummary run) {
    if (run.isRunning()) {
      return "Looking for a first layout...";
    }
    return Runs.current().flatMap(RunEntry::details).isEmpty()
        ? "Loading..."
        : "This run has no layout.";
  }

  private void export() {
    getSite().getPage().activate(this);
    ExportWizard.open(getSite().getPage());
  }

  /** The editor works on a file, so the layout becomes one, in the workspace. */
  private void edit() {
    Optional<Document> document = document();
    Optional<RunSummary> run = Runs.current().map(RunEntry::summary);
    if (document.isEmpty() || run.isEmpty()) {
      return;
    }
    IWorkbenchPage page = getSite().getPage();
    Path source = Path.of(run.get().source());
    boolean inWorkspace = source.isAbsolute() && Workspace.fileAt(source).isPresent();
    Path folder = inWorkspace ? source.getParent() : Workspace.folderForNewFiles(page);
    Path file = Disk.unusedFile(folder, Disk.fileNameFor(run.get().instance()), ".solution.json");
    try {
      Files.createDirectories(folder);
      Disk.documents().write(document.get(), file, warning -> {});
      Workspace.refresh(file);
      Opener.open(page, file);
    } catch (IOException | InputException | CoreException e) {
      Errors.show("Cannot save the layout", e);
    }
  }
}
