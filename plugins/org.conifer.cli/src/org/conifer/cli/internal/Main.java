package org.conifer.cli.internal;

import java.io.Console;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.conifer.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code conifer} command: picks a subcommand, and turns failures into messages. */
@Command(
    name = "conifer",
    description = "Finds the provably best operating point of a radial distribution feeder.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "FILE is .feeder, .m (MATPOWER), .dss (OpenDSS), .json (pandapower) or .xmi.",
      "Exit codes: 0 optimal or feasible, 1 infeasible, 2 bad input or usage,",
      "            3 undecided, 4 Conifer itself failed.",
      "Start with: conifer solve examples/maple.feeder"
    })
public final class Main {
  static final String VERSION = "0.1.0";

  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "check",
          "flow",
          "convert",
          "draw",
          "study",
          "bench",
          "format",
          "lsp",
          "workbench");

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

  private final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs one command and ends the process with its exit code. */
  public static void main(String[] args) {
    // Picocli would load Groovy's, SQL's and java.time's classes, which no option needs.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Optional<Console> console = screen();
    Charset charset = console.map(Console::charset).orElse(StandardCharsets.UTF_8);
    StandardOutput out = new StandardOutput();
    Terminal terminal = new Terminal(System.in, out, System.err, charset, console.isPresent());
    int code = run(terminal, args);
    Optional<String> failure = out.failure();
    failure.ifPresent(cause -> terminal.note("the results could not be written: " + cause));
    System.exit(failure.isPresent() ? ExitCode.FAULT : code);
  }

  /** The console, if it is a terminal. From Java 22 on there may be one for a pipe too. */
  private static Optional<Console> screen() {
    return Optional.ofNullable(System.console()).filter(Main::isTerminal);
  }

  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  static int run(Terminal terminal, String... args) {
    Main main = new Main(terminal);
    try {
      return main.execute(args);
    } catch (OutOfMemoryError e) {
      terminal.note("out of memory; allow more, as with CONIFER_JAVA_OPTS=-Xmx8g");
      return ExitCode.FAULT;
    } catch (RuntimeException | Error e) {
      return main.fault(e);
    } finally {
      terminal.out().flush();
    }
  }

  Terminal terminal() {
    return terminal;
  }

  private int execute(String[] args) {
    CommandLine line = new CommandLine(this);
    line.getCommandSpec().version("conifer " + VERSION);
    // Reading a command's annotations takes time, so only the one that runs is read.
    boolean known = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : known ? List.of(args[0]) : COMMANDS) {
      line.addSubcommand(name, command(name));
    }
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Double.class, Numbers::parse)
        .registerConverter(double.class, Numbers::parse)
        .setParameterExceptionHandler((e, all) -> badUsage(e))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e));
    if (!terminal.isInteractive()) {
      line.setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }
    if (args.length == 0) {
      line.usage(terminal.err());
      return ExitCode.BAD_INPUT;
    }
    return line.execute(args);
  }

  private static Object command(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "check" -> new CheckCommand();
      case "flow" -> new FlowCommand();
      case "convert" -> new ConvertCommand();
      case "draw" -> new DrawCommand();
      case "study" -> new StudyCommand();
      case "bench" -> new BenchCommand();
      case "format" -> new FormatCommand();
      case "lsp" -> new LspCommand();
      default -> new WorkbenchCommand();
    };
  }

  private int badUsage(ParameterException e) {
    terminal.note(String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, terminal.err());
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    terminal.err().println("See '" + command + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  private int failed(Exception e) {
    if (e instanceof InputException input) {
      terminal.report(input.diagnostic());
      return ExitCode.BAD_INPUT;
    }
    return e instanceof Refusal ? ExitCode.BAD_INPUT : fault(e);
  }

  private int fault(Throwable e) {
    terminal.note("internal error: " + e);
    if (System.getenv("CONIFER_TRACE") == null) {
      terminal.note("please report it with your file; CONIFER_TRACE=1 shows where it happened");
    } else {
      e.printStackTrace(terminal.err());
    }
    return ExitCode.FAULT;
  }
}
