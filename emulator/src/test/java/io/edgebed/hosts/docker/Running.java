package io.edgebed.hosts.docker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.dockerjava.api.model.Container;
import io.edgebed.cli.Launcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A launcher that a test has started and will disturb. */
final class Running implements AutoCloseable {
  /** An experiment of four containers. */
  static final List<String> SMALLEST =
      List.of(
          "run first-run --hosts docker --only origin-only --set sites.areas=1 --set sites.edges_per_area=1 --set sites.clients=1"
              .concat(" --set catalogue.length=1s --set workload.viewings_per_second=5")
              .split(" "));

  final Process process;

  private final Path messages;
  private final Path temporary;

  /** Starts it, with temporary files in a folder of its own, and waits for its containers. */
  Running(Path folder, int containers, List<String> arguments) throws IOException {
    messages = Files.createTempFile(folder, "edgebed", ".txt");
    temporary = Files.createDirectories(folder.resolve("t"));
    // A shell's background jobs, such as a build may be, ignore SIGINT and hand that on.
    List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.addAll(Launcher.command(arguments.toArray(String[]::new)));
    process =
        builder(folder, command)
            .redirectErrorStream(true)
            .redirectOutput(messages.toFile())
            .start();
    DockerEngine.await(TestEngine.PATIENCE, () -> !process.isAlive() || running() == containers);
    assertEquals(containers, running(), said());
  }

  static ProcessBuilder builder(Path folder, List<String> command) {
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("EDGEBED_JAVA_OPTIONS", "-Djava.io.tmpdir=" + folder.resolve("t"));
    return builder;
  }

  List<Container> containers() {
    return TestEngine.containersOf(process);
  }

  long running() {
    return containers().stream()
        .filter(container -> container.getState().equals("running"))
        .count();
  }

  String containerOf(String host, String kind) {
    return containers().stream()
        .filter(
            container ->
                container.getLabels().get(Labels.HOST).equals(host)
                    && container.getLabels().get(Labels.KIND).equals(kind))
        .findFirst()
        .orElseThrow()
        .getId();
  }

  List<Path> privateFolders() {
    try (Stream<Path> files = Files.list(temporary)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("edgebed-docker-"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean leftNothing() {
    return containers().isEmpty() && privateFolders().isEmpty();
  }

  int awaitEnd() throws InterruptedException, IOException {
    assertTrue(process.waitFor(TestEngine.PATIENCE.toSeconds(), TimeUnit.SECONDS), said());
    return process.exitValue();
  }

  String said() throws IOException {
    return Files.readString(messages);
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
    containers()
        .forEach(
            container ->
                TestEngine.client().removeContainerCmd(container.getId()).withForce(true).exec());
  }
}
