package org.nestbench.ui.solve;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ILog;
import org.nestbench.core.service.Parameter;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.wording.Spelling;
import org.nestbench.ui.shared.Disk;
import org.nestbench.ui.shared.Services;

/** Settings as the dialogs label them. */
public final class FormSpelling implements Spelling {
  /** What the workbench asks for without a parameter. */
  private static final Map<String, String> OWN_TITLES =
      Map.of("instances", "Look for Instances Elsewhere", "out", "results");

  /** A reader may name a setting for each curve of a drawing. */
  private final Map<String, Parameter> known = new ConcurrentHashMap<>();

  @Override
  public String of(String id) {
    String own = OWN_TITLES.get(id);
    return quoted(own != null ? own : parameter(id).map(Parameter::title).orElse(id));
  }

  @Override
  public String of(String id, String value) {
    if (id.equals("method") || id.equals("solver")) {
      return "the " + id + " " + value;
    }
    String title =
        parameter(id).stream()
            .flatMap(parameter -> parameter.choices().stream())
            .filter(choice -> choice.id().equals(value))
            .map(Parameter.Choice::title)
            .findFirst()
            .orElse(value);
    return of(id) + " set to " + quoted(title);
  }

  private Optional<Parameter> parameter(String id) {
    if (!known.containsKey(id)) {
      LimitsForm.PARAMETERS.forEach(this::learn);
      Disk.documents().parameters().forEach(this::learn);
    }
    if (!known.containsKey(id)) {
      Services.catalog().methods().forEach(this::learnFrom);
    }
    return Optional.ofNullable(known.get(id));
  }

  private void learnFrom(SolveMethod method) {
    try {
      method.parameters().forEach(this::learn);
    } catch (RuntimeException | LinkageError e) {
      // A broken plug-in must not cost the user a message about something else.
      ILog.get().warn("A method cannot describe itself", e);
    }
  }

  private void learn(Parameter parameter) {
    known.putIfAbsent(parameter.id(), parameter);
  }

  private static String quoted(String title) {
    return '"' + title + '"';
  }
}
