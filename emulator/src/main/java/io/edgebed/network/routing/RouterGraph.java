package io.edgebed.network.routing;

import io.edgebed.network.LinkModel;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.RoutingMetric;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The usable links between routers and their whole-number costs, in flat arrays. */
final class RouterGraph {
  static final long UNREACHABLE = Long.MAX_VALUE;

  /** Weights keep six decimals, unless they are so large that sums would overflow. */
  private static final double WEIGHT_SCALE = 1e6;

  private static final double LARGEST_COST = 4e12;

  final int routers;

  /** The links that leave router r are out[firstOut[r]] up to out[firstOut[r + 1]], by id. */
  final int[] firstOut;

  final int[] out;
  final int[] head;

  /** By link id; 0 for a link that is down. */
  final long[] cost;

  private final int[] heap;
  private final int[] place;

  RouterGraph(NetworkSpec spec, List<LinkModel> models, BitSet down) {
    routers = spec.routers().size();
    int count = spec.uplink(0);
    firstOut = new int[routers + 1];
    out = new int[count];
    head = new int[count];
    cost = new long[count];
    double heaviest = 1;
    for (int id = 0; id < count; id++) {
      head[id] = spec.links().get(id).toNode();
      firstOut[head[id] + 1]++;
      heaviest = Math.max(heaviest, models.get(id).weight());
    }
    Arrays.parallelPrefix(firstOut, Integer::sum);
    int[] next = firstOut.clone();
    double scale = Math.min(WEIGHT_SCALE, LARGEST_COST / heaviest);
    for (int id = 0; id < count; id++) {
      out[next[head[id ^ 1]]++] = id;
      // A cost of at least 1 keeps paths of equal cost free of loops.
      cost[id] = down.get(id) ? 0 : Math.max(1, cost(spec.metric(), models.get(id), scale));
    }
    heap = new int[routers];
    place = new int[routers];
  }

  private static long cost(RoutingMetric metric, LinkModel model, double scale) {
    return switch (metric) {
      case WEIGHT -> Math.round(model.weight() * scale);
      case DELAY -> model.delay().toNanos();
      case HOPS -> 1;
    };
  }

  /**
   * Fills in every router's distance to the target: Dijkstra (1959) over reversed links, with a
   * binary heap, in O(links log routers). It allocates nothing, as the packet loop calls it.
   */
  void distancesTo(int target, long[] distance) {
    search(target, distance, 1);
  }

  /** Fills in every router's distance from the source. */
  void distancesFrom(int source, long[] distance) {
    search(source, distance, 0);
  }

  private void search(int root, long[] distance, int reversal) {
    Arrays.fill(distance, UNREACHABLE);
    distance[root] = 0;
    heap[0] = root;
    int size = 1;
    while (size > 0) {
      int router = heap[0];
      size--;
      sink(heap[size], size, distance);
      for (int i = firstOut[router]; i < firstOut[router + 1]; i++) {
        int neighbour = head[out[i]];
        long step = cost[out[i] ^ reversal];
        if (step > 0 && distance[router] + step < distance[neighbour]) {
          int from = distance[neighbour] == UNREACHABLE ? size++ : place[neighbour];
          distance[neighbour] = distance[router] + step;
          lift(neighbour, from, distance);
        }
      }
    }
  }

  private void lift(int router, int from, long[] distance) {
    int at = from;
    while (at > 0 && distance[heap[(at - 1) / 2]] > distance[router]) {
      put(heap[(at - 1) / 2], at);
      at = (at - 1) / 2;
    }
    put(router, at);
  }

  private void sink(int router, int size, long[] distance) {
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && distance[heap[child + 1]] < distance[heap[child]]) {
        child++;
      }
      if (distance[heap[child]] >= distance[router]) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    put(router, at);
  }

  private void put(int router, int at) {
    heap[at] = router;
    place[router] = at;
  }
}
