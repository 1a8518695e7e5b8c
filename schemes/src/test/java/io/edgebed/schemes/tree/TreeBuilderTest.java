package io.edgebed.schemes.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Distances;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.topology.GapReport;
import io.edgebed.topology.ReadyTopology;
import io.edgebed.units.BitRate;
import io.edgebed.units.ByteSize;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.junit.jupiter.api.Test;

class TreeBuilderTest {
  private static final Settings BY_DELAY = Settings.DEFAULTS.with(LinkPrices.PER_HOP, "0");

  /** Routers joined by links of {from, to, milliseconds}, and the routers that have servers. */
  private record Net(ReadyTopology topology, Cdn cdn) {
    static Net of(List<int[]> links, int... servers) {
      int size = links.stream().mapToInt(link -> Math.max(link[0], link[1])).max().orElse(0) + 1;
      List<ReadyTopology.Link> ready = new ArrayList<>();
      for (int[] link : links) {
        var way =
            new ReadyTopology.Direction(
                BitRate.parse("1Gbit/s"), Duration.ofMillis(link[2]), link[2], 0, Map.of());
        ready.add(new ReadyTopology.Link(link[0], link[1], Location.of("test"), way, way));
      }
      List<ReadyTopology.Router> routers =
          IntStream.range(0, size)
              .mapToObj(i -> new ReadyTopology.Router("r" + i, "r" + i, i, 0))
              .toList();
      var topology = new ReadyTopology("test", false, routers, ready, GapReport.NONE);
      var paths = new FloydWarshallShortestPaths<>(topology.graph());
      int[][] hops = new int[size][size];
      int[][] micros = new int[size][size];
      for (int from = 0; from < size; from++) {
        for (int to = 0; to < size; to++) {
          hops[from][to] = paths.getPath(from, to).getLength();
          micros[from][to] = 1000 * (int) paths.getPathWeight(from, to);
        }
      }
      List<Site> sites = new ArrayList<>();
      for (int router : servers) {
        int id = sites.size();
        sites.add(
            new Site(id, "s" + id, id == 0 ? Role.ORIGIN : Role.EDGE, 0, id, "r" + router, router));
      }
      return new Net(
          topology, new Cdn(sites, new Distances(hops, micros), List.of(), new ByteSize(0)));
    }

    static Net random(Random random, int routers, int servers) {
      List<int[]> links = new ArrayList<>();
      for (int router = 1; router < routers; router++) {
        links.add(new int[] {router, random.nextInt(router), 1 + random.nextInt(9)});
        links.add(new int[] {router, random.nextInt(router), 1 + random.nextInt(9)});
      }
      return of(links, random.ints(servers, 0, routers).toArray());
    }

    DistributionTree tree(String kind, Settings settings) {
      return TreeBuilder.KNOWN.get(kind).build(cdn, topology, settings);
    }

    double price(DistributionTree tree) {
      return LinkPrices.of(cdn, BY_DELAY).total(tree, cdn);
    }
  }

  private static Settings limits(int depth, int fanOut) {
    return BY_DELAY
        .with(BoundedTree.MAX_DEPTH, "" + depth)
        .with(BoundedTree.MAX_FAN_OUT, "" + fanOut);
  }

  @Test
  void shortestPathsAndLeastPricePartWays() {
    Net triangle =
        Net.of(List.of(new int[] {0, 1, 4}, new int[] {0, 2, 5}, new int[] {1, 2, 2}), 0, 1, 2, 2);
    assertEquals(List.of(-1, 0, 0, 2), triangle.tree("shortest-path", BY_DELAY).parents());
    for (String kind : List.of("minimum-spanning", "steiner", "bounded")) {
      assertEquals(List.of(-1, 0, 1, 2), triangle.tree(kind, BY_DELAY).parents(), kind);
    }
  }

  @Test
  void aSteinerTreeForksAtABareRouter() {
    Net fork =
        Net.of(List.of(new int[] {0, 1, 9}, new int[] {1, 2, 1}, new int[] {1, 3, 2}), 0, 2, 3);
    assertEquals(List.of(-1, 0, 0), fork.tree("steiner", BY_DELAY).parents());
    assertEquals(List.of(-1, 0, 1), fork.tree("minimum-spanning", BY_DELAY).parents());
  }

  @Test
  void noTreeIsCheaperThanTheMinimumAndEachRepeats() {
    var random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      Net net = Net.random(random, 2 + random.nextInt(40), 1 + random.nextInt(40));
      double least = net.price(net.tree("minimum-spanning", BY_DELAY));
      for (TreeBuilder builder : TreeBuilder.KNOWN.all()) {
        DistributionTree tree = net.tree(builder.name(), BY_DELAY);
        assertEquals(tree.parents(), net.tree(builder.name(), BY_DELAY).parents());
        assertTrue(net.price(tree) >= least, builder.name());
      }
      double unbounded = net.price(net.tree("bounded", limits(99, 99)));
      assertEquals(least, unbounded);
    }
  }

  @Test
  void bothWaysToASteinerTreeAgree() {
    var random = new Random(4);
    for (int trial = 0; trial < 30; trial++) {
      Net net = Net.random(random, 40, 6 + trial);
      var network = SteinerTree.priced(net.topology, LinkPrices.of(net.cdn, Settings.DEFAULTS));
      Set<Integer> terminals = new ServerRouters(net.cdn, net.topology).all();
      assertEquals(
          SteinerTree.byAllPairs(network, terminals), SteinerTree.byRegions(network, terminals));
    }
  }

  @Test
  void noShortestPathIsStretched() {
    Net net = Net.random(new Random(2), 60, 40);
    DistributionTree tree = net.tree("shortest-path", Settings.DEFAULTS);
    Distances distances = net.cdn.distances();
    for (Site edge : net.cdn.edges()) {
      Site parent = net.cdn.site(tree.parent(edge.id()));
      assertEquals(
          distances.delayMicros(net.cdn.origin(), edge),
          distances.delayMicros(net.cdn.origin(), parent) + distances.delayMicros(parent, edge));
    }
  }

  @Test
  void limitsHoldEvenWhenTheTreeMustBeFull() {
    Net net = Net.random(new Random(3), 50, 40);
    for (int[] limit : new int[][] {{3, 3}, {1, 39}, {39, 1}, {5, 2}, {2, 8}}) {
      DistributionTree tree = net.tree("bounded", limits(limit[0], limit[1]));
      assertTrue(tree.depth() <= limit[0]);
      tree.subtree(0).forEach(server -> assertTrue(tree.children(server).size() <= limit[1]));
    }
  }

  @Test
  void limitsThatLeaveNoRoomAreRefused() {
    Net net = Net.random(new Random(3), 50, 41);
    var refusal = assertThrows(BadInputException.class, () -> net.tree("bounded", limits(3, 3)));
    assertTrue(refusal.getMessage().contains("holds 39 edges, not 40"), refusal.getMessage());
  }
}
