package org.nestbench.io.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestbench.core.Document;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Solution;
import org.nestbench.core.Status;
import org.nestbench.core.Verifier;
import org.nestbench.core.support.AtomicFile;

class DocumentsTest extends FileFixture {
  @ParameterizedTest
  @ValueSource(strings = {"json", "xml", "txt", "svg", "csv"})
  void missingEmptyAndHugeFilesAreNamed(String extension) throws Exception {
    Path file = folder.resolve("job." + extension);
    assertRefused(file + ": no such file", () -> load(file));
    assertRefused(file + ": the file is empty", () -> instance("job." + extension, "\uFEFF\n"));
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(65 << 20);
    }
    assertRefused("limit of 64 MB", () -> load(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void encodingLineEndsCaseAndLocaleChangeNothing(String encoding) throws Exception {
    Charset charset = Charset.forName(encoding);
    String xml = Files.readString(saved(sampleSolution(), "made.xml"));
    String svg = Files.readString(saved(sampleSolution(), "made.svg"));
    Map<String, String> texts =
        Map.of(
            "json",
            sample(),
            "xml",
            xml,
            "svg",
            svg,
            "txt",
            TEXT_LIST,
            "csv",
            "FILE,QUANTITY\nmade.svg,2\n");
    Locale usual = Locale.getDefault();
    for (Map.Entry<String, String> text : texts.entrySet()) {
      Document expected = load(file("job." + text.getKey(), text.getValue()));
      String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";
      Path other = folder.resolve("job." + text.getKey().toUpperCase(Locale.ROOT));
      try {
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        for (String lineEnd : List.of("\r\n", "\r")) {
          Files.write(other, (mark + text.getValue().replace("\n", lineEnd)).getBytes(charset));
          assertEquals(expected, load(other), text.getKey());
        }
      } finally {
        Locale.setDefault(usual);
      }
    }
  }

  @Test
  void aCodePageIsGuessedAloudAndCanBeSet() throws Exception {
    Path file = folder.resolve("job.json");
    Files.write(file, sample().replace("Größe", "Крышка").getBytes("windows-1251"));
    assertEquals("Крышка", load(file, "encoding=windows-1251").instance().name());
    assertEquals(List.of(), warnings);
    load(file);
    assertWarned("set \"encoding\"");
  }

  @Test
  void filesAreMergedInTheFirstUnit() throws Exception {
    Path metric = file("a.svg", square(100, "mm"));
    List<Path> files = List.of(metric, file("b.svg", square(4, "in")), metric);
    Instance job = documents.load(files, options("width=500")).instance();
    assertEquals("mm", job.units());
    assertEquals(500, job.width());
    assertEquals(List.of(2, 1), job.pieces().stream().map(Piece::demand).toList());
    assertEquals(101.6, job.pieces().get(1).shape().bounds().width(), 1e-9);
    assertWarned("b.svg: converted from in to mm");
  }

  @ParameterizedTest
  @CsvSource({"'', units=cm, 4, cm", "in, units=cm, 10.16, cm", "in, file-units=cm, 4, cm"})
  void unitsCanBeSetConvertedOrCorrected(String stated, String setting, double side, String unit)
      throws Exception {
    Instance job = instance("a.svg", square(4, stated), setting);
    assertEquals(unit, job.units());
    assertEquals(side * side, job.area(), 1e-9);
  }

  @Test
  void aConvertedLayoutStaysValid() throws Exception {
    Document inches = load(file("job.json", sample()), "units=in");
    assertEquals(14 / 25.4, inches.solution().get().length(), 1e-12);
    assertEquals(List.of(), new Verifier(inches.instance()).faultsOf(inches.solution().get()));
  }

  @Test
  void aProofDoesNotOutliveAChangeOfTheJob() throws Exception {
    Path file = file("job.json", sample());
    assertEquals(Status.OPTIMAL, load(file, "width=14").solution().get().status());
    Solution wider = load(file, "width=20").solution().get();
    assertEquals(Status.FEASIBLE, wider.status());
    assertEquals(0, wider.lowerBound());
    Path out = folder.resolve("out.json");
    documents.convert(List.of(file), out, options("no-part-in-part=true"));
    assertTrue(load(out).solution().isEmpty());
    assertFalse(load(out).instance().useHoles());
    assertWarned("the layout is left out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"width=0", "width=wide", "spacing=-1", "rotations=up", "units=ell"})
  void aBadSettingIsNamed(String setting) {
    String id = setting.split("=")[0];
    // A value of the right kind but out of range is named as the front end spells the setting.
    String name = setting.matches(".*\\d") ? '"' + id + '"' : id;
    assertRefused(name + " must be", () -> instance("a.json", sample(), setting));
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws Exception {
    Path old = file("old.json", "precious");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("disk full");
        };
    assertRefused("disk full", () -> AtomicFile.write(old, failing));
    Document overlapping = load(file("job.json", sample().replace("[8.5,", "[6.5,")));
    assertRefused("the layout is invalid", () -> saved(overlapping, "old.json"));
    assertEquals("precious", Files.readString(old));
    assertEquals(Set.of("old.json", "job.json"), Set.of(folder.toFile().list()));
  }

  @Test
  void convertKeepsADrawingFromReplacingItself() throws Exception {
    Path drawing = file("a.svg", square(4, "in"));
    assertRefused("also an input", () -> documents.convert(List.of(drawing), drawing, options()));
    assertEquals(square(4, "in"), Files.readString(drawing));
  }

  @ParameterizedTest
  @ValueSource(strings = {"svg", "xml"})
  void entitiesAreNeitherFetchedNorExpandedWithoutEnd(String extension) throws Exception {
    String part = file("part.ent", "<rect width='1' height='1'/>").toUri().toString();
    String name = "a." + extension;
    assertRefused(
        "nothing external",
        () ->
            instance(name, "<!DOCTYPE svg [<!ENTITY e SYSTEM '" + part + "'>]>" + svg("", "&e;")));
    StringBuilder nested = new StringBuilder("<!DOCTYPE svg [<!ENTITY e0 'ha'>");
    for (int i = 1; i < 10; i++) {
      nested.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
    }
    assertRefused("limit", () -> instance(name, nested + "]>" + svg("", "&e9;")));
    assertRefused("limit", () -> instance(name, svg("", "<g>".repeat(9999) + "</g>".repeat(9999))));
  }
}
