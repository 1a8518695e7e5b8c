package io.edgebed.node.broadcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.edgebed.engine.Engine;
import io.edgebed.engine.Observations;
import io.edgebed.node.ViewingRecord;
import io.edgebed.plan.Plan;
import io.edgebed.plan.Planner;
import io.edgebed.plan.Trial;
import io.edgebed.results.Cell;
import io.edgebed.results.FinishedRun;
import io.edgebed.results.RunSummary;
import io.edgebed.scenario.Scenario;
import io.edgebed.scenario.ScenarioFiles;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.simulation.Rig;
import io.edgebed.simulation.Simulation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Small scenarios for this package's tests: one proxy, and one title of 3 s in 7 segments. */
final class HotVideo {
  static final long TITLE_BYTES = 150_000;
  static final double SLOT_MS = 3000.0 / 7;

  private static final String BASE =
      """
      topology: europe
      sites: {areas: 1, edges_per_area: 1, clients: 30}
      catalogue: {titles: 1, length: 3s, bit_rate: 400kbit/s}
      workload: {viewings_per_second: 8, duration: 4s}
      broadcast: {channels: 3}
      player: {segment: 300ms, startup: 300ms}
      """;
  private static final Planner PLANNER = new Planner();

  private final Trial trial;

  private HotVideo(Trial trial) {
    this.trial = trial;
  }

  /** A scheme as a scenario would list it, with settings as {@code key=value} and events. */
  static HotVideo of(String scheme, String... changes) {
    List<String> events = Stream.of(changes).filter(change -> change.startsWith("{")).toList();
    List<Scenario.Assignment> settings =
        Stream.of(changes)
            .filter(change -> !events.contains(change))
            .map(change -> change.split("=", 2))
            .map(pair -> new Scenario.Assignment("--set", pair[0], pair[1]))
            .toList();
    String text =
        BASE + "schemes: [" + scheme + "]\n" + (events.isEmpty() ? "" : "events: " + events);
    Scenario scenario = ScenarioFiles.parse(text, Path.of("test.yaml"), settings);
    Scenario.Entrant entrant = scenario.schemes().get(0);
    return new HotVideo(PLANNER.plan(scenario, 1).trial(entrant.scheme(), entrant.own()));
  }

  Rig rig(Predicate<Site> runsNode) {
    return new Rig(trial, runsNode);
  }

  Run simulate() {
    try (var simulation = new Simulation()) {
      Observations observed = simulation.run(trial, Engine.Progress.SILENT);
      var cell = new Cell("run", trial.deployment().scheme().name(), "simulate", 0, Map.of(), 1);
      return new Run(trial.plan(), observed, FinishedRun.of(cell, trial, observed).summary());
    }
  }

  record Run(Plan plan, Observations observed, RunSummary summary) {
    double metric(String name) {
      return summary.metric(name);
    }

    double total(String counter) {
      return observed.total(counter, plan.cdn().sites());
    }

    Run assertAllComplete() {
      assertFalse(observed.viewings().isEmpty());
      for (ViewingRecord viewing : observed.viewings()) {
        assertNull(viewing.failure());
        assertEquals(
            Math.round(TITLE_BYTES * plan.viewings().get(viewing.viewing()).watched()),
            viewing.bytes());
      }
      return this;
    }

    Run assertSmooth() {
      assertEquals(0, metric("stall_ratio"));
      return assertAllComplete();
    }
  }
}
