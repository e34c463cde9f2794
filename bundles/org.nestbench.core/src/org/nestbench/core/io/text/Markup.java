package org.nestbench.core.io.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import org.nestbench.geometry.Decimals;

/**
 * Builds an indented XML file in which every value is escaped. Attributes are given as name, value,
 * name, value; doubles are written in full, without an exponent.
 */
public final class Markup {
  private final StringBuilder out;
  private final Deque<String> open = new ArrayDeque<>();
  private boolean inStartTag;

  public Markup() {
    this("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
  }

  private Markup(String prolog) {
    out = new StringBuilder(prolog).append('\n');
  }

  /** For HTML, in which only void elements and those of SVG may be {@link #empty}. */
  public static Markup html() {
    return new Markup("<!DOCTYPE html>");
  }

  public Markup open(String name, Object... attributes) {
    out.append(inStartTag ? ">\n" : "").append(" ".repeat(open.size())).append('<').append(name);
    open.push(name);
    inStartTag = true;
    return attributes(attributes);
  }

  /** Adds to the element that has just been opened. Empty values are left out. */
  public Markup attributes(Object... attributes) {
    for (int i = 0; i < attributes.length; i += 2) {
      String value = spelled(attributes[i + 1]);
      if (!value.isEmpty()) {
        out.append(' ').append(attributes[i]).append("=\"").append(value).append('"');
      }
    }
    return this;
  }

  public Markup close() {
    String name = open.pop();
    out.append(inStartTag ? "/>\n" : " ".repeat(open.size()) + "</" + name + ">\n");
    inStartTag = false;
    return this;
  }

  public Markup empty(String name, Object... attributes) {
    return open(name, attributes).close();
  }

  public Markup text(String name, Object content, Object... attributes) {
    open(name, attributes);
    out.append('>').append(spelled(content)).append("</").append(open.pop()).append(">\n");
    inStartTag = false;
    return this;
  }

  /**
   * Hands over what has been built since the last call, so that a large file is never held whole.
   */
  public void drainTo(OutputStream stream) throws IOException {
    stream.write(out.toString().getBytes(StandardCharsets.UTF_8));
    out.setLength(0);
  }

  private static String spelled(Object value) {
    return value instanceof Double number ? Decimals.exact(number) : escape(value.toString());
  }

  /** Fit for content and for attributes. Characters that XML forbids become spaces. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\'' -> escaped.append("&#39;");
        default -> {
          boolean forbidden = c < ' ' || (c >= 0xd800 && c < 0xe000) || c == 0xfffe || c == 0xffff;
          escaped.appendCodePoint(forbidden ? ' ' : c);
        }
      }
    }
    return escaped.toString();
  }
}
