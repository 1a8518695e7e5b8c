package io.edgebed.experiment;

import io.edgebed.RunFailedException;
import io.edgebed.engine.Engine;
import io.edgebed.plan.Trial;
import io.edgebed.results.Cell;
import io.edgebed.results.FinishedRun;
import io.edgebed.results.Machine;
import io.edgebed.scenario.NetworkKeys;
import io.edgebed.scenario.ScenarioKeys;
import io.edgebed.schemes.settings.Settings;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes runs in this process, one after another, so that they never compete for processors. */
public final class ThisMachine implements Venue {
  private final Experiment experiment;
  private final Function<String, Engine> engines;

  /** Takes what opens the engine of a mode. */
  public ThisMachine(Experiment experiment, Function<String, Engine> engines) {
    this.experiment = experiment;
    this.engines = engines;
  }

  @Override
  public void run(List<Cell> cells, Recording recording) throws IOException {
    Map<String, Engine> open = new HashMap<>();
    try {
      for (Cell cell : cells) {
        Engine.Progress progress = recording.begin(cell);
        // An engine that cannot open would fail every run alike, so that ends the experiment.
        Engine engine =
            cell.mode().equals(Cell.MODEL) ? null : open.computeIfAbsent(cell.mode(), engines);
        try {
          make(cell, engine, progress, recording);
        } catch (RunFailedException e) {
          recording.failed(cell, String.valueOf(e.getMessage()));
          Optional.ofNullable(open.remove(cell.mode())).ifPresent(Engine::close);
        }
      }
    } catch (OutOfMemoryError e) {
      throw new RunFailedException(
          "out of memory. Scale the scenario down, or allow more, such as with EDGEBED_JAVA_OPTIONS=-Xmx8g.",
          e);
    } finally {
      open.values().forEach(Engine::close);
    }
  }

  private void make(
      Cell cell, @Nullable Engine engine, Engine.Progress progress, Recording recording)
      throws IOException {
    Trial trial = experiment.trial(cell);
    FinishedRun run =
        engine == null
            ? FinishedRun.inModel(cell, trial)
            : FinishedRun.of(cell, trial, engine.run(trial, progress));
    Settings settings = trial.plan().settings();
    recording.store(
        cell,
        run,
        cell.mode().equals(Cell.EMULATE)
            ? Machine.here(
                settings.get(ScenarioKeys.HOSTS), settings.get(NetworkKeys.CONGESTION_CONTROL))
            : Machine.here(null, null));
  }
}
