package org.nestbench.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.nestbench.bench.Result;
import org.nestbench.bench.report.Grid.Line;

/** Builds report.html, which needs no other file and has no script. */
final class HtmlPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s</title>
      <style>
      body { font: 15px/1.45 sans-serif; color: #222; background: #fff; margin: 2em; }
      p { max-width: 60em; }
      svg { max-width: 100%%; height: auto; }
      section { margin: 1.2em 0; }
      .wide { overflow-x: auto; }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
      th, td { padding: 2px 9px; text-align: right; white-space: nowrap; }
      th:first-child, td:first-child { text-align: left; }
      th[colspan] { text-align: center; }
      thead { border-top: 2px solid #444; border-bottom: 1px solid #444; }
      tbody { border-bottom: 2px solid #444; }
      tbody tr:nth-child(even) { background: #f3f5f7; }
      .alarm { border-left: 5px solid #b00020; background: #fdecee; padding: 1px 1em; }
      .note { border-left: 5px solid #e69f00; background: #fff7e3; padding: 1px 1em; }
      figure { display: inline-block; margin: 0 1.2em 1em 0; vertical-align: top; }
      figure img { height: 200px; max-width: 100%%; object-fit: contain; }
      figcaption { font-size: 13px; }
      </style>
      </head>
      <body>
      <h1>%1$s</h1>
      """;

  private final StringBuilder html;

  HtmlPage(String title) {
    html = new StringBuilder(HEAD.formatted(Text.xml(title)));
  }

  void paragraph(String text) {
    html.append("<p>" + Text.xml(text) + "</p>\n");
  }

  /** A titled list; nothing if it has no items. */
  void list(String title, String style, List<String> items) {
    if (!items.isEmpty()) {
      html.append("<section class=\"" + style + "\"><h2>" + title + "</h2>\n<ul>\n");
      items.forEach(item -> html.append("<li>" + Text.xml(item) + "</li>\n"));
      html.append("</ul></section>\n");
    }
  }

  void table(Table table) {
    html.append(table.html());
  }

  void profile(String svg) {
    html.append("<h2 id=\"profile\">Performance profile</h2>\n");
    paragraph(
        "The share of the problems that a method proves within τ times the best method's time"
            + " (Dolan and Moré). A problem is an instance with a seed, once every method has run"
            + " on it. Higher is better.");
    html.append(svg);
  }

  void layouts(Grid grid, Path folder) throws IOException {
    html.append("<h2 id=\"layouts\">Layouts</h2>\n");
    paragraph("The best layout of each method.");
    for (Line instance : grid.instances()) {
      html.append("<h3>" + Text.xml(instance.name()) + "</h3>\n");
      for (String label : grid.labels()) {
        Optional<Result> best =
            instance.allOf(label).stream()
                .filter(run -> run.hasLayout() && run.picture(folder).isPresent())
                .min(Ranking.BEST_FIRST);
        if (best.isPresent()) {
          figure(best.get(), best.get().picture(folder).orElseThrow());
        }
      }
    }
  }

  String finish() {
    return html + "</body>\n</html>\n";
  }

  private void figure(Result run, Path picture) throws IOException {
    String caption =
        Text.xml(
            run.label()
                + ": "
                + (run.onSheets() ? Text.onSheets(run) : Text.significant(run.length(), 6))
                + ", "
                + run.status());
    html.append("<figure><img alt=\"" + caption + "\" src=\"data:image/svg+xml;base64,");
    html.append(Base64.getEncoder().encodeToString(Files.readAllBytes(picture)));
    html.append("\"><figcaption>" + caption + "</figcaption></figure>\n");
  }
}
