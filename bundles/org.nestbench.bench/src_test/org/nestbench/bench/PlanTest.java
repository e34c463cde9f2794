package org.nestbench.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanTest {
  private Fixture fixture;

  @BeforeEach
  void makeFolder(@TempDir Path home) throws IOException {
    fixture = Fixture.in(home);
  }

  @Test
  void multipliesInstancesMethodsAndSeeds() throws IOException {
    Plan plan =
        fixture.plan("{'instances': ['*.json'], 'methods': ['x', 'y'], 'seeds': [0, 1, 2]}");
    assertEquals(2 * 2 * 3, plan.tasks().stream().map(Task::folder).distinct().count());
  }

  @Test
  void aMethodsOptionsWinOverThePlansAndOverridesWinOverBoth() throws IOException {
    fixture.plan(
        """
        {'instances': [{'file': 'a.json', 'width': 7.50}], 'threads': 1, 'no_rotation': true,
         'memory_mb': 900, 'methods': ['x',
           {'method': 'x', 'label': 'bare', 'threads': 2, 'options': {'cuts': ['p', 'q']}}]}""");
    Path file = fixture.home().resolve("plan.json");
    List<Task> tasks = Plan.read(file, null, Map.of("time-limit", "5.0"), List.of("bare")).tasks();
    assertEquals(1, tasks.size());
    assertEquals(
        "--cuts=p,q --method=x --no-rotation --seed=0 --threads=2 --time-limit=5 --width=7.5",
        String.join(" ", tasks.get(0).solveArguments().subList(1, 8)));
  }

  @Test
  void tellsNamesakesApart() throws IOException {
    Files.writeString(Files.createDirectory(fixture.home().resolve("more")).resolve("a.xml"), "");
    Plan plan = fixture.plan("{'instances': ['a.json', '**/*.xml', 'b.json'], 'methods': ['x']}");
    assertEquals(
        List.of("a.json", "more/a.xml", "b"), plan.tasks().stream().map(Task::instance).toList());
  }

  @Test
  void errorsNameThePlanAndTheCause() {
    String good = "{'instances': ['a.json'], 'methods': ['x'], ";
    Map.of(
            "{'instances': ['a.json']}",
            "needs \"methods\"",
            "{'instances': ['c*.json'], 'methods': ['x']}",
            "no file matches \"c*.json\"",
            "{'instances': [",
            "not valid JSON at line 1",
            good + "'time_limit': -1}",
            "\"time_limit\" must be a number above 0",
            good + "'seeds': [0.5]}",
            "whole numbers",
            good + "'seed': 1}",
            "\"seeds\"",
            good + "'start': 'lost.json'}",
            "lost.json does not exist",
            good + "'nestbench_format': 2}",
            "needs a newer Nestbench")
        .forEach(
            (plan, cause) -> {
              String said =
                  assertThrows(BenchException.class, () -> fixture.plan(plan)).getMessage();
              assertTrue(said.contains("plan.json: ") && said.contains(cause), said);
            });
  }

  @Test
  void theShippedPlansFindThePublicInstances() throws IOException {
    Path instances = Path.of(System.getProperty("nestbench.shared", ""), "instances");
    assumeTrue(Files.isDirectory(instances), "no instances at hand");
    assertEquals(17 * 8, shipped("paper-small.json", instances.resolve("no-rotation")).size());
    assertEquals(11 * 7, shipped("paper-large.json", instances.resolve("no-rotation")).size());
    assertEquals(13 * 3, shipped("classics.json", instances.resolve("classic")).size());
  }

  private static List<Task> shipped(String name, Path instances) throws IOException {
    Path plan = Path.of(System.getProperty("nestbench.root"), "plans", name);
    return Plan.read(plan, instances, Map.of(), List.of()).tasks();
  }
}
