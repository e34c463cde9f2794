package org.nestbench.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.core.wording.Setting;

/** Expands a plan file into its runs. */
final class PlanReader {
  private static final Set<String> PLAN_KEYS =
      Set.of(Storage.FORMAT_KEY, "description", "instances", "methods", "seeds");
  private static final Set<String> INSTANCE_KEYS = Set.of("file", "name", "optional");

  private static final Pattern SHEET = Pattern.compile("(.*?)((?::[-+]?\\d+)?(?:@[-+.\\deE]+)?)");
  private static final Pattern SIZE = Pattern.compile("[-+.\\deE]+ *[xX*\\u00d7] *[-+.\\deE]+");

  private record Source(Path file, String name, Map<String, String> options) {}

  private final Path file;
  private final Path instanceFolder;
  private final Map<String, byte[]> inputs = new HashMap<>();

  PlanReader(Path file, @Nullable Path instanceFolder) {
    this.file = file;
    this.instanceFolder =
        instanceFolder == null ? planFolder() : instanceFolder.toAbsolutePath().normalize();
  }

  Plan read(Map<String, String> overrides, List<String> labels) throws IOException {
    JsonNode root = Storage.readJson(file);
    try {
      return new Plan(tasks(root, overrides, methods(root, labels)), inputs);
    } catch (BenchException e) {
      throw new BenchException(file + ": " + e.getMessage(), e);
    }
  }

  private List<Task> tasks(
      JsonNode root, Map<String, String> overrides, Map<String, Map<String, String>> methods)
      throws IOException {
    Map<String, Task> tasks = new LinkedHashMap<>();
    Map<String, String> common = new HashMap<>(Map.of(Task.TIME_LIMIT, "60"));
    common.putAll(PlanOptions.of(root, PLAN_KEYS));
    for (Source source : sources(root)) {
      byte[] content = Files.readAllBytes(source.file());
      String copy = keep(source.file(), content);
      String hash = Storage.sha256(content);
      for (String seed : seeds(root)) {
        for (var method : methods.entrySet()) {
          SortedMap<String, String> options = new TreeMap<>(common);
          options.putAll(source.options());
          options.putAll(method.getValue());
          options.put(Task.SEED, seed);
          settle(options, overrides);
          Task task = new Task(source.name(), copy, hash, method.getKey(), options);
          Task twin = tasks.put(task.folder(), task);
          if (twin != null && !twin.label().equals(task.label())) {
            throw new BenchException(
                twin.label() + " and " + task.label() + " are one method with the same options");
          }
        }
      }
    }
    Set<Path> checkpoints = new HashSet<>();
    for (Task task : tasks.values()) {
      if (task.checkpoint().filter(own -> !checkpoints.add(own)).isPresent()) {
        throw new BenchException("two runs have the checkpoint " + task.checkpoint().get());
      }
    }
    return List.copyOf(tasks.values());
  }

  private void settle(Map<String, String> options, Map<String, String> overrides)
      throws IOException {
    for (var override : overrides.entrySet()) {
      options.put(override.getKey(), PlanOptions.checked(override.getKey(), override.getValue()));
    }
    options.remove(Task.NO_ROTATION, "false");
    String sheets = options.get(Task.SHEET);
    if (sheets != null) {
      StringJoiner kept = new StringJoiner("\n");
      for (String entry : sheets.lines().toList()) {
        kept.add(keepSheet(entry.strip()));
      }
      options.put(Task.SHEET, kept.toString());
    }
    String checkpoint = options.get(Task.CHECKPOINT);
    if (checkpoint != null) {
      // It is not copied, as the run writes to it. Without it, a part would begin the whole proof.
      Path kept = planFolder().resolve(checkpoint).normalize();
      if (!Files.isRegularFile(kept)) {
        throw new BenchException(
            "the checkpoint "
                + kept
                + " does not exist; 'nestbench merge' writes a lost part anew");
      }
      options.put(Task.CHECKPOINT, kept.toString());
    }
    String start = options.get(Task.START);
    if (start != null) {
      Path layout = planFolder().resolve(start);
      if (!Files.isRegularFile(layout)) {
        throw new BenchException("the start layout " + layout + " does not exist");
      }
      options.put(Task.START, keep(layout, Files.readAllBytes(layout)));
    }
  }

  /** A sheet's drawing is an input like an instance, and is found in the same folder. */
  private String keepSheet(String entry) throws IOException {
    Matcher parts = SHEET.matcher(entry);
    if (!parts.matches() || SIZE.matcher(parts.group(1)).matches()) {
      return entry;
    }
    List<Path> drawings = InstanceFiles.matching(instanceFolder, parts.group(1));
    if (drawings.size() != 1) {
      throw new BenchException(
          "the sheet \"%s\" is neither a size such as 2500x1250 nor one file in %s"
              .formatted(entry, instanceFolder));
    }
    return keep(drawings.get(0), Files.readAllBytes(drawings.get(0))) + parts.group(2);
  }

