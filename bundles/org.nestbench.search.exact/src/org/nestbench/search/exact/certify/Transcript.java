package org.nestbench.search.exact.certify;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The steps of one proof, from all its threads. A long one goes to a scratch file beside the
 * certificate, since the folder for temporary files is often small.
 */
public final class Transcript {
  private static final int MOST_IN_MEMORY = 4 << 20;

  private final Path folder;
  private final AtomicLong branches = new AtomicLong();
  private final ByteArrayOutputStream recent = new ByteArrayOutputStream();
  private Optional<FileChannel> earlier = Optional.empty();
  private Optional<IOException> failure = Optional.empty();

  Transcript(Path folder) {
    this.folder = folder;
  }

  /** The number of a branch that is split off; the whole search is branch 0. */
  public long newBranch() {
    return branches.incrementAndGet();
  }

  /** Takes the lines, and leaves them empty. A full disk shows only when all is copied. */
  public void take(Lines lines) {
    byte[] packed = lines.pack();
    synchronized (this) {
      recent.writeBytes(packed);
      if (recent.size() > MOST_IN_MEMORY) {
        spill();
      }
    }
  }

  synchronized void copyTo(OutputStream out) throws IOException {
    if (failure.isPresent()) {
      throw failure.get();
    }
    if (earlier.isPresent()) {
      ByteBuffer buffer = ByteBuffer.allocate(1 << 20);
      earlier.get().position(0);
      while (earlier.get().read(buffer.clear()) > 0) {
        out.write(buffer.array(), 0, buffer.position());
      }
    }
    recent.writeTo(out);
  }

  /** Frees the scratch file. */
  synchronized void discard() {
    try {
      if (earlier.isPresent()) {
        earlier.get().close();
      }
    } catch (IOException e) {
      failure = Optional.of(e);
    }
  }

  private void spill() {
    try {
      if (earlier.isEmpty()) {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        earlier =
            Optional.of(
                FileChannel.open(
                    folder.resolve(".nestbench-" + unique + ".tmp"),
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE));
      }
      if (failure.isEmpty()) {
        recent.writeTo(Channels.newOutputStream(earlier.get()));
      }
    } catch (IOException e) {
      failure = Optional.of(e);
      discard();
    }
    recent.reset();
  }
}
