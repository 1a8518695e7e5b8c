package io.edgebed.assessment.vod;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.input.BadInputException;
import io.edgebed.node.NodeRecord;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.server.ContentStore;
import io.edgebed.node.server.TitleTransfer;
import io.edgebed.node.vcdn.MovingReplicas;
import io.edgebed.plan.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VcdnTest {
  /** Two arms of three hops from the origin, joined at their ends by a detour. */
  private static final String ARMS = "o-a1 a1-a2 a2-a3 o-b1 b1-b2 b2-b3 a3-x x-y y-z z-b3";

  private static final String SITES =
      "edge,a3,1 edge,a2,1 edge,b3,2 edge,b2,2 client,a3,1 client,b3,2";

  @TempDir Path folder;

  private Trial trial(String scenario) throws IOException {
    String common =
        "catalogue: {titles: 1, length: 10s, bit_rate: 1Mbit/s}\nplayer.buffer: 2s\naccess.client.rate: 1Gbit/s\n";
    return Run.trial(
        folder,
        ARMS,
        SITES,
        common + (scenario.contains("schemes:") ? "" : "schemes: [vcdn]\n") + scenario);
  }

  private Run run(String scenario) throws IOException {
    return Run.of(trial(scenario));
  }

  /** So many viewers a second, all in area 1. */
  private static String inFirstArea(int rate, String duration) {
    return "workload: {viewings_per_second: "
        + rate
        + ", duration: "
        + duration
        + ", hot_area: {stay: 1h, share: 100%}}\n";
  }

  private static List<Double> values(List<NodeRecord.Event> events) {
    return events.stream().map(NodeRecord.Event::value).toList();
  }

  private static List<String> decisions(Run run, String proxy, String action) {
    return run.events(proxy, MovingReplicas.DECISION_EVENT + action).stream()
        .map(NodeRecord.Event::subject)
        .toList();
  }

  @Test
  void probesCountTheHopsEvenOverALossyLinkAndAgainAfterACut() throws IOException {
    Run run =
        run(
            """
            workload: {viewings_per_second: 0.001, duration: 9s}
            vcdn.probe_every: 5s
            links: [{link: "o,b1", loss: 5%}]
            events: [{at: 1s, down: "a2,a3"}]
            """);
    assertEquals(
        List.of(3.0, 3.0, 7.0, 3.0), values(run.events("origin", MovingReplicas.HOPS_EVENT)));
    assertEquals(
        List.of(0.0, 4.0, 0.0, 4.0), values(run.events("edge-1", MovingReplicas.HOPS_EVENT)));
  }

  @Test
  void theReplicaFollowsDemandAndNoByteIsLostOrRepeated() throws IOException {
    Run run =
        run(
            "workload: {viewings_per_second: 3, duration: 40s, hot_area: {stay: 20s, share: 100%}}");
    run.assertUndisturbed();
    assertEquals(Set.of("edge-1"), run.servers(5, 20));
    assertEquals(Set.of("edge-3"), run.servers(25, 40));
    assertEquals(List.of(1.0, -1.0), values(run.events("edge-1", ContentStore.REPLICA_EVENT)));
    assertEquals(List.of(1.0, -1.0), values(run.events("edge-1", MovingReplicas.RUNNING_EVENT)));
    assertTrue(run.found().get(Costs.HAND_OFFS) > 0);
    assertEquals(run.found().get(Costs.HAND_OFFS), run.noted("redirects"));
    assertEquals(
        2 * 1_250_000,
        run.found().get(ServiceAreas.MOVED_BYTES),
        "one transfer to each region, and no flapping");
    double overOptimum = run.found().get(Costs.OVER_OPTIMUM);
    assertTrue(overOptimum > 0 && overOptimum < 0.2, "" + overOptimum);
  }

  @Test
  void withAFreeNetworkNothingMovesTowardViewers() throws IOException {
    Run run = run(inFirstArea(5, "10s") + "costs: {network: 0, transfer: 0}");
    assertEquals(Set.of("origin"), run.servers(0, 10));
    assertEquals(0, run.found().get(Costs.RUNNING));
  }

  @Test
  void withFreeTransfersAndRunningEachClusterGetsItsCheapestProxy() throws IOException {
    Run run =
        run("workload: {viewings_per_second: 2, duration: 20s}\ncosts: {transfer: 0, running: 0}");
    run.assertUndisturbed();
    assertEquals(Set.of("edge-1", "edge-3"), run.servers(8, 20));
    assertEquals(
        0,
        run.total(ContentServer.STREAMS)
            - run.observed().viewings().size()
            - run.found().get(Costs.HAND_OFFS));
    assertEquals(
        0,
        run.node("edge-2").counter(ContentServer.SERVED_BYTES)
            + run.node("edge-4").counter(ContentServer.SERVED_BYTES));
  }

  @Test
  void anOverloadedProxyReplicatesToTheNextCheapest() throws IOException {
    Run run = crowdOf(25);
    run.assertUndisturbed();
    assertEquals("title-1 to edge-2", decisions(run, "edge-1", "replicate on overload").get(0));
  }

  @Test
  void aFullProxySendsViewersOnAndRejectsNobody() throws IOException {
    Run run = crowdOf(60);
    run.assertUndisturbed();
    assertEquals(25, run.found().get(ServiceAreas.PEAK_STREAMS));
    assertTrue(run.total("turned_away") > 0);
  }

  private Run crowdOf(int viewers) throws IOException {
    return run(
        inFirstArea(1, "12s")
            + "sites.stream_limit: 25\nworkload.flash_crowd: {at: 8s, length: 100ms, area: 1, viewings: "
            + viewers
            + "}");
  }

  @Test
  void aFullProxyEvictsOnlyATitleThatNobodyWatches() throws IOException {
    Files.writeString(
        folder.resolve("trace.csv"),
        "time,title,area\n"
            + "0s,first,1\n".repeat(9)
            + "3s,second,1\n".repeat(9)
            + "6s,first,1\n"
            + "15s,third,1\n".repeat(9));
    Run run =
        run(
            "workload: {kind: trace, file: trace.csv}\nsites.edge_storage: 1.5MB\nvcdn.idle: 1min\ncosts.running: 0");
    run.assertUndisturbed();
    assertEquals(
        List.of("first 1.0", "first -1.0", "third 1.0"),
        run.events("edge-1", ContentStore.REPLICA_EVENT).stream()
            .map(event -> event.subject() + " " + event.value())
            .toList());
    assertEquals("second", run.events("edge-2", ContentStore.REPLICA_EVENT).get(0).subject());
  }

  @Test
  void anIspProxyServesOnlyDuringItsLeaseAndAtItsOwnPrice() throws IOException {
    Run run =
        run(
            inFirstArea(3, "36s")
                + "vcdn.isp_proxies: [Edge-1 from 8s until 24s]\ncosts: {service: 0, isp_service: 0.25}");
    run.assertUndisturbed();
    assertEquals(Set.of("edge-2"), run.servers(4, 8));
    assertEquals(Set.of("edge-1"), run.servers(13, 23.9));
    assertEquals(Set.of("edge-2"), run.servers(28, 36));
    List<NodeRecord.Event> running = run.events("edge-1", MovingReplicas.RUNNING_EVENT);
    assertTrue(running.get(0).nanos() > 8e9 && running.get(1).nanos() < 27e9, running.toString());
    assertEquals(
        0.25e-6 * run.node("edge-1").counter(ContentServer.SERVED_BYTES),
        run.found().get(Costs.SERVICE),
        1e-9);
  }

  @Test
  void aLiveTitleIsMulticastRecordedAndThenServedOnDemand() throws IOException {
    Files.writeString(
        folder.resolve("trace.csv"),
        "time,title,area\n0s,news,1\n1s,news,2\n6s,news,2\n30s,news,2\n");
    Run run =
        run(
            "workload: {kind: trace, file: trace.csv, live: {titles: [news], at: 2s}}\nlinks: [{link: \"a1,a2\", loss: 1%}]");
    run.assertAllComplete();
    List<Double> byMulticast =
        run.observed().viewings().stream()
            .map(v -> v.notes().getOrDefault("multicast_bytes", 0.0) / 1_250_000)
            .toList();
    assertEquals(0.99, byMulticast.get(0), 0.009, "all but the losses");
    assertEquals(1, byMulticast.get(1));
    assertEquals(0.6, byMulticast.get(2), 0.01, "it came 4 s late");
    assertEquals(0, byMulticast.get(3));
    assertEquals(Set.of("edge-1"), run.servers(30, 31));
    NodeRecord recorder = run.node("edge-1");
    assertTrue(recorder.counter(TitleTransfer.FETCHED_BYTES) > 0);
    assertEquals(
        1_250_000,
        recorder.counter("recorded_bytes") + recorder.counter(TitleTransfer.FETCHED_BYTES));
    assertEquals(
        List.of(1.0),
        values(run.events("edge-1", ContentStore.REPLICA_EVENT)),
        "it keeps the recording while dormant");
    assertEquals(
        List.of(1.0, -1.0, 1.0),
        values(run.events("edge-1", MovingReplicas.RUNNING_EVENT)).subList(0, 3));
  }

  @Test
  void liveViewersTurnToUnicastWhenTheFeedIsCut() throws IOException {
    Run run =
        run(
            inFirstArea(1, "6s")
                + "workload.live.titles: [title-1]\nnetwork.convergence: 2s\nevents: [{at: 6s, down: \"o,a1\"}]");
    run.assertAllComplete();
    assertTrue(run.noted("multicast_bytes") > 0);
    assertTrue(
        run.total(ContentServer.SERVED_BYTES) > 0.4 * 1_250_000 * run.observed().viewings().size());
  }

  @Test
  void theLastCopyOutlastsDormancyAndAnIspsLeaving() throws IOException {
    Files.writeString(
        folder.resolve("trace.csv"),
        "time,title,area\n" + "0s,film,1\n".repeat(9) + "15s,film,1\n40s,film,1\n");
    Run run =
        run(
            "workload: {kind: trace, file: trace.csv}\nvcdn.isp_proxies: [edge-1 until 30s]\nevents: [{at: 4s, kill: origin}]");
    run.assertAllComplete();
    assertEquals(Set.of("edge-1"), run.servers(15, 16));
    assertEquals(List.of("film to edge-2"), decisions(run, "edge-1", "pass on the last copy"));
    assertEquals(Set.of("edge-2"), run.servers(40, 41));
  }

  @Test
  void viewersOutliveKilledAndRestartedNodesAndACutLink() throws IOException {
    Run run =
        run(
            inFirstArea(3, "60s")
                + """
                events:
                  - {at: 6s, kill: edge-1}
                  - {at: 14s, restart: edge-1}
                  - {at: 22s, kill: directory}
                  - {at: 26s, restart: directory}
                  - {at: 28s, kill: dispatcher-1}
                  - {at: 32s, restart: dispatcher-1}
                  - {at: 34s, kill: origin}
                  - {at: 37s, restart: origin}
                  - {at: 40s, down: "a2,a3"}
                  - {at: 50s, up: "a2,a3"}
                """);
    run.assertAllComplete();
    assertEquals(Set.of("edge-2"), run.servers(11, 14));
    assertEquals(Set.of("edge-1"), run.servers(20, 60));
    assertTrue(run.node("dispatcher-2").counter("urn_lookups") > 0);
  }

  @Test
  void theAxesMixWithOtherSchemes() throws IOException {
    for (String scheme :
        List.of(
            "{name: vcdn, routing: nearest-holder, delivery: unicast}",
            "{name: full-replication, routing: urn-mapper}")) {
      Run run = run(inFirstArea(3, "10s") + "schemes: [" + scheme + "]");
      run.assertUndisturbed();
      assertEquals(Set.of("edge-1"), run.servers(5, 10), scheme);
    }
  }

  @Test
  void baselinesAreChargedForWhatTheyUse() throws IOException {
    String scenario =
        "workload: {viewings_per_second: 2, duration: 10s}\ncosts: {network: 2, transfer: 3, service: 5, running: 7}\n";
    Run origin = run(scenario + "schemes: [origin-only]");
    double megabytes = 1.25 * origin.observed().viewings().size();
    assertEquals(
        1.07,
        origin.found().get(Costs.NETWORK) / (2 * 3 * megabytes),
        0.05,
        "three hops, with headers and acknowledgements");
    assertEquals(5 * megabytes, origin.found().get(Costs.SERVICE), 1e-9);
    assertEquals(
        origin.found().get(Costs.NETWORK) + 5 * megabytes, origin.found().get(Costs.TOTAL), 1e-9);

    Run full = run(scenario + "schemes: [full-replication]\nevents: [{at: 4s, kill: edge-4}]");
    assertEquals(
        1.07,
        full.found().get(Costs.TRANSFER) / (3 * 6 * 1.25),
        0.05,
        "once down each of six links");
    assertEquals(
        7 * (3 * full.observed().play().toNanos() / 1e9 + 4),
        full.found().get(Costs.RUNNING),
        1e-6);
    assertTrue(full.found().get(Costs.OVER_OPTIMUM) > 0);
  }

  @Test
  void impossibleSettingsAreRefusedBeforeARun() {
    Map.of(
            "vcdn.isp_proxies: [edge-9]", "there is no edge 'edge-9'",
            "vcdn.isp_proxies: [edge-1 from 5s until 4s]", "ends before it begins",
            "vcdn.isp_proxies: [edge-1 from 5]", "has no unit",
            "vcdn: {isp_proxies: [edge-1], origin_proxies: [edge-1]}",
                "could leave with its recordings",
            "workload.live.titles: [title-1]\nsites.edge_storage: 1MB", "edge-1 needs 1.25MB")
        .forEach(
            (setting, cause) -> {
              var refusal = assertThrows(BadInputException.class, () -> trial(setting));
              assertTrue(refusal.problem().contains(cause), refusal.problem());
            });
  }
}
