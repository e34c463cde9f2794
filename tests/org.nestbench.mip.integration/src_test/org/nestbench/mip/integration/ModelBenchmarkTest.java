package org.nestbench.mip.integration;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.nestbench.core.Instance;
import org.nestbench.core.Status;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.mip.model.ModelSize;

/**
 * Prints the tables of docs/models.md and docs/solvers.md, when {@code -Dnestbench.mip.benchmark}
 * is {@code builds}, {@code cuts} or {@code tuning}. Nothing here asserts a time.
 */
class ModelBenchmarkTest {
  private static final String WHICH = "nestbench.mip.benchmark";
  private static final SolveOptions OPTIONS = Models.OPTIONS.withTimeLimit(600);

  @Test
  @EnabledIfSystemProperty(named = WHICH, matches = "builds")
  void builds() throws Exception {
    List<Instance> small = smallInstances();
    print("| instances | model | binaries | rows | wall s | CPU s | peak heap MB |");
    for (String id : Models.ids()) {
      Build slowest = build(id, small.get(0));
      for (Instance instance : small) {
        Build next = build(id, instance);
        slowest = next.wall() > slowest.wall() ? next : slowest;
      }
      print("| slowest of %d: %s", small.size(), slowest);
    }
    for (String name : List.of("trousers", "shapes0")) {
      for (String id : Models.ids()) {
        System.gc();
        print("| %s", build(id, Models.published(name)));
      }
    }
  }

  @Test
  @EnabledIfSystemProperty(named = WHICH, matches = "cuts")
  void cuts() throws Exception {
    Map<String, SolveOptions> rows = new LinkedHashMap<>();
    List<String> own = Models.formulation("nfp-cm-vs").defaultCuts();
    for (String cut : Stream.concat(Stream.of("none"), own.stream()).toList()) {
      rows.put(cut, OPTIONS.withParameter("cuts", cut));
    }
    rows.put("all", OPTIONS);
    compare(List.of("nfp-cm-vs"), rows);
  }

  @Test
  @EnabledIfSystemProperty(named = WHICH, matches = "tuning")
  void tuning() throws Exception {
    Map<String, SolveOptions> rows = new LinkedHashMap<>();
    for (String setting :
        System.getProperty("nestbench.mip.settings", "tuned=false tuned=true").split(" ")) {
      rows.put(setting, OPTIONS.withParameter("solver-parameters", setting));
    }
    compare(
        List.of(System.getProperty("nestbench.mip.models", "nfp-cm-nc,nfp-cm-vs2").split(",")),
        rows);
  }

  private static void compare(List<String> ids, Map<String, SolveOptions> rows) throws Exception {
    String[] names = System.getProperty("nestbench.mip.instances", "shapes4,fu7,fu8").split(",");
    Run.solve(Models.published("fu5"), Models.method(ids.get(0)), OPTIONS);
    print("| model | setting | %s | (binaries, rows, nodes, CPU s)", String.join(" | ", names));
    for (String id : ids) {
      for (Map.Entry<String, SolveOptions> row : rows.entrySet()) {
        List<String> cells = new ArrayList<>();
        for (String name : names) {
          double before = cpuSeconds();
          Result result = Run.solve(Models.published(name), Models.method(id), row.getValue());
          assertTrue(result.solution().isPresent(), name);
          String open = result.status() == Status.OPTIMAL ? "" : " (open)";
          cells.add(
              String.format(
                  Locale.ROOT,
                  "%s, %s, %d, %.1f%s",
                  result.details().get("binaries"),
                  result.details().get("rows"),
                  result.nodes(),
                  cpuSeconds() - before,
                  open));
        }
        print("| %s | %s | %s |", id, row.getKey(), String.join(" | ", cells));
      }
    }
  }

  private record Build(String name, String id, ModelSize size, double wall, double cpu, long heap) {
    @Override
    public String toString() {
      String cells = "%s | %s | %d | %d | %.2f | %.2f | %d |";
      return String.format(
          Locale.ROOT, cells, name, id, size.binaries(), size.rows(), wall, cpu, heap >> 20);
    }
  }

  private static Build build(String id, Instance instance) throws Exception {
    List<MemoryPoolMXBean> pools =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    pools.forEach(MemoryPoolMXBean::resetPeakUsage);
    double cpu = cpuSeconds();
    long began = System.nanoTime();
    ModelSize size = Models.export(id, instance, OPTIONS).size();
    double wall = (System.nanoTime() - began) / 1e9;
    assertTrue(size.binaries() > 0, instance.name());
    long heap = pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
    return new Build(instance.name(), id, size, wall, cpuSeconds() - cpu, heap);
  }

  private static List<Instance> smallInstances() throws Exception {
    List<Instance> small = new ArrayList<>();
    for (String folder : List.of("no-rotation", "jakobs-draws")) {
      Path path = Path.of(System.getProperty("nestbench.shared"), "instances", folder);
      try (Stream<Path> files = Files.list(path)) {
        for (Path file : files.filter(f -> f.toString().endsWith(".json")).sorted().toList()) {
          small.add(Models.read(file));
        }
      }
    }
    small.removeIf(instance -> instance.copies() > 16);
    return small;
  }

  private static double cpuSeconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
