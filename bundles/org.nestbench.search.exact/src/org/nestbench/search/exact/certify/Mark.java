package org.nestbench.search.exact.certify;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.nestbench.core.InputException;
import org.nestbench.core.support.AtomicFile;

/**
 * A transcript as a checkpoint has it: the beginning of a file, which may since have grown, and
 * then a tail.
 *
 * @param checksum of the file's first {@code length} bytes
 * @param branches the highest number of a branch
 */
public record Mark(long id, long length, long checksum, long branches, byte[] tail) {
  /** No steps yet, for a proof that goes on from this one's branches in another folder. */
  public Mark sequel() {
    return new Mark(id, 0, new CRC32().getValue(), branches, new byte[0]);
  }

  /** Writes all its steps. */
  public void copyTo(Path folder, OutputStream out) throws IOException {
    copyFileTo(folder, out, new CRC32());
    out.write(tail);
  }

  /** Makes it hold in another folder too. */
  public void copyFile(Path folder, Path other) throws InputException {
    AtomicFile.write(fileOf(other, id), out -> copyFileTo(folder, out, new CRC32()));
  }

  /** Adds the bytes to a checksum that has none yet. */
  void copyFileTo(Path folder, OutputStream out, CRC32 sum) throws IOException {
    Path file = fileOf(folder, id);
    long left = length;
    if (left > 0 && !Files.exists(file)) {
      throw new IOException(file + " is missing");
    }
    try (InputStream in = left == 0 ? InputStream.nullInputStream() : Files.newInputStream(file)) {
      byte[] buffer = new byte[1 << 20];
      for (int read = 1; left > 0 && read > 0; left -= read) {
        read = in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length));
        sum.update(buffer, 0, read);
        out.write(buffer, 0, read);
      }
    }
    if (left > 0 || sum.getValue() != checksum) {
      throw new IOException(file + " is damaged or cut short");
    }
  }

  static Path fileOf(Path folder, long id) {
    return folder.resolve("%016x.steps".formatted(id));
  }
}
