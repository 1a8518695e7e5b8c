package io.edgebed.schemes.tree;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.topology.ReadyTopology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.spanning.PrimMinimumSpanningTree;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/**
 * The tree of least total price over the complete graph of servers (Prim, 1957). O(n² log n) for
 * servers on n routers. Where a link's two directions differ in price, their mean counts.
 */
public final class MinimumSpanningTree implements TreeBuilder {
  /** How many of a server's neighbours are tried as a detour that rules a link out. */
  private static final int DETOURS = 16;

  @Override
  public String name() {
    return "minimum-spanning";
  }

  @Override
  public String description() {
    return "The tree whose links have the least total price, however deep it is.";
  }

  @Override
  public DistributionTree build(Cdn cdn, ReadyTopology topology, Settings settings) {
    Map<Integer, Site> firstAtPlace = new LinkedHashMap<>();
    List<Integer> parents = new ArrayList<>();
    for (Site server : cdn.servers()) {
      Site first = firstAtPlace.putIfAbsent(server.place(), server);
      parents.add(first == null ? DistributionTree.NONE : first.id());
    }
    Graph<Integer, DefaultWeightedEdge> links =
        candidates(List.copyOf(firstAtPlace.values()), LinkPrices.of(cdn, settings));
    var chosen = new PrimMinimumSpanningTree<>(links).getSpanningTree().getEdges();
    var walk = new BreadthFirstIterator<>(new AsSubgraph<>(links, null, chosen), 0);
    walk.next();
    walk.forEachRemaining(server -> parents.set(server, walk.getParent(server)));
    return new DistributionTree(parents);
  }

  /** The dearest side of a triangle is in no minimum tree; leaving it out keeps the graph small. */
  private static Graph<Integer, DefaultWeightedEdge> candidates(
      List<Site> servers, LinkPrices prices) {
    ToDoubleBiFunction<Site, Site> price = (a, b) -> prices.between(a, b) + prices.between(b, a);
    Graph<Integer, DefaultWeightedEdge> links =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int i = 0; i < servers.size(); i++) {
      Site to = servers.get(i);
      links.addVertex(to.id());
      List<Site> near =
          servers.stream()
              .sorted(Comparator.comparingDouble(other -> price.applyAsDouble(other, to)))
              .limit(DETOURS)
              .toList();
      for (Site from : servers.subList(0, i)) {
        double direct = price.applyAsDouble(from, to);
        if (near.stream()
            .noneMatch(
                via ->
                    price.applyAsDouble(from, via) < direct
                        && price.applyAsDouble(via, to) < direct)) {
          Graphs.addEdge(links, from.id(), to.id(), direct);
        }
      }
    }
    return links;
  }
}
