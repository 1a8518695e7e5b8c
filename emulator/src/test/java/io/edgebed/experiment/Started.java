package io.edgebed.experiment;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A command in the background, which a test watches and signals. */
final class Started implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  final Process process;
  private final Path log;

  Started(List<String> command, Path log) throws IOException {
    this.log = log;
    // A shell that runs the tests in the background makes them ignore Ctrl-C.
    List<String> words = new ArrayList<>(List.of("env", "--default-signal=INT"));
    words.addAll(command);
    process =
        new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  String output() throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
  }

  void awaitOutput(String text) throws Exception {
    long end = System.nanoTime() + PATIENCE.toNanos();
    for (boolean alive = true; !output().contains(text); Thread.sleep(10)) {
      assertTrue(alive && System.nanoTime() < end, "no '" + text + "' in:\n" + output());
      alive = process.isAlive();
    }
  }

  /** Sends a signal such as INT, and gives the exit status. */
  int signal(String name) throws Exception {
    new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor();
    return awaitEnd();
  }

  int awaitEnd() throws Exception {
    assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), output());
    return process.exitValue();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
