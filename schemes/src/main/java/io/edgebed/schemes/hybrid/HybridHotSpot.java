package io.edgebed.schemes.hybrid;

import java.util.BitSet;

/** The paper's HS: follows the requests and ignores every price. O(n log n). */
public final class HybridHotSpot extends Baseline {
  @Override
  public String name() {
    return "hybrid-hot-spot";
  }

  @Override
  public String description() {
    return "Hybrid CDN-P2P: as many replicas as HRP, on the edges with the most P2P requests.";
  }

  @Override
  BitSet chooseSome(Market market, int count, long seed) {
    return best(market.edges().stream().mapToDouble(EdgeFigures::p2pRequests).toArray(), count);
  }
}
