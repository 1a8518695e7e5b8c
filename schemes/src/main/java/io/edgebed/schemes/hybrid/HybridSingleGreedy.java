package io.edgebed.schemes.hybrid;

import java.util.BitSet;

/** The paper's SG: ranks the edges once, each as if it held the only replica. O(n log n). */
public final class HybridSingleGreedy extends Baseline {
  @Override
  public String name() {
    return "hybrid-single-greedy";
  }

  @Override
  public String description() {
    return "Hybrid CDN-P2P: as many replicas as HRP, on the edges that would gain the most alone.";
  }

  @Override
  BitSet chooseSome(Market market, int count, long seed) {
    return best(new MarginalGains(market).given(new BitSet()), count);
  }
}
