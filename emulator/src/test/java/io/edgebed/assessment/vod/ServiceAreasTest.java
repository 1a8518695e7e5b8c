package io.edgebed.assessment.vod;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.node.NodeRecord;
import io.edgebed.node.dispatch.DispatcherRouting;
import io.edgebed.node.dispatch.Reallocating;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.server.ContentStore;
import io.edgebed.results.Assessment;
import io.edgebed.results.Figure;
import io.edgebed.schemes.cdn.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServiceAreasTest {
  /**
   * A ring. Area 1, at router a, has four edges and the viewers; area 2 is near, and area 3 far.
   */
  private static final String RING = "o-a a-b b-c c-d d-o";

  private static final String ONE_AREA = "edge,a,1 edge,a,1 edge,a,1 edge,a,1 client,a,1";
  private static final String THREE_AREAS =
      "edge,a,1 edge,a,1 edge,b,2 edge,b,2 edge,c,3 edge,c,3 client,a,1";
  private static final String SMALL =
      "catalogue: {titles: 12, length: 4s, bit_rate: 20kbit/s}\nplayer.buffer: 2s\n";

  @TempDir Path folder;

  private Run run(String sites, String scenario) throws IOException {
    return Run.of(Run.trial(folder, RING, sites, SMALL + scenario));
  }

  @Test
  void theModelGivesThePapersLoadInRequestsASecond() throws IOException {
    var found = new Assessment();
    new ServiceAreas()
        .model(
            Run.trial(
                folder,
                RING,
                ONE_AREA,
                "schemes: [li-wu]\ncatalogue.titles: 100\nworkload.viewings_per_second: 100"),
            found);
    assertArrayEquals(
        new double[] {39.32, 27.77, 23.12, 9.78},
        ((Figure.Bars) found.figures().get(0))
            .series().get(0).values().stream().mapToDouble(load -> load).toArray(),
        0.005);
    assertEquals(39.32 / 25, found.get(ServiceAreas.EXPECTED_IMBALANCE), 0.001);
    assertEquals(0.0978, found.get(ServiceAreas.EXPECTED_LAST_SHARE), 0.0001);
  }

  @Test
  void theDispatcherEvensOutStreams() throws IOException {
    Run run =
        run(
            ONE_AREA,
            "schemes: [{name: full-replication, routing: dispatcher}]\nworkload: {viewings_per_second: 40, duration: 20s, abandon: 20%}");
    run.assertUndisturbed();
    double mean =
        run.total(ContentServer.STREAM_SECONDS) / 4 / (run.observed().play().toNanos() / 1e9);
    assertEquals(mean, run.found().get(ServiceAreas.BUSIEST_STREAMS), 0.03 * mean);
    assertEquals(0, run.found().get(ServiceAreas.SERVED_AWAY));
  }

  @Test
  void aFullServerRejectsAndTheViewingsCountAsFailed() throws IOException {
    String crowd =
        "sites.stream_limit: 5\nworkload: {viewings_per_second: 0.0001, flash_crowd: {viewings: 18, length: 1s, title: title-1}}\n";
    Run oneCopy = run(ONE_AREA, crowd + "schemes: [li-wu]");
    assertEquals(13, oneCopy.found().get(ServiceAreas.REJECTED));
    assertEquals(5, oneCopy.found().get(ServiceAreas.PEAK_STREAMS));
    run(ONE_AREA, crowd + "schemes: [balanced]").assertUndisturbed();
  }

  @Test
  void aTitleThatTheAreaLacksComesFromTheNearestAreaThatHasIt() throws IOException {
    Run run =
        run(
            THREE_AREAS,
            """
            schemes: [li-wu]
            workload: {viewings_per_second: 20, duration: 16s}
            events:
              - {at: 2s, kill: edge-2}
              - {at: 7s, kill: edge-4}
              - {at: 12s, kill: edge-6}
            """);
    run.assertAllComplete();
    assertEquals(Set.of("edge-1", "edge-4"), run.servers(4, 6.5));
    assertEquals(Set.of("edge-1", "edge-6"), run.servers(9, 11.5));
    assertEquals(Set.of("edge-1", "origin"), run.servers(14, 16));
    assertTrue(run.found().get(ServiceAreas.SERVED_AWAY) > 0.05);
  }

  @Test
  void viewersOutliveKilledAndRestartedNodesAndACutLink() throws IOException {
    Run run =
        run(
            THREE_AREAS,
            """
            schemes: [balanced]
            workload: {viewings_per_second: 20, duration: 30s}
            events:
              - {at: 3s, kill: edge-1}
              - {at: 4s, down: "a,b"}
              - {at: 9s, restart: edge-1}
              - {at: 12s, up: "a,b"}
              - {at: 14s, kill: dispatcher-1}
              - {at: 15s, kill: origin}
              - {at: 19s, restart: dispatcher-1}
              - {at: 20s, restart: origin}
            """);
    run.assertAllComplete();
    assertTrue(run.noted("retries") > 0);
    assertEquals(
        Set.of("edge-2"), run.servers(7, 9), "the survivor has fetched the whole catalogue");
    assertEquals(
        Set.of("edge-1", "edge-2"), run.servers(15, 19), "another area's dispatcher stands in");
    assertEquals(Set.of("edge-1", "edge-2"), run.servers(25, 30));
    assertTrue(run.node("dispatcher-2").counter(DispatcherRouting.REQUESTS) > 0);
  }

  @Test
  void allocationFollowsDriftWithinStorageWhileViewersWatch() throws IOException {
    String drifting =
        "sites.edge_storage: 50KB\nreallocation.every: 5s\nworkload: {viewings_per_second: 60, duration: 45s, drift: {every: 15s, share: 100%}}\n";
    for (String routing : List.of("dispatcher", "least-loaded")) {
      Run run = run(ONE_AREA, drifting + "schemes: [{name: balanced, routing: " + routing + "}]");
      run.assertUndisturbed();
      List<NodeRecord.Event> plans =
          run.events(
              routing.equals("dispatcher") ? "dispatcher-1" : "directory", Reallocating.EVENT);
      assertTrue(!plans.isEmpty() && plans.get(0).nanos() > 15e9, plans.toString());
      assertEquals(
          plans.stream().mapToDouble(NodeRecord.Event::value).sum(),
          run.found().get(ServiceAreas.MOVED_BYTES));
      assertEquals(0, run.total("pulled_bytes"), "no viewer's title was taken from under it");
      for (Site edge : run.cdn().edges()) {
        double held = 0;
        for (NodeRecord.Event change : run.events(edge.name(), ContentStore.REPLICA_EVENT)) {
          held += change.value();
          assertTrue(held <= 5, edge.name());
        }
      }
    }
  }

  @Test
  void allocatingAgainRejectsFewerViewersOfANewHit() throws IOException {
    String hit =
        "sites.stream_limit: 25\nreallocation.every: 2s\nworkload: {duration: 20s, flash_crowd: {viewings: 400, length: 20s}}\n";
    double again = run(ONE_AREA, hit + "schemes: [balanced]").found().get(ServiceAreas.REJECTED);
    double once =
        run(ONE_AREA, hit + "schemes: [{name: balanced, distribution: push}]")
            .found()
            .get(ServiceAreas.REJECTED);
    assertTrue(3 * again < once, again + " against " + once);
  }
}
