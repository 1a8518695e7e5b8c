package io.edgebed.cli;

import io.edgebed.Installation;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the {@code edgebed} command for tests. */
public final class Launcher {
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private Launcher() {}

  /** What a finished command left. */
  public record Outcome(int status, String out, String err) {}

  /** Runs a command that sends no packets inside this JVM. */
  public static Outcome inProcess(String... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Edgebed.commandLine()
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(arguments);
    return new Outcome(status, out.toString(), err.toString());
  }

  /** The words that start the launcher script with these arguments. */
  public static List<String> command(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Installation.home().resolve("edgebed").toString());
    command.addAll(List.of(arguments));
    return command;
  }

  /** Runs the launcher script, as a user does. */
  public static Outcome run(String... arguments) throws IOException, InterruptedException {
    return run(new ProcessBuilder(command(arguments)));
  }

  /** Runs any process to its end, with no input. */
  public static Outcome run(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("edgebed", ".out");
    Path err = Files.createTempFile("edgebed", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        throw new AssertionError(builder.command() + " hangs:\n" + Files.readString(err));
      }
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
