package io.edgebed.topology;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Dijkstra's algorithm over a topology, in flat arrays that are reused from one origin to the next.
 * Each search takes O(links log routers) time. Of equal paths, the one found first is kept.
 */
public final class ShortestPaths {
  private final Adjacency graph;
  private final double[] directionCosts;
  private final double[] costs;
  private final int[] arrivals;
  private final int[] heap;
  private final int[] slots;
  private int waiting;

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
    heap = new int[graph.size()];
    slots = new int[graph.size()];
  }

  /** Searches from a router, and returns the routers that it reaches, nearest first. */
  public int[] search(int origin) {
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    costs[origin] = 0;
    int[] reached = new int[graph.size()];
    int count = 0;
    rise(origin, waiting++);
    while (waiting > 0) {
      int router = takeNearest();
      reached[count++] = router;
      for (int i = 0; i < graph.degree(router); i++) {
        int next = graph.neighbour(router, i);
        int direction = graph.direction(router, i);
        double cost = costs[router] + directionCosts[direction];
        if (cost < costs[next]) {
          int slot = Double.isInfinite(costs[next]) ? waiting++ : slots[next];
          costs[next] = cost;
          arrivals[next] = direction / 2;
          rise(next, slot);
        }
      }
    }
    return Arrays.copyOf(reached, count);
  }

  /** Takes the root off the binary heap: the hole sinks to a leaf, and the last router fills it. */
  private int takeNearest() {
    int nearest = heap[0];
    int last = heap[--waiting];
    int hole = 0;
    for (int child = 1; child < waiting; child = 2 * hole + 1) {
      child += child + 1 < waiting && costs[heap[child + 1]] < costs[heap[child]] ? 1 : 0;
      put(heap[child], hole);
      hole = child;
    }
    rise(last, hole);
    return nearest;
  }

  private void rise(int router, int from) {
    int slot = from;
    for (; slot > 0 && costs[router] < costs[heap[(slot - 1) / 2]]; slot = (slot - 1) / 2) {
      put(heap[(slot - 1) / 2], slot);
    }
    put(router, slot);
  }

  private void put(int router, int slot) {
    heap[slot] = router;
    slots[router] = slot;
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
