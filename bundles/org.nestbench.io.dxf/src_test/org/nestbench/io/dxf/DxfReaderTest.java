package org.nestbench.io.dxf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.InstanceCheck;
import org.nestbench.core.Piece;
import org.nestbench.geometry.Box;
import org.nestbench.io.drawing.Artwork;
import org.nestbench.io.drawing.Pen;

class DxfReaderTest {
  private final Samples samples = new Samples();

  /** The areas are those of the true curves, by formula. The size is that of the first piece. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          annotations       |  1 | 1 |  0 |  5000    | 100 |  50 | off or frozen
          bulges            |  1 | 1 |  0 |  3200    | 100 |  40 |
          code-page         |  1 | 1 |  1 |  4685.84 | 100 |  50 |
          colours           |  1 | 1 |  2 |  3635.11 | 100 |  40 | 'Bend', 'Engrave'
          dividing-line     |  1 | 1 |  0 |  5000    | 100 |  50 | kept as engraving
          doubled-lines     |  1 | 1 |  1 |  4685.84 | 100 |  50 | drawn twice
          ellipse           |  1 | 1 |  1 |  1863.49 |  25 | 100 |
          extrusion         |  1 | 1 |  1 |  4228.31 | 120 |  40 |
          figure-of-eight   |  1 | 1 |  0 |  2500    | 100 |  50 | crosses itself
          frame             |  2 | 2 |  2 | 20800    | 300 | 100 | frame=drop
          gaps              |  1 | 1 |  0 |  4999    | 100 |  50 |
          garment           |  4 | 3 |  0 |  6400    | 100 |  60 | TEXT
          hatch-only        |  1 | 1 |  1 |  4842.92 | 100 |  50 |
          inserts           | 12 | 1 | 12 | 13495.22 |  30 |  40 |
          open-hole         |  1 | 1 |  0 |  5000    | 100 |  50 | open from (60, 25)
          open-outline      |  1 | 1 |  0 |   100    |  10 |  10 | open from (0, 0) to (0, 3)
          overlapping-holes |  1 | 1 |  1 |  4500    | 100 |  50 | frame
          overlapping-lines |  1 | 1 |  0 |  5000    | 100 |  50 |
          overshoot         |  1 | 1 |  0 |  5000    | 100 |  50 | (100, 55)
          part-in-hole      |  2 | 2 |  1 |  3227.43 | 100 | 100 |
          shared-corner     |  2 | 1 |  0 |  5000    |  50 |  50 |
          shared-edge       |  2 | 1 |  0 |  5000    |  50 |  50 |
          sloppy            |  1 | 1 |  0 |  5000    | 100 |  50 | TEXT
          spline-fit-points |  1 | 1 |  0 |   314    |  20 |  20 | fit points
          spline-periodic   |  2 | 1 |  0 |  6000    |  60 |  60 |
          spline-rational   |  1 | 1 |  0 |   314.15 |  20 |  20 |
          """,
      quoteCharacter = '"')
  void sample(
      String name,
      int copies,
      int types,
      int holes,
      double area,
      double width,
      double height,
      String warning)
      throws IOException, InputException {
    Instance instance = samples.read(Samples.file(name), Map.of("tolerance", "0.001"));
    assertEquals(List.of(), InstanceCheck.pieceFaultsOf(instance));
    assertEquals(copies, instance.copies());
    assertEquals(types, instance.pieces().size());
    assertEquals(holes, Samples.holes(instance));
    assertTrue(instance.area() >= area && instance.area() < area + 1.5, "area " + instance.area());
    Box box = instance.pieces().get(0).shape().bounds();
    assertEquals(width, box.width(), 0.03);
    assertEquals(height, box.height(), 0.03);
    assertTrue(
        warning == null ? samples.warnings.isEmpty() : samples.warned(warning),
        samples.warnings.toString());
  }

  @Test
  void whatIsLeftOutIsNamedAndHiddenLayersCanBeChosen() throws IOException, InputException {
    samples.read(Samples.file("annotations"));
    for (String name : List.of("DIMENSION", "REGION", "'xref'", "'Dimensions'", "paper layout")) {
      assertTrue(samples.warned(name), name);
    }
    assertEquals(25, samples.read(Samples.file("annotations"), Map.of("layers", "OLD")).area());
  }

  @Test
  void namesAreDecodedByTheCodePageOrTheUsersChoice() throws IOException, InputException {
    Path file = Samples.file("code-page");
    assertEquals(
        List.of("Контур", "孔"), pens(samples.read(file)).stream().map(Pen::layer).toList());
    assertEquals(
        "Êîíòóð", pens(samples.read(file, Map.of("encoding", "windows-1252"))).get(0).layer());
  }

  @Test
  void blocksPassOnLayerAndColour() throws IOException, InputException {
    Instance instance = samples.read(Samples.file("colours"));
    assertEquals("part", instance.pieces().get(0).name());
    assertEquals(
        List.of(
            new Pen("Cut", 0xff0000, 1, true, ""),
            new Pen("Cut", 0x123456, 148, false, ""),
            new Pen("Cut", 0x00ff00, 3, false, ""),
            new Pen("Bend", 0x0000ff, 5, true, "DASHED"),
            new Pen("Engrave", 0xff7f00, 30, true, "")),
        pens(instance));
  }

  @Test
  void garmentPiecesBringTheirNamesQuantitiesAndUnit() throws IOException, InputException {
    Instance instance = samples.read(Samples.file("garment"));
    assertEquals("mm", instance.units());
    assertEquals(
        List.of("Front", "Front", "Cuff"), instance.pieces().stream().map(Piece::name).toList());
    assertFalse(pens(instance).stream().anyMatch(pen -> pen.layer().equals("84")));
  }

  @Test
  void encodingAndLineEndsChangeNothing(@TempDir Path folder) throws IOException, InputException {
    Instance expected = samples.read(Samples.file("colours"));
    String text = Files.readString(Samples.file("colours"), ISO_8859_1);
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      for (String mark : List.of("", "\uFEFF")) {
        for (String end : List.of("\r\n", "\r", "\r\r\n", " \t\n")) {
          byte[] bytes =
              (mark + text.strip().replaceAll("\\R", end)).getBytes(Charset.forName(charset));
          assertEquals(expected, samples.read(Files.write(folder.resolve("colours.dxf"), bytes)));
        }
      }
    }
  }

  static List<Pen> pens(Instance instance) {
    return Artwork.of(instance.pieces().get(0)).contours().stream()
        .map(contour -> contour.strokes().get(0).pen())
        .toList();
  }
}
