package io.edgebed.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.edgebed.Prerequisites;
import io.edgebed.cli.Launcher;
import io.edgebed.cli.Launcher.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs against real Slurm: one node, in namespaces of its own that end with the test. */
class SlurmIT {
  @TempDir static Path cluster;
  private static Started daemons;

  @TempDir Path folder;

  @BeforeAll
  static void startCluster() throws Exception {
    Prerequisites.require(
        System.getProperty("user.name").equals("root"), "Slurm's daemons need root");
    Prerequisites.requirePrograms(
        "munged", "slurmctld", "slurmd", "sbatch", "unshare", "nsenter", "ip");
    Path script = Path.of(SlurmIT.class.getResource("private-slurm.sh").toURI());
    daemons =
        new Started(
            List.of(
                "unshare",
                "--net",
                "--uts",
                "--pid",
                "--fork",
                "--mount-proc",
                "--kill-child",
                "sh",
                script.toString(),
                cluster.toString()),
            cluster.resolve("daemons.log"));
    daemons.awaitOutput("cluster ready");
  }

  @AfterAll
  static void stopCluster() throws Exception {
    if (daemons != null) {
      daemons.process.getOutputStream().close();
      daemons.awaitEnd();
    }
  }

  private static List<String> onLoginNode(List<String> command) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "nsenter",
                "--target",
                String.valueOf(daemons.process.pid()),
                "--net",
                "--uts",
                "env",
                "SLURM_CONF=" + cluster.resolve("slurm.conf")));
    words.addAll(command);
    return words;
  }

  private static Outcome slurm(String... command) throws Exception {
    return Launcher.run(new ProcessBuilder(onLoginNode(List.of(command))));
  }

  private List<String> submission(String scenario, Path out, String... options) {
    List<String> command =
        Launcher.command("run", scenario, "--on", "slurm", "--out", out.toString());
    command.addAll(List.of(options));
    return onLoginNode(command);
  }

  @Test
  void aSweepWithAFailedTaskMergesToWhatALocalOneGives() throws Exception {
    String scenario = SmallScenario.in(folder, SmallScenario.SWEEP);
    Path out = folder.resolve("it's 100%a $HOME");
    Files.createDirectory(cluster.resolve("fail-next"));
    Outcome outcome = Launcher.run(new ProcessBuilder(submission(scenario, out)));
    assertEquals(0, outcome.status(), outcome.err());
    // The cluster allows three tasks in an array.
    for (String said : List.of("Submitted 3 runs", "Submitted 1 run", "Retrying 1 run")) {
      assertTrue(outcome.err().contains(said), outcome.err());
    }
    Path local = folder.resolve("local");
    assertEquals(0, Launcher.run("run", scenario, "--out", local.toString()).status());
    List<String> differences = SmallScenario.differences(out, local);
    assertEquals(
        5,
        differences.stream().filter(name -> name.endsWith(".log")).count(),
        differences.toString());
    assertEquals(
        List.of(), differences.stream().filter(name -> !name.startsWith("slurm/")).toList());
  }

  @Test
  void aRunThatNeverArrivesFailsWithItsLog() throws Exception {
    Files.createDirectory(cluster.resolve("fail-next"));
    Outcome outcome =
        Launcher.run(
            new ProcessBuilder(
                submission(
                    SmallScenario.in(folder),
                    folder.resolve("out"),
                    "--only",
                    "origin-only",
                    "--slurm-retries",
                    "0")));
    assertEquals(1, outcome.status(), outcome.err());
    assertTrue(
        outcome.err().matches("(?s).*no result after 1 attempt\\. \\S+\\.log ends: .*TaskProlog.*"),
        outcome.err());
  }

  @Test
  void aKilledCommandsJobIsFollowedByTheNextAndCtrlCCancelsIt() throws Exception {
    List<String> command =
        submission(SmallScenario.in(folder), folder.resolve("out"), "--slurm-option=--hold");
    try (var first = new Started(command, folder.resolve("first.log"))) {
      first.awaitOutput("Submitted 2 runs");
      first.signal("KILL");
    }
    assertFalse(slurm("squeue", "--noheader", "--states=pending").out().isBlank());
    try (var second = new Started(command, folder.resolve("second.log"))) {
      second.awaitOutput("Following Slurm job");
      assertEquals(130, second.signal("INT"));
      assertTrue(
          second.output().contains("Cancelled Slurm job") && !second.output().contains("Submitted"),
          second.output());
    }
    assertEquals("", slurm("squeue", "--noheader", "--states=pending").out());
  }

  @Test
  void aTaskEmulatesWithRealPackets() throws Exception {
    Path out = folder.resolve("out");
    Outcome outcome =
        Launcher.run(
            new ProcessBuilder(
                submission(
                    SmallScenario.in(folder),
                    out,
                    "--mode",
                    "emulate",
                    "--only",
                    "greedy-global")));
    assertTrue(outcome.status() == 0 || outcome.status() == 3, outcome.err());
    JsonNode run = SmallScenario.json(out.resolve("summary.json")).at("/runs/0");
    assertTrue(
        run.has("verdict") && run.at("/metrics/bytes_delivered").longValue() > 0, run.toString());
    assertEquals(
        "cubic",
        SmallScenario.json(out.resolve("manifest.json"))
            .at("/machines/0/congestion_control")
            .textValue());
  }
}
