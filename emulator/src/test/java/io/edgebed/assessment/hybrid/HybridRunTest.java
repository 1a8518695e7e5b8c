package io.edgebed.assessment.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.engine.Engine;
import io.edgebed.engine.Observations;
import io.edgebed.node.NodeRecord;
import io.edgebed.node.ViewingRecord;
import io.edgebed.node.hybrid.Ledger;
import io.edgebed.node.server.ContentStore;
import io.edgebed.plan.Planner;
import io.edgebed.plan.Trial;
import io.edgebed.results.Assessment;
import io.edgebed.results.Cell;
import io.edgebed.results.Figure;
import io.edgebed.results.FinishedRun;
import io.edgebed.results.RunSummary;
import io.edgebed.scenario.Scenario;
import io.edgebed.scenario.ScenarioFiles;
import io.edgebed.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole hybrid system, in the simulator. */
class HybridRunTest {
  /** A chain: origin at a, then edge-1 to edge-3 at b, c and d, and edge-4 on a side branch. */
  private static final String LINKS =
      "source,target,delay\na,b,2ms\nb,c,2ms\nc,d,2ms\na,e,9ms\ne,d,20ms\n";

  private static final String SCENARIO =
      """
      format: 1
      topology: links.csv
      sites: {file: sites.csv, origin: a}
      access: {client: {rate: 20Mbit/s, uplink: {rate: 400kbit/s}}}
      catalogue: {titles: 1, length: 12s, bit_rate: 100kbit/s}
      workload: {viewings_per_second: 12, duration: 3s}
      player: {startup: 500ms, patience: 1500ms}
      hybrid: {threshold: 5, storage_price: 1, cs_only: 10%}
      tree: {price_per_hop: 0.1, price_per_ms: 0.1}
      """;

  @TempDir Path folder;

  private record Run(Observations observed, RunSummary summary) {
    double metric(String name) {
      return summary.metric(name);
    }

    List<String> parentsTakenBy(int edge) {
      return events(edge, "attached").map(NodeRecord.Event::subject).toList();
    }

    Stream<NodeRecord.Event> events(int site, String kind) {
      return observed.nodes().get(site).events().stream().filter(e -> e.kind().equals(kind));
    }

    void assertViewersCarriedOn() {
      assertEquals(0, metric("sessions_failed"));
      assertEquals(0, metric("placement_mismatches"));
    }
  }

  /** All viewers are at d, which is edge-3, the deepest. */
  private Trial trial(String more, String... assignments) throws IOException {
    Files.writeString(folder.resolve("links.csv"), LINKS);
    Files.writeString(
        folder.resolve("sites.csv"),
        "role,router\nedge,b\nedge,c\nedge,d\nedge,e\n" + "client,d\n".repeat(150));
    List<Scenario.Assignment> overrides =
        Stream.of(assignments)
            .map(text -> text.split("=", 2))
            .map(parts -> new Scenario.Assignment("--set", parts[0], parts[1]))
            .toList();
    Scenario scenario =
        ScenarioFiles.parse(
            SCENARIO + (more.startsWith("schemes") ? "" : "schemes: [hrp]\n") + more,
            folder.resolve("s.yaml"),
            overrides);
    Scenario.Entrant entrant = scenario.schemes().get(0);
    return new Planner().plan(scenario, 1).trial(entrant.scheme(), entrant.own());
  }

  private Run run(String more, String... assignments) throws IOException {
    Trial trial = trial(more, assignments);
    try (var simulation = new Simulation()) {
      Observations observed = simulation.run(trial, Engine.Progress.SILENT);
      var cell = new Cell("run", "hrp", Cell.SIMULATE, 0, Map.of(), 1);
      return new Run(observed, FinishedRun.of(cell, trial, observed).summary());
    }
  }

