package org.nestbench.io.svg;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.nestbench.core.Document;
import org.nestbench.core.Feature;
import org.nestbench.core.InputException;
import org.nestbench.core.io.FormatWriter;
import org.nestbench.core.io.text.Markup;
import org.osgi.service.component.annotations.Component;

/** Writes a layout as a picture at true size: the strip or all sheets, pieces and figures. */
@Component
public final class SvgPictureWriter implements FormatWriter {

  @Override
  public String id() {
    return "svg";
  }

  @Override
  public String title() {
    return "SVG picture";
  }

  @Override
  public List<String> extensions() {
    return List.of("svg");
  }

  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public void write(Document document, OutputStream out, Consumer<String> warnings)
      throws IOException, InputException {
    Scene scene = Scene.of(document, warnings);
    Captions captions = new Captions(document, scene);
    Painting painting = new Painting(scene, document.instance(), captions.pixel, "");
    Markup svg = scene.open(captions.page(), 1 / captions.pixel);
    svg.attributes("xmlns:xlink", painting.sharesKinds() ? "http://www.w3.org/1999/xlink" : "");
    svg.text("title", document.instance().name());
    captions.drawBackground(svg);
    painting.draw(svg, out);
    svg.close().drainTo(out);
  }
}
