package io.edgebed.schemes.hybrid;

import io.edgebed.schemes.Seeds;
import java.util.BitSet;

/**
 * The paper's RND. An edge's lot follows from the seed and its name, so that replicas stay put when
 * more are added. O(n log n).
 */
public final class HybridRandom extends Baseline {
  @Override
  public String name() {
    return "hybrid-random";
  }

  @Override
  public String description() {
    return "Hybrid CDN-P2P: as many replicas as HRP, on edges drawn by the seed.";
  }

  @Override
  BitSet chooseSome(Market market, int count, long seed) {
    return best(
        market.edges().stream()
            .mapToDouble(edge -> Seeds.random(seed, "lot of " + edge.name()).nextDouble())
            .toArray(),
        count);
  }
}
