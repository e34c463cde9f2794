package org.nestbench.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The options that every command has, and the overview. */
@Command(
    name = "nestbench",
    synopsisSubcommandLabel = "COMMAND",
    description = "Nests irregular pieces in the shortest strip of a given width.",
    commandListHeading = "%nCommands:%n",
    footer = {
      "",
      "'nestbench COMMAND --help' describes a command.",
      "Exit status: 0 success; 1 no layout, or a failed verify; 2 bad input or usage; 3 a solver"
          + " that cannot be used; 4 required copies not placed."
    })
final class RootCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec @Nullable CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  boolean debug;

  RootCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Objects.requireNonNull(spec).commandLine().usage(terminal.err());
    return ExitStatus.BAD_INPUT;
  }
}
