package org.nestbench.io.csv;

import static org.nestbench.geometry.Decimals.exact;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.nestbench.core.Document;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.SheetLayout;
import org.nestbench.core.io.FormatWriter;
import org.nestbench.core.support.Reduction;
import org.nestbench.geometry.Box;
import org.osgi.service.component.annotations.Component;

/** Writes a row for each placed copy. */
@Component
public final class PlacementsWriter implements FormatWriter {
  private static final String HEADINGS =
      "item_id,name,x,y,rotation,mirror,min_x,min_y,max_x,max_y,units";

  @Override
  public String id() {
    return "csv";
  }

  @Override
  public String title() {
    return "CSV of placements";
  }

  @Override
  public List<String> extensions() {
    return List.of("csv");
  }

  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public void write(Document document, OutputStream out, Consumer<String> warnings)
      throws IOException, InputException {
    if (document.solution().isEmpty()) {
      throw new InputException(
          "CSV holds the placements of a layout, and there is none; solve first");
    }
    Instance instance = document.instance();
    Map<Integer, Piece> pieces = instance.piecesById();
    Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    // Excel needs the mark to recognise UTF-8; scripts are spared it where ASCII will do.
    if (pieces.values().stream().anyMatch(piece -> piece.name().chars().anyMatch(c -> c > 127))) {
      writer.write('\uFEFF');
    }
    writer.write(HEADINGS + (instance.hasSheets() ? ",sheet,container_id" : ""));
    writer.write(CSVFormat.DEFAULT.getRecordSeparator());
    Layout layout = document.solution().get().layout();
    for (Placement placement : layout.placements()) {
      CSVFormat.DEFAULT.printRecord(writer, cells(placement, pieces, instance.units()).toArray());
    }
    for (int i = 0; i < layout.sheets().size(); i++) {
      SheetLayout sheet = layout.sheets().get(i);
      for (Placement placement : sheet.placements()) {
        List<Object> cells = new ArrayList<>(cells(placement, pieces, instance.units()));
        cells.addAll(List.of(i + 1, sheet.sheetId()));
        CSVFormat.DEFAULT.printRecord(writer, cells.toArray());
      }
    }
    writer.flush();
    List<String> lost = new ArrayList<>(List.of("no outlines, strip, spacing or bound"));
    lost.addAll(Reduction.beyondPlacements(instance));
    warnings.accept("CSV holds the placements only: " + String.join(", nor ", lost));
  }

  private static List<Object> cells(Placement placement, Map<Integer, Piece> pieces, String units)
      throws InputException {
    Piece piece = pieces.get(placement.pieceId());
    if (piece == null) {
      throw new InputException(
          "the layout places piece " + placement.pieceId() + ", which the job lacks");
    }
    Box box = placement.apply(piece.shape().withoutHoles()).bounds();
    return List.of(
        piece.id(),
        asText(piece.name()),
        exact(placement.x()),
        exact(placement.y()),
        exact(placement.pose().rotation()),
        placement.pose().mirror(),
        exact(box.minX()),
        exact(box.minY()),
        exact(box.maxX()),
        exact(box.maxY()),
        asText(units));
  }

  /** Disarms a formula wherever a spreadsheet might start a cell, whatever its separator. */
  private static String asText(String text) {
    return text.replaceAll("\\p{Cc}", " ").replaceAll("(^|[;,])(?=[\\s\"]*+[-=+@＝＋－＠])", "$1'");
  }
}
