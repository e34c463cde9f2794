package org.nestbench.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.nestbench.bench.Result;

/** Numbers as text, and text that stays text in markup. */
public final class Text {
  /** Stands for a figure that does not exist. */
  static final String NONE = "-";

  private Text() {}

  /** With this many decimals; a dash if there is no number. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : NONE;
  }

  /** With at most this many digits; a dash if there is no number. */
  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString()
        : NONE;
  }

  /** The figures of a layout on sheets. */
  public static String onSheets(Result run) {
    return "sheets %s, cost %s, material %s"
            .formatted(
                fixed(run.number("sheets"), 0),
                significant(run.number("cost"), 9),
                significant(run.number("material"), 7))
        + (run.number("unplaced") > 0 ? ", unplaced " + fixed(run.number("unplaced"), 0) : "");
  }

  static String xml(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " ");
  }

  static String latex(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char c : text.toCharArray()) {
      escaped.append(
          switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '[', ']', '*' -> "{" + c + "}";
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            default -> Character.isISOControl(c) ? " " : String.valueOf(c);
          });
    }
    return escaped.toString();
  }
}
