package io.edgebed.schemes.tree;

import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.topology.ReadyTopology;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.steiner.KouMarkowskyBermanAlgorithm;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * A cheap set of router links that joins all servers (Kou, Markowsky and Berman, 1981), on which
 * each server feeds the next. The router links cost at most twice the least possible; the servers'
 * tree can cost more, as it pays for each copy on a shared link. O(s n²) for s servers and n
 * routers.
 */
public final class SteinerTree implements TreeBuilder {
  /** Too little to matter in dollars, and enough to survive a sum of doubles. */
  private static final double TIE_BREAK = 1e-6;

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
    Set<DefaultWeightedEdge> used = new HashSet<>();
    if (routers.all().size() > 1) {
      // The library answers with copies of the links.
      for (var copy : new KouMarkowskyBermanAlgorithm<>(network).getSteinerTree(routers.all())) {
        used.add(network.getEdge(network.getEdgeSource(copy), network.getEdgeTarget(copy)));
      }
    }
    return routers.along(new AsSubgraph<>(network, null, used));
  }

  /** No two weights are equal, because the library would settle a tie by hash order. */
  private static Graph<Integer, DefaultWeightedEdge> priced(
      ReadyTopology topology, LinkPrices prices) {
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
