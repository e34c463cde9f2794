package org.nestbench.core.support;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.nestbench.core.InputException;

/** Writes a file whole or not at all: after a failure, what was there before is still there. */
public final class AtomicFile {
  /** Produces a file's bytes, and leaves the stream open. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException, InputException;
  }

  private AtomicFile() {}

  public static void writeText(Path file, String text) throws InputException {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Creates missing folders, follows a link, and keeps the permissions of a file it replaces. */
  public static void write(Path file, Content content) throws InputException {
    try {
      boolean replaces = Files.exists(file);
      if (replaces && !Files.isRegularFile(file)) {
        throw new InputException("cannot be written: it is a folder or a device");
      }
      if (replaces && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      Path target = replaces ? file.toRealPath() : file.toAbsolutePath();
      Path folder = target.getParent();
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path draft = folder.resolve(".nestbench-" + unique + ".tmp");
      try {
        fill(draft, content);
        if (replaces && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(file + ": cannot be written: " + Causes.of(e), e);
    } catch (InputException e) {
      throw Causes.in(file, e);
    }
  }

  private static void fill(Path draft, Content content) throws IOException, InputException {
    try (FileChannel channel =
            FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16)) {
      content.writeTo(out);
      out.flush();
      channel.force(false);
    }
  }
}
