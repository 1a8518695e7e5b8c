package io.edgebed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.Installation;
import io.edgebed.network.Emulation;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PluginIT {
  private static final Path EXAMPLE =
      Installation.home().toAbsolutePath().resolve("examples/plugin");

  @TempDir static Path folder;

  @BeforeAll
  static void buildTheExample() throws Exception {
    Launcher.Outcome built =
        Launcher.run(
            new ProcessBuilder(EXAMPLE.resolve("build").toString()).directory(folder.toFile()));
    assertEquals(0, built.status(), built.err());
  }

  private static Launcher.Outcome edgebed(String... arguments) throws Exception {
    return Launcher.run(new ProcessBuilder(Launcher.command(arguments)).directory(folder.toFile()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"namespaces"})
  void theExampleIsSimulatedAndEmulatedWithItsOwnKey(String hosts) throws Exception {
    Emulation.require();
    RunFolder.assertFinished(
        edgebed(
            "run",
            EXAMPLE.resolve("scenario.yaml").toString(),
            "--plugin",
            "square-root.jar",
            "--only",
            "square-root",
            "--mode",
            "both",
            "--hosts",
            hosts,
            "--set",
            "square_root.power=1",
            "--out",
            hosts));
    var results = new RunFolder(folder.resolve(hosts));
    results.assertAllPlayed(2, 125_000);
    // Three copies of the first title, two of the second, and one each of the other ten.
    results
        .metrics()
        .forEach((run, metrics) -> assertEquals(15, metrics.get("replicas").asInt(), run));
  }

  @ParameterizedTest
  @CsvSource({
    "README, nothing, it adds nothing",
    "META-INF/services/io.edgebed.schemes.placement.PlacementPolicy, example.Missing, example.Missing",
    "META-INF/services/io.edgebed.Placement, example.SquareRoot, no interface io.edgebed.Placement"
  })
  void aFaultyJarIsNamedWithTheCause(String entry, String content, String cause) throws Exception {
    try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("faulty.jar")))) {
      jar.putNextEntry(new ZipEntry(entry));
      jar.write(content.getBytes(StandardCharsets.UTF_8));
    }
    Launcher.Outcome outcome = edgebed("list", "--plugin=faulty.jar");
    assertEquals(ExitStatus.BAD_INPUT, outcome.status());
    assertTrue(
        outcome.err().contains("faulty.jar: ") && outcome.err().contains(cause), outcome.err());
  }

  @Test
  void aMissingJarIsBadInput() throws Exception {
    assertEquals(ExitStatus.BAD_INPUT, edgebed("list", "--plugin", "lost.jar").status());
  }
}
