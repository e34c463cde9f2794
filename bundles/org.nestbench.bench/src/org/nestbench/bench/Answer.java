package org.nestbench.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.nestbench.bench.Supervisor.End;
import org.nestbench.bench.Supervisor.Watch;

/** What the process of a run printed and how it ended, turned into cells. */
final class Answer {
  private static final int SIGKILL = 137;
  private static final Set<Integer> HANGUP_INTERRUPT_TERMINATE = Set.of(129, 130, 143);

  /** A layout, none, or one that lacks copies. */
  private static final Set<Integer> ANSWERED = Set.of(0, 1, 4);

  private static final Set<Integer> BAD_INPUT_OR_SOLVER = Set.of(2, 3);
  private static final Pattern NO_MEMORY =
      Pattern.compile("(?i)out of memory|OutOfMemoryError|bad_alloc|insufficient memory");
  private static final Pattern SIGNAL = Pattern.compile("SIG(SEGV|BUS|ILL|FPE)");

  private final Watch watch;
  private final JsonNode json;
  private final String output;
  private final String log;

  Answer(Watch watch, String output, String log) {
    this.watch = watch;
    this.output = output;
    this.log = log;
    json = parse(output);
  }

  /** An interrupted run had less than its time, so its answer must not count. */
  boolean interrupted() {
    return watch.end() == End.STOPPED
        || json.path("interrupted").asBoolean()
        || HANGUP_INTERRUPT_TERMINATE.contains(watch.exitStatus());
  }

  boolean complete() {
    return watch.end() == End.EXITED && ANSWERED.contains(watch.exitStatus()) && json.has("status");
  }

  Map<String, String> cells() {
    if (!complete()) {
      return failure();
    }
    Map<String, String> cells = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : json.properties()) {
      JsonNode value = entry.getValue();
      cells.put(entry.getKey(), value.isContainerNode() ? value.toString() : value.asText(""));
    }
    cells.remove("interrupted");
    return cells;
  }

  private Map<String, String> failure() {
    int status = watch.exitStatus();
    if (watch.end() == End.HUNG) {
      String waited = String.format(Locale.ROOT, "%.0f", watch.wallSeconds());
      return failure(Result.HUNG, "no answer after " + waited + " s");
    }
    if (watch.end() == End.OVER_MEMORY) {
      return failure(Result.OUT_OF_MEMORY, "used more than the plan's memory_mb");
    }
    if (NO_MEMORY.matcher(log).find() || NO_MEMORY.matcher(output).find()) {
      return failure(Result.OUT_OF_MEMORY, "ran out of memory");
    }
    if (BAD_INPUT_OR_SOLVER.contains(status)) {
      return failure(Result.REFUSED, lastWords());
    }
    if (status == SIGKILL) {
      return failure(Result.CRASHED, "killed by signal 9, as when the system lacks memory");
    }
    var signal = SIGNAL.matcher(output + log);
    String cause = signal.find() ? signal.group() : lastWords();
    return failure(Result.CRASHED, ("exit status " + status + ": " + cause).strip());
  }

  private static Map<String, String> failure(String status, String message) {
    return Map.of("status", status, "message", message);
  }

  private String lastWords() {
    List<String> lines = log.lines().filter(line -> !line.isBlank()).toList();
    String last = String.join(" ", lines.subList(Math.max(0, lines.size() - 2), lines.size()));
    return last.replaceFirst("^.*?nestbench: ", "");
  }

  /** A native library or a plug-in may have printed lines of its own before the answer. */
  private static JsonNode parse(String output) {
    try {
      return Storage.JSON.readTree(output.substring(output.lastIndexOf("\n{") + 1));
    } catch (JsonProcessingException noAnswer) {
      return MissingNode.getInstance();
    }
  }
}
