package org.nestbench.io.json;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.io.FormatWriter;
import org.nestbench.core.io.text.TextFile;
import org.nestbench.core.wording.Setting;
import org.osgi.service.component.annotations.Component;

/** Writes the native format, which holds everything. Keys at their default are left out. */
@Component
public final class JsonWriter implements FormatWriter {
  private static final int READABLE_PLACEMENTS = 200_000;

  @Override
  public String id() {
    return "json";
  }

  @Override
  public String title() {
    return "Nestbench and jagua-rs JSON";
  }

  @Override
  public List<String> extensions() {
    return List.of("json");
  }

  @Override
  public void write(Document document, OutputStream out, Consumer<String> warnings)
      throws IOException, InputException {
    Instance instance = document.instance();
    Json.Members root =
        new Json.Members()
            .put("nestbench_format", JsonReader.FORMAT_VERSION)
            .put("name", instance.name());
    if (!instance.units().isEmpty()) {
      root.put("units", instance.units());
    }
    if (instance.width() != 0) {
      root.put("strip_height", instance.width());
    } else {
      warnings.accept(
          "has no strip width yet; give " + Setting.named("width") + " now or when you solve it");
    }
    if (instance.spacing() != 0) {
      root.put("spacing", instance.spacing());
    }
    if (instance.margin() != 0) {
      root.put("margin", instance.margin());
    }
    if (!instance.useHoles()) {
      root.put("use_holes", Json.FALSE);
    }
    List<Json> items = new ArrayList<>();
    for (Piece piece : instance.pieces()) {
      items.add(item(piece));
    }
    UnknownKeys.restore(root, instance.extras()).put("items", new Json.Array(items));
    if (document.solution().isPresent()) {
      root.put("solution", SolutionJson.write(document.solution().get(), instance));
    }
    byte[] bytes = JsonPrinting.file(root).getBytes(StandardCharsets.UTF_8);
    if (bytes.length >> 20 >= TextFile.MAX_MEGABYTES
        || (document.solution().isPresent() && instance.copies() > READABLE_PLACEMENTS)) {
      warnings.accept("may be past the limits for reading it back; split the job");
    }
    out.write(bytes);
  }

  private static Json item(Piece piece) throws IOException, InputException {
    Json.Members item = new Json.Members().put("id", piece.id());
    if (!piece.name().isEmpty()) {
      item.put("name", piece.name());
    }
    item.put("demand", piece.demand());
    if (!piece.rotations().any()) {
      List<Json> angles = piece.rotations().angles().stream().map(Json::number).toList();
      item.put("allowed_orientations", new Json.Array(angles));
    }
    if (piece.allowMirror()) {
      item.put("allow_mirror", Json.TRUE);
    }
    return UnknownKeys.restore(item.put("shape", ShapeJson.write(piece)), piece.extras());
  }
}
