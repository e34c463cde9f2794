package org.nestbench.ui.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.nestbench.core.service.Parameter;
import org.nestbench.ui.shared.UiThread;

/** A list to pick one value from. Choices that cannot be used here say so, with the reason. */
final class ChoiceField implements Field {
  private final List<Parameter.Choice> choices = new ArrayList<>();
  private final Map<String, String> obstacles = new LinkedHashMap<>();
  private final Combo combo;
  private final Label reasons;
  private final Runnable changed;

  ChoiceField(Composite parent, Parameter parameter, String value, Runnable changed) {
    this.changed = changed;
    if (parameter.choices().stream()
        .noneMatch(choice -> choice.id().equals(parameter.defaultValue()))) {
      choices.add(Parameter.Choice.of(parameter.defaultValue(), "Automatic"));
    }
    choices.addAll(parameter.choices());
    combo = new Combo(parent, SWT.READ_ONLY);
    choices.forEach(choice -> combo.add(choice.title()));
    List<String> ids = choices.stream().map(Parameter.Choice::id).toList();
    combo.select(ids.indexOf(ids.contains(value) ? value : parameter.defaultValue()));
    combo.addListener(SWT.Selection, event -> changed.run());
    Forms.describe(combo, parameter);
    reasons = Forms.note(parent, "");
    GridDataFactory.createFrom((GridData) reasons.getLayoutData()).exclude(true).applyTo(reasons);
    Job.createSystem("Checking " + parameter.title(), (ICoreRunnable) monitor -> findObstacles())
        .schedule();
  }

  @Override
  public String value() {
    return choices.get(combo.getSelectionIndex()).id();
  }

  @Override
  public Optional<String> obstacle() {
    return Optional.ofNullable(obstacles.get(value()));
  }

  /** Asking may load an engine, so it is done off the UI thread. */
  private void findObstacles() {
    for (Parameter.Choice choice : choices) {
      Optional<String> obstacle;
      try {
        obstacle = choice.obstacle().get();
      } catch (RuntimeException | LinkageError e) {
        obstacle = Optional.of(e.toString());
      }
      obstacle.ifPresent(reason -> UiThread.run(() -> mark(choice, reason)));
    }
  }

  private void mark(Parameter.Choice choice, String reason) {
    if (combo.isDisposed()) {
      return;
    }
    obstacles.put(
        choice.id(),
        reason.startsWith(choice.title()) ? reason : choice.title() + " is unavailable: " + reason);
    int selected = combo.getSelectionIndex();
    combo.setItem(choices.indexOf(choice), choice.title() + " (unavailable)");
    combo.select(selected);
    reasons.setText(LegacyActionTools.escapeMnemonics(String.join("\n", obstacles.values())));
    ((GridData) reasons.getLayoutData()).exclude = false;
    reasons.requestLayout();
    changed.run();
  }
}
