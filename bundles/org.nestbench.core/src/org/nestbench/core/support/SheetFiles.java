package org.nestbench.core.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestbench.core.Document;
import org.nestbench.core.Layout;
import org.nestbench.core.SheetFigures;
import org.nestbench.core.SheetLayout;
import org.nestbench.core.Solution;
import org.nestbench.core.Status;
import org.nestbench.core.Verifier;

/**
 * The names of the files of a format that holds one sheet: STEM-1.EXT, STEM-2.EXT and so on.
 *
 * @param plain the name that the user gave
 * @param ending what follows the number, with its dot
 */
public record SheetFiles(Path plain, String stem, String ending) {
  private static final int MOST_NAMED = 5;

  /** The number goes before the longest of the extensions, or else before the last dot. */
  public static SheetFiles of(Path plain, List<String> extensions) {
    String name = String.valueOf(plain.getFileName());
    int dot =
        extensions.stream()
            .filter(extension -> name.toLowerCase(Locale.ROOT).endsWith("." + extension))
            .mapToInt(extension -> name.length() - extension.length() - 1)
            .min()
            .orElse(name.contains(".") ? name.lastIndexOf('.') : name.length());
    return new SheetFiles(plain, name.substring(0, dot), name.substring(dot));
  }

  /** The document once for each sheet in use, with that sheet alone in its layout. */
  public static List<Document> split(Document document) {
    List<SheetLayout> sheets =
        document.solution().map(held -> held.layout().sheets()).orElse(List.of());
    if (sheets.size() < 2) {
      return List.of(document);
    }
    Verifier verifier = new Verifier(document.instance());
    List<Document> parts = new ArrayList<>();
    for (SheetLayout sheet : sheets) {
      Layout alone = Layout.onSheets(List.of(sheet));
      Solution part =
          document
              .solution()
              .get()
              .withLayout(alone)
              .withStatus(Status.FEASIBLE)
              .withSheetFigures(SheetFigures.of(verifier.scoreOf(alone)));
      parts.add(Document.of(document.instance(), part));
    }
    return parts;
  }

  /** A lone sheet keeps the plain name. */
  public List<Path> named(int sheets) {
    return sheets < 2
        ? List.of(plain)
        : IntStream.rangeClosed(1, sheets)
            .mapToObj(n -> plain.resolveSibling(stem + "-" + n + ending))
            .toList();
  }

  /**
   * Tells of files that look like sheets of this layout and are not. They may be the user's own.
   */
  public void warnOfOthers(int sheets, Consumer<String> warnings) {
    Pattern family = Pattern.compile(Pattern.quote(stem) + "(-[1-9]\\d*)?" + Pattern.quote(ending));
    Set<String> written = new HashSet<>();
    named(sheets).forEach(file -> written.add(String.valueOf(file.getFileName())));
    String[] present = plain.toAbsolutePath().getParent().toFile().list();
    List<String> others =
        Stream.of(present == null ? new String[0] : present)
            .filter(name -> family.matcher(name).matches() && !written.contains(name))
            .sorted(
                Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
            .toList();
    if (!others.isEmpty()) {
      int shown = Math.min(others.size(), MOST_NAMED);
      warnings.accept(
          "not part of this layout, and left as found: "
              + String.join(", ", others.subList(0, shown))
              + (shown < others.size() ? " and " + (others.size() - shown) + " more" : "")
              + "; remove what an earlier run wrote before you cut");
    }
  }
}
