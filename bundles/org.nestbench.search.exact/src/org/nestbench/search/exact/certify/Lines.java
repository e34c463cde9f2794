package org.nestbench.search.exact.certify;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.nestbench.certificate.Grid;

/** Lines of words and whole numbers, gathered until they are packed. */
public final class Lines {
  private static final int LONGEST_NUMBER = 21;

  private byte[] bytes = new byte[1 << 10];
  private int size;

  /** Begins with some text, which may be empty. */
  public Lines(String text) {
    append(text);
  }

  /** Begins a line. */
  public Lines line(String word) {
    return append("\n").append(word);
  }

  public Lines word(String word) {
    return append(" ").append(word);
  }

  public Lines number(long value) {
    makeRoom(LONGEST_NUMBER);
    bytes[size++] = ' ';
    if (value < 0) {
      bytes[size++] = '-';
    }
    int first = size;
    long rest = value;
    do {
      bytes[size++] = (byte) ('0' + Math.abs(rest % 10));
      rest /= 10;
    } while (rest != 0);
    for (int last = size - 1; first < last; first++, last--) {
      byte digit = bytes[first];
      bytes[first] = bytes[last];
      bytes[last] = digit;
    }
    return this;
  }

  /** A file has "other poses" in the lowest bit, which keeps its numbers short. */
  public Lines values(int choice, long cells) {
    return number(choice).number(Long.rotateLeft(cells, 1));
  }

  /** Values on the grid. */
  public Lines steps(double... values) {
    for (double value : values) {
      number(Grid.stepsIn(value));
    }
    return this;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  private Lines append(String word) {
    makeRoom(word.length());
    for (int k = 0; k < word.length(); k++) {
      bytes[size++] = (byte) word.charAt(k);
    }
    return this;
  }

  /** Empties this into one gzip member. A row of members is a gzip file of all their text. */
  byte[] pack() {
    ByteArrayOutputStream packed = new ByteArrayOutputStream(size / 2);
    try (GZIPOutputStream zip = new QuickZip(packed)) {
      zip.write(bytes, 0, size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    clear();
    return packed.toByteArray();
  }

  private void makeRoom(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + more));
    }
  }

  private static final class QuickZip extends GZIPOutputStream {
    QuickZip(OutputStream out) throws IOException {
      super(out, 1 << 14);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
