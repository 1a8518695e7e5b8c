package io.edgebed.cli;

import io.edgebed.Installation;
import io.edgebed.RunFailedException;
import io.edgebed.input.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: dispatches to a subcommand and turns its failures into exit statuses. */
@Command(
    name = "edgebed",
    description = "A network emulator and CDN testbed.",
    mixinStandardHelpOptions = true,
    versionProvider = Edgebed.Version.class,
    scope = ScopeType.INHERIT)
public final class Edgebed {
  private static final List<Class<?>> COMMANDS =
      List.of(
          InitCommand.class,
          CheckCommand.class,
          RunCommand.class,
          VisitCommand.class,
          CompareCommand.class,
          ReportCommand.class,
          PlaceCommand.class,
          NetCommand.class,
          OnCommand.class,
          DoctorCommand.class,
          CleanCommand.class,
          NodeImageCommand.class,
          MininetPlanCommand.class,
          TopoCommand.class,
          ListCommand.class,
          SchemaCommand.class,
          CompletionCommand.class);

  private Edgebed() {}

  public static void main(String[] arguments) {
    // Output is for scripts too, and libraries would format and fold case by the user's locale.
    Locale.setDefault(Locale.ROOT);
    String first = arguments.length == 0 ? "" : arguments[0];
    if (first.equals(NetCommand.NAME)) {
      NetCommand.getAhead();
    }
    System.exit(
        commandLine(neededFor(first))
            .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
            .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8))
            .execute(arguments));
  }

  /** The whole command, for callers that redirect its output. */
  public static CommandLine commandLine() {
    return commandLine(COMMANDS);
  }

  /** Picocli takes a third of a second to study all commands, and most calls need only one. */
  private static List<Class<?>> neededFor(String word) {
    return COMMANDS.stream()
        .filter(command -> command != CompletionCommand.class)
        .filter(command -> command.getAnnotation(Command.class).name().equals(word))
        .findFirst()
        .<List<Class<?>>>map(List::of)
        .orElse(COMMANDS);
  }

  private static CommandLine commandLine(List<Class<?>> commands) {
    var whole = new CommandLine(new Edgebed());
    // Given the bare class, picocli would leave out its model transformer.
    commands.forEach(command -> whole.addSubcommand(new CommandLine(command)));
    return whole
        .setExpandAtFiles(false)
        .setExecutionStrategy(Edgebed::execute)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((mistake, arguments) -> explainUsage(mistake))
        .setExecutionExceptionHandler(Edgebed::explainFailure);
  }

  private static int execute(ParseResult parsed) {
    try {
      Plugins.check(Installation.plugins());
    } catch (BadInputException e) {
      return explainFailure(e, parsed.commandSpec().commandLine(), parsed);
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static int explainUsage(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("edgebed: " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  private static int explainFailure(Exception failure, CommandLine command, ParseResult parsed) {
    PrintWriter err = command.getErr();
    if (failure instanceof BadInputException) {
      err.println("edgebed: " + failure.getMessage());
      return ExitStatus.BAD_INPUT;
    }
    if (failure instanceof RunFailedException
        || failure instanceof IOException
        || failure instanceof UncheckedIOException) {
      err.println("edgebed: " + failure.getMessage());
    } else {
      err.println("edgebed: internal error; please report it with the lines below.");
      failure.printStackTrace(err);
    }
    return ExitStatus.FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"edgebed " + Installation.version()};
    }
  }
}
