package io.edgebed.experiment;

import io.edgebed.emulation.Emulation;
import io.edgebed.engine.Engine;
import io.edgebed.results.Cell;
import io.edgebed.scenario.Scenario;
import io.edgebed.scenario.ScenarioKeys;
import io.edgebed.simulation.Simulation;
import java.util.List;
import java.util.function.Function;

/** Opens the engines that a scenario's runs need. */
public final class Engines {
  private Engines() {}

  /**
   * Moves this process to where it can emulate. That may start the program again with the same
   * arguments, so it comes before any output.
   */
  public static void prepareToEmulate(Scenario scenario) {
    if (List.of(Cell.EMULATE, "both").contains(scenario.settings().get(ScenarioKeys.MODE))) {
      Emulation.prepare(
          scenario.settings().get(ScenarioKeys.HOSTS),
          scenario.points().stream()
              .map(scenario::at)
              .flatMap(
                  point ->
                      point.schemes().stream()
                          .map(scheme -> point.settings().overriddenBy(scheme.own())))
              .toList());
    }
  }

  /** What opens the engine of a mode. */
  public static Function<String, Engine> of(Scenario scenario) {
    return mode ->
        mode.equals(Cell.EMULATE)
            ? Emulation.open(scenario.settings().get(ScenarioKeys.HOSTS))
            : new Simulation();
  }
}
