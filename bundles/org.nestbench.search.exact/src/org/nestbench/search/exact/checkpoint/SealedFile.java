package org.nestbench.search.exact.checkpoint;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.nestbench.core.InputException;
import org.nestbench.core.support.AtomicFile;
import org.nestbench.core.support.Causes;

/** A line that names the kind and the version, deflated fields, and the SHA-256 of both. */
public record SealedFile(String kind) {
  private static final int VERSION = 1;
  private static final int SEAL_BYTES = 32;
  private static final int LONGEST_HEAD = 40;

  public interface Writer<T> {
    void write(T value, DataOutputStream out) throws IOException;
  }

  public interface Reader<T> {
    T read(DataInputStream in) throws IOException;
  }

  public <T> void write(Path file, T value, Writer<T> writer) throws InputException {
    AtomicFile.write(
        file,
        out -> {
          ByteArrayOutputStream all = new ByteArrayOutputStream();
          all.writeBytes(head().getBytes(StandardCharsets.US_ASCII));
          try (DataOutputStream fields =
              new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(all)))) {
            writer.write(value, fields);
          }
          all.writeTo(out);
          out.write(Digests.sha256().digest(all.toByteArray()));
        });
  }

  public <T> T read(Path file, Reader<T> reader) throws InputException {
    try {
      requireHead(file);
      byte[] all = Files.readAllBytes(file);
      int start = head().length();
      int end = Math.max(start, all.length - SEAL_BYTES);
      byte[] seal = Digests.sha256().digest(Arrays.copyOf(all, end));
      if (!Arrays.equals(seal, Arrays.copyOfRange(all, end, all.length))) {
        throw refusal(file, "is damaged or cut short");
      }
      InputStream packed = new ByteArrayInputStream(all, start, end - start);
      try (DataInputStream fields =
          new DataInputStream(new BufferedInputStream(new InflaterInputStream(packed)))) {
        return reader.read(fields);
      }
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + Causes.of(e), e);
    }
  }

  public static <T> void writeList(List<T> values, DataOutputStream out, Writer<T> writer)
      throws IOException {
    out.writeInt(values.size());
    for (T value : values) {
      writer.write(value, out);
    }
  }

  public static <T> List<T> readList(DataInputStream in, Reader<T> reader) throws IOException {
    List<T> values = new ArrayList<>();
    for (int count = in.readInt(); values.size() < count; ) {
      values.add(reader.read(in));
    }
    return values;
  }

  public static void writeBytes(byte[] bytes, DataOutputStream out) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  public static byte[] readBytes(DataInputStream in) throws IOException {
    return in.readNBytes(Math.max(0, in.readInt()));
  }

  private String head() {
    return "nestbench-" + kind + " " + VERSION + "\n";
  }

  private void requireHead(Path file) throws IOException, InputException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw refusal(file, "is a folder or a device");
    }
    String found;
    try (InputStream in = Files.newInputStream(file)) {
      found = new String(in.readNBytes(LONGEST_HEAD), StandardCharsets.US_ASCII);
    }
    Matcher line = Pattern.compile("nestbench-" + kind + " (\\d+)\n").matcher(found);
    if (head().startsWith(found)) {
      throw refusal(file, found.isEmpty() ? "is empty" : "is cut short");
    } else if (!line.lookingAt()) {
      throw refusal(file, "is no " + kind);
    } else if (!found.startsWith(head())) {
      throw refusal(file, "has version " + line.group(1) + ", but this release reads " + VERSION);
    }
  }

  private static InputException refusal(Path file, String why) {
    return new InputException(file + ": " + why + "; it is left as it is");
  }
}
