package io.edgebed.hosts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.cli.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** One experiment that uses all that must reach a node from outside, on two providers. */
public final class EveryProvider {
  private static final int TITLE_BYTES = 125_000;

  /** The plugin's cache policy runs on the edges, and so inside the hosts. */
  private static final String PLUGIN =
      """
      import io.edgebed.schemes.cache.*;
      import io.edgebed.schemes.settings.Settings;

      public class Loud implements CachePolicy {
        public String name() { return "loud"; }
        public String description() { return "Keeps nothing, and says so."; }
        public Cache newCache(long bytes, Settings settings) {
          System.err.println("the plugin runs on a node");
          return CachePolicy.KNOWN.get("none").newCache(bytes, settings);
        }
      }
      """;

  private static final String SCENARIO =
      """
      format: 1
      topology: europe
      schemes:
        - greedy-global
        - {name: plugged, placement: origin-only, routing: nearest-edge, cache: loud}
      sites: {areas: 1, edges_per_area: 1, clients: 2, edge_storage: 200KB}
      catalogue: {files: ["a film, $1.bin", other.bin], file_lengths: [1s, 1s]}
      workload: {viewings_per_second: 20, duration: 1s}
      player: {output: "played/{scheme}.bin"}
      """;

  private EveryProvider() {}

  /** Runs the launcher's words in the experiment's folder. */
  public interface Runner {
    Launcher.Outcome run(List<String> command) throws Exception;
  }

  /** Sees that some kind of host measures what namespaces do. */
  public static void check(Path folder, String hosts, Runner runner) throws Exception {
    prepare(folder);
    Launcher.Outcome outcome = runner.run(command("--hosts", hosts));
    Figures figures = Figures.of(outcome);
    assertTrue(outcome.err().contains("the plugin runs on a node"), outcome.err());
    assertArrayEquals(
        Files.readAllBytes(folder.resolve("other.bin")),
        Files.readAllBytes(folder.resolve("played/plugged.bin")));
    Figures expected = Figures.of(runner.run(command("--hosts", "namespaces")));
    Figures predicted = Figures.of(runner.run(command("--mode", "simulate")));
    assertEquals(2, figures.runs().size());
    for (int run = 0; run < 2; run++) {
      figures.assertAllPlayed(run, TITLE_BYTES);
      figures.assertAlike(run, expected);
      figures.assertNoQuickerThan(run, predicted);
    }
  }

  private static List<String> command(String option, String value) {
    return Launcher.command(
        "run",
        "scenario.yaml",
        "--plugin",
        "my plugin.jar",
        "--json",
        option,
        value,
        "--out",
        value);
  }

  private static void prepare(Path folder) throws IOException {
    byte[] film = new byte[TITLE_BYTES];
    new Random(1).nextBytes(film);
    for (String name : List.of("a film, $1.bin", "other.bin")) {
      Files.write(folder.resolve(name), film);
    }
    Files.writeString(folder.resolve("scenario.yaml"), SCENARIO);
    Path classes =
        Files.createDirectories(folder.resolve("classes/META-INF/services"))
            .resolve("../..")
            .normalize();
    Files.writeString(
        classes.resolve("META-INF/services/io.edgebed.schemes.cache.CachePolicy"), "Loud\n");
    Path source = Files.writeString(folder.resolve("Loud.java"), PLUGIN);
    tool(
        "javac",
        "-proc:none",
        "--release",
        "17",
        "-cp",
        System.getProperty("java.class.path"),
        "-d",
        classes.toString(),
        source.toString());
    tool(
        "jar",
        "--create",
        "--file",
        folder.resolve("my plugin.jar").toString(),
        "-C",
        classes.toString(),
        ".");
  }

  private static void tool(String name, String... arguments) {
    assertEquals(
        0,
        java.util.spi.ToolProvider.findFirst(name)
            .orElseThrow()
            .run(System.out, System.err, arguments));
  }
}
