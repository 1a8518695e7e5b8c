package io.edgebed.network.routing;

import static io.edgebed.network.Networks.HERE;
import static io.edgebed.network.Networks.change;
import static io.edgebed.network.Networks.event;
import static io.edgebed.network.Networks.topology;
import static io.edgebed.network.Networks.withHosts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.network.LinkEvent;
import io.edgebed.network.LinkSelector;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.RoutingMetric;
import io.edgebed.topology.ReadyTopology;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.junit.jupiter.api.Test;

class RoutesTest {
  private static final ReadyTopology TRIANGLE = topology("0 1 1", "1 2 1", "0 2 5");

  @Property(tries = 40, seed = "1")
  void pathsAreAsShortAsJGraphTFinds(@ForAll long seed) {
    ReadyTopology mesh = randomMesh(30, new Random(seed));
    NetworkSpec spec = NetworkSpec.builder(mesh).build();
    Routes routes = Routes.of(spec);
    var reference = new DijkstraShortestPath<>(mesh.graph()).getPaths(0);
    for (int to = 0; to < 30; to++) {
      int at = 0;
      double weight = 0;
      for (int link : routes.betweenRouters(0, to, (int) seed).orElseThrow()) {
        assertEquals(at, spec.links().get(link).fromNode());
        at = spec.links().get(link).toNode();
        weight += spec.links().get(link).model().weight();
      }
      assertEquals(to, at);
      assertEquals(reference.getWeight(to), weight);
    }
  }

  @Test
  void theMetricDecidesThePath() {
    var builder =
        withHosts(TRIANGLE, 0, 2).override(LinkSelector.parse("r0>r2"), change("delay=9ms"), HERE);
    assertEquals("h0>r0 r0>r1 r1>r2 r2>h1", path(builder.build(), 0, 1));
    assertEquals("h0>r0 r0>r2 r2>h1", path(builder.metric(RoutingMetric.HOPS).build(), 0, 1));
    NetworkSpec byDelay = builder.metric(RoutingMetric.DELAY).build();
    assertEquals("h0>r0 r0>r1 r1>r2 r2>h1", path(byDelay, 0, 1));
    assertEquals("h1>r2 r2>r0 r0>h0", path(byDelay, 1, 0));
  }

  @Test
  void flowsSpreadEvenlyOverParallelLinksInSeries() {
    Routes routes = Routes.of(NetworkSpec.builder(topology("0 1", "1 0", "1 2", "1 2")).build());
    Map<String, Integer> flows = new TreeMap<>();
    for (int port = 0; port < 4000; port++) {
      int[] path = routes.betweenRouters(0, 2, Routes.flowHash(1, 2, 6, port, 80)).orElseThrow();
      flows.merge(Arrays.toString(path), 1, Integer::sum);
    }
    assertEquals(Set.of("[0, 4]", "[0, 6]", "[3, 4]", "[3, 6]"), flows.keySet());
    flows.values().forEach(count -> assertEquals(1000, count, 100));
  }

  @Test
  void withoutEcmpTiesGoToTheFirstLinkOfTheFile() {
    Routes routes = Routes.of(NetworkSpec.builder(topology("0 1", "0 1")).ecmp(false).build());
    for (int hash = 0; hash < 20; hash++) {
      assertArrayEquals(new int[] {0}, routes.betweenRouters(0, 1, hash).orElseThrow());
    }
  }

  @Test
  void linksOfNoWeightMakeNoLoop() {
    Routes routes =
        Routes.of(NetworkSpec.builder(topology("0 1 0", "1 2 0", "2 0 0", "2 3")).build());
    for (int hash = 0; hash < 20; hash++) {
      assertArrayEquals(new int[] {5, 6}, routes.betweenRouters(0, 3, hash).orElseThrow());
    }
  }

  @Test
  void routesFollowAnEventAfterTheConvergenceDelay() {
    NetworkSpec spec =
        withHosts(TRIANGLE, 0, 2)
            .event(event("1s", "r0,r1", new LinkEvent.Down()))
            .event(event("2s", "r0,r2", new LinkEvent.Down()))
            .convergence(Duration.ofMillis(50))
            .build();
    assertEquals(
        4, Routes.at(spec, Duration.ofMillis(1049)).betweenHosts(0, 1, 0).orElseThrow().length);
    assertEquals(
        3, Routes.at(spec, Duration.ofMillis(1050)).betweenHosts(0, 1, 0).orElseThrow().length);
    assertTrue(Routes.at(spec, Duration.ofSeconds(3)).betweenHosts(0, 1, 0).isEmpty());
  }

  @Test
  void aTreeHasEachLinkOnceWithParentsFirst() {
    NetworkSpec spec =
        withHosts(topology("0 1", "1 2", "1 3", "2 3", "3 4"), 0, 2, 3, 3, 4).build();
    int[] tree = Routes.of(spec).multicastTree(0, List.of(3, 0, 1, 2));
    assertEquals("h0>r0 r0>r1 r1>r2 r2>h1 r1>r3 r3>h2 r3>h3", names(spec, tree));
    assertEquals(0, Routes.of(spec).multicastTree(0, List.of(0)).length);
  }

  @Test
  void theLongestRoundTripIsFoundFromAHostInTheMiddle() {
    NetworkSpec spec = withHosts(topology("0 1", "1 2", "2 3"), 1, 0, 3).build();
    assertEquals(Duration.ofMillis(6), Routes.of(spec).longestRoundTrip());
  }

  @Test
  void memoryStaysWithinItsBudgetWhenEveryRouterIsADestination() {
    String[] star = IntStream.range(1, 2000).mapToObj(i -> "0 " + i).toArray(String[]::new);
    Routes routes = Routes.of(NetworkSpec.builder(topology(star)).build());
    for (int to = 2; to < 2000; to++) {
      assertArrayEquals(new int[] {1, 2 * to - 2}, routes.betweenRouters(1, to, 0).orElseThrow());
    }
    assertTrue(routes.cachedBytes() <= 16 << 20);
  }

  private static ReadyTopology randomMesh(int routers, Random random) {
    List<String> links = new ArrayList<>();
    for (int router = 1; router < routers; router++) {
      for (int i = 0; i < 2; i++) {
        links.add(router + " " + random.nextInt(router) + " " + (1 + random.nextInt(4)));
      }
    }
    return topology(links.toArray(String[]::new));
  }

  private static String path(NetworkSpec spec, int from, int to) {
    return names(spec, Routes.of(spec).betweenHosts(from, to, 0).orElseThrow());
  }

  private static String names(NetworkSpec spec, int[] links) {
    return Arrays.stream(links)
        .mapToObj(link -> spec.links().get(link).toString())
        .collect(Collectors.joining(" "));
  }
}
