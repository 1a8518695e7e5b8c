package io.edgebed.schemes.hybrid;

import java.util.BitSet;

/** The paper's baseline with no peers. */
public final class PureCdn implements HybridPlacement {
  @Override
  public String name() {
    return "pure-cdn";
  }

  @Override
  public String description() {
    return "No high-quality replicas and no peers: every viewer gets the base quality from an edge.";
  }

  @Override
  public BitSet choose(Market market, long seed) {
    return new BitSet();
  }
}
