package io.edgebed.assessment.vod;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.edgebed.engine.Engine;
import io.edgebed.engine.Observations;
import io.edgebed.node.NodeRecord;
import io.edgebed.node.ViewingRecord;
import io.edgebed.node.server.ContentServer;
import io.edgebed.plan.Planner;
import io.edgebed.plan.Trial;
import io.edgebed.results.Assessment;
import io.edgebed.results.Cell;
import io.edgebed.results.FinishedRun;
import io.edgebed.results.Metrics;
import io.edgebed.results.RunSummary;
import io.edgebed.scenario.Scenario;
import io.edgebed.scenario.ScenarioFiles;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Viewing;
import io.edgebed.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One scheme of a scenario, simulated, with what the nodes recorded and the assessors found. */
record Run(Trial trial, Observations observed, Assessment found) {
  /**
   * Writes a scenario on links such as "o-a a-b", with the rows of a site list; the origin is at o.
   */
  static Path write(Path folder, String links, String sites, String scenario) throws IOException {
    Files.writeString(
        folder.resolve("links.csv"),
        "source,target,bandwidth,delay\n"
            + links.replace('-', ',').replace(" ", ",1Gbit/s,2ms\n")
            + ",1Gbit/s,2ms\n");
    Files.writeString(
        folder.resolve("sites.csv"), "role,router,area\n" + sites.replace(' ', '\n') + "\n");
    return Files.writeString(
        folder.resolve("test.yaml"),
        "topology: links.csv\nsites.file: sites.csv\nsites.origin: o\n" + scenario);
  }

  /** The first scheme of such a scenario. */
  static Trial trial(Path folder, String links, String sites, String scenario) throws IOException {
    Path file = write(folder, links, sites, scenario);
    Scenario parsed = ScenarioFiles.read(file.toString(), List.of());
    Scenario.Entrant first = parsed.schemes().get(0);
    return new Planner().plan(parsed, 1).trial(first.scheme(), first.own());
  }

  static Run of(Trial trial) {
    try (var simulation = new Simulation()) {
      Observations observed = simulation.run(trial, Engine.Progress.SILENT);
      var found = new Assessment();
      RunSummary summary =
          FinishedRun.of(new Cell("run", "scheme", Cell.SIMULATE, 0, Map.of(), 1), trial, observed)
              .summary();
      Metrics.known().forEach((name, metric) -> found.put(metric, summary.metric(name)));
      return new Run(trial, observed, found);
    }
  }

  Cdn cdn() {
    return trial.plan().cdn();
  }

  NodeRecord node(String name) {
    return observed
        .nodes()
        .get(
            cdn().sites().stream()
                .filter(site -> site.name().equals(name))
                .findFirst()
                .orElseThrow()
                .id());
  }

  List<NodeRecord.Event> events(String node, String kind) {
    return node(node).events().stream().filter(event -> event.kind().equals(kind)).toList();
  }

  double total(String counter) {
    return observed.total(counter, cdn().sites());
  }

  double noted(String note) {
    return observed.viewings().stream()
        .mapToDouble(viewing -> viewing.notes().getOrDefault(note, 0.0))
        .sum();
  }

  /** The first servers of the viewings that were requested in a span of seconds. */
  Set<String> servers(double from, double to) {
    return observed.viewings().stream()
        .filter(
            record ->
                requestOf(record).startNanos() >= from * 1e9
                    && requestOf(record).startNanos() < to * 1e9)
        .map(record -> record.server() < 0 ? "none" : cdn().site(record.server()).name())
        .collect(Collectors.toSet());
  }

  Viewing requestOf(ViewingRecord record) {
    return trial.plan().viewings().get(record.viewing());
  }

  void assertAllComplete() {
    assertEquals(trial.plan().viewings().size(), observed.viewings().size());
    for (ViewingRecord record : observed.viewings()) {
      assertNull(record.failure(), requestOf(record).toString());
      assertEquals(
          Math.round(cdn().title(requestOf(record).title()).bytes() * requestOf(record).watched()),
          record.bytes());
    }
  }

  /** Every viewer got its title without a stall, and no byte was sent to one twice. */
  void assertUndisturbed() {
    assertAllComplete();
    assertEquals(0, observed.viewings().stream().mapToInt(ViewingRecord::stalls).sum(), "stalls");
    assertEquals(0, noted("retries"), "retries");
    assertEquals(
        (double) observed.viewings().stream().mapToLong(ViewingRecord::bytes).sum(),
        total(ContentServer.SERVED_BYTES));
  }
}
