package io.edgebed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.edgebed.Prerequisites;
import io.edgebed.network.Emulation;
import io.edgebed.node.Deployment;
import io.edgebed.node.push.TreePush;
import io.edgebed.plan.Planner;
import io.edgebed.scenario.Scenario;
import io.edgebed.scenario.ScenarioFiles;
import io.edgebed.schemes.cdn.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirstRunIT {
  private static final List<String> SCHEMES =
      List.of("origin-only", "li-wu", "balanced", "greedy-global");

  @TempDir Path folder;

  @Test
  void whatViewersVerifiedIsWhatTheKernelsCounted() throws Exception {
    Emulation.require();
    var results = new RunFolder(folder.resolve("out"));
    Launcher.Outcome outcome =
        Launcher.run("run", "first-run", "--mode", "both", "--out", results.path().toString());
    RunFolder.assertFinished(outcome);
    results.assertAllPlayed(2 * SCHEMES.size(), 500_000);
    for (String scheme : SCHEMES) {
      assertTrue(outcome.out().contains(scheme), outcome.out());
      JsonNode metrics = results.metrics().get(scheme + " emulate");
      double delivered = metrics.get("bytes_delivered").asDouble();
      double atClients = counter(results, scheme, "client", "play", "interface_received_bytes");
      double fromServers =
          counter(results, scheme, "edge", "play", "interface_sent_bytes")
              + counter(results, scheme, "origin", "play", "interface_sent_bytes");
      // The kernel also counts IP, TCP and HTTP headers, and DNS.
      assertEquals(1.03, atClients / delivered, 0.03, scheme);
      assertEquals(1.03, fromServers / delivered, 0.03, scheme);
      assertEquals(
          delivered,
          metrics.get("edge_egress_bytes").asDouble()
              + metrics.get("origin_egress_bytes").asDouble(),
          scheme);
      assertEquals(
          delivered,
          results.sum("sessions.csv", "bytes", "scheme", scheme, "mode", "emulate"),
          scheme);
      double backbone = metrics.get("backbone_bytes").asDouble();
      assertEquals(
          backbone,
          results.sum("links.csv", "bytes", "scheme", scheme, "mode", "emulate", "backbone", "1"),
          scheme);
      assertEquals(
          1,
          results.metrics().get(scheme + " simulate").get("backbone_bytes").asDouble() / backbone,
          0.1,
          scheme);
      assertEachTitleCrossedEachTreeEdgeOnce(results, scheme);
    }
    assertEquals(0, results.metrics().get("origin-only emulate").get("replicas").asInt());
    assertEquals(8 * 16, results.metrics().get("greedy-global emulate").get("replicas").asInt());
  }

  private static double counter(
      RunFolder results, String scheme, String role, String phase, String name) {
    return results.sum(
        "nodes.csv",
        "value",
        "scheme",
        scheme,
        "mode",
        "emulate",
        "role",
        role,
        "phase",
        phase,
        "counter",
        name);
  }

  private static void assertEachTitleCrossedEachTreeEdgeOnce(RunFolder results, String scheme) {
    Scenario scenario = ScenarioFiles.read("first-run", List.of());
    Scenario.Entrant entrant = scenario.schemes().get(SCHEMES.indexOf(scheme));
    Deployment planned =
        new Planner().plan(scenario, 1).trial(entrant.scheme(), entrant.own()).deployment();
    for (Site edge : planned.cdn().edges()) {
      var below = new BitSet();
      planned
          .tree()
          .subtree(edge.id())
          .forEach(server -> below.or(planned.placement().titlesOn(server)));
      double pushed =
          results.sum(
              "nodes.csv",
              "value",
              "scheme",
              scheme,
              "mode",
              "emulate",
              "node",
              edge.name(),
              "counter",
              TreePush.RECEIVED_BYTES);
      assertEquals(below.cardinality() * 500_000.0, pushed, scheme + " " + edge.name());
    }
  }

  @Test
  void anOrdinaryUserCanRunItOnTheirOwnTopology() throws Exception {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    Path topology =
        Files.writeString(
            folder.resolve("three.gml"),
            """
            graph [
              node [ id 0 label "Oslo" Longitude 10.75 Latitude 59.91 ]
              node [ id 1 label "Bergen" Longitude 5.32 Latitude 60.39 ]
              node [ id 2 label "Lost" ]
              edge [ source 0 target 1 ]
              edge [ source 1 target 2 ]
            ]
            """);
    ProcessBuilder run =
        Emulation.unprivileged(
            "run",
            "first-run",
            "--only",
            "balanced",
            "--topology",
            topology.toString(),
            "--out",
            folder.resolve("out").toString());
    run.command().addAll(RunFolder.BRIEF);
    Launcher.Outcome outcome = Launcher.run(run);
    RunFolder.assertFinished(outcome);
    new RunFolder(folder.resolve("out")).assertAllPlayed(1, 125_000);
    assertTrue(outcome.err().contains("Gaps filled"), outcome.err());
  }

  @Test
  void aMachineThatForbidsItGetsCauseAndCure() throws Exception {
    Launcher.Outcome outcome = Launcher.run(Emulation.withoutTunAccess("run", "first-run"));
    assertEquals(ExitStatus.FAILED, outcome.status());
    assertTrue(
        outcome.err().contains("/dev/net/tun") && outcome.err().contains("chmod"), outcome.err());
  }

  @Test
  void aVisitorsCurlGetsTheSameBytesFromEdgeAndOrigin() throws Exception {
    Emulation.require();
    Prerequisites.requirePrograms("curl");
    String script =
        "for s in $EDGEBED_IP_origin $EDGEBED_IP_edge_1; do curl -sf http://$s/titles/title-1 | cksum; done; exit 7";
    Launcher.Outcome outcome =
        Launcher.run(
            "visit",
            "first-run",
            "--set",
            "schemes=full-replication",
            "--set",
            "catalogue.titles=1",
            "--set",
            "workload.viewings_per_second=1",
            "--",
            "sh",
            "-c",
            script);
    assertEquals(7, outcome.status(), outcome.err());
    assertTrue(outcome.out().matches("(\\d+ 500000\n)\\1"), outcome.out());
  }
}
