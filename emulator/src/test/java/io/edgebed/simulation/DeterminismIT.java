package io.edgebed.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.edgebed.cli.Launcher;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two JVMs order hash tables differently, so this catches what a repeat inside one cannot. */
class DeterminismIT {
  @TempDir Path folder;

  private String[] simulation(String scenario, String scheme, String out) {
    return new String[] {
      "run",
      scenario,
      "--only",
      scheme,
      "--set",
      "workload.duration=3s",
      "--mode",
      "simulate",
      "--out",
      folder.resolve(out).toString()
    };
  }

  private void assertRepeats(String scenario, String scheme) throws Exception {
    Launcher.Outcome here = Launcher.inProcess(simulation(scenario, scheme, "here"));
    assertEquals(0, here.status(), here.err());
    Launcher.Outcome there = Launcher.run(simulation(scenario, scheme, "there"));
    assertEquals(0, there.status(), there.err());
    for (String file :
        List.of("summary.json", "sessions.csv", "links.csv", "nodes.csv", "events.csv")) {
      assertEquals(
          -1,
          Files.mismatch(
              folder.resolve("here").resolve(file), folder.resolve("there").resolve(file)),
          file);
    }
  }

  @Test
  void unicastRepeatsUnderCongestionAndLoss() throws Exception {
    assertRepeats("congested", "balanced");
  }

  @Test
  void peerAssistedStreamingRepeats() throws Exception {
    assertRepeats("hybrid-cdn", "hrp");
  }

  @Test
  void broadcastingRepeats() throws Exception {
    assertRepeats("hot-video", "fast-broadcast-patching");
  }
}
