package io.edgebed.topology;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Dijkstra's algorithm over a topology, in flat arrays that are reused from one origin to the next.
 * Each search takes O(links log links) time. Of equal paths, the one found first is kept.
 */
public final class ShortestPaths {
  private final Adjacency graph;
  private final double[] directionCosts;
  private final double[] costs;
  private final int[] arrivals;

  private record Visit(double cost, int router) implements Comparable<Visit> {
    @Override
    public int compareTo(Visit other) {
      int byCost = Double.compare(cost, other.cost);
      return byCost != 0 ? byCost : Integer.compare(router, other.router);
    }
  }

  /** Prepares searches in which a link direction costs what the function says, zero or more. */
  public ShortestPaths(Topology topology, ToDoubleFunction<LinkValues> cost) {
    graph = new Adjacency(topology);
    directionCosts =
        topology.links().stream()
            .flatMap(link -> Stream.of(link.forward(), link.backward()))
            .mapToDouble(cost)
            .toArray();
    costs = new double[graph.size()];
    arrivals = new int[graph.size()];
  }

  /** Searches from a router, and returns the routers that it reaches, nearest first. */
  public int[] search(int origin) {
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    costs[origin] = 0;
    int[] reached = new int[graph.size()];
    int count = 0;
    PriorityQueue<Visit> frontier = new PriorityQueue<>(List.of(new Visit(0, origin)));
    while (!frontier.isEmpty()) {
      Visit visit = frontier.remove();
      if (visit.cost() > costs[visit.router()]) {
        continue;
      }
      reached[count++] = visit.router();
      for (int i = 0; i < graph.degree(visit.router()); i++) {
        int next = graph.neighbour(visit.router(), i);
        int direction = graph.direction(visit.router(), i);
        double cost = visit.cost() + directionCosts[direction];
        if (cost < costs[next]) {
          costs[next] = cost;
          arrivals[next] = direction / 2;
          frontier.add(new Visit(cost, next));
        }
      }
    }
    return Arrays.copyOf(reached, count);
  }

  /** The cost of the path that the last search found to a router. */
  public double costTo(int router) {
    return costs[router];
  }

  /** The index of that path's last link, for any router reached other than the origin. */
  public int lastLinkTo(int router) {
    return arrivals[router];
  }
}
