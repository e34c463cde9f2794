package org.nestbench.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.spi.ToolProvider;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.nestbench.bench.Product;
import org.nestbench.core.service.Catalog;
import org.nestbench.core.wording.Setting;
import org.nestbench.plugins.Plugins;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Version;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;

/** The service through which the launcher runs a command. */
@Component(service = ToolProvider.class)
public final class CommandLineTool implements ToolProvider {
  private final BundleContext context;
  private final Catalog catalog;
  private final Plugins plugins;

  @Activate
  public CommandLineTool(
      BundleContext context, @Reference Catalog catalog, @Reference Plugins plugins) {
    this.context = context;
    this.catalog = catalog;
    this.plugins = plugins;
  }

  @Override
  public String name() {
    return "nestbench";
  }

  @Override
  @NonNullByDefault({})
  public int run(PrintWriter out, PrintWriter err, String... args) {
    Setting.spellWith(new OptionSpelling());
    Terminal terminal = new Terminal(out, err);
    Failures failures = new Failures(terminal, List.of(args).contains("--debug"));
    try {
      CommandLine commandLine = commandLine(terminal, args.length == 0 ? "" : args[0]);
      commandLine.setOut(out).setErr(err);
      commandLine.setParameterExceptionHandler((e, arguments) -> failures.reportUsage(e));
      commandLine.setExecutionExceptionHandler((e, command, parsed) -> failures.report(e));
      return commandLine.execute(args);
    } catch (RuntimeException | Error e) {
      return failures.report(e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** In the order of the help. Each is a picocli command, or its {@code CommandSpec}. */
  private Map<String, Supplier<Object>> commands(Terminal terminal) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("solve", () -> new SolveCommand(catalog, terminal).spec());
    commands.put("verify", () -> new VerifyCommand(catalog, terminal).spec());
    commands.put("info", () -> new InfoCommand(catalog, terminal).spec());
    commands.put("convert", () -> new ConvertCommand(catalog, terminal).spec());
    commands.put("model", () -> new ModelCommand(catalog, terminal).spec());
    commands.put("bench", () -> new BenchCommand(catalog, terminal));
    commands.put("report", () -> new ReportCommand(terminal));
    commands.put("split", () -> new SplitCommand(catalog, terminal).spec());
    commands.put("merge", () -> new MergeCommand(catalog, terminal));
    commands.put("plugins", () -> new PluginsCommand(plugins, terminal));
    commands.put("workbench", WorkbenchCommand::new);
    commands.put(Product.TASK_COMMAND, BenchTaskCommand::new);
    commands.put(
        Product.DESCRIBE_COMMAND, () -> new BenchDescribeCommand(context, catalog, terminal));
    return commands;
  }

  /**
   * Describing a command takes time, so the others are left out when it is plain which is meant.
   */
  private CommandLine commandLine(Terminal terminal, String firstArgument) {
    Version version = context.getBundle().getVersion();
    String release = version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    CommandLine root = new CommandLine(new RootCommand(terminal));
    root.getCommandSpec().version("Nestbench " + release);
    Map<String, Supplier<Object>> commands = commands(terminal);
    if (commands.containsKey(firstArgument)) {
      commands.keySet().retainAll(Set.of(firstArgument));
    }
    commands.forEach((name, command) -> root.addSubcommand(name, command.get()));
    return root.setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(26);
  }
}
