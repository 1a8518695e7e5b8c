package io.edgebed.experiment;

import io.edgebed.RunFailedException;
import io.edgebed.engine.Engine;
import io.edgebed.results.Cell;
import io.edgebed.scenario.Scenario;
import io.edgebed.scenario.ScenarioKeys;
import io.edgebed.simulation.Simulation;
import java.util.function.Function;

/** Opens the engines that a scenario's runs need. */
public final class Engines {
  private Engines() {}

  /**
   * Moves this process to where it can emulate. That may start the program again with the same
   * arguments, so it comes before any output.
   */
  public static void prepareToEmulate(Scenario scenario) {
    if (!scenario.settings().get(ScenarioKeys.MODE).equals(Cell.SIMULATE)) {
      throw new RunFailedException("this build cannot emulate. Use --mode simulate.");
    }
  }

  /** What opens the engine of a mode. */
  public static Function<String, Engine> of(Scenario scenario) {
    return mode -> new Simulation();
  }
}
