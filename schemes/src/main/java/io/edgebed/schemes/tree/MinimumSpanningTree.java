package io.edgebed.schemes.tree;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.topology.ReadyTopology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.spanning.PrimMinimumSpanningTree;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/**
 * The tree of least total delay over the complete graph of servers (Prim, 1957). O(n²) for n
 * servers.
 */
public final class MinimumSpanningTree implements TreeBuilder {
  @Override
  public String name() {
    return "minimum-spanning";
  }

  @Override
  public String description() {
    return "The tree whose edges have the least total delay.";
  }

  @Override
  public DistributionTree build(Cdn cdn, ReadyTopology topology, Settings settings) {
    List<Site> servers = cdn.servers();
    Graph<Integer, DefaultWeightedEdge> complete =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (Site to : servers) {
      for (Site from : servers.subList(0, to.id())) {
        Graphs.addEdgeWithVertices(
            complete, from.id(), to.id(), cdn.distances().delayMicros(from, to));
      }
    }
    var chosen = new PrimMinimumSpanningTree<>(complete).getSpanningTree().getEdges();
    var walk = new BreadthFirstIterator<>(new AsSubgraph<>(complete, null, chosen), 0);
    List<Integer> parents =
        new ArrayList<>(Collections.nCopies(servers.size(), DistributionTree.NONE));
    walk.next();
    walk.forEachRemaining(server -> parents.set(server, walk.getParent(server)));
    return new DistributionTree(parents);
  }
}
