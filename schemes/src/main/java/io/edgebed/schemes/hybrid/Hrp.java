package io.edgebed.schemes.hybrid;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Hybrid replica placement (Garmehi, Analoui, Pathan and Buyya, 2014, section 5): the replicas of
 * the greatest net profit, exactly. {@link ProfitTable}s go up the tree and decisions come down.
 *
 * <p>O(n d) time for n edges of mean depth d. The paper's pseudo-code keeps no tables and takes 2^d
 * steps. Nothing here recurses, and a table shrinks to one bit an entry once its parent has it.
 */
public final class Hrp implements HybridPlacement {
  @Override
  public String name() {
    return "hrp";
  }

  @Override
  public String description() {
    return "Hybrid CDN-P2P: high-quality replicas where they give the greatest net profit, exactly.";
  }

  @Override
  public BitSet choose(Market market, long seed) {
    int[] topDown = market.topDown();
    BitSet[] replicate = tabulate(market, topDown);
    var replicas = new BitSet();
    int[] entry = new int[topDown.length];
    for (int edge : topDown) {
      int parent = market.parent(edge);
      entry[edge] = parent == Market.ORIGIN || replicas.get(parent) ? 0 : entry[parent] + 1;
      if (replicate[edge].get(entry[edge])) {
        replicas.set(edge);
      }
    }
    return replicas;
  }

  private static BitSet[] tabulate(Market market, int[] topDown) {
    Contract contract = market.contract();
    double[] link = market.edges().stream().mapToDouble(contract::transport).toArray();
    BitSet[] replicate = new BitSet[topDown.length];
    double[] none = {};
    double[][] below = new double[topDown.length][];
    Arrays.fill(below, none);
    for (int i = topDown.length - 1; i >= 0; i--) {
      int edge = topDown[i];
      double[] transport = new double[market.depth(edge)];
      double sum = 0;
      for (int h = 0, up = edge; h < transport.length; h++, up = market.parent(up)) {
        sum += link[up];
        transport[h] = sum;
      }
      ProfitTable table =
          ProfitTable.of(
              contract.replicaGain(market.edges().get(edge)),
              transport,
              below[edge].length == 0 ? new double[transport.length + 1] : below[edge]);
      below[edge] = none;
      replicate[edge] = table.replicate();
      int parent = market.parent(edge);
      if (parent != Market.ORIGIN && below[parent].length == 0) {
        below[parent] = table.gains();
      } else if (parent != Market.ORIGIN) {
        ProfitTable.add(table.gains(), below[parent]);
      }
    }
    return replicate;
  }
}
