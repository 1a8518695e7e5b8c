package io.edgebed.assessment.vod;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.edgebed.Prerequisites;
import io.edgebed.cli.Launcher;
import io.edgebed.network.Emulation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both systems on real packets. */
class VideoOnDemandIT {
  private static final String RING = "o-m m-n n-a a-b b-c c-d d-o";

  /** A busy machine must not pass for a dead node. */
  private static final String PATIENT =
      "directory.heartbeat: 1s\nplayer: {buffer: 1s, segment: 500ms, startup: 500ms, retries: 40}\n";

  @TempDir Path folder;

  @BeforeEach
  void needsRealPackets() {
    Emulation.require();
  }

  private List<String> visit(Path scenario, String script) throws Exception {
    Prerequisites.requirePrograms("curl", "cksum");
    Launcher.Outcome outcome =
        Launcher.run("visit", scenario.toString(), "--", "sh", "-ec", script);
    assertEquals(0, outcome.status(), outcome.out() + outcome.err());
    return outcome.out().lines().toList();
  }

  private JsonNode metricsOf(Path scenario) throws Exception {
    Launcher.Outcome outcome =
        Launcher.run(
            "run", scenario.toString(), "--json", "--out", folder.resolve("out").toString());
    assertTrue(outcome.status() == 0 || outcome.status() == 3, outcome.err());
    return new ObjectMapper().readTree(outcome.out()).get("runs").get(0).get("metrics");
  }

  @Test
  void curlFollowsTwoDispatchersToTheSameBytesAndReachesNoFile() throws Exception {
    // Area 1 has room for one title, and area 2 for both.
    Path scenario =
        Run.write(
            folder,
            RING,
            "edge,a,1 edge,b,2 edge,b,2 client,a,1",
            PATIENT
                + "schemes: [li-wu]\ncatalogue: {titles: 2, length: 1s}\nsites.edge_storage: 125KB\nworkload.viewings_per_second: 0.001");
    List<String> lines =
        visit(
            scenario,
            """
            door=http://$EDGEBED_IP_dispatcher_1
            curl -sf http://$EDGEBED_IP_origin/titles/title-2 | cksum
            curl -sfL $door/titles/title-2 | cksum
            { curl -sfL -r 0-999 $door/titles/title-2; curl -sfL -r 1000- $door/titles/title-2; } | cksum
            curl -sfL -o /dev/null -w '%{num_redirects} %{remote_ip}\\n' $door/titles/title-2
            echo 2 $EDGEBED_IP_edge_3
            for host in $door http://$EDGEBED_IP_edge_1; do
              for path in titles/../../etc/passwd titles/%2e%2e%2f%2e%2e%2fetc%2fpasswd titles//etc/passwd; do
                curl -s --path-as-is -w '%{http_code} ' $host/$path
              done
            done
            """);
    assertTrue(lines.get(0).endsWith(" 125000"), lines.get(0));
    assertEquals(List.of(lines.get(0), lines.get(0)), lines.subList(1, 3));
    assertEquals(lines.get(4), lines.get(3));
    assertEquals("404 ".repeat(6), lines.get(5));
  }

  @Test
  void balancedOutlivesADeadServerAndRefillsIt() throws Exception {
    JsonNode metrics =
        metricsOf(
            Run.write(
                folder,
                RING,
                "edge,a,1 edge,a,1 client,a,1",
                """
                schemes: [balanced]
                catalogue: {titles: 4, length: 2s, bit_rate: 200kbit/s}
                workload: {viewings_per_second: 8, duration: 5s}
                directory.heartbeat: 250ms
                player: {buffer: 1s, segment: 500ms, startup: 500ms, retries: 40}
                events:
                  - {at: 1500ms, kill: edge-1}
                  - {at: 3s, restart: edge-1}
                """));
    assertEquals(0, metrics.get("sessions_failed").asInt());
    assertEquals(
        50_000 * metrics.get("sessions").asLong(), metrics.get("bytes_delivered").asLong());
    assertTrue(metrics.get("moved_bytes").asLong() >= 100_000, metrics.toString());
  }

  @Test
  void curlFindsARecordingInTheGuideAndTheDatabaseHasTheMeasuredHops() throws Exception {
    Path scenario =
        Run.write(
            folder,
            RING,
            "edge,a,1 edge,c,2 client,a,1 client,b,2",
            PATIENT
                + "schemes: [vcdn]\ncatalogue: {titles: 2, length: 1s}\nworkload: {viewings_per_second: 0.001, live.titles: [title-2]}");
    List<String> lines =
        visit(
            scenario,
            """
            door=http://$EDGEBED_IP_dispatcher_1
            for try in $(seq 150); do
              urn=$(curl -sf "$door/search?q=recorded+edge-1" | tr -d '\\r')
              [ -z "$urn" ] || break
              sleep 0.2
            done
            echo $urn
            curl -sf http://$EDGEBED_IP_origin/titles/title-2 | cksum
            curl -sfL "$door/uri-res/N2L?$urn" | cksum
            curl -sf http://$EDGEBED_IP_directory/database; echo
            curl -sf "$door/guide" | grep title-2
            curl -sf "$door/guide?q=%22%3E%3Cb%3E" | grep form
            """);
    assertEquals("urn:vcdn:title-2", lines.get(0));
    assertTrue(lines.get(1).endsWith(" 125000"), lines.get(1));
    assertEquals(lines.get(1), lines.get(2));
    JsonNode proxies = new ObjectMapper().readTree(lines.get(3)).get("proxies");
    assertEquals("[[3.0,3.0], [0.0,1.0], [2.0,1.0]]", proxies.findValues("regionHops").toString());
    assertEquals("[[0,3,2], [3,0,2], [2,2,0]]", proxies.findValues("proxyHops").toString());
    assertTrue(lines.get(4).contains("href=\"/uri-res/N2L?urn:vcdn:title-2\""), lines.get(4));
    assertTrue(lines.get(5).contains("value=\"&quot;&gt;&lt;b&gt;\""), lines.get(5));
  }

  @Test
  void vcdnHandsViewersOffWithNoByteLostOrRepeated() throws Exception {
    JsonNode metrics =
        metricsOf(
            Run.write(
                folder,
                RING,
                "edge,a,1 client,a,1",
                PATIENT
                    + """
                    schemes: [vcdn]
                    catalogue: {titles: 1, length: 5s, bit_rate: 200kbit/s}
                    workload: {viewings_per_second: 0.001, duration: 1s, flash_crowd: {viewings: 8, length: 500ms}}
                    costs: {service: 1, running: 0.01}
                    """));
    assertEquals(0, metrics.get("sessions_failed").asInt());
    assertEquals(1_000_000, metrics.get("bytes_delivered").asLong());
    assertEquals(
        1,
        metrics.get("service_cost").asDouble(),
        1e-9,
        "the servers sent exactly 1 MB to viewers");
    assertEquals(125_000, metrics.get("moved_bytes").asLong());
    assertTrue(metrics.get("hand_offs").asInt() > 0, metrics.toString());
  }
}
