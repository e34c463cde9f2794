package org.nestbench.certificate;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.nestbench.geometry.Point;

/** The words and numbers of a certificate, line by line, and the memory that they may claim. */
final class Tokens {
  private static final int LONGEST_WORD = 40;
  private static final long MOST_BYTES_HELD = 512L << 20;

  /** A proof shrinks to a third or so. */
  private static final int MOST_INFLATION = 100;

  private static final int END = -1;

  /** Put after a gzip file, since Java passes over bytes that follow one in silence. */
  private static final int SENTINEL = 0;

  private final InputStream input;
  private final int end;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private long bytesLeft;
  private long bytesHeld;
  private long line = 1;

  Tokens(InputStream file, long size) throws IOException {
    PushbackInputStream start = new PushbackInputStream(file, 3);
    byte[] magic = start.readNBytes(3);
    boolean zipped = magic.length == 3 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
    if (magic.length < 3 || magic[0] != (byte) 0xef || magic[1] != (byte) 0xbb) {
      start.unread(magic);
    }
    input = zipped ? unzipped(start) : start;
    end = zipped ? SENTINEL : END;
    bytesLeft = zipped ? MOST_INFLATION * size + (16 << 20) : Long.MAX_VALUE;
  }

  long line() {
    return line;
  }

  /** Counts what is kept in memory, or given back if negative. */
  void hold(long bytes) throws Refusal {
    bytesHeld += bytes;
    Refusal.unless(bytesHeld <= MOST_BYTES_HELD, "it is oversized: it needs over 512 MB at once");
  }

  boolean atNumber() throws IOException, Refusal {
    int next = skipBlanks();
    return next == '-' || next >= '0' && next <= '9';
  }

  boolean atLineEnd() throws IOException, Refusal {
    return skipBlanks() == '\n';
  }

  /** The first word of the next line that has one. */
  String nextLine() throws IOException, Refusal {
    Refusal.unless(atLineEnd(), peek() == end ? "it ends too soon" : "the line is too long");
    skipLineEnds();
    return word();
  }

  void expect(String word) throws IOException, Refusal {
    Refusal.unless(nextLine().equals(word), "expected a line '" + word + "'");
  }

  void expectEnd() throws IOException, Refusal {
    skipLineEnds();
    Refusal.unless(peek() == end, "something follows the end");
    position += end == SENTINEL ? 1 : 0;
    Refusal.unless(peek() == END, "something follows the end");
  }

  String word() throws IOException, Refusal {
    StringBuilder word = new StringBuilder();
    for (int next = skipBlanks(); next > ' ' && next < 127; next = peek()) {
      Refusal.unless(word.length() < LONGEST_WORD, "a word is too long");
      word.append((char) buffer[position++]);
    }
    Refusal.unless(word.length() > 0, peek() <= 0 ? "it ends too soon" : "a word is missing");
    return word.toString();
  }

  long number() throws IOException, Refusal {
    boolean negative = skipBlanks() == '-';
    position += negative ? 1 : 0;
    // Counted downwards, to reach the least long.
    long value = 0;
    int digits = 0;
    int next = peek();
    for (; next >= '0' && next <= '9'; next = peek()) {
      value = 10 * value - (next - '0');
      position++;
      Refusal.unless(++digits <= 19 && value <= 0, "a number is too large");
    }
    Refusal.unless(digits > 0 && next <= ' ', next <= 0 ? "it ends too soon" : "expected a number");
    return negative ? value : -value;
  }

  int integer(int least, int most) throws IOException, Refusal {
    long value = number();
    if (value < least || value > most) {
      throw new Refusal("expected a number from " + least + " to " + most + ", not " + value);
    }
    return (int) value;
  }

  /** A number of grid steps, as a value of at most this size. */
  double onGrid(double most) throws IOException, Refusal {
    double value = number() * Grid.STEP;
    Refusal.unless(Math.abs(value) <= most, "a number is too large");
    return value;
  }

  Point point(double most) throws IOException, Refusal {
    return new Point(onGrid(most), onGrid(most));
  }

  /** Finite, and not negative. */
  double decimal() throws IOException, Refusal {
    String word = word();
    Refusal.unless(word.matches("\\d+(\\.\\d+)?([eE][-+]?\\d{1,2})?"), "expected a decimal");
    return Double.parseDouble(word);
  }

  private void skipLineEnds() throws IOException, Refusal {
    while (atLineEnd()) {
      position++;
      line++;
    }
  }

  private int skipBlanks() throws IOException, Refusal {
    int next = peek();
    for (; next == ' ' || next == '\r' || next == '\t'; next = peek()) {
      position++;
    }
    return next;
  }

  private int peek() throws IOException, Refusal {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, input.read(buffer));
      bytesLeft -= limit;
      Refusal.unless(bytesLeft >= 0, "it is oversized: it unpacks to over 100 times its size");
    }
    return position < limit ? buffer[position] & 0xff : END;
  }

  private static InputStream unzipped(InputStream file) throws IOException {
    ByteArrayOutputStream last = new ByteArrayOutputStream();
    try (GZIPOutputStream zip = new GZIPOutputStream(last)) {
      zip.write(SENTINEL);
    }
    InputStream both =
        new SequenceInputStream(file, new ByteArrayInputStream(last.toByteArray())) {
          /** Java looks for another gzip member only while bytes are at hand. */
          @Override
          public int available() {
            return 1;
          }
        };
    return new GZIPInputStream(both, 1 << 16);
  }
}
