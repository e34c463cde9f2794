package org.nestbench.io.csv;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.nestbench.core.InputException;
import org.nestbench.core.Rotations;
import org.nestbench.core.support.Overrides;

/** The values of a parts list, in the spellings of spreadsheets and of several languages. */
final class Cells {
  private static final List<String> YES =
      List.of("yes", "y", "true", "t", "1", "x", "on", "ja", "wahr", "oui", "vrai", "si", "sí");
  private static final List<String> NO =
      List.of("no", "n", "false", "f", "0", "-", "off", "none", "nein", "falsch", "non", "faux");

  private Cells() {}

  static long quantity(String cell) throws InputException {
    String text =
        Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .replaceFirst("(?i) ?(x|pcs?\\.?)$", "")
            .replaceAll("[ '’]", "");
    if (text.matches("\\d([.,]\\d{1,15})?[eE]\\+?0?\\d")) {
      text = new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString();
    }
    if (text.matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
      throw new InputException(
          "the quantity '" + cell + "' may mean thousands or decimals; write it in digits alone");
    } else if (!text.matches("\\+?\\d{1,9}([.,]0*)?")) {
      throw new InputException(
          "the quantity must be a whole number, 0 or more, not '" + cell + "'");
    }
    return Long.parseLong(text.split("[.,]")[0]);
  }

  static boolean mirror(String cell) throws InputException {
    String word = cell.toLowerCase(Locale.ROOT).replaceFirst("(?<=^[01])[.,]0*$", "");
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new InputException("mirror must be yes or no, not '" + cell + "'");
    }
    return YES.contains(word);
  }

  /** A comma between digits is a decimal mark if something else separates the angles. */
  static Rotations angles(String cell, Consumer<String> warnings) throws InputException {
    String text =
        cell.toLowerCase(Locale.ROOT)
            .replaceAll("°|º|deg(rees)?|[\\[\\]()]", "")
            .replace('\u2212', '-')
            .replaceAll("[;/|]|,\\s", " ")
            .strip();
    if (NO.contains(text) && !text.equals("0")) {
      return Rotations.NONE;
    }
    if (text.matches("0[.,](9|18|27)")) {
      throw new InputException(
          "the angles '%s' look like a list that a spreadsheet took for a number; write 0 90"
              .formatted(cell));
    }
    String[] halves = text.split(",", 3);
    if (text.contains(" ") && !text.contains(".")) {
      text = text.replace(',', '.');
    } else if (halves.length == 2 && !text.contains(".") && !areCommonAngles(halves)) {
      text = text.replace(',', '.');
      if (halves[1].length() > 1 && !halves[1].matches("0*")) {
        warnings.accept("'" + cell + "' is read as one angle; for two, put a space between them");
      }
    }
    return Overrides.parseRotations(text);
  }

  private static boolean areCommonAngles(String[] halves) {
    for (String half : halves) {
      if (!half.matches("0|-?[1-9]\\d{1,2}") || Integer.parseInt(half) % 15 != 0) {
        return false;
      }
    }
    return true;
  }
}
