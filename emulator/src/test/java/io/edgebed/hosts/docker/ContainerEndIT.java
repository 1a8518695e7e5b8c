package io.edgebed.hosts.docker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.dockerjava.api.model.Capability;
import com.github.dockerjava.api.model.HostConfig;
import io.edgebed.cli.ExitStatus;
import io.edgebed.cli.Launcher;
import io.edgebed.network.Emulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testcontainers.containers.GenericContainer;

/** However a run ends, its containers go, and nobody else's do. */
class ContainerEndIT {
  @TempDir Path folder;

  @BeforeAll
  static void needsAnEngine() {
    TestEngine.require();
  }

  private Running experiment(String... more) throws IOException {
    List<String> arguments = new ArrayList<>(Running.SMALLEST);
    arguments.addAll(List.of("--set", "workload.duration=150s"));
    arguments.addAll(List.of(more));
    return new Running(folder, 4, arguments);
  }

  private Running network() throws Exception {
    Emulation.require();
    // The command ends with the pipe that this test holds.
    return new Running(
        folder,
        2,
        List.of(
            "net",
            "europe",
            "--host",
            "web=ams",
            "--image",
            "web=" + TestEngine.nginx(),
            "--",
            "cat"));
  }

  private String clean(String... arguments) throws Exception {
    List<String> command = Launcher.command("clean");
    command.addAll(List.of(arguments));
    Launcher.Outcome outcome = Launcher.run(Running.builder(folder, command));
    assertEquals(0, outcome.status(), outcome.err());
    return outcome.out();
  }

  @Test
  void containersAreConfinedAndLimitedAndGoOnCtrlC() throws Exception {
    try (Running run =
        experiment("--set", "hosts.edge.cpus=0.5", "--set", "hosts.edge.memory=128MB")) {
      HostConfig edge =
          TestEngine.client()
              .inspectContainerCmd(run.containerOf("edge-1", Labels.NODE))
              .exec()
              .getHostConfig();
      assertFalse(edge.getPrivileged());
      assertEquals("none", edge.getNetworkMode());
      assertEquals(List.of(Capability.ALL), List.of(edge.getCapDrop()));
      assertEquals(
          List.of(Capability.NET_ADMIN, Capability.NET_BIND_SERVICE), List.of(edge.getCapAdd()));
      assertEquals(500_000_000, edge.getNanoCPUs());
      assertEquals(128_000_000, edge.getMemory());
      assertEquals(
          0,
          TestEngine.client()
              .inspectContainerCmd(run.containerOf("origin", Labels.NODE))
              .exec()
              .getHostConfig()
              .getMemory());
      assertEquals(
          "rwx------",
          PosixFilePermissions.toString(
              Files.getPosixFilePermissions(run.privateFolders().get(0))));

      Launcher.run(new ProcessBuilder("sh", "-c", "kill -INT " + run.process.pid()));

      assertEquals(130, run.awaitEnd(), run.said());
      assertTrue(run.leftNothing(), run.said());
    }
  }

  @Test
  void aNodeThatDiesFailsTheRunByName() throws Exception {
    try (Running run = experiment()) {
      TestEngine.client().killContainerCmd(run.containerOf("edge-1", Labels.NODE)).exec();

      assertEquals(ExitStatus.FAILED, run.awaitEnd(), run.said());
      assertTrue(
          run.said().contains("the container of edge-1 was killed by signal 9."), run.said());
      assertTrue(run.leftNothing(), run.said());
    }
  }

  @Test
  void anImageThatDiesIsReportedWithItsLastLines() throws Exception {
    List<String> command = Launcher.command(Running.SMALLEST.toArray(String[]::new));
    command.addAll(
        List.of(
            "--set",
            "hosts.origin.image=" + TestEngine.nginx(),
            "--set",
            "hosts.origin.command=[cat, /etc/group, /absent]"));

    Launcher.Outcome outcome = Launcher.run(new ProcessBuilder(command).directory(folder.toFile()));

    assertEquals(ExitStatus.FAILED, outcome.status());
    for (String part :
        List.of(
            "on origin ended with status 1. Its last lines:",
            "\n  nogroup:x:65534:",
            "\n  cat: /absent: No such file")) {
      assertTrue(outcome.err().contains(part), outcome.err());
    }
  }

  @Test
  void cleanRemovesOnlyDeadRunsAndTheSentryRemovesAKilledOne() throws Exception {
    try (var bystander =
            new GenericContainer<>(TestEngine.nginx())
                .withCommand("sleep", "600")
                .withNetworkMode("none")
                .withLabels(
                    Map.of(Labels.RUN, "copied", Labels.OWNER, "1 another-boot pid:[1] 1 1"));
        Running alive = network();
        Running dead = network()) {
      bystander.start();
      List<ProcessHandle> sentries =
          dead.process
              .children()
              .filter(child -> child.info().commandLine().orElse("").contains("edgebed-sentry"))
              .toList();
      assertEquals(1, sentries.size());
      sentries.get(0).destroyForcibly();
      dead.process.destroyForcibly().waitFor();

      assertEquals(
          2,
          clean("--dry-run")
              .lines()
              .filter(line -> line.matches("Would remove the container edgebed-\\w+-web-.*"))
              .count());
      assertEquals(2, dead.containers().size());
      clean();
      assertEquals(List.of(), dead.containers());
      assertEquals(1, alive.privateFolders().size());
      assertEquals(2, alive.running());

      alive.process.destroyForcibly().waitFor();
      assertTrue(DockerEngine.await(TestEngine.PATIENCE, alive::leftNothing));
      assertTrue(bystander.isRunning());
    }
  }
}
