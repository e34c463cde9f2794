package org.nestbench.core.support;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Piece;
import org.nestbench.core.Sheet;
import org.nestbench.core.io.Documents;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.core.io.Units;
import org.nestbench.geometry.Shape;

/** Reads sheets as a user types them: {@code LxW[:STOCK][@COST]} or {@code FILE[:STOCK][@COST]}. */
final class SheetOption {
  private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?";
  private static final Pattern ENTRY =
      Pattern.compile("(.*?)(?::([-+]?\\d{1,9}))?(?:@(" + NUMBER + "))?", Pattern.DOTALL);
  private static final Pattern RECTANGLE =
      Pattern.compile("(" + NUMBER + ") *[xX*\\u00d7] *(" + NUMBER + ")");

  private final String unit;
  private final Documents documents;
  private final ReadOptions options;
  private final List<Sheet> sheets = new ArrayList<>();

  private SheetOption(String unit, Documents documents, ReadOptions options) {
    this.unit = unit;
    this.documents = documents;
    this.options = options;
  }

  /** The sheets of one entry to a line, numbered from 0, in the unit of the job. */
  static List<Sheet> parse(String text, String unit, Documents documents, ReadOptions options)
      throws InputException {
    SheetOption option = new SheetOption(unit, documents, options);
    for (String line : text.split("\\R")) {
      option.add(line.strip());
    }
    return option.sheets;
  }

  private void add(String entry) throws InputException {
    Matcher parts = ENTRY.matcher(entry);
    if (!parts.matches()) {
      throw unreadable(entry);
    }
    String stock = parts.group(2);
    String cost = parts.group(3);
    Matcher size = RECTANGLE.matcher(parts.group(1));
    Sheet sheet;
    if (size.matches()) {
      double length = Double.parseDouble(size.group(1));
      double width = Double.parseDouble(size.group(2));
      if (!(length > 0 && width > 0)) {
        throw new InputException(
            "the sheet '" + entry + "' has no area; both sides must be above 0");
      }
      sheet = Sheet.of(sheets.size(), Shape.rectangle(length, width));
    } else {
      Path file = fileOf(parts.group(1), entry);
      sheet =
          Sheet.of(sheets.size(), outlineIn(file))
              .withName(Documents.stem(file))
              .withStock(OptionalInt.of(1));
    }
    sheets.add(
        sheet
            .withStock(stock == null ? sheet.stock() : OptionalInt.of(Integer.parseInt(stock)))
            .withCost(cost == null ? sheet.cost() : OptionalDouble.of(Double.parseDouble(cost))));
  }

  private static Path fileOf(String name, String entry) throws InputException {
    try {
      if (Files.isRegularFile(Path.of(name))) {
        return Path.of(name);
      }
    } catch (InvalidPathException e) {
      throw unreadable(entry);
    }
    throw unreadable(entry);
  }

  private Shape outlineIn(Path file) throws InputException {
    Document drawing = documents.read(file, options);
    String stated = drawing.instance().units();
    if (!stated.isEmpty() && unit.isEmpty()) {
      options.warn(
          Causes.about(file, "is in " + stated + ", so the job's numbers are taken as that too"));
    }
    List<Piece> outlines = Units.convert(drawing, unit).instance().pieces();
    if (outlines.isEmpty()) {
      throw new InputException(Causes.about(file, "holds no outline for a sheet"));
    } else if (outlines.size() > 1 || outlines.get(0).demand() > 1) {
      options.warn(Causes.about(file, "holds several outlines; the largest is the sheet"));
    }
    return Collections.max(outlines, Comparator.comparingDouble(piece -> piece.shape().area()))
        .shape();
  }

  private static InputException unreadable(String entry) {
    return new InputException(
        "the sheet '"
            + entry
            + "' is neither a size such as 2500x1250 nor a file; :STOCK and @COST may follow either");
  }
}
