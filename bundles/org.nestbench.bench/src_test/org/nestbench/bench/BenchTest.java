package org.nestbench.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class BenchTest {
  private static final String TWO = "{'instances': ['?.json'], 'methods': ['good']}";

  private Fixture fixture;

  @BeforeEach
  void makeFolder(@TempDir Path home) throws IOException {
    fixture = Fixture.in(home);
  }

  @Test
  void keepsTheAnswerTheFilesAndTheConditions() throws Exception {
    Result run = fixture.run(TWO, 1).get(0);
    assertEquals(
        List.of("a", "good", "optimal"), List.of(run.instance(), run.label(), run.status()));
    assertEquals(6, run.length());
    assertEquals("kept", run.text("own_key"));
    assertEquals("1.2.3", run.text("version"));
    assertEquals(Storage.sha256("first".getBytes()), run.text("instance_sha256"));
    assertTrue(run.number("wall_seconds") > 0);
    assertTrue(run.solution(fixture.out()).isPresent() && run.picture(fixture.out()).isPresent());
    assertEquals("solving a\n", Files.readString(run.log(fixture.out()).orElseThrow()));
  }

  @Test
  void aBadRunCostsOneMarkedRow() throws Exception {
    List<Result> rows =
        fixture.run(
            """
            {'instances': ['a.json'], 'methods': ['crash', 'heap', 'refuse', 'nothing', 'good',
              {'method': 'hang', 'time_limit': 0.1, 'grace': 0.2},
              {'method': 'hang', 'memory_mb': 0.01}]}""",
            2);
    assertEquals(
        List.of(
            "crashed", "out_of_memory", "refused", "unknown", "optimal", "hung", "out_of_memory"),
        rows.stream().map(Result::status).toList());
    assertTrue(rows.get(2).text("message").endsWith("cannot turn pieces"));
    assertFalse(rows.get(3).failed() || rows.get(3).hasLayout());

    BenchFolder folder = BenchFolder.open(fixture.out());
    assertEquals(List.of(), folder.missing());
    folder.forgetFailures();
    assertEquals(5, folder.missing().size());
  }

  @Test
  void aPartGoesOnUntilItIsFinished() throws Exception {
    String plan =
        """
        {'methods': ['part'], 'instances': [
          {'file': 'a.json', 'checkpoint': 'a.kept'}, {'file': 'b.json', 'checkpoint': 'b.kept'}]}""";
    Path first = Files.writeString(fixture.home().resolve("a.kept"), "finished");
    String refusal = assertThrows(BenchException.class, () -> fixture.plan(plan)).getMessage();
    assertTrue(refusal.contains("b.kept does not exist"), refusal);
    Files.writeString(fixture.home().resolve("b.kept"), "open");
    assertThrows(BenchException.class, () -> fixture.plan(plan.replace("b.kept", "a.kept")));
    fixture.run(plan, 1);
    fixture.run(plan, 1);
    assertEquals(List.of("a part", "b part", "b part"), fixture.calls());

    Files.setLastModifiedTime(first, FileTime.from(Instant.now().plusSeconds(60)));
    assertEquals(2, fixture.prepare(plan).missing().size());
  }

  @Test
  void resumesWithNothingLostOrRepeated() throws Exception {
    List<Progress> seen = new ArrayList<>();
    BenchListener listener = (result, progress) -> seen.add(progress);
    Bench.run(fixture.prepare(TWO), fixture.product(), 1, listener, () -> !seen.isEmpty());
    assertEquals(List.of(1, 2), List.of(seen.get(0).done(), seen.get(0).total()));
    // As if killed between the run's record and the table.
    Files.delete(fixture.out().resolve(Results.FILE));
    assertEquals(2, fixture.run(TWO, 1).size());
    assertEquals(List.of("a good", "b good"), fixture.calls());
  }

  @Test
  void aStoppedOrInterruptedRunStaysMissing() throws Exception {
    BenchFolder folder =
        fixture.prepare("{'instances': ['a.json'], 'methods': ['interrupted', 'hang']}");
    Path hangLog = fixture.out().resolve(folder.tasks().get(1).folder()).resolve(Result.LOG);
    Bench.run(folder, fixture.product(), 1, (result, progress) -> {}, () -> Files.exists(hangLog));
    assertEquals(2, folder.missing().size());
    assertEquals(List.of(), Results.read(fixture.out()));
    assertEquals(0, ProcessHandle.current().children().count());
  }

  @Test
  void changedInstancesAndOptionsAreNotMixedIn() throws Exception {
    fixture.run(TWO, 1);
    Files.writeString(fixture.home().resolve("a.json"), "changed");
    List<Result> rows = fixture.run(TWO, 1);
    assertEquals(2, rows.size());
    assertEquals(Storage.sha256("changed".getBytes()), rows.get(0).text("instance_sha256"));
    assertEquals(List.of("a good", "b good", "a good"), fixture.calls());

    fixture.prepare("{'instances': ['?.json'], 'methods': ['good'], 'time_limit': 5}");
    assertEquals(List.of(), Results.read(fixture.out()));

    String relabelled =
        "{'instances': ['?.json'], 'methods': [{'method': 'good', 'label': '=1'}], 'time_limit': 6e1}";
    assertEquals("=1", fixture.run(relabelled, 1).get(0).label());
    assertTrue(Files.readString(fixture.out().resolve(Results.FILE)).contains(",'=1,"));
    assertEquals(3, fixture.calls().size());
  }

  @Test
  void onlyReadingOptionsPoseAnotherProblem() throws Exception {
    String plan =
        """
        {'instances': ['a.json'],
         'methods': ['x', {'method': 'y', 'cuts': 'none'}, {'method': 'x', 'spacing': 1}]}""";
    List<String> problems = fixture.run(plan, 1).stream().map(run -> run.text("problem")).toList();
    assertEquals(problems.get(0), problems.get(1));
    assertNotEquals(problems.get(0), problems.get(2));
  }

  @Test
  void theSolverStaysWhenItsLicenceGetsBusy() throws Exception {
    fixture.run("{'instances': ['a.json'], 'methods': ['mip']}", 1);
    Files.createFile(fixture.home().resolve("busy"));
    String plan =
        "{'instances': ['?.json'], 'methods': ['mip', 'mip2', 'good', {'method': 'mip', 'solver': 'own'}]}";
    List<String> solvers =
        fixture.run(plan, 2).stream()
            .map(run -> run.text("command").replaceFirst(".*--solver=(\\w+).*|.*", "$1"))
            .toList();
    assertEquals(List.of("gurobi", "gurobi", "", "own", "gurobi", "gurobi", "", "own"), solvers);
    assertEquals(8, fixture.calls().size());
  }

  @Test
  void jobsRunAtOnce() throws Exception {
    String eachWaitsForTheOther = "{'instances': ['?.json'], 'methods': ['meet'], 'time_limit': 1}";
    assertEquals(2, fixture.run(eachWaitsForTheOther, 2).stream().filter(Result::optimal).count());
  }

  @Test
  void twoBenchesOnOneFolderShareTheRuns() throws Exception {
    BenchFolder folder = fixture.prepare(TWO);
    FutureTask<Boolean> other =
        new FutureTask<>(
            () -> {
              Bench.run(folder, fixture.product(), 2, (result, progress) -> {}, () -> false);
              return true;
            });
    new Thread(other).start();
    Bench.run(folder, fixture.product(), 2, (result, progress) -> {}, () -> false);
    other.get();
    assertEquals(List.of("a good", "b good"), fixture.calls().stream().sorted().toList());
  }

  @Test
  void leavesSomebodyElsesTableAlone() throws Exception {
    Path table = Files.createDirectory(fixture.out()).resolve(Results.FILE);
    Files.writeString(table, "mine");
    assertThrows(BenchException.class, () -> fixture.prepare(TWO));
    assertEquals("mine", Files.readString(table));
  }
}
