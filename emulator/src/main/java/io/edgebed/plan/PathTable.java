package io.edgebed.plan;

import io.edgebed.network.NetworkSpec;
import io.edgebed.network.routing.Routes;
import java.util.List;

/** Hops and one-way delay between some routers, along the network's own routes. */
final class PathTable {
  final int[][] hops;
  final int[][] delayMicros;

  /** Rows and columns follow the given routers. Of equal paths, one flow's is taken. */
  PathTable(NetworkSpec network, List<Integer> routers) {
    int size = routers.size();
    hops = new int[size][size];
    delayMicros = new int[size][size];
    long[] nanos =
        network.links().stream().mapToLong(link -> link.model().delay().toNanos()).toArray();
    Routes routes = Routes.of(network);
    for (int to = 0; to < size; to++) {
      for (int from = 0; from < size; from++) {
        int[] path = routes.betweenRouters(routers.get(from), routers.get(to), 0).orElseThrow();
        long total = 0;
        for (int link : path) {
          total += nanos[link];
        }
        hops[from][to] = path.length;
        delayMicros[from][to] = (int) Math.min(Integer.MAX_VALUE, total / 1000);
      }
    }
  }
}
