package org.nestbench.io.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestbench.core.Document;
import org.nestbench.core.Instance;
import org.nestbench.core.InstanceCheck;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Rotations;
import org.nestbench.core.Solution;
import org.nestbench.core.Status;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

class JsonTest extends FileFixture {
  @Test
  void formatOneIsReadAsItWasMeant() throws Exception {
    Document document = sampleSolution();
    Instance job = document.instance();
    assertEquals(List.of(14.0, 1.0, 2.0), List.of(job.width(), job.spacing(), job.margin()));
    assertEquals(70, job.area(), 1e-12);
    assertEquals(Rotations.of(0, 90), job.piecesById().get(7).rotations());
    assertEquals(Rotations.ANY, job.piecesById().get(3).rotations());
    Solution solution = document.solution().orElseThrow();
    assertEquals(Status.OPTIMAL, solution.status());
    assertEquals(
        new Placement(3, new Pose(0, true), 8.5, 16.0 / 3), solution.layout().placements().get(1));
  }

  @Test
  void savingKeepsEveryKeyAndDigit() throws Exception {
    assertEquals(sample(), Files.readString(saved(sampleSolution(), "copy.json")));
  }

  @Test
  void anEditedShapeKeepsItsUnknownKeys() throws Exception {
    Instance job = sampleSolution().instance();
    Piece edited = job.pieces().get(1).withShape(Shape.of(0, 0, 4, 0, 0, 4));
    Path file = saved(Document.of(job.withPieces(List.of(edited))), "edited.json");
    assertEquals(edited.shape(), load(file).instance().pieces().get(0).shape());
    assertContains(Files.readString(file), "\"cut\": \"laser\"}, \"source\": 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "nestbench_format": 1 | "nestbench_format": 3 | nestbench_format 3 is newer
          "demand": 1, "allow_m | "demand": 1.5, "allow_m | piece 3: demand must be a whole number
          "demand": 1, "allow_m | "allow_m | piece 3: demand is missing
          "demand": 1, "allow_m | "demand": 1000000000, "allow_m | limit of 1000000
          [10, 10], [0, 10] | [0, 10], [10, 10] | piece 7 (ring)
          [10, 0] | [10, 1e999] | shape.data.outer[1][1] must be a number
          "margin": 2, | "spacing": 2, | "spacing" occurs twice
          "margin": 2, | "margin": 2 | line 8
          "rectangle" | "circle" | must be simple_polygon, polygon or rectangle
          """)
  void aFaultIsNamed(String good, String bad, String cause) {
    assertRefused(cause, () -> instance("bad.json", sample().replace(good, bad)));
  }

  @Test
  void everyCutIsCalledOne() throws Exception {
    String text = sample().strip();
    for (int length = 1; length < text.length(); length++) {
      String cut = text.substring(0, length);
      assertRefused("cut off", () -> instance("cut.json", cut));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiles.json", "shirts.json", "sheet-metal.json"})
  void examplesCanBeSolved(String name) throws Exception {
    assertEquals(List.of(), InstanceCheck.faultsOf(load(example(name)).instance()));
    assertEquals(List.of(), warnings);
  }
}
