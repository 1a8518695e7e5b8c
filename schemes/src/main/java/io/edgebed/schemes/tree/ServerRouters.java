package io.edgebed.schemes.tree;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.topology.ReadyTopology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** Where the servers stand among the routers, and how a tree of routers becomes one of servers. */
final class ServerRouters {
  private final List<Integer> routerOfServer;
  private final Map<Integer, Integer> firstServerAt = new LinkedHashMap<>();

  ServerRouters(Cdn cdn, ReadyTopology topology) {
    Map<String, Integer> byName = new HashMap<>();
    topology.routers().forEach(router -> byName.put(router.name(), byName.size()));
    routerOfServer =
        cdn.servers().stream()
            .map(server -> Objects.requireNonNull(byName.get(server.router())))
            .toList();
    for (int server = 0; server < routerOfServer.size(); server++) {
      firstServerAt.putIfAbsent(routerOfServer.get(server), server);
    }
  }

  int ofOrigin() {
    return routerOfServer.get(0);
  }

  /** The routers that have a server. */
  Set<Integer> all() {
    return firstServerAt.keySet();
  }

  /**
   * Hangs each server from the last one on its way from the origin. Routers copy nothing, so where
   * the tree forks at a bare router, the server above sends one copy for each branch.
   */
  DistributionTree along(Graph<Integer, ?> routerTree) {
    Map<Integer, Integer> feeder = new HashMap<>();
    var walk = new BreadthFirstIterator<>(routerTree, ofOrigin());
    walk.next();
    walk.forEachRemaining(
        router -> {
          int above = walk.getParent(router);
          feeder.put(router, firstServerAt.getOrDefault(above, feeder.get(above)));
        });
    List<Integer> parents = new ArrayList<>(List.of(DistributionTree.NONE));
    for (int server = 1; server < routerOfServer.size(); server++) {
      int router = routerOfServer.get(server);
      int first = Objects.requireNonNull(firstServerAt.get(router));
      parents.add(first < server ? first : Objects.requireNonNull(feeder.get(router)));
    }
    return new DistributionTree(parents);
  }
}
