package org.nestbench.ui.tests;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nestbench.core.Feature;
import org.nestbench.core.Layout;
import org.nestbench.core.service.Parameter;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolveContext;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.wording.Setting;
import org.nestbench.ui.shared.Services;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** A plug-in's method that offers a poor layout and then does what the test says. */
final class ScriptedMethod implements SolveMethod, AutoCloseable {
  static final String ID = "scripted";

  private final Runnable beforeLayout;
  private final Layout layout;
  private final Runnable afterLayout;
  private final ServiceRegistration<SolveMethod> registration;

  ScriptedMethod(Runnable afterLayout) {
    this(Jobs.SIDE_BY_SIDE, afterLayout);
  }

  ScriptedMethod(Layout layout, Runnable afterLayout) {
    this(() -> {}, layout, afterLayout);
  }

  ScriptedMethod(Runnable beforeLayout, Layout layout, Runnable afterLayout) {
    this.beforeLayout = beforeLayout;
    this.layout = layout;
    this.afterLayout = afterLayout;
    registration =
        FrameworkUtil.getBundle(Services.class)
            .getBundleContext()
            .registerService(SolveMethod.class, this, null);
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String title() {
    return "Scripted";
  }

  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public List<Parameter> parameters() {
    List<Parameter.Choice> engines =
        List.of(
            Parameter.Choice.of("free", "Free"),
            new Parameter.Choice(
                "paid",
                "Paid",
                () -> Optional.of("no licence was found; use " + Setting.named("solver", "free"))));
    return List.of(
        new Parameter("engine", "Engine", "Which to use.", Parameter.Kind.CHOICE, "", engines));
  }

  @Override
  public void solve(Problem problem, SolveOptions options, SolveContext context) {
    context.log("engine=" + options.valueOf(parameters().get(0)) + " limit=" + options.timeLimit());
    beforeLayout.run();
    context.offer(layout);
    afterLayout.run();
  }

  @Override
  public void close() {
    registration.unregister();
  }
}
