package io.edgebed.topology.generate;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Trees over the complete graph of a group, grown as Prim does in O(routers²) time. */
final class SpanningTrees {
  private static final int NONE = -1;

  private final Sites sites;
  private final int[] group;
  private final Wiring wiring;

  SpanningTrees(Sites sites, int[] group, Wiring wiring) {
    Sites.requireFewEnough(group.length, "a spanning tree");
    this.sites = sites;
    this.group = group;
    this.wiring = wiring;
  }

  void minimum() {
    grow(0, 0, noParents());
  }

  /**
   * Two-Trees: the minimum spanning tree, and that of the edges which remain. Where those do not
   * connect a very small group, the second is a forest.
   */
  void twoTrees() {
    grow(0, 0, grow(0, 0, noParents()));
  }

  /**
   * The Prim-Dijkstra tree of MENTOR (Kershenbaum, Kermani and Grover, 1991), from the most central
   * router. As in IGen, no links are added for traffic. Alpha 0 gives the minimum spanning tree and
   * 1 a star.
   */
  void mentor(double alpha) {
    int centre = sites.central(group);
    grow(Sites.indexOfLeast(group.length, i -> group[i] == centre ? 0 : 1), alpha, noParents());
  }

  private int[] noParents() {
    int[] parents = new int[group.length];
    Arrays.fill(parents, NONE);
    return parents;
  }

  /** Grows a tree that avoids the edges of another, and returns each member's parent. */
  private int[] grow(int root, double alpha, int[] avoided) {
    int[] parents = noParents();
    int[] outside = IntStream.range(0, group.length).filter(i -> i != root).toArray();
    double[] costs = new double[group.length];
    double[] depths = new double[group.length];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    int newest = root;
    for (int left = outside.length; left > 0; left--) {
      int best = 0;
      for (int i = 0; i < left; i++) {
        int member = outside[i];
        double cost =
            alpha == 0
                ? sites.remoteness(group[newest], group[member])
                : alpha * depths[newest] + sites.distance(group[newest], group[member]);
        if (cost < costs[member] && avoided[member] != newest && avoided[newest] != member) {
          costs[member] = cost;
          parents[member] = newest;
        }
        best = costs[member] < costs[outside[best]] ? i : best;
      }
      newest = outside[best];
      outside[best] = outside[left - 1];
      int parent = parents[newest];
      if (parent != NONE) {
        depths[newest] = depths[parent] + sites.distance(group[parent], group[newest]);
        wiring.link(group[parent], group[newest]);
      }
    }
    return parents;
  }
}
