package io.edgebed.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.RunFailedException;
import io.edgebed.engine.Observations;
import io.edgebed.engine.Observations.LinkTraffic;
import io.edgebed.input.Table;
import io.edgebed.node.NodeRecord;
import io.edgebed.node.NodeRecord.Event;
import io.edgebed.node.ViewingRecord;
import io.edgebed.plan.Plan;
import io.edgebed.schemes.Scheme;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.simulation.SmallPlan;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Made-up observations that differ from the plan in every way, so that each figure's source shows.
 */
class MeasurementTest {
  private static final long MS = 1_000_000;

  private final Plan plan =
      SmallPlan.on("0 1", "1 2")
          .edges(0, 0, 1)
          .edges(1, 2, 2)
          .clients(0, 1)
          .titles(3, "4s", "1Mbit/s")
          .duration("10s")
          .warmUp("2s")
          .viewing("1s", 0, 0)
          .viewing("2s", 0, 0)
          .viewing("3s", 0, 1)
          .viewing("4s", 0, 1)
          .viewing("5s", 0, 2)
          .build();
  private final List<NodeRecord> nodes =
      plan.cdn().sites().stream()
          .map(site -> new NodeRecord(site.id(), Map.of(), Map.of(), List.of()))
          .collect(Collectors.toCollection(ArrayList::new));
  private final List<LinkTraffic> links =
      new ArrayList<>(
          Collections.nCopies(
              plan.network().links().size(),
              new LinkTraffic(0, 0, 0, Map.of(), Duration.ofSeconds(1), List.of())));
  private final List<ViewingRecord> viewings =
      new ArrayList<>(
          List.of(
              played(0, 9000, Map.of()),
              played(1, 100, Map.of()),
              played(2, 200, Map.of()),
              played(3, 400, Map.of()),
              ViewingRecord.failed(4, plan.cdn().title(2), "=no\nanswer, at all")));

  private static ViewingRecord played(int id, long startupMs, Map<String, Double> notes) {
    return new ViewingRecord(
        id,
        "t0",
        1,
        null,
        MS,
        startupMs * MS / 10,
        startupMs * MS,
        1000,
        startupMs * 1e4,
        1,
        1000 * MS,
        3000 * MS,
        notes);
  }

  private FinishedRun finish() {
    var observed = new Observations(nodes, viewings, links, null, Duration.ofSeconds(10), null);
    return FinishedRun.of(
        new Cell("run", "-a", Cell.SIMULATE, 0, Map.of(), 1),
        plan.trial(Scheme.ofPlacement("greedy-global"), Settings.DEFAULTS),
        observed);
  }

  private double metric(String name) {
    return finish().summary().metric(name);
  }

  private void serve(int site, double bytes) {
    nodes.set(
        site,
        new NodeRecord(
            site,
            Map.of("egress_bytes", 1e9),
            Map.of("served_bytes", bytes, "egress_bytes", bytes + 1),
            List.of()));
  }

  @Test
  void theWarmUpIsLeftOutAndFailuresAreCounted() {
    assertEquals(4, metric("sessions"));
    assertEquals(1, metric("sessions_failed"));
    assertEquals(3000, metric("bytes_delivered"));
    assertEquals(200, metric("startup_ms_p50"));
    assertEquals(380, metric("startup_ms_p95"), 1e-9);
    assertEquals(20, metric("rtt_ms_p50"));
    assertEquals(2, metric("throughput_mbps_p50"));
    assertEquals(0.25, metric("stall_ratio"));
    var startup = (Figure.Curves) finish().detail().standardFigures().get(0);
    assertEquals(List.of(0.0, 0.25, 0.5, 0.75), startup.curves().get(0).y());
  }

  @Test
  void whatHasNoSamplesIsNull() {
    viewings.replaceAll(each -> ViewingRecord.failed(each.viewing(), plan.cdn().title(0), "down"));
    String json = ResultJson.compact(finish().summary());
    assertTrue(json.contains("\"sessions_failed\":4,"), json);
    for (String name :
        List.of(
            "startup_ms_p50", "rtt_ms_p50", "throughput_mbps_p50", "stall_ratio", "push_seconds")) {
      assertTrue(json.contains('"' + name + "\":null"), json);
    }
  }

