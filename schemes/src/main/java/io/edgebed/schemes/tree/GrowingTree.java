package io.edgebed.schemes.tree;

import io.edgebed.schemes.cdn.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One attempt at a {@link BoundedTree}. The limits must leave room for every server. */
final class GrowingTree {
  private static final int OUTSIDE = -1;

  /** Which server joins next, by the price of its cheapest link into the tree. */
  enum Order {
    NEAREST_FIRST,
    FARTHEST_FIRST
  }

  private final List<Site> servers;
  private final LinkPrices prices;
  private final int maxDepth;
  private final int maxFanOut;

  /** For a server outside the tree, the best parent so far. */
  private final int[] parent;

  private final double[] price;
  private final int[] depth;
  private final List<List<Integer>> children = new ArrayList<>();
  private double toll;

  GrowingTree(List<Site> servers, LinkPrices prices, int maxDepth, int maxFanOut) {
    this.servers = servers;
    this.prices = prices;
    this.maxDepth = maxDepth;
    this.maxFanOut = maxFanOut;
    parent = new int[servers.size()];
    price = new double[servers.size()];
    depth = new int[servers.size()];
    servers.forEach(server -> children.add(new ArrayList<>()));
    Arrays.fill(price, Double.POSITIVE_INFINITY);
    Arrays.fill(depth, OUTSIDE);
    parent[0] = DistributionTree.NONE;
    depth[0] = 0;
  }

  /** While the tree grows, each level between the origin and a parent adds a toll to its offer. */
  DistributionTree grow(Order order, double tollPerLevel) {
    toll = tollPerLevel;
    double sign = order == Order.NEAREST_FIRST ? 1 : -1;
    int newest = 0;
    for (int size = 1; size < servers.size(); size++) {
      int next = OUTSIDE;
      for (int server = 1; server < servers.size(); server++) {
        if (depth[server] == OUTSIDE) {
          updateOffer(server, newest);
          if (next == OUTSIDE || sign * price[server] < sign * price[next]) {
            next = server;
          }
        }
      }
      children.get(parent[next]).add(next);
      depth[next] = depth[parent[next]] + 1;
      newest = next;
    }
    toll = 0;
    for (int server = 1; server < servers.size(); server++) {
      price[server] = prices.between(servers.get(parent[server]), servers.get(server));
    }
    boolean moved = true;
    while (moved) {
      moved = false;
      for (int server = 1; server < servers.size(); server++) {
        moved |= moveToCheaperParent(server);
      }
    }
    return new DistributionTree(Arrays.stream(parent).boxed().toList());
  }

  private void updateOffer(int server, int newest) {
    if (hasRoom(parent[server], 0)) {
      consider(server, newest, 0);
    } else {
      price[server] = Double.POSITIVE_INFINITY;
      for (int other = 0; other < servers.size(); other++) {
        consider(server, other, 0);
      }
    }
  }

  private boolean moveToCheaperParent(int server) {
    List<Integer> subtree = DistributionTree.below(server, children);
    int height = depth[subtree.get(subtree.size() - 1)] - depth[server];
    int before = parent[server];
    // Out of the tree for the moment, so that none of them becomes its own ancestor.
    subtree.forEach(member -> depth[member] = OUTSIDE);
    for (int other = 0; other < servers.size(); other++) {
      consider(server, other, height);
    }
    subtree.forEach(member -> depth[member] = depth[parent[member]] + 1);
    children.get(before).remove(Integer.valueOf(server));
    children.get(parent[server]).add(server);
    return parent[server] != before;
  }

  private void consider(int server, int candidate, int height) {
    if (hasRoom(candidate, height)) {
      double offer =
          prices.between(servers.get(candidate), servers.get(server)) + toll * depth[candidate];
      if (offer < price[server]) {
        price[server] = offer;
        parent[server] = candidate;
      }
    }
  }

  private boolean hasRoom(int server, int heightBelowChild) {
    return depth[server] != OUTSIDE
        && depth[server] + heightBelowChild < maxDepth
        && children.get(server).size() < maxFanOut;
  }
}
