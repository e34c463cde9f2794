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
import org.nestbench.core.Instance;
import org.nestbench.core.io.FormatWriter;
import org.osgi.service.component.annotations.Component;

/** Writes a layout as one page to print, which has no script and needs no other file. */
@Component
public final class JobReportWriter implements FormatWriter {
  @Override
  public String id() {
    return "job-report";
  }

  @Override
  public String title() {
    return "Job report to print";
  }

  @Override
  public List<String> extensions() {
    return List.of("html");
  }

  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public void write(Document document, OutputStream out, Consumer<String> warnings)
      throws IOException, InputException {
    if (document.solution().isEmpty()) {
      throw new InputException("a job report describes a layout, and there is none; solve first");
    }
    Instance job = document.instance();
    new JobReport(job, document.solution().get(), Scene.kindsOf(job, warnings)).writeTo(out);
  }
}