  @Test
  void tablesByMessageGiveTheCentralResultAsDemandGrows() throws IOException {
    Run run = run("", "hybrid.threshold=15");
    run.assertViewersCarriedOn();
    assertEquals(11, run.metric("placement_rounds"));
    assertEquals(3 * 4, run.metric("placement_messages"));
    // Surveys of 0, 1, 2 and 0 numbers, tables of 1, 2, 3 and 1, and four decisions.
    assertEquals(8 * 3 + 8 * 7 + 4 * 4, run.metric("placement_bytes"));
    // Three passes over the 9 ms link, and the access links at its ends.
    assertEquals(3 * 9.2, run.metric("placement_ms_p50"), 2);
    List<Double> decisions = run.events(3, Ledger.DECIDED).map(NodeRecord.Event::value).toList();
    assertEquals(0, decisions.get(0));
    assertEquals(1, decisions.get(10));
    assertEquals(1, run.metric("replicas"));
    assertEquals(0, run.metric("stall_ratio"));
    assertEquals(run, run("", "hybrid.threshold=15"));
  }

  @Test
  void theHighQualityFlowsOnlyTowardReplicas() throws IOException {
    List<NodeRecord> hybrid = run("").observed.nodes();
    List<NodeRecord> pure = run("", "schemes=pure-cdn").observed.nodes();
    IntToDoubleFunction growth =
        edge ->
            hybrid.get(edge).counter(Ledger.PRICED_MEGABITS)
                / pure.get(edge).counter(Ledger.PRICED_MEGABITS);
    assertEquals(1, growth.applyAsDouble(4), 0.03);
    for (int edge = 1; edge <= 3; edge++) {
      assertEquals(2.8, growth.applyAsDouble(edge), 0.2);
    }
  }

  @Test
  void aPureCdnsProfitIsItsBytesAtTheirPrices() throws IOException {
    Run run = run("", "schemes=pure-cdn", "hybrid.bandwidth_price=0.01");
    double mbps = run.metric("bytes_delivered") * 8e-6 / 12;
    assertEquals(2.5 * mbps, run.metric("revenue"), 1e-9);
    assertEquals(0.01 * mbps, run.metric("distribution_cost"), 1e-9);
    double links = 0.1 * run.metric("tree_price");
    assertEquals(links + 4 * 0.0125, run.metric("replication_cost"), 0.03 * links);
    assertEquals(0, run.metric("peer_bytes"));
  }

  @Test
  void theEdgeMakesUpForWhatUplinksCannotCarry() throws IOException {
    Run ample = run("");
    // Two chunks fill this uplink for a second, and delay acknowledgements by as much.
    Run half = run("", "access.client.uplink.rate=100kbit/s", "peers.margin=1s");
    Run none = run("", "peers.uploads=0");
    assertTrue(ample.metric("edge_share") < 0.2, ample.summary.toString());
    assertTrue(half.metric("edge_share") > 0.5, half.summary.toString());
    assertEquals(1, none.metric("edge_share"), 1e-9);
    for (Run run : List.of(ample, half, none)) {
      run.assertViewersCarriedOn();
      assertEquals(0, run.metric("stall_ratio"));
    }
  }

  @Test
  void peersMayLeaveOrCrashAtAnyTime() throws IOException {
    String crashes =
        IntStream.rangeClosed(1, 40)
            .mapToObj(i -> "{at: " + (4000 + 100 * i) + "ms, kill: client-" + i + "}")
            .collect(Collectors.joining(", ", "events: [", "]\n"));
    Run run = run(crashes, "workload.abandon=0.4");
    List<String> failures =
        run.observed.viewings().stream()
            .map(ViewingRecord::failure)
            .filter(Objects::nonNull)
            .toList();
    assertEquals(Set.of("its client was killed"), Set.copyOf(failures));
    assertEquals(failures.size(), run.metric("sessions_failed"));
    assertEquals(0, run.metric("stall_ratio"));
    assertTrue(run.metric("edge_share") < 0.4, run.summary.toString());
  }

  @Test
  void theReplicaGoesWhenTheViewersDo() throws IOException {
    Run run =
        run(
            "",
            "catalogue.length=5s",
            "workload.duration=14s",
            "workload.viewings_per_second=1",
            "workload.flash_crowd.viewings=30",
            "workload.flash_crowd.at=1s",
            "workload.flash_crowd.length=1s",
            "hybrid.threshold=12");
    run.assertViewersCarriedOn();
    assertEquals(
        List.of(1.0, -1.0),
        run.events(3, ContentStore.REPLICA_EVENT).map(NodeRecord.Event::value).toList());
  }

