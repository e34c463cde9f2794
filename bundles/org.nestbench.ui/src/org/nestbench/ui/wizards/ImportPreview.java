package org.nestbench.ui.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.InstanceCheck;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.ui.canvas.NestCanvas;
import org.nestbench.ui.forms.ParameterForm;
import org.nestbench.ui.runs.Texts;
import org.nestbench.ui.shared.Disk;
import org.nestbench.ui.shared.Errors;
import org.nestbench.ui.shared.UiThread;

/** Reads files in the background, and shows their pieces, their size and the readers' warnings. */
final class ImportPreview {
  private static final long TYPING_MILLIS = 300;

  private final NestCanvas canvas;
  private final Text notes;
  private final Runnable changed;

  /** Lets one reading go at a time, however fast the user types. */
  private final JobGroup readings =
      new JobGroup("Reading", 1, 0) {
        @Override
        protected boolean shouldCancel(@Nullable IStatus last, int failed, int cancelled) {
          return false;
        }
      };

  private Optional<Document> document = Optional.empty();
  private volatile int request;

  ImportPreview(Composite parent, Runnable changed) {
    this.changed = changed;
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).hint(520, 420).applyTo(area);
    canvas = new NestCanvas(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    notes = new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    notes.setData(ParameterForm.PARAMETER_ID, "notes");
    GridDataFactory.fillDefaults().hint(100, 5 * notes.getLineHeight()).applyTo(notes);
    canvas.showMessage("Reading...");
  }

  /** Empty while the files are being read, or if they cannot be. */
  Optional<Document> document() {
    return document;
  }

  void load(List<Path> files, Map<String, String> options) {
    document = Optional.empty();
    int number = request + 1;
    request = number;
    Job job = Job.createSystem("Reading", (ICoreRunnable) monitor -> read(number, files, options));
    job.setJobGroup(readings);
    job.schedule(number == 1 ? 0 : TYPING_MILLIS);
  }

  private void read(int number, List<Path> files, Map<String, String> options) {
    if (number != request) {
      return;
    }
    List<String> lines = new ArrayList<>();
    try {
      Document read = Disk.documents().open(files, new ReadOptions(options, lines::add));
      Instance instance = read.instance();
      lines.add(0, describe(instance));
      (instance.width() > 0 || instance.hasSheets()
              ? InstanceCheck.faultsOf(instance)
              : InstanceCheck.pieceFaultsOf(instance))
          .forEach(fault -> lines.add(fault.message()));
      UiThread.run(() -> show(number, files, Optional.of(read), lines));
    } catch (InputException | RuntimeException | LinkageError e) {
      // A plug-in's reader may throw anything.
      lines.add(0, Errors.describe(e));
      UiThread.run(() -> show(number, files, Optional.empty(), lines));
    }
  }

  private void show(int number, List<Path> files, Optional<Document> read, List<String> lines) {
    if (number != request || canvas.isDisposed()) {
      return;
    }
    document = read;
    read.ifPresentOrElse(
        found -> canvas.showPieces(found.instance()),
        () -> canvas.showMessage("Nothing to import; see below."));
    notes.setText(withFileNames(String.join("\n", lines), files));
    changed.run();
  }

  /** Readers speak of paths; here the names are enough. */
  private static String withFileNames(String messages, List<Path> files) {
    String text = messages;
    for (Path file : files) {
      text = text.replace(file.toString(), file.getFileName().toString());
    }
    return text;
  }

  private static String describe(Instance instance) {
    String counts =
        "Pieces: %s. Different shapes: %s.".formatted(instance.copies(), instance.pieces().size());
    return instance.pieces().stream()
        .map(piece -> piece.shape().bounds())
        .max(Comparator.comparingDouble(box -> box.width() * box.height()))
        .map(
            box ->
                "%s The largest is %s \u00d7 %s %s."
                    .formatted(
                        counts,
                        Texts.length(box.width()),
                        Texts.length(box.height()),
                        instance.units().isEmpty() ? "(no unit)" : instance.units()))
        .orElse(counts);
  }
}
