package org.nestbench.cli.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SheetCommandsTest {
  private static final String SQUARE =
      "{'type': 'simple_polygon', 'data': [[0, 0], [4, 0], [4, 4], [0, 4]]}";
  private static final String AT =
      "{'item_id': 7, 'transformation': {'rotation': 0, 'translation': [%s, 0]}}";
  private static final String PLAIN = "[[0, 0], [10, 0], [10, 5], [0, 5]]";

  @TempDir Path folder;

  static Stream<Arguments> badJobs() {
    String locked = "'locked': [" + AT.formatted(0);
    return Stream.of(
        Arguments.of("[[0, 0], [5, 0], [10, 0]]", "'stock': 1", "sheet 3 (oak)", "area"),
        Arguments.of(PLAIN, "'stock': -1", "sheet 3 (oak)", "stock"),
        Arguments.of(PLAIN, "'cost': -1", "sheet 3 (oak)", "cost"),
        Arguments.of(
            PLAIN, locked + ", " + AT.formatted(3) + "]", "sheet 3 (oak)", "piece 7 (lid) overlap"),
        Arguments.of(
            PLAIN,
            locked + "], 'zones': [{'quality': 0, 'shape': " + SQUARE + "}]",
            "sheet 3 (oak)",
            "piece 7 (lid) lies on zone 0"),
        Arguments.of(
            "[[0, 0], [10, 0], [10, 3], [0, 3]]",
            "'stock': 1",
            "sheet 3 (oak) is 10 x 3",
            "piece 7 (lid): fits no sheet"),
        Arguments.of(
            "[[0, 0], [10, 0], [0, 5]]",
            "'stock': 1",
            "sheet 3 (oak)",
            "piece 7 (lid): fits no sheet"));
  }

  @ParameterizedTest
  @MethodSource("badJobs")
  void badInputNamesTheSheetAndTheCause(String outline, String keys, String sheet, String cause)
      throws Exception {
    write(outline, keys, "");
    Product.in(folder).run("solve job.json").expectError(2, "job.json", sheet, cause);
  }

  @Test
  void convertWritesTheFilesForTheShop() throws Exception {
    String layout = "{'container_id': 3, 'placed_items': [" + AT + "]}";
    write(
        PLAIN,
        "'cost': 2",
        ", 'solution': {'cost': 4, 'layouts': ["
            + layout.formatted(6)
            + ", "
            + layout.formatted(0)
            + "]}");
    Product product = Product.in(folder);
    assertEquals(
        List.of("wrote cut-1.dxf", "wrote cut-2.dxf"),
        product.run("convert job.json -o cut.dxf").expect(0).out().lines().toList());
    product.run("convert job.json -o job.html").expect(0);
    assertTrue(Files.readString(folder.resolve("job.html")).contains("Sheet 2"));
    product.run("convert job.json --offcut -o rest.dxf").expect(0);
    assertEquals(
        30, product.run("info rest.dxf --json").expect(0).json().get("area").asDouble(), 1e-9);
  }

  private void write(String outline, String sheetKeys, String more) throws IOException {
    String text =
        """
        {'nestbench_format': 2, 'name': 'job', 'units': 'mm',
         'bins': [{'id': 3, 'name': 'oak', 'shape': {'type': 'simple_polygon', 'data': %s}, %s}],
         'items': [{'id': 7, 'name': 'lid', 'demand': 2, 'allowed_orientations': [0], 'shape': %s}]%s}
        """
            .formatted(outline, sheetKeys, SQUARE, more);
    Files.writeString(folder.resolve("job.json"), text.replace('\'', '"'));
  }
}
