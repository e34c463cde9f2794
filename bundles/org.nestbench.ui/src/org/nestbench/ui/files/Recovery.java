package org.nestbench.ui.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IWorkbenchPage;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.io.Documents;
import org.nestbench.core.support.AtomicFile;
import org.nestbench.ui.shared.Disk;
import org.nestbench.ui.shared.Errors;
import org.nestbench.ui.shared.Opener;
import org.nestbench.ui.shared.Workspace;
import org.osgi.framework.FrameworkUtil;

/**
 * Copies of the jobs that have unsaved edits. An editor removes its copy when it saves or closes,
 * so one that is found later was left by a crash.
 */
public final class Recovery {
  private static final String ORIGIN = ".origin";

  private Recovery() {}

  /** Where the copy of a job is, or would be. */
  public static Path copyOf(Path job) {
    return folder()
        .resolve(UUID.nameUUIDFromBytes(job.toString().getBytes(StandardCharsets.UTF_8)) + ".json");
  }

  public static void keep(Path job, Document document) throws InputException {
    if (!Files.exists(originOf(copyOf(job)))) {
      AtomicFile.writeText(originOf(copyOf(job)), job.toString());
    }
    Disk.documents().write(document, copyOf(job), warning -> {});
  }

  public static void drop(Path job) {
    try {
      Files.deleteIfExists(copyOf(job));
      Files.deleteIfExists(originOf(copyOf(job)));
    } catch (IOException e) {
      ILog.get().warn("Cannot remove the copy of " + job, e);
    }
  }

  /** Opens each job that has a copy; its editor then takes the edits from that. */
  public static void reopen(IWorkbenchPage page) {
    jobs().forEach(job -> Opener.edit(page, job));
  }

  /**
   * The files that have a copy. The copy of one that is gone becomes a file among the user's jobs.
   */
  public static List<Path> jobs() {
    List<Path> jobs = new ArrayList<>();
    String[] names = folder().toFile().list((folder, name) -> name.matches("[^.]+\\.json"));
    for (String name : names == null ? new String[0] : names) {
      try {
        Path job = Path.of(Files.readString(originOf(folder().resolve(name))));
        jobs.add(Files.isRegularFile(job) ? job : rescued(job));
      } catch (IOException | CoreException e) {
        Errors.show("Cannot bring back unsaved edits", e);
      }
    }
    return jobs;
  }

  private static Path rescued(Path job) throws IOException, CoreException {
    Path home = Files.createDirectories(Workspace.folderForJobs());
    Path file =
        Files.copy(copyOf(job), Disk.unusedFile(home, Documents.stem(job) + "-recovered", ".json"));
    drop(job);
    Workspace.refresh(file);
    return file;
  }

  private static Path originOf(Path copy) {
    return copy.resolveSibling(copy.getFileName() + ORIGIN);
  }

  private static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
        .toPath()
        .resolve("unsaved");
  }
}
