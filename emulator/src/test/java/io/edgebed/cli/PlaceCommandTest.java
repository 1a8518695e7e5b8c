package io.edgebed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.edgebed.schemes.hybrid.HybridPresets;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaceCommandTest {
  private static final String HEADER =
      "id,parent,link_price,bandwidth_price,storage_price,threshold,cs_requests,p2p_requests\n";
  private static final String SERVERS =
      HEADER
          + """
          b,hub,1,0.01,10,100,20,120
          hub,o,100,0.01,10,100,0,0
          o,,,,,,,
          far,o,500,0.01,10,100,20,300
          a,hub,1,0.01,10,100,20,120
          """;

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static JsonNode place(String... arguments) throws IOException {
    Launcher.Outcome outcome =
        Launcher.inProcess(
            Stream.concat(Stream.of("place", "--json"), Stream.of(arguments))
                .toArray(String[]::new));
    assertEquals(0, outcome.status(), outcome.err());
    return new ObjectMapper().readTree(outcome.out());
  }

  private static void assertRefused(String expected, String... arguments) {
    Launcher.Outcome outcome =
        Launcher.inProcess(
            Stream.concat(Stream.of("place"), Stream.of(arguments)).toArray(String[]::new));
    assertEquals(2, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(expected), outcome.err());
    assertEquals("", outcome.out());
  }

  @Test
  void pricesTheBestPlacement() throws IOException {
    JsonNode result = place(file("s.csv", SERVERS), "--scheme", "hrp");
    assertEquals("[\"a\",\"b\",\"hub\"]", result.get("replicas").toString());
    assertEquals(1.25 * 360 + 2 * 240, result.get("revenue").asDouble(), 1e-9);
    assertEquals(0.01 * (180 + 0.165 * 240), result.get("distribution_cost").asDouble(), 1e-9);
    assertEquals(301 + 2.5 + 102 + 3.75, result.get("replication_cost").asDouble(), 1e-9);
    assertEquals(518.554, result.get("net_profit").asDouble(), 1e-9);
  }

  @Test
  void everyPriceCanBeSet() throws IOException {
    String servers = file("s.csv", SERVERS);
    JsonNode result =
        place(
            servers,
            "--cs-rate",
            "1Mbit/s",
            "--p2p-rate",
            "4 Mbps",
            "--cs-price",
            "3",
            "--p2p-price",
            "5",
            "--edge-share",
            "50%",
            "--stored-length",
            "800s");
    assertEquals(4, result.get("replicas").size());
    assertEquals(3 * 60 + 20 * 540, result.get("revenue").asDouble(), 1e-9);
    assertEquals(0.01 * (60 + 2 * 540), result.get("distribution_cost").asDouble(), 1e-9);
    assertEquals(5 * 602 + 4 * 5, result.get("replication_cost").asDouble(), 1e-9);
  }

  @Test
  void aSpreadsheetsFileInAnotherOrderGivesTheSameForEveryScheme() throws IOException {
    List<String> rows = new ArrayList<>(SERVERS.lines().skip(1).toList());
    Collections.reverse(rows);
    String saved =
        ("Our servers\n\n" + HEADER.toUpperCase(Locale.ROOT) + String.join("\n", rows))
            .replace(",hub,", ", HUB ,")
            .replace(',', ';')
            .replace('.', ',')
            .replace("\n", "\r\n");
    Path other = Files.writeString(folder.resolve("t.csv"), saved, StandardCharsets.UTF_16);
    for (String scheme : HybridPresets.names()) {
      assertEquals(
          place(file("s.csv", SERVERS), "--scheme", scheme),
          place(other.toString(), "--scheme", scheme));
    }
  }

  @Test
  void aBrokenTreeIsRefusedWithItsRow() throws IOException {
    Map<String, String> causes =
        Map.of(
            "x,y,1,1,1,1,1,1\ny,x,1,1,1,1,1,1", "there is a cycle",
            "x,x,1,1,1,1,1,1", "there is a cycle",
            "x,hbu,1,1,1,1,1,1", "the parent 'hbu' of 'x' is missing",
            "x,,1,1,1,1,1,1", "there are two origins",
            "x,o,1,1,-1,1,1,1", "storage_price is negative",
            "x,o,1,1,1,1,1,", "p2p_requests is empty",
            "x,o,1,1,1,1,1e300,1", "cs_requests is too large",
            "x,o,NaN,1,1,1,1,1", "link_price",
            "a,o,1,1,1,1,1,1", "the id 'a' is on line 6 too");
    for (Map.Entry<String, String> cause : causes.entrySet()) {
      assertRefused("s.csv:7: " + cause.getValue(), file("s.csv", SERVERS + cause.getKey()));
    }
    assertRefused("s.csv:2: there is no origin", file("s.csv", HEADER + "x,x,1,1,1,1,1,1"));
  }

  @Test
  void whatWouldBeMisreadOrIgnoredIsRefused() throws IOException {
    assertRefused(
        "is read in $ per Mbit/s",
        file("u.csv", SERVERS.replace("bandwidth_price", "bandwidth_price ($/Gbps)")));
    assertRefused(
        "Is 'treshold' a misspelling", file("m.csv", SERVERS.replace("threshold", "treshold")));
    String servers = file("s.csv", SERVERS);
    assertRefused("--threshold: ", servers, "--threshold", "5");
    assertRefused("--tree: this needs --topology", servers, "--tree", "steiner");
    assertRefused("--cs-price: expected", servers, "--cs-price=-1");
    assertRefused("Did you mean 'hrp'", servers, "--scheme", "hrpp");
    assertRefused("either a server list");
  }

  @Test
  void aPlanFromATopologyCanBeSavedAndReadAgain() throws IOException {
    String demand = file("d.csv", "router,requests\nlon,900\nParis,700\nams,10\n");
    String saved = folder.resolve("saved.csv").toString();
    JsonNode planned =
        place("--topology", "europe", "--demand", demand, "--max-depth", "1", "--out", saved);
    assertEquals("[\"lon\",\"par\"]", planned.get("replicas").toString());
    assertEquals(1, planned.get("tree").get("depth").asInt());
    assertEquals(3, planned.get("tree").get("fan_out").asInt());
    assertEquals(1, planned.get("tree").get("stretch").asDouble());
    assertEquals(
        planned.get("net_profit").asDouble(), place(saved).get("net_profit").asDouble(), 1e-6);
  }

  @Test
  void treesOnALineHaveTheFiguresThatOneCanCount() throws IOException {
    String line = file("l.csv", "source,target,delay\na,b,1ms\nb,c,2ms\nc,d,3ms\n");
    JsonNode chain = place("--topology", line, "--requests", "0").get("tree");
    assertEquals(3 + 6, chain.get("price").asDouble());
    assertEquals(3, chain.get("depth").asInt());
    assertEquals(1, chain.get("link_stress").asInt());
    JsonNode star = place("--topology", line, "--max-depth", "1").get("tree");
    assertEquals(6 + 10, star.get("price").asDouble());
    assertEquals(3, star.get("link_stress").asInt());
    // From b, a chain must turn back: b, a, c, d.
    JsonNode turned = place("--topology", line, "--origin", "b", "--max-fan-out", "1").get("tree");
    assertEquals((1 + 4 / 2.0 + 7 / 5.0) / 3, turned.get("stretch").asDouble(), 1e-9);
  }
}
