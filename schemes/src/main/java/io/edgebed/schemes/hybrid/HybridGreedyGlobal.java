package io.edgebed.schemes.hybrid;

import java.util.BitSet;

/** The paper's GG: adds the edge of the best marginal profit, k times. O(k n). */
public final class HybridGreedyGlobal extends Baseline {
  @Override
  public String name() {
    return "hybrid-greedy-global";
  }

  @Override
  public String description() {
    return "Hybrid CDN-P2P: as many replicas as HRP, each added where it then gains the most.";
  }

  @Override
  BitSet chooseSome(Market market, int count, long seed) {
    var marginal = new MarginalGains(market);
    var replicas = new BitSet();
    for (int placed = 0; placed < count; placed++) {
      double[] gains = marginal.given(replicas);
      int best = 0;
      for (int edge = 1; edge < gains.length; edge++) {
        best = gains[edge] > gains[best] ? edge : best;
      }
      replicas.set(best);
    }
    return replicas;
  }
}
