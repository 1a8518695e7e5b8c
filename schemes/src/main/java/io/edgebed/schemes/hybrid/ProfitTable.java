package io.edgebed.schemes.hybrid;

import java.util.BitSet;

/**
 * One edge's step of HRP (the paper's Eq. 11). Entry {@code h} is for the case that the nearest
 * replica above, or else the origin, is {@code h + 1} links away. Money is in the whole nanodollars
 * of {@link Contract#replicaGain}.
 *
 * @param gains the most that replicas in the edge's subtree can add to the profit; an entry is
 *     above 0 exactly if the subtree then holds one
 * @param replicate the cases in which the edge itself holds one
 */
@SuppressWarnings("ArrayRecordComponent") // Made once for each of up to millions of edges.
public record ProfitTable(double[] gains, BitSet replicate) {
  /**
   * An edge's table. A tie goes to no replica. O(depth).
   *
   * @param replicaGain see {@link Contract#replicaGain}
   * @param transport the cost of fetching the high quality from each ancestor, the parent first
   * @param below the sum of the children's gains, which has one more entry
   */
  public static ProfitTable of(double replicaGain, double[] transport, double[] below) {
    double[] gains = new double[transport.length];
    var replicate = new BitSet(transport.length);
    for (int h = 0; h < gains.length; h++) {
      double with = replicaGain - transport[h] + below[0];
      double without = below[h + 1];
      gains[h] = Math.max(with, without);
      if (with > without) {
        replicate.set(h);
      }
    }
    return new ProfitTable(gains, replicate);
  }

  /** Adds a child's gains to the sum of its siblings'. */
  public static void add(double[] gains, double[] sum) {
    for (int h = 0; h < sum.length; h++) {
      sum[h] += gains[h];
    }
  }
}
