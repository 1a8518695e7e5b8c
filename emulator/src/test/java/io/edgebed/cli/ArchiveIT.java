package io.edgebed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.Installation;
import io.edgebed.Prerequisites;
import io.edgebed.network.Emulation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive that {@code mvn package} makes, unpacked far from the checkout. */
class ArchiveIT {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    String name = Launcher.run("--version").out().strip().replace(' ', '-');
    Path archive = Installation.home().resolve("target/" + name + ".tar.gz");
    Prerequisites.require(Files.exists(archive), "a build with -Dquick makes no archive");
    Path target = Files.createDirectory(folder.resolve("my tools"));
    assertEquals(0, run("tar", "-xzf", archive.toString(), "-C", target.toString()).status());
    home = target.resolve(name);
  }

  private static Launcher.Outcome run(String... command) throws Exception {
    return Launcher.run(new ProcessBuilder(command).directory(folder.toFile()));
  }

  @Test
  void itHoldsAllThatUsersAreToldOf() throws Exception {
    for (String part :
        List.of(
            "LICENSE",
            "CITATION.cff",
            "docs/scenarios.md",
            "topologies/igen-1001.gml",
            "scenarios/hot-video.yaml",
            "mininet")) {
      assertTrue(Files.exists(home.resolve(part)), part);
    }
    String complete =
        "source \"$0\"; COMP_WORDS=(edgebed run --rep); COMP_CWORD=2; COMP_LINE='edgebed run --rep'; _complete_edgebed; echo \"${COMPREPLY[@]}\"";
    assertEquals(
        "--repeats\n",
        run("bash", "-c", complete, home.resolve("completion/edgebed.bash").toString()).out());
  }

  @Test
  void itRunsFirstRunOnJava25ThroughALink() throws Exception {
    Emulation.require();
    String java = System.getenv("EDGEBED_JAVA_25_HOME");
    Prerequisites.require(java != null, "EDGEBED_JAVA_25_HOME is not set");
    Path link = Files.createSymbolicLink(folder.resolve("linked"), home.resolve("edgebed"));
    List<String> command =
        new ArrayList<>(
            List.of(
                "env",
                "JAVA_HOME=" + java,
                link.toString(),
                "run",
                "first-run",
                "--out",
                "some results"));
    command.addAll(RunFolder.BRIEF);
    Launcher.Outcome outcome = run(command.toArray(String[]::new));
    RunFolder.assertFinished(outcome);
    new RunFolder(folder.resolve("some results")).assertAllPlayed(4, 125_000);
    assertFalse(outcome.err().contains("WARNING"), outcome.err());
  }
}
