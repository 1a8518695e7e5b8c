package io.edgebed.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.edgebed.Prerequisites;
import io.edgebed.cli.Launcher;
import io.edgebed.cli.Launcher.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptionIT {
  @TempDir static Path folder;

  @BeforeAll
  static void runUndisturbed() throws Exception {
    assertEquals(0, Launcher.run(command("whole")).status());
  }

  /** Runs of about a thousand viewings each, so that a signal lands in the middle of the sweep. */
  private static String[] command(String out) throws IOException {
    return new String[] {
      "run",
      SmallScenario.in(folder, "repeats: 6"),
      "--set",
      "workload.viewings_per_second=20",
      "--set",
      "workload.duration=60s",
      "--out",
      folder.resolve(out).toString()
    };
  }

  private int finishedRuns(String out) throws IOException {
    JsonNode summary = SmallScenario.json(folder.resolve(out).resolve("summary.json"));
    assertTrue(
        summary.get("runs").size() > 0 && summary.get("missing").size() > 0,
        summary.get("missing").toString());
    return summary.get("runs").size();
  }

  private void assertResumesToTheWhole(String out) throws Exception {
    Outcome resumed = Launcher.run(command(out));
    assertEquals(0, resumed.status(), resumed.err());
    assertTrue(resumed.err().contains("Resuming"), resumed.err());

    assertEquals(
        List.of(), SmallScenario.differences(folder.resolve(out), folder.resolve("whole")));
  }

  @Test
  void ctrlCPublishesWhatFinishedAndSaysSo() throws Exception {
    try (var run = new Started(Launcher.command(command("interrupted")), folder.resolve("log"))) {
      run.awaitOutput("[ 1/12] origin-only, simulate: done");
      assertEquals(130, run.signal("INT"));
      assertTrue(
          run.output()
              .contains("Interrupted. " + finishedRuns("interrupted") + " of 12 runs finished"),
          run.output());
    }
    assertTrue(
        Files.readString(folder.resolve("interrupted/report.html")).contains("Incomplete: "));
    assertResumesToTheWhole("interrupted");
  }

  @Test
  void afterSigkillTheFinishedRunsAreReadableAndTheSweepResumes() throws Exception {
    try (var run = new Started(Launcher.command(command("killed")), folder.resolve("log"))) {
      run.awaitOutput("[ 2/12] greedy-global, simulate: done");
      assertEquals(137, run.signal("KILL"));
    }
    finishedRuns("killed");
    assertEquals(0, Launcher.inProcess("report", folder.resolve("killed").toString()).status());
    assertTrue(finishedRuns("killed") >= 2);
    assertResumesToTheWhole("killed");
  }

  @Test
  void aFullDiskIsNamedAndLosesNoFinishedRun() throws Exception {
    Prerequisites.requirePrograms("unshare", "mount");
    List<String> privately = List.of("unshare", "--map-root-user", "--mount");
    Prerequisites.require(
        Launcher.run(
                    new ProcessBuilder(
                        Stream.concat(privately.stream(), Stream.of("true")).toList()))
                .status()
            == 0,
        "this user may not make a mount namespace");
    Files.createDirectory(folder.resolve("disk"));
    List<String> words = new ArrayList<>(privately);
    words.addAll(
        List.of(
            "sh",
            "-c",
            "mount -t tmpfs -o size=900k none disk || exit 9; \"$@\"; status=$?; cp -r disk/out out; exit $status",
            "sh"));
    words.addAll(Launcher.command(command("disk/out")));
    Outcome outcome = Launcher.run(new ProcessBuilder(words).directory(folder.toFile()));
    assertEquals(1, outcome.status(), outcome.err());
    assertTrue(
        outcome.err().contains("No space left on device")
            && outcome.err().contains("of 12 runs finished"),
        outcome.err());
    finishedRuns("out");
    assertResumesToTheWhole("out");
  }
}
