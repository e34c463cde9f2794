package org.nestbench.ui.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.nestbench.core.SheetFigures;

/** A run's summary and samples as JSON. */
public final class RunJson {
  /** Format 2 is for runs on sheets, whose samples a reader of format 1 would take for lengths. */
  private static final int NEWEST_FORMAT = 2;

  private static final ObjectMapper MAPPER = new ObjectMapper();

  /** What one file holds. */
  public record Stored(RunSummary summary, List<Sample> samples) {}

  private RunJson() {}

  /** The text of a run.json. */
  public static String write(Stored stored) {
    RunSummary run = stored.summary();
    ObjectNode json = MAPPER.createObjectNode();
    Optional<SheetFigures> onSheets = run.figures().onSheets();
    json.put("nestbench_run_format", onSheets.isPresent() ? 2 : 1)
        .put("instance", run.instance())
        .put("source", run.source())
        .put("method", run.method())
        .put("solver", run.solver())
        .put("settings", run.settings())
        .put("started", run.started().toString())
        .put("pieces", run.pieces())
        .put("status", run.status())
        .put("note", run.note())
        .put("length", known(run.figures().length()))
        .put("lower_bound", known(run.figures().bound()))
        .put("density", known(run.figures().density()))
        .put("nodes", run.figures().nodes())
        .put("seconds", run.figures().seconds());
    onSheets.ifPresent(
        figures ->
            json.put("sheets", run.figures().sheets())
                .put("cost", known(figures.cost()))
                .put("cost_bound", known(figures.costBound()))
                .put("material", known(figures.material()))
                .put("material_bound", known(figures.materialBound()))
                .put("unplaced", figures.unplaced())
                .put("extra", figures.extra()));
    ArrayNode samples = json.putArray("samples");
    for (Sample sample : stored.samples()) {
      samples
          .addArray()
          .add(sample.seconds())
          .add(known(sample.length()))
          .add(known(sample.bound()));
    }
    return json.toString();
  }

  /** Reads a run.json; a run that it calls running was cut off by a crash. */
  public static Stored read(String text) throws IOException {
    JsonNode json = MAPPER.readTree(text);
    int format = json.path("nestbench_run_format").asInt();
    if (format < 1 || format > NEWEST_FORMAT) {
      throw new IOException("it is not of run format 1 to " + NEWEST_FORMAT);
    }
    List<Sample> samples = new ArrayList<>();
    for (JsonNode sample : json.path("samples")) {
      samples.add(
          new Sample(number(sample.path(0)), number(sample.path(1)), number(sample.path(2))));
    }
    String status = json.path("status").asText();
    try {
      return new Stored(
          new RunSummary(
              json.path("instance").asText(),
              json.path("source").asText(),
              json.path("method").asText(),
              json.path("solver").asText(),
              json.path("settings").asText(),
              Instant.parse(json.path("started").asText()),
              json.path("pieces").asLong(),
              status.equals(RunSummary.RUNNING) ? RunSummary.INTERRUPTED : status,
              json.path("note").asText(),
              new RunSummary.Figures(
                  number(json.path("length")),
                  number(json.path("lower_bound")),
                  number(json.path("density")),
                  json.path("nodes").asLong(),
                  number(json.path("seconds")),
                  json.path("sheets").asInt(),
                  sheetFigures(json))),
          samples);
    } catch (DateTimeParseException e) {
      throw new IOException("its start time is damaged", e);
    }
  }

  private static Optional<SheetFigures> sheetFigures(JsonNode json) {
    return json.has("cost")
        ? Optional.of(
            new SheetFigures(
                number(json.path("cost")),
                number(json.path("cost_bound")),
                number(json.path("material")),
                number(json.path("material_bound")),
                json.path("unplaced").asLong(),
                json.path("extra").asLong()))
        : Optional.empty();
  }

  private static @Nullable Double known(double value) {
    return Double.isFinite(value) ? Double.valueOf(value) : null;
  }

  private static double number(JsonNode node) {
    return node.isNumber() ? node.asDouble() : Double.NaN;
  }
}
