package io.edgebed.schemes.hybrid;

import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.settings.Settings;
import java.util.Random;

/**
 * What it takes to run one edge.
 *
 * @param bandwidthPrice dollars per Mbit/s to viewers
 * @param storagePrice dollars per GB
 * @param threshold a swarm needs more P2P requests than this
 */
public record EdgeTerms(double bandwidthPrice, double storagePrice, double threshold) {
  /** The terms that the edge of this name draws from the settings' ranges. */
  public static EdgeTerms drawn(String edge, Settings settings, long seed) {
    Random random = Seeds.random(seed, "terms of " + edge);
    return new EdgeTerms(
        settings.get(HybridKeys.BANDWIDTH_PRICE).draw(random),
        settings.get(HybridKeys.STORAGE_PRICE).draw(random),
        settings.get(HybridKeys.THRESHOLD).draw(random));
  }
}
