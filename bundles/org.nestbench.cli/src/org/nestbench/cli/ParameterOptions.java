package org.nestbench.cli;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.nestbench.core.service.Parameter;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The parameters that services declare, as options of a command. */
final class ParameterOptions {
  /** The one option that may be repeated; its parameter takes an entry to a line. */
  private static final String SHEET = "sheet";

  private final Map<String, OptionSpec> options = new LinkedHashMap<>();

  /**
   * Adds a section to the command. An id that is already an option is passed over.
   *
   * @param remarkOf more help for a parameter, such as who takes it
   */
  void addTo(
      CommandSpec command,
      String heading,
      Collection<Parameter> parameters,
      Function<Parameter, String> remarkOf) {
    ArgGroupSpec.Builder section =
        ArgGroupSpec.builder().heading("%n" + heading + ":%n").validate(false).exclusive(false);
    for (Parameter parameter : parameters) {
      String name = "--" + parameter.id();
      boolean free =
          !command.optionsMap().containsKey(name) && !Set.of("--help", "--debug").contains(name);
      if (free && !options.containsKey(parameter.id())) {
        OptionSpec option = optionFor(parameter, remarkOf.apply(parameter));
        options.put(parameter.id(), option);
        section.addArg(option);
      }
    }
    if (!options.isEmpty()) {
      command.addArgGroup(section.build());
    }
  }

  /** The values on the command line, by parameter id. */
  Map<String, String> given() {
    Map<String, String> values = new LinkedHashMap<>();
    options.forEach(
        (id, option) -> {
          if (!option.originalStringValues().isEmpty()) {
            Object value = option.getValue();
            values.put(
                id,
                value instanceof String[] lines ? String.join("\n", lines) : String.valueOf(value));
          }
        });
    return values;
  }

  /** Text that picocli shows as it is. */
  static String literal(String text) {
    return text.replace("%", "%%");
  }

  private static OptionSpec optionFor(Parameter parameter, String remark) {
    OptionSpec.Builder option = OptionSpec.builder("--" + parameter.id());
    option.description(literal(helpFor(parameter) + remark));
    if (parameter.kind() == Parameter.Kind.FLAG) {
      return option
          .type(Boolean.class)
          .arity("0..1")
          .fallbackValue("true")
          .paramLabel("BOOL")
          .build();
    }
    if (parameter.id().equals(SHEET)) {
      String help = helpFor(parameter) + " Repeat it for several kinds.";
      return option
          .description(literal(help))
          .type(String[].class)
          .arity("1")
          .paramLabel("SHEET")
          .build();
    }
    return option.type(String.class).paramLabel(labelFor(parameter.kind())).build();
  }

  private static String helpFor(Parameter parameter) {
    StringBuilder help = new StringBuilder(parameter.description());
    if (!parameter.choices().isEmpty()) {
      List<String> ids = parameter.choices().stream().map(Parameter.Choice::id).toList();
      help.append(" Choices: ").append(String.join(", ", ids)).append('.');
    }
    String preset = parameter.defaultValue();
    if (parameter.kind() == Parameter.Kind.FLAG) {
      help.append(preset.equals("true") ? " On, unless --" + parameter.id() + "=false." : "");
    } else if (!preset.isEmpty()) {
      help.append(" Default: ").append(preset).append('.');
    }
    return help.toString();
  }

  private static String labelFor(Parameter.Kind kind) {
    return switch (kind) {
      case INTEGER -> "N";
      case NUMBER -> "X";
      case CHOICE -> "ID";
      case CHOICES -> "A,B";
      case FLAG, TEXT -> "TEXT";
    };
  }
}