  private String keep(Path original, byte[] content) {
    String copy =
        "inputs/" + Storage.sha256(content).substring(0, 16) + "/" + original.getFileName();
    inputs.put(copy, content);
    return copy;
  }

  private List<Source> sources(JsonNode root) throws IOException {
    Set<Source> sources = new LinkedHashSet<>();
    for (JsonNode entry : list(root, "instances")) {
      String pattern = named(entry, "file", "instances");
      List<Path> files = new ArrayList<>(InstanceFiles.matching(instanceFolder, pattern));
      files.remove(file.toAbsolutePath().normalize());
      if (files.isEmpty() && !entry.path("optional").asBoolean()) {
        throw new BenchException(
            "no file matches \"%s\" in %s; name the instances' folder with %s"
                .formatted(pattern, instanceFolder, Setting.named("instances")));
      }
      for (Path match : files) {
        // A hash of the list alone would miss a change in the drawings that it names.
        if (match.toString().matches("(?is).*\\.[ct]sv")) {
          throw new BenchException(
              match
                  + " is a parts list; make it one file with 'nestbench convert LIST -o JOB.json'");
        }
        String name = entry.path("name").asText(InstanceFiles.stem(match));
        sources.add(new Source(match, name, PlanOptions.of(entry, INSTANCE_KEYS)));
      }
    }
    if (sources.isEmpty()) {
      throw new BenchException("none of its instances is in " + instanceFolder);
    }
    return withDistinctNames(List.copyOf(sources));
  }

  /** Namesakes are told apart by their paths and then by their options. */
  private List<Source> withDistinctNames(List<Source> sources) {
    List<Source> distinct = new ArrayList<>();
    for (Source source : sources) {
      List<Source> namesakes =
          sources.stream().filter(other -> other.name().equals(source.name())).toList();
      long sameFile = namesakes.stream().filter(o -> o.file().equals(source.file())).count();
      String name =
          sameFile < namesakes.size()
              ? instanceFolder.relativize(source.file()).toString()
              : source.name();
      String suffix = sameFile > 1 && !source.options().isEmpty() ? " " + source.options() : "";
      distinct.add(new Source(source.file(), name + suffix.replace('\n', ' '), source.options()));
    }
    return distinct;
  }

  /** The options of each method, its id among them, by its label. */
  private static Map<String, Map<String, String>> methods(JsonNode root, List<String> wanted)
      throws BenchException {
    Map<String, Map<String, String>> methods = new LinkedHashMap<>();
    for (JsonNode entry : list(root, "methods")) {
      String id = named(entry, Task.METHOD, "methods");
      Map<String, String> options = PlanOptions.of(entry, Set.of(Task.METHOD, "label"));
      StringBuilder spelledOut = new StringBuilder(id);
      options.forEach((name, value) -> spelledOut.append(' ').append(name + "=" + value));
      String given = entry.path("label").asText("");
      String label = given.isBlank() ? spelledOut.toString().replace('\n', ' ') : given;
      options.put(Task.METHOD, id);
      Map<String, String> earlier = methods.put(label, options);
      if (earlier != null && !earlier.equals(options)) {
        throw new BenchException("two methods have the label \"" + label + "\"");
      }
    }
    for (String label : wanted) {
      if (!methods.containsKey(label)) {
        throw new BenchException("has no method \"" + label + "\", only " + methods.keySet());
      }
    }
    methods.keySet().removeIf(label -> !wanted.isEmpty() && !wanted.contains(label));
    return methods;
  }

  private static List<String> seeds(JsonNode root) throws BenchException {
    if (!root.has("seeds")) {
      return List.of("0");
    }
    List<String> seeds = new ArrayList<>();
    for (JsonNode seed : list(root, "seeds")) {
      if (!seed.canConvertToExactIntegral() || !seed.canConvertToLong()) {
        throw new BenchException("\"seeds\" must hold whole numbers, not " + seed);
      }
      seeds.add(Long.toString(seed.asLong()));
    }
    return seeds;
  }

  private static JsonNode list(JsonNode root, String key) throws BenchException {
    JsonNode list = root.path(key);
    if (!list.isArray() || list.isEmpty()) {
      throw new BenchException("a plan needs \"" + key + "\", a list with at least one entry");
    }
    return list;
  }

  private static String named(JsonNode entry, String key, String list) throws BenchException {
    JsonNode name = entry.isObject() ? entry.path(key) : entry;
    if (!name.isTextual() || name.asText().isBlank()) {
      throw new BenchException(
          "each of \"%s\" is text or an object with \"%s\", not %s".formatted(list, key, entry));
    }
    return name.asText();
  }

  private Path planFolder() {
    return file.toAbsolutePath().normalize().getParent();
  }
}
