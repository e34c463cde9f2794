package org.nestbench.search.exact.certify;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * The steps of one proof, from all its threads. A long one goes to a scratch file beside the
 * certificate, since the folder for temporary files is often small. One that a checkpoint refers to
 * goes to a file that lasts.
 */
public final class Transcript {
  private static final int MOST_IN_MEMORY = 4 << 20;

  private final Path folder;
  private final boolean lasting;
  private final long id;
  private final AtomicLong branches;
  private final ByteArrayOutputStream recent = new ByteArrayOutputStream();
  private final CRC32 checksum = new CRC32();
  private Optional<FileChannel> earlier = Optional.empty();
  private Optional<IOException> failure = Optional.empty();
  private boolean marked;

  /** An empty one, whose own branches are numbered above {@code branches}. */
  Transcript(Path folder, boolean lasting, long branches) {
    this(folder, lasting, branches, ThreadLocalRandom.current().nextLong());
  }

  private Transcript(Path folder, boolean lasting, long branches, long id) {
    this.folder = folder;
    this.lasting = lasting;
    this.id = id;
    this.branches = new AtomicLong(branches);
  }

  /** Goes on from a mark. What was written after it is cut off. */
  static Transcript from(Mark mark, Path folder) throws IOException {
    Transcript steps = new Transcript(folder, true, mark.branches(), mark.id());
    steps.marked = true;
    mark.copyFileTo(folder, OutputStream.nullOutputStream(), steps.checksum);
    steps.channel().truncate(mark.length()).position(mark.length());
    steps.recent.writeBytes(mark.tail());
    return steps;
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

  /** For steps that could follow these, but that the running proof does not take. */
  public Transcript aside() {
    return new Transcript(folder, false, branches.get());
  }

  /** Puts the steps so far on the disk, and says how to go on with those of {@link #aside()}. */
  public synchronized Mark mark(Transcript aside) throws IOException {
    ByteArrayOutputStream tail = new ByteArrayOutputStream();
    aside.copyTo(tail);
    aside.discard();
    marked = true;
    spill();
    if (failure.isPresent()) {
      throw failure.get();
    }
    channel().force(false);
    return new Mark(
        id, channel().size(), checksum.getValue(), aside.branches.get(), tail.toByteArray());
  }

  synchronized void copyTo(OutputStream out) throws IOException {
    if (failure.isPresent()) {
      throw failure.get();
    }
    if (earlier.isPresent()) {
      ByteBuffer buffer = ByteBuffer.allocate(1 << 20);
      for (long at = 0; earlier.get().read(buffer.clear(), at) > 0; at += buffer.position()) {
        out.write(buffer.array(), 0, buffer.position());
      }
    }
    recent.writeTo(out);
  }

  /** Frees the file, unless a checkpoint may refer to it. */
  synchronized void discard() {
    try {
      if (earlier.isPresent()) {
        earlier.get().close();
        if (lasting && !marked) {
          Files.deleteIfExists(file());
        }
      }
    } catch (IOException e) {
      failure = Optional.of(e);
    }
  }

  Path file() {
    return lasting ? Mark.fileOf(folder, id) : folder.resolve(".nestbench-%x.tmp".formatted(id));
  }

  private FileChannel channel() throws IOException {
    if (earlier.isEmpty()) {
      Set<StandardOpenOption> options =
          EnumSet.of(StandardOpenOption.READ, StandardOpenOption.WRITE);
      options.addAll(
          lasting
              ? Set.of(StandardOpenOption.CREATE)
              : Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.DELETE_ON_CLOSE));
      earlier = Optional.of(FileChannel.open(file(), options));
    }
    return earlier.get();
  }

  private void spill() {
    try {
      if (failure.isEmpty()) {
        recent.writeTo(new CheckedOutputStream(Channels.newOutputStream(channel()), checksum));
      }
    } catch (IOException e) {
      failure = Optional.of(e);
      discard();
    }
    recent.reset();
  }
}
