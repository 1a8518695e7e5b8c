package io.edgebed.schemes.hybrid;

/**
 * All that one edge knows of itself.
 *
 * @param linkPrice dollars per Mbit/s on the link from its parent
 * @param csRequests viewers who can take only the base quality
 * @param p2pRequests viewers who would act as peers
 */
public record EdgeFigures(
    String name, double linkPrice, EdgeTerms terms, double csRequests, double p2pRequests) {

  /** An edge with so many requests, of which a share are CS only. */
  public static EdgeFigures sharing(
      String name, double linkPrice, EdgeTerms terms, double requests, double csOnly) {
    return new EdgeFigures(name, linkPrice, terms, requests * csOnly, requests - requests * csOnly);
  }

  /** Whether a replica here would start a swarm (Eq. 4, read as a test of the requests). */
  public boolean aboveThreshold() {
    return p2pRequests > terms.threshold();
  }
}
