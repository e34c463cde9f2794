package org.nestbench.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.nestbench.core.InputException;
import org.nestbench.core.service.Parameter;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolverUnavailableException;
import org.nestbench.core.support.Certificates;
import org.nestbench.core.support.Checkpoints;
import picocli.CommandLine.Model.CommandSpec;

/** The methods on offer and their parameters, as help and options of a command. */
final class MethodOptions {
  private final Terminal terminal;
  private final ParameterOptions options = new ParameterOptions();

  MethodOptions(Terminal terminal) {
    this.terminal = terminal;
  }

  void addTo(CommandSpec command, List<SolveMethod> methods) {
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    Map<String, List<String>> takers = new HashMap<>();
    Inputs.addFooter(command, "", "Methods:");
    for (SolveMethod method : methods) {
      try {
        String line = String.format(Locale.ROOT, "  %-18s %s", method.id(), method.title());
        Inputs.addFooter(command, ParameterOptions.literal(line));
        for (Parameter parameter : method.parameters()) {
          parameters.merge(parameter.id(), parameter, MethodOptions::withChoicesOfBoth);
          takers.computeIfAbsent(parameter.id(), id -> new ArrayList<>()).add(method.id());
        }
      } catch (RuntimeException | LinkageError e) {
        terminal.warn("the method " + method.id() + " cannot describe itself: " + e);
      }
    }
    options.addTo(
        command,
        "Settings of the methods",
        parameters.values(),
        parameter -> " [" + String.join(", ", takers.get(parameter.id())) + "]");
  }

  /** The checked values for this method; warns of those that it has no use for. */
  Map<String, String> valuesFor(SolveMethod method)
      throws InputException, SolverUnavailableException {
    Map<String, String> given = options.given();
    Map<String, String> values = new HashMap<>();
    for (Parameter parameter : method.parameters()) {
      if (given.containsKey(parameter.id())) {
        String value = given.remove(parameter.id());
        requireGurobiIfNamed(parameter, value);
        parameter.check(value);
        values.put(parameter.id(), value);
      }
    }
    if (given.containsKey(Certificates.FILE.id())) {
      throw new InputException(
          "the method " + method.id() + " writes no certificate; use --method exact or auto");
    }
    if (given.containsKey(Checkpoints.FILE.id())) {
      throw new InputException(
          "the method " + method.id() + " keeps no checkpoint; use --method exact or auto");
    }
    for (String id : given.keySet()) {
      terminal.warn("--" + id + " has no effect on the method " + method.id());
    }
    return values;
  }

  /** The archives come without Gurobi, where naming it is no mistake of usage. */
  private static void requireGurobiIfNamed(Parameter parameter, String value)
      throws SolverUnavailableException {
    if (parameter.id().equals("solver")
        && value.equals("gurobi")
        && parameter.choices().stream().noneMatch(choice -> choice.id().equals(value))) {
      throw new SolverUnavailableException(
          "Gurobi is not installed: run 'nestbench plugins add-gurobi PATH/gurobi.jar',"
              + " or use --solver scip");
    }
  }

  private static Parameter withChoicesOfBoth(Parameter first, Parameter second) {
    Map<String, Parameter.Choice> choices = new LinkedHashMap<>();
    first.choices().forEach(choice -> choices.put(choice.id(), choice));
    second.choices().forEach(choice -> choices.putIfAbsent(choice.id(), choice));
    // Where methods differ in their defaults, help must not give one method's for all.
    String preset = first.defaultValue().equals(second.defaultValue()) ? first.defaultValue() : "";
    return new Parameter(
        first.id(),
        first.title(),
        first.description(),
        first.kind(),
        preset,
        List.copyOf(choices.values()));
  }
}
