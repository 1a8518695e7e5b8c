package io.edgebed.schemes.hybrid;

import io.edgebed.schemes.settings.Settings;
import io.edgebed.units.BitRate;

/**
 * What the content provider and the CDN agree on for one stream.
 *
 * @param csRate the base quality, in Mbit/s
 * @param p2pRate the high quality, in Mbit/s
 * @param seconds how much video an edge stores
 * @param csPrice dollars per Mbit/s of base quality delivered
 * @param p2pPrice dollars per Mbit/s of high quality delivered
 * @param edgeShare the part of P2P viewers' traffic that their edge is expected to send
 */
public record Contract(
    double csRate,
    double p2pRate,
    double seconds,
    double csPrice,
    double p2pPrice,
    double edgeShare) {

  /** The contract for a stream whose base quality has this rate. */
  public static Contract of(BitRate base, Settings settings) {
    double csRate = base.bitsPerSecond() / 1e6;
    return new Contract(
        csRate,
        settings.find(HybridKeys.P2P_RATE).map(r -> r.bitsPerSecond() / 1e6).orElse(2 * csRate),
        settings.get(HybridKeys.STORED_LENGTH).toNanos() / 1e9,
        settings.get(HybridKeys.CS_PRICE),
        settings.get(HybridKeys.P2P_PRICE),
        settings.get(HybridKeys.EDGE_SHARE));
  }

  public double csGigabytes() {
    return csRate * seconds / 8000;
  }

  public double p2pGigabytes() {
    return p2pRate * seconds / 8000;
  }

  /**
   * What a replica adds to an edge's own profit before it pays for transport, in whole nanodollars.
   * Doubles add whole numbers exactly up to $9 million, so the order of a sum, and thus of
   * messages, cannot change a decision, and a tie in decimal prices stays a tie.
   */
  public double replicaGain(EdgeFigures edge) {
    double bandwidth = edge.terms().bandwidthPrice();
    double perViewer =
        p2pRate * (p2pPrice - edgeShare * bandwidth) - csRate * (csPrice - bandwidth);
    double viewers = edge.aboveThreshold() ? edge.p2pRequests() : 0;
    return nanodollars(viewers * perViewer - p2pGigabytes() * edge.terms().storagePrice());
  }

  /** The cost of carrying the high quality from an edge's parent, in whole nanodollars. */
  public double transport(EdgeFigures edge) {
    return nanodollars(p2pRate * edge.linkPrice());
  }

  private static double nanodollars(double dollars) {
    return Math.rint(dollars * 1e9);
  }
}