  @Test
  void anEngineThatLosesAViewingFailsTheRun() {
    viewings.remove(4);
    assertThrows(RunFailedException.class, this::finish);
  }

  @Test
  void backboneBytesLeaveOutAccessLinksAndThePush() {
    links.replaceAll(
        idle -> new LinkTraffic(7, 100, 1, Map.of("loss", 1L), idle.step(), List.of(100L)));
    assertEquals(400, metric("backbone_bytes"));
    assertEquals(28, metric("push_backbone_bytes"));
    assertEquals(links.size(), metric("packets_dropped"));
  }

  @Test
  void imbalanceIsThatOfTheWorstAreaThatHasLoad() {
    assertEquals(1, metric("load_imbalance"));
    serve(0, 5000);
    serve(1, 30);
    serve(2, 10);
    assertEquals(1.5, metric("load_imbalance"));
    serve(3, 2);
    assertEquals(2, metric("load_imbalance"));
    assertEquals(45, metric("edge_egress_bytes"));
    assertEquals(5001, metric("origin_egress_bytes"));
  }

  @Test
  void replicasFollowTheStoresAndDieWithTheirNode() {
    assertEquals(0, metric("replicas"));
    nodes.set(
        1,
        new NodeRecord(
            1,
            Map.of(),
            Map.of(),
            List.of(
                new Event(0, "replica", "t0", 1),
                new Event(0, "replica", "t1", 1),
                new Event(5000 * MS, "killed", "", 0),
                new Event(6000 * MS, "restarted", "", 0),
                new Event(7000 * MS, "replica", "t0", 1))));
    nodes.set(
        2,
        new NodeRecord(
            2,
            Map.of(),
            Map.of(),
            List.of(
                new Event(3000 * MS, "replica", "t2", 1),
                new Event(8000 * MS, "replica", "t2", -1))));
    assertEquals(1, metric("replicas"));
    assertEquals(3, metric("replicas_peak"));
  }

  @Test
  void theMapShowsEachLinksBusierDirection() {
    links.set(
        2,
        new LinkTraffic(
            0, 1_000_000, 1, Map.of(), Duration.ofSeconds(1), List.of(125_000L, 0L, 1_000_000L)));
    links.set(3, new LinkTraffic(0, 0, 1, Map.of(), Duration.ofSeconds(1), List.of(250_000L)));
    NetworkMap.Load load = finish().detail().map().loads().get(0);
    assertEquals(1, load.link());
    assertEquals(List.of(2.0, 0.0, 8.0, 0.0), load.mbpsByFrame().subList(0, 4));
    assertEquals(1, load.meanMbps());
  }

  @Test
  void tablesWithDifferentNotesJoinByNameAndStayText(@TempDir Path folder) throws IOException {
    List<Path> parts = new ArrayList<>();
    for (Map<String, Double> notes :
        List.of(
            Map.of("peers", 2.5), Map.<String, Double>of(), Map.of("bytes", 9.0, "peers", 1.0))) {
      viewings.set(1, played(1, 100, notes));
      Path own = Files.createDirectory(folder.resolve("r" + parts.size()));
      finish().tables().writeTo(own);
      parts.add(own.resolve("sessions.csv"));
    }
    var joined = new StringWriter();
    RunTables.join(parts, joined);
    List<Table.Row> rows = Table.parse(joined.toString(), "sessions.csv", "viewing").rows();
    assertEquals(13, joined.toString().lines().count());
    assertEquals(
        List.of("2.5", "", "1"), Stream.of(0, 4, 8).map(i -> rows.get(i).text("peers")).toList());
    assertEquals(
        List.of("", "", "9"), Stream.of(0, 4, 8).map(i -> rows.get(i).text("note_bytes")).toList());
    assertEquals(
        "run,'-a,simulate,0,,4,client-1,1,t2,,5,1,\"'=no answer, at all\",,,,0,,0,0,0,,",
        joined
            .toString()
            .lines()
            .toList()
            .get(4)
            .replace(plan.cdn().sites(Role.CLIENT).get(0).name(), "client-1"));
  }
}
