package io.edgebed.schemes.hybrid;

import java.util.BitSet;

/** What one more replica would add to the profit, at each edge, in nanodollars. */
final class MarginalGains {
  private final Market market;
  private final int[] topDown;
  private final double[] own;
  private final double[] link;

  MarginalGains(Market market) {
    this.market = market;
    topDown = market.topDown();
    own = market.edges().stream().mapToDouble(market.contract()::replicaGain).toArray();
    link = market.edges().stream().mapToDouble(market.contract()::transport).toArray();
  }

  /**
   * A new replica pays for its own path, and saves that path for each replica below that used to
   * fetch through it. An edge that already has one gets minus infinity. O(n).
   */
  double[] given(BitSet replicas) {
    int[] fetchingThrough = new int[own.length];
    for (int i = topDown.length - 1; i >= 0; i--) {
      int edge = topDown[i];
      if (market.parent(edge) != Market.ORIGIN) {
        fetchingThrough[market.parent(edge)] += replicas.get(edge) ? 1 : fetchingThrough[edge];
      }
    }
    double[] path = new double[own.length];
    double[] gains = new double[own.length];
    for (int edge : topDown) {
      int parent = market.parent(edge);
      path[edge] =
          link[edge] + (parent == Market.ORIGIN || replicas.get(parent) ? 0 : path[parent]);
      gains[edge] =
          replicas.get(edge)
              ? Double.NEGATIVE_INFINITY
              : own[edge] + path[edge] * (fetchingThrough[edge] - 1);
    }
    return gains;
  }
}
