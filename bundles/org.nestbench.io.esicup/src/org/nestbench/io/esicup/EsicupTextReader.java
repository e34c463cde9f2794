package org.nestbench.io.esicup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.io.FormatReader;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.core.io.text.TextFile;
import org.nestbench.core.support.Merger;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;
import org.osgi.service.component.annotations.Component;

/** Reads ESICUP's lists of pieces, which have no strip width and no angles. */
@Component
public final class EsicupTextReader implements FormatReader {
  @Override
  public String id() {
    return "esicup-txt";
  }

  @Override
  public String title() {
    return "ESICUP list of pieces";
  }

  @Override
  public List<String> extensions() {
    return List.of("txt");
  }

  @Override
  public Document read(Path file, ReadOptions options) throws IOException, InputException {
    Lines lines = new Lines(TextFile.read(file, options).lines().iterator());
    while (!lines.atEnd() && !lines.current.matches("PIECE\\b.{0,20}")) {
      lines.advance();
    }
    if (lines.atEnd()) {
      throw new InputException(
          "is no ESICUP list: no line starts with PIECE; if it is a parts list, name it .csv");
    }
    List<Piece> pieces = new ArrayList<>();
    long vertices = 0;
    while (!lines.atEnd()) {
      lines.heading("PIECE");
      int quantity = lines.countUnder("QUANTITY");
      int count = lines.countUnder("NUMBER OF VERTICES");
      vertices += Math.max(3, count);
      if (vertices > Merger.MAX_VERTICES) {
        throw lines.fault("past the limit of " + Merger.MAX_VERTICES + " vertices");
      }
      lines.heading("VERTICES");
      List<Point> ring = new ArrayList<>();
      while (ring.size() < count) {
        ring.add(lines.point());
      }
      pieces.add(Piece.of(pieces.size(), quantity, Shape.of(ring)));
    }
    return Document.of(Instance.of("", 0, pieces));
  }

  /** The lines that are not blank, in upper case. */
  private static final class Lines {
    private final Iterator<String> rest;
    private String current = "";
    private int number;

    Lines(Iterator<String> rest) {
      this.rest = rest;
      advance();
    }

    boolean atEnd() {
      return current.isEmpty();
    }

    void advance() {
      current = "";
      while (current.isEmpty() && rest.hasNext()) {
        current = rest.next().replace('\u00a0', ' ').strip().toUpperCase(Locale.ROOT);
        number++;
      }
    }

    /** Returns what follows the heading on its line. */
    String heading(String words) throws InputException {
      if (!current.startsWith(words)) {
        throw expected(words);
      }
      String remainder = current.substring(words.length()).replace(':', ' ').strip();
      advance();
      return remainder;
    }

    int countUnder(String words) throws InputException {
      int line = number;
      String beside = heading(words);
      if (!beside.isEmpty()) {
        return Numbers.count(beside, line, words);
      } else if (atEnd()) {
        throw expected("a number");
      }
      int count = Numbers.count(current, number, words);
      advance();
      return count;
    }

    /** A comma is a decimal mark if something else separates x from y. */
    Point point() throws InputException {
      String[] pair = current.split(",?[\\s;]++", 3);
      if (pair.length == 1) {
        pair = current.split(",", 3);
      }
      if (pair.length != 2 || current.startsWith("PIECE")) {
        throw expected("the x and y of a vertex");
      }
      Point point =
          new Point(
              Numbers.decimal(pair[0].replace(',', '.'), number, "x"),
              Numbers.decimal(pair[1].replace(',', '.'), number, "y"));
      advance();
      return point;
    }

    private InputException expected(String what) {
      return fault(
          atEnd()
              ? "the file is cut off before " + what
              : "expected " + what + ", not '" + current + "'");
    }

    InputException fault(String cause) {
      return new InputException("line " + number + ": " + cause);
    }
  }
}
