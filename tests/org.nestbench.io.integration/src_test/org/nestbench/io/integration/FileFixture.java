package org.nestbench.io.integration;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.io.Documents;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.core.service.Catalog;
import org.nestbench.io.csv.PartsListReader;
import org.nestbench.io.csv.PlacementsWriter;
import org.nestbench.io.dxf.DxfReader;
import org.nestbench.io.dxf.DxfWriter;
import org.nestbench.io.esicup.EsicupTextReader;
import org.nestbench.io.esicup.EsicupXmlReader;
import org.nestbench.io.esicup.EsicupXmlWriter;
import org.nestbench.io.json.JsonReader;
import org.nestbench.io.json.JsonWriter;
import org.nestbench.io.svg.JobReportWriter;
import org.nestbench.io.svg.SvgCutWriter;
import org.nestbench.io.svg.SvgPictureWriter;
import org.nestbench.io.svg.SvgReader;

/** All formats, a scratch folder, and the warnings so far. Settings are written key=value. */
abstract class FileFixture {
  static final String TEXT_LIST =
      "PIECE 1\nQUANTITY\n4\nNUMBER OF VERTICES\n3\nVERTICES (X,Y)\n  0  0\n  2.5 -1\n  0  3\n\n";

  final Documents documents =
      new Documents(
          Catalog.of(
              new JsonReader(),
              new JsonWriter(),
              new EsicupXmlReader(),
              new EsicupXmlWriter(),
              new EsicupTextReader(),
              new SvgReader(),
              new SvgPictureWriter(),
              new SvgCutWriter(),
              new JobReportWriter(),
              new DxfReader(),
              new DxfWriter(),
              new PartsListReader(),
              new PlacementsWriter()));
  final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  ReadOptions options(String... settings) {
    Map<String, String> values = new HashMap<>();
    for (String setting : settings) {
      values.put(setting.split("=")[0], setting.split("=")[1]);
    }
    return new ReadOptions(values, warnings::add);
  }

  Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Document load(Path file, String... settings) throws InputException {
    return documents.load(List.of(file), options(settings));
  }

  Instance instance(String name, String text, String... settings) throws Exception {
    return load(file(name, text), settings).instance();
  }

  Path saved(Document document, String name) throws InputException {
    documents.save(document, folder.resolve(name), warnings::add);
    return folder.resolve(name);
  }

  static String svg(String rootAttributes, String content) {
    return "<svg xmlns='http://www.w3.org/2000/svg' " + rootAttributes + ">" + content + "</svg>";
  }

  static String square(int side, String unit) {
    return svg(
        "width='%s%s' viewBox='0 0 1 1'".formatted(side, unit), "<rect width='1' height='1'/>");
  }

  static String sample() throws IOException {
    try (InputStream in = FileFixture.class.getResourceAsStream("format-1.json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  Document sampleSolution() throws Exception {
    return load(file("sample.json", sample()));
  }

  static Path shared(String name) {
    Path file = Path.of(System.getProperty("nestbench.shared", "")).resolve(name);
    assumeTrue(Files.exists(file), "needs the shared files");
    return file;
  }

  static Path example(String name) {
    return Path.of(System.getProperty("nestbench.root"), "examples", name);
  }

  static void assertRefused(String cause, Executable action) {
    assertContains(assertThrows(InputException.class, action).getMessage(), cause);
  }

  void assertWarned(String words) {
    assertContains(String.join("\n", warnings), words);
  }

  static void assertContains(String text, String part) {
    assertTrue(text.contains(part), () -> "no '" + part + "' in: " + text);
  }
}
