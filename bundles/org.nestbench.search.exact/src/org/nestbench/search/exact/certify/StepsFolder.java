package org.nestbench.search.exact.certify;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.nestbench.core.InputException;
import org.nestbench.core.support.Causes;

/** The transcripts beside a checkpoint, which one run at a time may write to. */
public final class StepsFolder implements AutoCloseable {
  /** Closing any channel of a file drops the process's lock on it. */
  private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel lock;
  private final Map<Long, Transcript> reopened = new HashMap<>();

  private StepsFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  public static Path beside(Path checkpoint) {
    return checkpoint.resolveSibling(checkpoint.getFileName() + ".steps");
  }

  /** Refuses the checkpoint while another run has it. */
  public static StepsFolder lock(Path checkpoint) throws InputException {
    try {
      Path folder = Files.createDirectories(beside(checkpoint)).toRealPath();
      if (IN_USE.add(folder)) {
        Optional<FileChannel> lock = Optional.empty();
        try {
          lock = lockOn(folder.resolve("lock"));
        } finally {
          if (lock.isEmpty()) {
            IN_USE.remove(folder);
          }
        }
        if (lock.isPresent()) {
          return new StepsFolder(folder, lock.get());
        }
      }
      throw new InputException(checkpoint + ": another run is at work on it");
    } catch (IOException e) {
      throw new InputException(beside(checkpoint) + ": cannot be written: " + Causes.of(e), e);
    }
  }

  /** Checks the transcripts that a checkpoint refers to, and opens them to go on. */
  public void reopen(List<Mark> marks) throws InputException {
    try {
      for (Mark mark : marks) {
        reopened.put(mark.id(), Transcript.from(mark, folder));
      }
    } catch (IOException e) {
      throw new InputException(
          "the checkpoint's proof cannot go on without its steps: " + Causes.of(e), e);
    }
  }

  /** A new one, or one of those reopened. */
  Transcript transcriptAt(Optional<Mark> mark) {
    return mark.isEmpty()
        ? new Transcript(folder, true, 0)
        : Objects.requireNonNull(reopened.get(mark.get().id()));
  }

  /** Deletes the transcripts that neither the checkpoint on disk nor the run needs. */
  void keepOnly(List<Mark> marks, List<Transcript> running) throws IOException {
    Set<Path> needed = new HashSet<>();
    marks.forEach(mark -> needed.add(Mark.fileOf(folder, mark.id())));
    running.forEach(steps -> needed.add(steps.file()));
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder, "?".repeat(16) + ".steps")) {
      for (Path file : files) {
        if (!needed.contains(file)) {
          Files.delete(file);
        }
      }
    }
  }

  @Override
  public void close() throws InputException {
    reopened.values().forEach(Transcript::discard);
    try {
      lock.close();
    } catch (IOException e) {
      throw new InputException(folder + ": cannot be released: " + Causes.of(e), e);
    } finally {
      IN_USE.remove(folder);
    }
  }

  private static Optional<FileChannel> lockOn(Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() != null) {
        return Optional.of(channel);
      }
    } catch (IOException unsupported) {
      // Some cluster file systems have no locks. A checksum still tells of a second writer.
      return Optional.of(channel);
    }
    channel.close();
    return Optional.empty();
  }
}
