package io.edgebed.hosts.docker;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.edgebed.Installation;
import io.edgebed.Prerequisites;
import io.edgebed.cli.Launcher;
import io.edgebed.hosts.Figures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds both Dockerfiles on a base made of this machine's Java, as no registry is needed then. */
class DockerfilesIT {
  @TempDir static Path folder;

  private static String base;
  private static Path installation;

  @BeforeAll
  static void assembleTheBase() throws Exception {
    TestEngine.require();
    Prerequisites.requirePrograms("docker");
    Path root = Files.createDirectories(folder.resolve("base/root"));
    JavaRuntime.install(root);
    TestEngine.addPrograms(root, "sh", "bash", "chmod", "cp", "dirname", "mkdir", "sed", "unshare");
    TestEngine.copy(Path.of("/usr/bin/env"), root.resolve("usr/bin/env"));
    Files.createDirectory(root.resolve("tmp"));
    base = TestEngine.build(root.getParent(), "ENV PATH=/bin:" + JavaRuntime.HOME + "/bin");
    installation = TestEngine.install(folder.resolve("edgebed"));
  }

  private static String build(String dockerfile, Path context, String... settings)
      throws Exception {
    Files.copy(Installation.home().resolve(dockerfile), context.resolve("Dockerfile"));
    List<String> command =
        new ArrayList<>(
            List.of(
                "docker",
                "build",
                "--quiet",
                "--force-rm",
                "--network=none",
                "--build-arg=JAVA=" + base));
    Stream.of(settings).forEach(setting -> command.add("--build-arg=" + setting));
    command.add(context.toString());
    var builder = new ProcessBuilder(command);
    // BuildKit is a separate package on many systems.
    builder.environment().put("DOCKER_BUILDKIT", "0");
    Launcher.Outcome outcome = Launcher.run(builder);
    assertEquals(0, outcome.status(), outcome.toString());
    Files.delete(context.resolve("Dockerfile"));
    return outcome.out().strip();
  }

  @Test
  void nodesRunInTheConventionalImage() throws Exception {
    String image = build("node-image/Dockerfile", installation.resolve("lib"));
    try {
      List<String> command = Launcher.command(Running.SMALLEST.toArray(String[]::new));
      command.addAll(
          List.of("--set", "workload.duration=1s", "--set", "hosts.node_image=" + image, "--json"));
      Figures.of(Launcher.run(new ProcessBuilder(command).directory(folder.toFile())))
          .assertAllPlayed(0, 125_000);
    } finally {
      TestEngine.client().removeImageCmd(image).exec();
    }
  }

  @Test
  void anExperimentRunsInsideTheImageOfEdgebed() throws Exception {
    String image = build("Dockerfile", installation, "MAVEN=" + base, "TOOLS=");
    List<String> arguments = new ArrayList<>(Running.SMALLEST);
    arguments.removeAll(List.of("--hosts", "docker"));
    arguments.addAll(List.of("--set", "workload.duration=1s", "--json"));
    try {
      List<String> command =
          new ArrayList<>(
              List.of(
                  "docker",
                  "run",
                  "--rm",
                  "--network=none",
                  "--cap-add=NET_ADMIN",
                  "--cap-add=SYS_ADMIN",
                  "--device=/dev/net/tun",
                  image));
      command.addAll(arguments);
      Figures.of(Launcher.run(new ProcessBuilder(command))).assertAllPlayed(0, 125_000);
    } finally {
      TestEngine.client().removeImageCmd(image).exec();
    }
  }
}
