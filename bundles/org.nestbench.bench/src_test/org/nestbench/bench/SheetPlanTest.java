package org.nestbench.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SheetPlanTest {
  private static final String PLAN =
      "{'instances': ['a.json'], 'methods': ['partial'], 'fill': false, 'sheet': ['30x20:2@1.5', 'rest.dxf@2']}";

  @TempDir Path home;

  @Test
  void sheetsAreRepeatedOptionsAndTheirDrawingsAreInputs() throws Exception {
    Fixture fixture = Fixture.in(home);
    String said = assertThrows(BenchException.class, () -> fixture.plan(PLAN)).getMessage();
    assertTrue(said.contains("rest.dxf@2\" is neither a size"), said);
    Files.writeString(home.resolve("rest.dxf"), "old");
    Task task = fixture.prepare(PLAN).tasks().get(0);
    List<String> sheets =
        task.solveArguments().stream().filter(word -> word.startsWith("--sheet=")).toList();
    assertEquals("--sheet=30x20:2@1.5", sheets.get(0));
    assertEquals(
        "old",
        Files.readString(fixture.out().resolve(sheets.get(1).replaceAll("^--sheet=|@2$", ""))));
    Files.writeString(home.resolve("rest.dxf"), "new");
    assertNotEquals(task.folder(), fixture.plan(PLAN).tasks().get(0).folder());
  }

  @Test
  void aPartialLayoutIsAResult() throws Exception {
    Result result =
        Fixture.in(home).run("{'instances': ['a.json'], 'methods': ['partial']}", 1).get(0);
    assertEquals(
        List.of("feasible", true, 2.0),
        List.of(result.status(), result.hasLayout(), result.number("unplaced")));
  }
}
