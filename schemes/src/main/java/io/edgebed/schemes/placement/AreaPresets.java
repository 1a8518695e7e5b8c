package io.edgebed.schemes.placement;

import io.edgebed.schemes.Presets;
import io.edgebed.schemes.Scheme;
import java.util.List;

/**
 * The schemes of Gaber, Sumari and Budiarto, and the classic baselines that are not a placement
 * alone.
 */
public final class AreaPresets implements Presets {
  @Override
  public List<Scheme> schemes() {
    return List.of(
        Scheme.ofPlacement("balanced").withRouting("dispatcher").withDistribution("reallocate"),
        Scheme.ofPlacement("li-wu").withRouting("dispatcher"),
        Scheme.ofPlacement("origin-only")
            .named("pull-lru")
            .withRouting("nearest-edge")
            .withCache("lru"));
  }
}
