package org.nestbench.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Solution;
import org.nestbench.core.io.Documents;

/** The two files that a solve writes, at its end and now and then on the way. */
final class ResultFiles {
  private static final double CHECKPOINT_SECONDS = 2;

  /** Between checkpoints lies at least this many times what one takes. */
  private static final double PAUSE_PER_WRITE = 20;

  private static final int PICTURE_HEAD_BYTES = 4096;

  private final Documents documents;
  private final Terminal terminal;
  private final Path solution;
  private final Path picture;
  private double nextCheckpoint = 1;
  private double checkpointSeconds;
  private Optional<Layout> saved = Optional.empty();

  /** Fails now, and not after an hour's search, if the folder cannot be written. */
  ResultFiles(Documents documents, Terminal terminal, Path folder, List<Path> inputs)
      throws InputException {
    this.documents = documents;
    this.terminal = terminal;
    String stem = Documents.stem(inputs.get(0));
    solution = folder.resolve(stem + ".solution.json");
    Path usual = folder.resolve(stem + ".svg");
    Path other = folder.resolve(stem + ".solution.svg");
    boolean keep = isUsersDrawing(usual, inputs);
    picture = keep ? other : usual;
    if (keep) {
      terminal.warn(usual + " is a drawing of yours, so the picture goes to " + other);
    }
    requireWritable(folder.toAbsolutePath());
  }

  Path solution() {
    return solution;
  }

  Path picture() {
    return picture;
  }

  /** Refuses the name of a further file that the run is to write, if it is one of these two. */
  void requireOther(String name, String what) throws InputException {
    Path other = Path.of(name).toAbsolutePath().normalize();
    for (Path taken : List.of(solution, picture)) {
      if (other.equals(taken.toAbsolutePath().normalize())) {
        throw new InputException(name + ": is a result file; name another " + what);
      }
    }
  }

  /** The layout comes from a run, which has verified it. */
  void write(Document document) throws InputException {
    write(document, terminal::warn);
  }

  /** Saves a better layout if one is due and would be done before the run ends. */
  void checkpoint(Instance instance, Solution best, double endSeconds) {
    double now = best.seconds();
    boolean delaysEnd = now < endSeconds + 1 && now + 2 * checkpointSeconds > endSeconds;
    if (now < nextCheckpoint || delaysEnd || saved.equals(Optional.of(best.layout()))) {
      return;
    }
    long begun = System.nanoTime();
    try {
      write(Document.of(instance, best), warning -> {});
      saved = Optional.of(best.layout());
    } catch (InputException e) {
      terminal.warn("the best layout so far was not saved: " + e.getMessage());
    }
    checkpointSeconds = (System.nanoTime() - begun) / 1e9;
    nextCheckpoint = now + Math.max(CHECKPOINT_SECONDS, PAUSE_PER_WRITE * checkpointSeconds);
  }

  private void write(Document document, Consumer<String> warnings) throws InputException {
    documents.write(document, solution, warnings);
    documents.write(document, picture, warnings);
  }

  private void requireWritable(Path folder) throws InputException {
    String cure = "; name another folder with --out";
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(folder + ": not a folder, and cannot be made one" + cure, e);
    }
    if (!Files.isWritable(folder)) {
      throw new InputException(folder + ": cannot be written" + cure);
    }
    for (Path file : List.of(solution, picture)) {
      if (Files.isDirectory(file)) {
        throw new InputException(file + ": a folder is in the way" + cure);
      }
    }
  }

  /** An input, or any other SVG that is not a picture from an earlier run. */
  private static boolean isUsersDrawing(Path file, List<Path> inputs) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream content = Files.newInputStream(file)) {
      for (Path input : inputs) {
        if (Files.isSameFile(file, input)) {
          return true;
        }
      }
      byte[] bytes = content.readNBytes(PICTURE_HEAD_BYTES);
      String head = new String(bytes, StandardCharsets.ISO_8859_1);
      return head.contains("<") && !head.contains("data-nestbench");
    } catch (IOException e) {
      return true;
    }
  }
}
