package io.edgebed.schemes.placement;

import java.util.BitSet;
import java.util.List;

/**
 * The load model of Gaber, Sumari and Budiarto: a title's requests in an area divide equally among
 * its copies there. O(C) for C copies.
 */
public final class ExpectedLoad {
  private ExpectedLoad() {}

  /**
   * Each server's share of an area's requests. Those for titles that the area lacks go elsewhere,
   * so the shares may sum to less than 1.
   *
   * @param holdings the title ids on each of the area's servers
   * @param titleShares each title's share of the requests, by title id
   */
  public static double[] shares(List<BitSet> holdings, List<Double> titleShares) {
    int[] copies = copies(holdings, titleShares.size());
    return holdings.stream()
        .mapToDouble(held -> held.stream().mapToDouble(t -> titleShares.get(t) / copies[t]).sum())
        .toArray();
  }

  static int[] copies(List<BitSet> holdings, int titles) {
    int[] copies = new int[titles];
    holdings.forEach(held -> held.stream().forEach(title -> copies[title]++));
    return copies;
  }
}
