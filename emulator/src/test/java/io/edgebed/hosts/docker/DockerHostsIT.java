package io.edgebed.hosts.docker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.dockerjava.api.command.InspectImageResponse;
import io.edgebed.Installation;
import io.edgebed.Prerequisites;
import io.edgebed.cli.ExitStatus;
import io.edgebed.cli.Launcher;
import io.edgebed.hosts.EveryProvider;
import io.edgebed.hosts.Figures;
import io.edgebed.network.Emulation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DockerHostsIT {
  private static final long TITLE_BYTES = 250_000;

  @TempDir Path folder;

  @BeforeAll
  static void needsAnEngine() {
    TestEngine.require();
  }

  private Launcher.Outcome edgebed(String... arguments) throws Exception {
    return Launcher.run(new ProcessBuilder(Launcher.command(arguments)).directory(folder.toFile()));
  }

  @Test
  void theNodeImageIsSmallAndReused() throws Exception {
    String tag = edgebed("node-image").out().strip();
    InspectImageResponse image = TestEngine.client().inspectImageCmd(tag).exec();
    assertTrue(tag.matches("edgebed-node:[0-9a-f]{12}"), tag);
    assertTrue(image.getSize() < 100_000_000, image.getSize() + " bytes");

    assertEquals(new Launcher.Outcome(0, tag + "\n", ""), edgebed("node-image"));
    assertEquals(image.getId(), TestEngine.client().inspectImageCmd(tag).exec().getId());
  }

  @Test
  void containersMeasureWhatNamespacesDoWithMediaFilesAndAPlugin() throws Exception {
    Emulation.require();
    EveryProvider.check(
        folder,
        "docker",
        command -> Launcher.run(new ProcessBuilder(command).directory(folder.toFile())));
  }

  @Test
  void nginxIsACachingEdgeAndAnOrigin() throws Exception {
    String image = TestEngine.nginx();
    String edge =
        "hosts.edge.image: \""
            + image
            + "\", hosts.edge.command: [nginx, -g, 'daemon off;', -c, /edge.conf]";
    Files.writeString(
        folder.resolve("nginx.yaml"),
        Files.readString(Installation.home().resolve("examples/nginx/scenario.yaml"))
            .replace("  - origin-only\n", "")
            .replace("cache: lru", "cache: lru, set: {hosts.origin.image: \"" + image + "\"}")
            .replace("hosts.edge.image: nginx-edge", edge));

    Figures figures =
        Figures.of(
            edgebed(
                "run",
                "nginx.yaml",
                "--json",
                "--set",
                "sites.areas=1",
                "--set",
                "workload.duration=2s"));

    for (int run = 0; run < 2; run++) {
      figures.assertAllPlayed(run, TITLE_BYTES);
      long delivered = figures.metric(run, "bytes_delivered").asLong();
      long fromOrigin = figures.metric(run, "origin_egress_bytes").asLong();
      assertEquals(delivered, figures.metric(run, "edge_egress_bytes").asLong());
      assertTrue(
          fromOrigin >= TITLE_BYTES && fromOrigin < delivered * 0.75,
          fromOrigin + " of " + delivered);
    }
  }

  @Test
  void aScenarioKillsAnImageAndViewersFallBackToTheOrigin() throws Exception {
    Files.writeString(
        folder.resolve("fault.yaml"),
        """
        format: 1
        topology: europe
        hosts:
          kind: docker
          origin: {image: "%1$s"}
          edge: {image: "%1$s", command: [nginx, -g, "daemon off;", -c, /edge.conf]}
        schemes: [{name: nginx, placement: origin-only, routing: nearest-edge}]
        sites: {areas: 1, edges_per_area: 1, clients: 1}
        catalogue: {titles: 2, length: 1s, bit_rate: 1Mbit/s}
        workload: {viewings_per_second: 10, duration: 6s}
        events: [{at: 1s, kill: edge-1}, {at: 3s, restart: edge-1}]
        """
            .formatted(TestEngine.nginx()));

    Figures figures = Figures.of(edgebed("run", "fault.yaml", "--json"));

    long fromEdge = figures.metric(0, "edge_egress_bytes").asLong();
    assertTrue(
        fromEdge > 0 && fromEdge < figures.metric(0, "bytes_delivered").asLong(),
        figures.toString());
    assertTrue(figures.metric(0, "origin_egress_bytes").isNull(), "nobody counted it");
  }

  @Test
  void anImageIsAHostOfAPlainNetwork() throws Exception {
    Emulation.require();
    Prerequisites.requirePrograms("docker", "curl", "ping");
    Files.writeString(
        folder.resolve("pair.csv"), "source,target,bandwidth,delay\na,b,100Mbit/s,20ms\n");
    Launcher.Outcome outcome =
        edgebed(
            "net",
            "pair.csv",
            "--host",
            "web=a",
            "--host",
            "me=b",
            "--image",
            "web=" + TestEngine.nginx(),
            "--",
            "sh",
            "-ec",
            "on me curl -s --noproxy '*' -m 30 http://web/hello; echo; on web cat /etc/hosts; on me ping -c 1 -W 30 web");

    assertEquals(0, outcome.status(), outcome.err());
    assertTrue(outcome.out().startsWith("hello 10.0.0.2\n"), outcome.out());
    assertTrue(outcome.out().contains("10.0.0.2\tme"), outcome.out());
    Matcher time = Pattern.compile("time=([\\d.]+)").matcher(outcome.out());
    assertTrue(time.find() && Double.parseDouble(time.group(1)) >= 40, outcome.out());
  }

  @Test
  void theDockerGroupIsEnoughAndOthersAreToldTheCure() throws Exception {
    Prerequisites.require(
        io.edgebed.network.kernel.Machine.isPrivileged(), "only root can act as another user");
    Prerequisites.requirePrograms("setpriv");
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    Path launcher = TestEngine.install(folder.resolve("home")).resolve("edgebed");
    Object group;
    try (DockerEngine engine = DockerEngine.connect()) {
      group = Files.getAttribute(Path.of(engine.address().getPath()), "unix:gid");
    }

    Launcher.Outcome refused = asNobody("--clear-groups", launcher);
    assertEquals(ExitStatus.FAILED, refused.status());
    assertEquals(1, refused.err().lines().count(), refused.err());
    assertTrue(refused.err().contains("usermod -aG docker"), refused.err());

    Figures.of(asNobody("--groups=" + group, launcher)).assertAllPlayed(0, 125_000);
    assertEquals(65534, Files.getAttribute(folder.resolve("played/film"), "unix:uid"));
  }

  private Launcher.Outcome asNobody(String groups, Path launcher) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of("setpriv", "--reuid=65534", "--regid=65534", groups, launcher.toString()));
    command.addAll(Running.SMALLEST);
    command.addAll(
        List.of("--set", "workload.duration=1s", "--set", "player.output=played/film", "--json"));
    return Launcher.run(new ProcessBuilder(command).directory(folder.toFile()));
  }

  @Test
  void aMissingImageIsNamedBeforeAnythingStarts() throws Exception {
    Launcher.Outcome outcome =
        edgebed(
            "run",
            "first-run",
            "--hosts",
            "docker",
            "--set",
            "hosts.origin.image=absent:1",
            "--only",
            "origin-only");
    assertEquals(
        new Launcher.Outcome(
            1,
            "",
            "edgebed: Docker has no image 'absent:1'. Build it, or run 'docker pull absent:1'.\n"),
        outcome);
  }
}
