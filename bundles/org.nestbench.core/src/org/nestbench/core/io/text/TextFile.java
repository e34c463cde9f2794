package org.nestbench.core.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.nestbench.core.InputException;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.core.service.Parameter;
import org.nestbench.core.wording.Setting;

/** The one place where a user's file becomes text. */
public final class TextFile {
  public static final int MAX_MEGABYTES = 64;

  public static final Parameter ENCODING =
      Parameter.of(
          "encoding",
          "Text encoding",
          "The code page of files that are not Unicode, such as windows-1251. Default: the one"
              + " that the file declares, else windows-1252.",
          Parameter.Kind.TEXT,
          "");

  private static final int MAX_BYTES = MAX_MEGABYTES << 20;

  private TextFile() {}

  /** The text, without a byte-order mark. Line ends are left as they are. */
  public static String read(Path file, ReadOptions options) throws IOException, InputException {
    return decode(bytes(file), "", options);
  }

  /** The bytes, unpacked if they are gzip. Refuses an empty file and one past the limit. */
  public static byte[] bytes(Path file) throws IOException, InputException {
    checkSize(Files.size(file));
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    }
    if (startsWith(bytes, 0x1f, 0x8b)) {
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
        bytes = in.readNBytes(MAX_BYTES + 1);
      } catch (IOException e) {
        throw new InputException("the compressed data is damaged or cut off", e);
      }
    }
    checkSize(bytes.length);
    if (bytes.length == 0) {
      throw new InputException("the file is empty");
    }
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw new InputException(
          "is an archive or a spreadsheet, not text; unpack it, or save the sheet as CSV");
    }
    return bytes;
  }

  private static void checkSize(long size) throws InputException {
    if (size > MAX_BYTES) {
      throw new InputException(
          "the file is larger than the limit of " + MAX_MEGABYTES + " MB; split it");
    }
  }

  /**
   * Unicode is recognised from the bytes, since editors change it without mending a declaration.
   *
   * @param declared the code page that the file names; empty for none
   */
  public static String decode(byte[] bytes, String declared, ReadOptions options)
      throws InputException {
    Optional<Charset> wide = wideCharset(bytes);
    String text =
        new String(bytes, wide.isPresent() ? wide.get() : narrowCharset(bytes, declared, options));
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    int end = text.length();
    // Old programs pad a file with NUL, or end it with Ctrl-Z.
    while (end > start && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1a)) {
      end--;
    }
    text = text.substring(start, end);
    if (text.isBlank()) {
      throw new InputException("the file is empty");
    }
    return text;
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return named("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return named("UTF-32BE");
    }
    int sample = Math.min(bytes.length, 400);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (startsWith(bytes, 0xff, 0xfe) || zeros[1] > zeros[0] + sample / 8) {
      return named("UTF-16LE");
    } else if (startsWith(bytes, 0xfe, 0xff) || zeros[0] > zeros[1] + sample / 8) {
      return named("UTF-16BE");
    }
    return Optional.empty();
  }

  private static Charset narrowCharset(byte[] bytes, String declared, ReadOptions options)
      throws InputException {
    String asked = ENCODING.valueIn(options.parameters());
    Optional<Charset> chosen = named(asked);
    if (!asked.isEmpty() && chosen.isEmpty()) {
      throw new InputException("there is no encoding '" + asked + "'; try one like windows-1250");
    }
    if (startsWith(bytes, 0xef, 0xbb, 0xbf) || isUtf8(bytes)) {
      return StandardCharsets.UTF_8;
    }
    Optional<Charset> known =
        chosen.or(() -> named(declared).filter(charset -> !charset.name().startsWith("UTF")));
    if (known.isPresent()) {
      return known.get();
    }
    options.warn(
        "is not Unicode and is read as windows-1252; if names look wrong, set "
            + Setting.named("encoding"));
    return Charset.forName("windows-1252");
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(1 << 14);
    CoderResult result;
    do {
      result = decoder.decode(in, scratch.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  private static Optional<Charset> named(String name) {
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xff) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
