package io.edgebed.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.RunFailedException;
import io.edgebed.engine.Engine;
import io.edgebed.engine.Observations;
import io.edgebed.input.BadInputException;
import io.edgebed.plan.Trial;
import io.edgebed.results.Cell;
import io.edgebed.results.Claim;
import io.edgebed.results.Claim.Existing;
import io.edgebed.results.Manifest;
import io.edgebed.results.Results;
import io.edgebed.scenario.ScenarioFiles;
import io.edgebed.simulation.Simulation;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingTest {
  @TempDir Path folder;

  private final StringWriter log = new StringWriter();
  private final AtomicLong clock = new AtomicLong();
  private final List<Trial> trials = new ArrayList<>();
  private int enginesOpen;

  /** Runs with the simulator in place of either engine, showing each trial to a saboteur first. */
  private Results run(Consumer<Trial> saboteur, String... more) throws IOException {
    var experiment = new Experiment(ScenarioFiles.read(SmallScenario.in(folder, more), List.of()));
    Function<String, Engine> engines =
        mode -> {
          enginesOpen++;
          return new Engine() {
            @Override
            public Observations run(Trial trial, Progress progress) {
              trials.add(trial);
              saboteur.accept(trial);
              return new Simulation().run(trial, progress);
            }

            @Override
            public void close() {
              enginesOpen--;
            }
          };
        };
    try (Claim claim =
        Claim.take(folder.resolve("out"), experiment.manifest(), Existing.PROTECT, List.of())) {
      return new Recording(claim.folder(), experiment.manifest(), progress(false))
          .complete(new ThisMachine(experiment, engines));
    }
  }

  private ProgressLine progress(boolean terminal) {
    return new ProgressLine(new PrintWriter(log, true), terminal, clock::get);
  }

  @Test
  void schemesShareARepeatsRequestsAndRepeatsDoNot() throws IOException {
    run(trial -> {}, "repeats: 2");
    assertEquals(trials.get(0).plan().viewings(), trials.get(1).plan().viewings());
    assertEquals(trials.get(2).plan().viewings(), trials.get(3).plan().viewings());
    assertNotEquals(trials.get(0).plan().viewings(), trials.get(2).plan().viewings());
  }

  @Test
  void aFailedRunStopsNoOtherAndOnlyItIsMadeAgain() throws IOException {
    Results first =
        run(
            trial -> {
              if (trials.size() == 2) {
                throw new RunFailedException("a worker died");
              }
            },
            SmallScenario.SWEEP);
    assertEquals(
        List.of("p0-greedy-global-simulate-r0"), first.missing().stream().map(Cell::id).toList());
    assertTrue(
        log.toString().contains("p0-greedy-global-simulate-r0: a worker died"), log.toString());
    assertEquals(List.of("Incomplete: 3 of 4 runs finished."), first.answer().warnings());
    assertEquals(0, enginesOpen);

    assertEquals(List.of(), run(trial -> {}, SmallScenario.SWEEP).missing());
    assertEquals(5, trials.size());
  }

  @Test
  void aCrashStillPublishesWhatFinished() throws IOException {
    RunFailedException failure =
        assertThrows(
            RunFailedException.class,
            () ->
                run(
                    trial -> {
                      if (trials.size() == 2) {
                        throw new OutOfMemoryError();
                      }
                    }));
    assertTrue(failure.getMessage().contains("-Xmx"));
    assertTrue(log.toString().contains("Stopped. 1 of 2 runs finished"), log.toString());
    assertEquals(1, SmallScenario.json(folder.resolve("out/summary.json")).get("runs").size());
    assertTrue(Files.exists(folder.resolve("out/report.html")));
  }

  @Test
  void aFolderTakesOneWriterAtATime() throws IOException {
    run(
        trial -> {
          BadInputException refusal =
              assertThrows(BadInputException.class, () -> run(second -> {}));
          assertTrue(
              refusal.getMessage().contains("another edgebed is writing"), refusal.getMessage());
        });
    assertEquals(2, trials.size());
  }

  @Test
  void withNoFolderNamedFinishedResultsGetANeighbour() throws IOException {
    Manifest manifest = run(trial -> {}).manifest();
    try (Claim claim = Claim.takeFirstFree(folder.resolve("out"), manifest, List.of())) {
      assertEquals(folder.resolve("out-2"), claim.folder().path());
    }
  }

  @Test
  void aLogGetsALineNowAndThenAndATerminalABar() {
    var cell = new Cell("a", "li-wu", Cell.EMULATE, 0, Map.of(), 1);
    Engine.Progress toLog = progress(false).begin(cell);
    for (int second = 1; second <= 20; second++) {
      clock.addAndGet(1_000_000_000);
      toLog.update("playing", second / 20.0);
    }
    assertEquals(List.of("[1/1] li-wu, emulate: playing, 75%"), log.toString().lines().toList());

    Engine.Progress toTerminal = progress(true).begin(cell);
    clock.addAndGet(1_000_000_000);
    toTerminal.update("playing", 0.5);
    assertTrue(
        log.toString().endsWith("\r[1/1] ########........ playing: li-wu, emulate"),
        log.toString());
  }
}
