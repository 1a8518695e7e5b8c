package io.edgebed.assessment.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.edgebed.cli.Launcher;
import io.edgebed.network.Emulation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The hybrid system on real sockets. It asserts nothing that a busy machine could change. */
class HybridIT {
  @Test
  void peersShareAndTheTreeMendsItself(@TempDir Path folder) throws Exception {
    Emulation.require();
    Files.writeString(folder.resolve("links.csv"), "source,target,delay\na,b,2ms\nb,c,2ms\n");
    Files.writeString(
        folder.resolve("sites.csv"), "role,router\nedge,b\nedge,c\n" + "client,c\n".repeat(30));
    Path scenario =
        Files.writeString(
            folder.resolve("live.yaml"),
            """
            format: 1
            topology: links.csv
            schemes: [hrp]
            sites: {file: sites.csv, origin: a}
            access: {client: {uplink: {rate: 1Mbit/s}}}
            catalogue: {titles: 1, length: 7s, bit_rate: 100kbit/s}
            workload: {viewings_per_second: 15, duration: 1s}
            hybrid: {threshold: 3, storage_price: 1}
            tree: {price_per_hop: 0.1, price_per_ms: 0.1}
            live: {round: 500ms, timeout: 3s}
            events: [{at: 3s, kill: edge-1}]
            """);
    Launcher.Outcome outcome =
        Launcher.run(
            "run", scenario.toString(), "--json", "--out", folder.resolve("out").toString());
    assertTrue(Set.of(0, 3).contains(outcome.status()), outcome.err());
    JsonNode metrics = new ObjectMapper().readTree(outcome.out()).at("/runs/0/metrics");
    String all = metrics.toString();
    assertEquals(0, metrics.get("sessions_failed").asInt(), all);
    assertEquals(0, metrics.get("placement_mismatches").asInt(), all);
    assertEquals(1, metrics.get("replicas").asInt(), all);
    for (String name :
        List.of(
            "placement_rounds", "stream_reattachments", "peer_bytes", "edge_share", "net_profit")) {
      assertTrue(metrics.get(name).asDouble() > 0, name + " in " + all);
    }
  }
}
