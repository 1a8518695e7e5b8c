package io.edgebed.schemes.tree;

import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.topology.ReadyTopology;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.alg.steiner.KouMarkowskyBermanAlgorithm;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.graph.WeightedPseudograph;

/**
 * A cheap set of router links that joins all servers (Kou, Markowsky and Berman, 1981), on which
 * each server feeds the next. The router links cost at most twice the least possible; the servers'
 * tree can cost more, as it pays for each copy on a shared link.
 */
public final class SteinerTree implements TreeBuilder {
  /** Too little to matter in dollars, and enough to survive a sum of doubles. */
  private static final double TIE_BREAK = 1e-6;

  /** The library's algorithm takes a path between each pair, which is slow beyond this. */
  private static final int MOST_FOR_ALL_PAIRS = 64;

  @Override
  public String name() {
    return "steiner";
  }

  @Override
  public String description() {
    return "Each edge hangs from the last server above it in a Steiner tree of cheap router links.";
  }

  @Override
  public DistributionTree build(Cdn cdn, ReadyTopology topology, Settings settings) {
    var routers = new ServerRouters(cdn, topology);
    Graph<Integer, DefaultWeightedEdge> network = priced(topology, LinkPrices.of(cdn, settings));
    Set<Integer> terminals = routers.all();
    Set<DefaultWeightedEdge> used =
        terminals.size() > 1 && terminals.size() <= MOST_FOR_ALL_PAIRS
            ? byAllPairs(network, terminals)
            : byRegions(network, terminals);
    return routers.along(new AsSubgraph<>(network, null, used));
  }

  static Set<DefaultWeightedEdge> byAllPairs(
      Graph<Integer, DefaultWeightedEdge> network, Set<Integer> terminals) {
    Set<DefaultWeightedEdge> used = new HashSet<>();
    // The library answers with copies of the links.
    for (var copy : new KouMarkowskyBermanAlgorithm<>(network).getSteinerTree(terminals)) {
      used.add(network.getEdge(network.getEdgeSource(copy), network.getEdgeTarget(copy)));
    }
    return used;
  }

  /**
   * The same tree in O(m log n) for m links (Mehlhorn, 1988). Each router belongs to its nearest
   * terminal, and only the links between two such regions can join terminals.
   */
  static Set<DefaultWeightedEdge> byRegions(
      Graph<Integer, DefaultWeightedEdge> network, Set<Integer> terminals) {
    int hub = -1;
    terminals.forEach(terminal -> Graphs.addEdgeWithVertices(network, hub, terminal, 0));
    var paths = new DijkstraShortestPath<>(network).getPaths(hub);
    Map<Integer, GraphPath<Integer, DefaultWeightedEdge>> home = new HashMap<>();
    network.vertexSet().forEach(router -> home.put(router, paths.getPath(router)));
    network.removeVertex(hub);
    Function<DefaultWeightedEdge, List<GraphPath<Integer, DefaultWeightedEdge>>> ends =
        link ->
            Stream.of(network.getEdgeSource(link), network.getEdgeTarget(link))
                .map(router -> Objects.requireNonNull(home.get(router)))
                .toList();
    List<DefaultWeightedEdge> links = List.copyOf(network.edgeSet());
    Graph<Integer, Integer> regions = new WeightedPseudograph<>(null, null);
    terminals.forEach(regions::addVertex);
    for (int i = 0; i < links.size(); i++) {
      var one = ends.apply(links.get(i)).get(0);
      var other = ends.apply(links.get(i)).get(1);
      regions.addEdge(one.getVertexList().get(1), other.getVertexList().get(1), i);
      regions.setEdgeWeight(
          i, one.getWeight() + network.getEdgeWeight(links.get(i)) + other.getWeight());
    }
    Set<DefaultWeightedEdge> used = new HashSet<>();
    for (int bridge : new KruskalMinimumSpanningTree<>(regions).getSpanningTree()) {
      used.add(links.get(bridge));
      ends.apply(links.get(bridge))
          .forEach(path -> used.addAll(path.getEdgeList().subList(1, path.getLength())));
    }
    return used;
  }

  /** No two weights are equal, because the library would settle a tie by hash order. */
  static Graph<Integer, DefaultWeightedEdge> priced(ReadyTopology topology, LinkPrices prices) {
    Graph<Integer, DefaultWeightedEdge> network =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, topology.routers().size()).forEach(network::addVertex);
    Random ties = Seeds.random(0, "steiner ties");
    for (ReadyTopology.Link link : topology.links()) {
      double meanMillis = link.forward().delay().plus(link.backward().delay()).toNanos() / 2e6;
      double price = prices.ofPath(1, meanMillis) + TIE_BREAK * ties.nextDouble();
      DefaultWeightedEdge parallel = network.getEdge(link.source(), link.target());
      if (parallel == null) {
        Graphs.addEdge(network, link.source(), link.target(), price);
      } else {
        network.setEdgeWeight(parallel, Math.min(price, network.getEdgeWeight(parallel)));
      }
    }
    return network;
  }
}
