package org.nestbench.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.ui.editor.model.Board;
import org.nestbench.ui.editor.scene.Scene;
import org.nestbench.ui.shared.Disk;

/** Keeps an editor and its file in step: reads, writes, and notices what others do to the file. */
final class FileSession {
  private final Scene scene;
  private final Notice notice;
  private final Runnable changed;
  private Path path;
  private Optional<Document> saved = Optional.empty();

  /** The version that was last read or written. */
  private Optional<Stamp> known = Optional.empty();

  /** The version that was last seen, and reported if need be. */
  private Optional<Stamp> seen = Optional.empty();

  /** {@code changed} hears when the answers of {@link #isDirty} or {@link #isLoaded} may differ. */
  FileSession(Path path, Scene scene, Notice notice, Runnable changed) {
    this.path = path;
    this.scene = scene;
    this.notice = notice;
    this.changed = changed;
  }

  Path path() {
    return path;
  }

  /** What the file held when it was last read or written. */
  Optional<Document> saved() {
    return saved;
  }

  boolean isLoaded() {
    return saved.isPresent();
  }

  /** Moving a piece about the instance editor changes no document, so it is no edit. */
  boolean isEdited() {
    return saved
        .filter(document -> !document.equals(scene.draft().committed().document()))
        .isPresent();
  }

  /** Whether closing would lose anything. */
  boolean isDirty() {
    return isEdited() || isLoaded() && seen.isEmpty();
  }

  boolean wasChangedByOthers() {
    Optional<Stamp> now = Stamp.of(path);
    return now.isPresent() && !now.equals(known);
  }

  /** Reads the file. After the first time this is a command, so that undo brings the edits back. */
  void load() {
    seen = Stamp.of(path);
    List<String> remarks = new ArrayList<>();
    try {
      Document document = Disk.documents().read(path, new ReadOptions(Map.of(), remarks::add));
      Board board = scene.boardOf(document);
      if (!board.document().equals(document)) {
        remarks.add("Some pieces shared an id, and have been given new ones.");
      }
      scene.remarkOn(document).ifPresent(remarks::add);
      if (!Disk.isNative(path.toString())) {
        remarks.add("Saving writes a JSON file, and leaves this one as it is.");
      }
      if (saved.isEmpty()) {
        scene.draft().reset(board);
        scene.viewer().camera().fit();
      } else {
        scene.draft().apply("Reload", board);
      }
      saved = Optional.of(document);
      known = seen;
      notice.show(
          String.join(
              "\n",
              remarks.subList(Math.max(0, remarks.size() - Notice.MOST_LINES), remarks.size())));
    } catch (InputException e) {
      notice.offer(e.getMessage(), "Try Again", this::load);
    }
    changed.run();
  }

  /** Writes a native file, which is this session's from then on. */
  void write(Document document, Path target) throws InputException {
    if (!Disk.isNative(target.toString())) {
      throw new InputException(
          target + ": the editor saves only .json files; use Export for others.");
    }
    Disk.documents().write(document, target, warning -> {});
    saved = Optional.of(scene.draft().committed().document());
    known = Stamp.of(target);
    seen = known;
    path = target;
    notice.show("");
    changed.run();
  }

  /** The file was renamed or moved. */
  void follow(Path target) {
    path = target;
    seen = known;
    notice.show("");
    changed.run();
  }

  /** Looks at the disk: a new version is read at once, unless that would replace unsaved edits. */
  void poll() {
    Optional<Stamp> now = Stamp.of(path);
    if (now.equals(seen) || scene.draft().isPreviewing()) {
      return;
    }
    seen = now;
    if (now.isEmpty()) {
      notice.show("The file has been deleted. Saving writes it again.");
    } else if (isEdited()) {
      notice.offer(
          "The file has changed on disk, and you have unsaved edits.", "Reload", this::load);
    } else {
      load();
    }
    changed.run();
  }
}
