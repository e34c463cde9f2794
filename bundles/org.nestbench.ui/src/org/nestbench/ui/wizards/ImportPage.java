package org.nestbench.ui.wizards;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.io.Documents;
import org.nestbench.core.io.FormatReader;
import org.nestbench.core.service.Parameter;
import org.nestbench.ui.forms.Forms;
import org.nestbench.ui.forms.ParameterForm;
import org.nestbench.ui.forms.ScrollingForm;
import org.nestbench.ui.shared.Disk;
import org.nestbench.ui.shared.Errors;
import org.nestbench.ui.shared.Services;

/** The files and their readers' options on the left, what they give on the right. */
final class ImportPage extends WizardPage {
  private final List<Path> firstFiles;
  private final Path folder;
  private @Nullable Controls controls;
  private @Nullable ParameterForm options;

  private record Controls(
      FileList files, ScrollingForm form, ImportPreview preview, Destination destination) {}

  ImportPage(List<Path> files, Path folder) {
    super("import");
    this.firstFiles = files;
    this.folder = folder;
    setTitle("Import pieces");
    setDescription("Check the pieces and their size. The files themselves are not changed.");
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 6).applyTo(area);
    Composite left = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(left);
    GridDataFactory.fillDefaults().grab(false, true).hint(400, 420).applyTo(left);
    FileList files = new FileList(left, firstFiles, this::filesChanged);
    ScrollingForm form = new ScrollingForm(left);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
    ImportPreview preview = new ImportPreview(area, this::validate);
    Composite bottom = Forms.create(area);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(bottom);
    controls = new Controls(files, form, preview, new Destination(bottom, this::validate));
    setControl(area);
    filesChanged();
  }

  List<Path> sources() {
    return controls().files().paths();
  }

  Document document() throws InputException {
    return controls()
        .preview()
        .document()
        .orElseThrow(() -> new InputException("the files are still being read"));
  }

  Path file() throws InputException {
    return controls().destination().file(List.of("json"));
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    controls().form().form().setFocus();
  }

  private Controls controls() {
    return Objects.requireNonNull(controls);
  }

  private void filesChanged() {
    ParameterForm before = options;
    Map<String, String> values = before == null ? Map.of() : before.values();
    ScrollingForm form = controls().form();
    form.clear();
    options = new ParameterForm(form.form(), parameters(), values, this::reload);
    form.reflow();
    String stem = Documents.stem(sources().get(0));
    controls().destination().propose(Disk.unusedFile(folder, stem, ".json"));
    reload();
  }

  /** The options for all files, and those of the readers of these files. */
  private List<Parameter> parameters() {
    Set<String> foreign = new HashSet<>();
    for (FormatReader reader : Services.catalog().readers()) {
      reader.parameters().forEach(parameter -> foreign.add(parameter.id()));
    }
    for (Path file : sources()) {
      for (FormatReader reader : Disk.readersOf(file.toString())) {
        reader.parameters().forEach(parameter -> foreign.remove(parameter.id()));
      }
    }
    return Disk.documents().parameters().stream()
        .filter(parameter -> !foreign.contains(parameter.id()))
        .toList();
  }

  private void reload() {
    controls().preview().load(sources(), Objects.requireNonNull(options).values());
    validate();
  }

  private void validate() {
    ParameterForm fields = options;
    if (fields == null) {
      return;
    }
    try {
      fields.check();
      file();
      Optional<Document> read = controls().preview().document();
      boolean needsWidth =
          read.isPresent()
              && read.get().instance().width() <= 0
              && !read.get().instance().hasSheets();
      setErrorMessage(null);
      setMessage(needsWidth ? "Enter the strip width: the files give none." : null, INFORMATION);
      setPageComplete(read.isPresent() && !needsWidth);
    } catch (InputException e) {
      setErrorMessage(Forms.sentence(Errors.describe(e)));
      setPageComplete(false);
    }
  }
}
