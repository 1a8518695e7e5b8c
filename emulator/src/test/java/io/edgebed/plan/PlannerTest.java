package io.edgebed.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.input.BadInputException;
import io.edgebed.network.LinkSelector;
import io.edgebed.network.NetworkSpec;
import io.edgebed.scenario.ScenarioFiles;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Viewing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
  /** Two stars, far apart. */
  private static final String DUMBBELL =
      "source,target,delay\nw,w1,1ms\nw,w2,1ms\nw,w3,1ms\nw,e,50ms\ne,e1,1ms\ne,e2,1ms\ne,e3,1ms\n";

  @TempDir Path folder;

  private Plan plan(String lines, long seed) throws IOException {
    Files.writeString(folder.resolve("net.csv"), DUMBBELL);
    String text = "schemes: [origin-only]\ntopology: net.csv\n" + lines;
    return new Planner().plan(ScenarioFiles.parse(text, folder.resolve("s.yaml"), List.of()), seed);
  }

  @Test
  void areasFollowTheNetworksClustersAndEachHasOneAddressBucket() throws IOException {
    Cdn cdn = plan("sites: {areas: 2, edges_per_area: 2, clients: 10}", 1).cdn();
    Map<Integer, Set<String>> traits = new HashMap<>();
    cdn.sites().stream()
        .filter(site -> site.area() != Site.NO_AREA)
        .forEach(
            site ->
                traits
                    .computeIfAbsent(site.area(), area -> new HashSet<>())
                    .add(site.router().charAt(0) + " " + site.address() / 100_000));
    assertEquals(Map.of(0, Set.of("w 1679"), 1, Set.of("e 1680")), traits);
    assertEquals(4, cdn.edges().stream().map(Site::router).distinct().count());
    assertTrue(cdn.edges().stream().noneMatch(edge -> edge.router().equals(cdn.origin().router())));
  }

  @Test
  void moreAreasAndEdgesThanRoutersShareThem() throws IOException {
    Cdn cdn = plan("sites: {areas: 11, edges_per_area: 9, clients: 30}", 1).cdn();
    assertEquals(Collections.nCopies(11, 9), cdn.areas().stream().map(List::size).toList());
  }

  @Test
  void listedSitesStandWhereTheyAreTold() throws IOException {
    Files.writeString(
        folder.resolve("sites.csv"),
        "Role;Router;Area;Remarks\nedge;w1;West;new\nedge;e1;East\nclient;e3;\nclient;e2;west\n");
    Cdn cdn = plan("sites: {file: sites.csv, origin: w3}", 1).cdn();
    assertEquals(
        List.of(
            "origin w3 -1",
            "edge-1 w1 0",
            "edge-2 e1 1",
            "directory w3 -1",
            "client-1 e3 1",
            "client-2 e2 0"),
        cdn.sites().stream()
            .map(site -> site.name() + " " + site.router() + " " + site.area())
            .toList());
    assertEquals(3, cdn.distances().hops(cdn.site(1), cdn.site(2)));
    assertEquals(52_000, cdn.distances().delayMicros(cdn.site(1), cdn.site(2)));
  }

  @Test
  void laterLinkSettingsLieOverEarlierOnes() throws IOException {
    Plan plan =
        plan(
            """
            backbone.rate: 100Mbit/s
            access: {client: {rate: 8Mbit/s, uplink.rate: 1Mbit/s}, edge.rate: 30Mbit/s}
            links: [{link: w>e, rate: 5Mbit/s}]
            """,
            1);
    NetworkSpec network = plan.network();
    int client = plan.cdn().sites(Role.CLIENT).get(0).id();
    assertEquals(
        List.of(5e6, 100e6, 8e6, 1e6, 30e6, 1e9),
        Stream.of(
                network.select(LinkSelector.parse("w>e")).get(0),
                network.select(LinkSelector.parse("e>w")).get(0),
                network.downlink(client),
                network.uplink(client),
                network.uplink(1),
                network.uplink(0))
            .map(link -> network.links().get(link).model().meanBitsPerSecond())
            .toList());
  }

  @Test
  void theSeedAloneDecidesTheViewings() throws IOException {
    assertEquals(plan("", 3).viewings(), plan("", 3).viewings());
    assertNotEquals(plan("", 3).viewings(), plan("", 4).viewings());
  }

  @Test
  void arrivalsArePoissonAndTitlesZipf() throws IOException {
    List<Viewing> viewings =
        plan("catalogue.titles: 3\nworkload: {viewings_per_second: 1000, duration: 60s}", 1)
            .viewings();
    assertEquals(60_000, viewings.size(), 1000);
    assertEquals(
        6 / 11.0,
        viewings.stream().filter(viewing -> viewing.title() == 0).count() / 60_000.0,
        0.02);
    long longGaps =
        IntStream.range(1, viewings.size())
            .filter(
                i -> viewings.get(i).startNanos() - viewings.get(i - 1).startNanos() > 1_000_000)
            .count();
    assertEquals(Math.exp(-1), longGaps / 60_000.0, 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      sites.origin: w9                            | no router 'w9'
      events: [{at: 1s, kill: edge-9}]            | no host 'edge-9'
      events: [{at: 1s, down: w1>e1}]             | no link w1>e1
      workload: {duration: 2s, warm_up: 2s}       | nothing to measure
      sites: {areas: 100, edges_per_area: 300}    | more than the limit
      """)
  void partsThatDoNotFitAreRefusedAtTheirLine(String line, String cause) {
    var refusal = assertThrows(BadInputException.class, () -> plan(line, 1));
    assertEquals(3, refusal.location().line(), refusal.getMessage());
    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
  }
}
