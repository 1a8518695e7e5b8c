package io.edgebed.schemes.tree;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.topology.ReadyTopology;
import java.util.HashSet;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsSubgraph;

/**
 * The shortest paths from the origin by IGP weight (Dijkstra, 1959), on which each server feeds the
 * next. O(m + n log n) for n routers and m links, plus the length of the servers' paths.
 */
public final class ShortestPathTree implements TreeBuilder {
  @Override
  public String name() {
    return "shortest-path";
  }

  @Override
  public String description() {
    return "Each edge hangs from the last server on its shortest path from the origin, by IGP weight.";
  }

  @Override
  public DistributionTree build(Cdn cdn, ReadyTopology topology, Settings settings) {
    var routers = new ServerRouters(cdn, topology);
    Graph<Integer, Integer> network = topology.graph();
    var paths = new DijkstraShortestPath<>(network).getPaths(routers.ofOrigin());
    Set<Integer> used = new HashSet<>();
    routers.all().forEach(router -> used.addAll(paths.getPath(router).getEdgeList()));
    return routers.along(new AsSubgraph<>(network, null, used));
  }
}
