package io.edgebed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.Prerequisites;
import io.edgebed.network.Emulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is left when an emulation is cut off in its second run. */
@Timeout(180)
class BreakdownIT {
  private static final String SCENARIO =
      """
      schemes: [balanced]
      sites: {areas: 1, edges_per_area: 2, clients: 4}
      catalogue: {titles: 4, length: 0.2s}
      workload.viewings_per_second: 30
      sweep:
        workload.duration: [0.3s, 120s]
      """;

  @TempDir Path folder;
  private Process orchestrator;
  private List<ProcessHandle> workers = List.of();

  @BeforeEach
  void requireEmulation() {
    Emulation.require();
  }

  @AfterEach
  void stop() {
    if (orchestrator != null) {
      orchestrator.destroyForcibly();
    }
  }

  private void start(String scenario, String... wrapper) throws IOException {
    List<String> command = new ArrayList<>(List.of(wrapper));
    command.addAll(
        Launcher.command(
            "run",
            Files.writeString(folder.resolve("s.yaml"), scenario).toString(),
            "--out",
            folder.resolve("out").toString()));
    orchestrator =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
  }

  private void reachSecondRun() throws Exception {
    // A shell's background jobs inherit an ignored SIGINT.
    start(SCENARIO, "env", "--default-signal=INT");
    while (!Pattern.compile("\\[1/2].*\\(\\d").matcher(log()).find()) {
      assertTrue(orchestrator.isAlive(), log());
      Thread.sleep(50);
    }
    Thread.sleep(500);
    workers = orchestrator.descendants().toList();
    assertFalse(workers.isEmpty());
  }

  private String log() throws IOException {
    return Files.readString(folder.resolve("log"));
  }

  private void assertFirstRunIsKeptAndNothingRuns() throws Exception {
    orchestrator.waitFor();
    for (ProcessHandle worker : workers) {
      // An orphan that has ended stays in the process table until someone reaps it.
      while (worker.isAlive() && worker.info().command().isPresent()) {
        Thread.sleep(50);
      }
    }
    Launcher.Outcome rebuilt = Launcher.inProcess("report", folder.resolve("out").toString());
    assertTrue(Files.exists(folder.resolve("out/summary.json")), rebuilt.toString());
    new RunFolder(folder.resolve("out")).assertAllPlayed(1, 25_000);
    assertFalse(log().contains("\tat "), log());
  }

  @Test
  void ctrlCSaysWhatWasKept() throws Exception {
    reachSecondRun();
    assertEquals(
        0, new ProcessBuilder("sh", "-c", "kill -INT " + orchestrator.pid()).start().waitFor());
    assertFirstRunIsKeptAndNothingRuns();
    assertTrue(log().toLowerCase(Locale.ROOT).contains("interrupted"), log());
  }

  @Test
  void workersEndWhenTheOrchestratorIsKilled() throws Exception {
    reachSecondRun();
    orchestrator.destroyForcibly();
    assertFirstRunIsKeptAndNothingRuns();
  }

  @Test
  void aCrashedWorkerFailsItsRunAndIsNamed() throws Exception {
    reachSecondRun();
    workers.get(0).destroyForcibly();
    assertFirstRunIsKeptAndNothingRuns();
    assertEquals(ExitStatus.FAILED, orchestrator.exitValue());
    assertTrue(log().contains(workers.get(0).pid() + " was killed by signal 9"), log());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sites.clients: [4, 400]", "workload.viewings_per_second: [30, 3000]"})
  void aLowOpenFileLimitIsNamedWithItsCure(String sweep) throws Exception {
    Prerequisites.requirePrograms("prlimit");
    String scenario =
        """
        schemes: [origin-only]
        sites: {areas: 1, edges_per_area: 1, clients: 4}
        catalogue: {titles: 1, length: 2s, bit_rate: 100kbit/s}
        player: {segment: 0.5s, startup: 0.5s, buffer: 0.5s}
        workload: {duration: 0.3s, viewings_per_second: 30}
        sweep:
        """;
    start(scenario + "  " + sweep, "prlimit", "--nofile=250:250");
    assertEquals(ExitStatus.FAILED, orchestrator.waitFor(), log());
    assertFirstRunIsKeptAndNothingRuns();
    assertTrue(log().contains("ulimit"), log());
  }
}