  @Test
  void childrenOfADeadEdgeReattachAndReturnWhenItRestarts() throws IOException {
    Run run = run("events: [{at: 4s, kill: edge-2}, {at: 7s, restart: edge-2}]\n");
    run.assertViewersCarriedOn();
    assertEquals(List.of("edge-1", "edge-2"), run.parentsTakenBy(3));
    assertEquals(0, run.metric("stall_ratio"));
    assertEquals(0, run.metric("stream_chunks_missed"));
    assertTrue(run.metric("placement_rounds") >= 9);
  }

  @Test
  void onlyTheChildOfASilentEdgeMoves() throws IOException {
    Run run = run("events: [{at: 4s, down: [edge-1, b]}, {at: 8s, up: [edge-1, b]}]\n");
    run.assertViewersCarriedOn();
    assertEquals("origin", run.parentsTakenBy(2).get(0));
    assertEquals(List.of(), run.parentsTakenBy(3));
    assertEquals(0, run.metric("stall_ratio"));
    assertEquals(0, run.metric("stream_chunks_missed"));
  }

  @Test
  void viewersOfADeadEdgeMoveAndTheReplicaFollows() throws IOException {
    Run run = run("events: [{at: 5s, kill: edge-3}]\n");
    run.assertViewersCarriedOn();
    assertEquals(1, run.events(2, Ledger.CLOSING).findFirst().orElseThrow().value());
    assertEquals(0, run.metric("stall_ratio"), 0.02);
  }

  @Test
  void theStreamOutlivesACutLinkAndARestartOfOriginAndDirectory() throws IOException {
    Run run =
        run(
            """
            events:
              - {at: 1s, kill: directory}
              - {at: 2s, restart: directory}
              - {at: 4s, down: "b,c"}
              - {at: 6s, kill: origin}
              - {at: 7s, restart: origin}
            """);
    run.assertViewersCarriedOn();
    assertEquals(0, run.metric("stream_chunks_missed"));
    assertTrue(run.events(3, Ledger.DECIDED).anyMatch(event -> event.nanos() > 8e9));
  }

  @Test
  void viewingsThatTheOriginsDeathEndsAreCountedAsFailed() throws IOException {
    Run run = run("events: [{at: 5s, kill: origin}]\n", "player.overtime=1s");
    assertEquals(run.metric("sessions"), run.metric("sessions_failed"));
    assertTrue(run.metric("stream_chunks_missed") > 0);
  }

  @Test
  void baselinesPlaceAsManyThroughTheOriginAndEachTitleForItself() throws IOException {
    for (String scheme : List.of("hybrid-greedy-global", "hybrid-hot-spot", "hybrid-random")) {
      Run run =
          run(
              "",
              "schemes=" + scheme,
              "catalogue.titles=2",
              "catalogue.length=6s",
              "hybrid.storage_price=0.1",
              "hybrid.threshold=3",
              "tree.price_per_ms=0");
      run.assertViewersCarriedOn();
      assertEquals(2, run.metric("replicas"), scheme);
      assertEquals(10, run.metric("placement_rounds"));
    }
  }

  @Test
  void anyOtherPlacementKeepsItsPlannedReplicas() throws IOException {
    Run run = run("schemes: [{name: all, like: hrp, placement: full-replication}]");
    assertEquals(4, run.metric("replicas"));
    assertEquals(0, run.metric("placement_rounds"));
    assertTrue(run.metric("peer_bytes") > 0);
  }

  @Test
  void theStudyDrawsEveryFigureAndHrpLosesNothing() throws IOException {
    var assessment = new Assessment();
    new HybridStudy().model(trial("", "study.requests=10000", "study.steps=20"), assessment);
    List<String> titles = assessment.figures().stream().map(Figure::title).toList();
    for (int figure = 5; figure <= 14; figure++) {
      assertTrue(titles.get(figure - 5).startsWith("Fig. " + figure + ":"));
    }
    List<Double> replicas = ((Figure.Curves) assessment.figures().get(0)).curves().get(0).y();
    assertTrue(replicas.get(0) < 4);
    assertEquals(4, replicas.get(19));
    assertEquals(0.9, assessment.get(HybridMetrics.HIGH_QUALITY_SHARE), 1e-9);
    assertEquals(0.25 * 1000 + 0.4 * 9000, assessment.get(HybridMetrics.REVENUE), 1e-6);
  }
}
