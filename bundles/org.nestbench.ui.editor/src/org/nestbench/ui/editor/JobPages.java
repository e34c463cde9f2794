package org.nestbench.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.nestbench.ui.editor.instance.InstanceScene;
import org.nestbench.ui.editor.instance.PartsPanel;
import org.nestbench.ui.editor.layout.LayoutScene;
import org.nestbench.ui.editor.model.Draft;
import org.nestbench.ui.editor.scene.Scene;
import org.nestbench.ui.editor.scene.SceneAction;
import org.nestbench.ui.editor.stock.StockPanel;
import org.nestbench.ui.editor.stock.StockScene;
import org.nestbench.ui.shared.Icons;
import org.nestbench.ui.solve.SolveSettings;

/** The pages Parts, Stock and Layout. Their selection is that of the one in front. */
public final class JobPages implements ISelectionProvider {
  private static final int TABS_WIDTH = 320;

  private final InstanceScene parts;
  private final StockScene stock;
  private final LayoutScene layout;
  private final CTabFolder folder;
  private final ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
  private final LayoutPanel layoutPanel;
  private final List<Runnable> turnListeners = new ArrayList<>();
  private final List<ISelectionChangedListener> selectionListeners = new CopyOnWriteArrayList<>();

  JobPages(
      Composite parent,
      Draft draft,
      IWorkbenchPage page,
      Consumer<String> tell,
      Runnable solve,
      Supplier<Path> file) {
    parts = new InstanceScene(draft, () -> SolveSettings.of(file.get()).options().parameters());
    stock = new StockScene(draft);
    layout = new LayoutScene(draft);
    folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
    add("Parts", Icons.of("instance"), parts, area -> PartsPanel.create(area, parts, page));
    add(
        "Stock",
        SceneAction.icon("strip"),
        stock,
        area -> StockPanel.create(area, stock, page, tell));
    List<LayoutPanel> made = new ArrayList<>();
    CTabItem tab =
        add(
            "Layout",
            Icons.of("layout"),
            layout,
            area -> {
              made.add(new LayoutPanel(area, layout, solve));
              return made.get(0).control();
            });
    layoutPanel = made.get(0);
    draft.onChange(
        () -> tab.setText(draft.committed().isOutdated() ? "Layout (outdated)" : "Layout"));
    folder.setSelection(0);
    parts.actions().fillToolBar(tools);
    tools.createControl(folder);
    folder.addListener(SWT.Resize, event -> placeTools());
    folder.addListener(SWT.Dispose, event -> tools.removeAll());
    folder.addListener(SWT.Selection, event -> turned());
  }

  public InstanceScene parts() {
    return parts;
  }

  public StockScene stock() {
    return stock;
  }

  public LayoutScene layout() {
    return layout;
  }

  public List<Scene> all() {
    return List.of(parts, stock, layout);
  }

  public Scene front() {
    return all().get(folder.getSelectionIndex());
  }

  public void show(Scene scene) {
    if (scene != front()) {
      folder.setSelection(all().indexOf(scene));
      turned();
    }
  }

  LayoutPanel layoutPanel() {
    return layoutPanel;
  }

  Control control() {
    return folder;
  }

  /** Hears when another page comes to the front. */
  void onTurn(Runnable listener) {
    turnListeners.add(listener);
  }

  @Override
  public ISelection getSelection() {
    return front().viewer().getSelection();
  }

  @Override
  public void setSelection(@Nullable ISelection selection) {
    front().viewer().setSelection(selection);
  }

  @Override
  @NonNullByDefault({})
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    selectionListeners.add(Objects.requireNonNull(listener));
  }

  @Override
  @NonNullByDefault({})
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    selectionListeners.remove(listener);
  }

  private CTabItem add(
      String title, ImageDescriptor icon, Scene scene, Function<Composite, Control> body) {
    CTabItem tab = new CTabItem(folder, SWT.NONE);
    tab.setText(title);
    tab.setImage(new LocalResourceManager(JFaceResources.getResources(), folder).create(icon));
    tab.setControl(new PageFrame(folder, scene, body).control());
    scene
        .viewer()
        .addSelectionChangedListener(
            event -> {
              if (folder.getSelectionIndex() >= 0 && scene == front()) {
                announceSelection();
              }
            });
    return tab;
  }

  private void turned() {
    tools.removeAll();
    front().actions().fillToolBar(tools);
    tools.update(true);
    placeTools();
    turnListeners.forEach(Runnable::run);
    announceSelection();
    front().changed();
  }

  /** Beside the tabs, or under them where it would push them out of sight. */
  private void placeTools() {
    int needed = TABS_WIDTH + tools.getControl().computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    folder.setTopRight(
        tools.getControl(), folder.getSize().x < needed ? SWT.RIGHT | SWT.WRAP : SWT.RIGHT);
  }

  private void announceSelection() {
    SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
    selectionListeners.forEach(listener -> listener.selectionChanged(event));
  }
}
