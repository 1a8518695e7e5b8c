package io.edgebed.schemes.hybrid;

import io.edgebed.schemes.Presets;
import io.edgebed.schemes.Scheme;
import io.edgebed.schemes.placement.PlacementPolicy;
import java.util.List;

/** The paper's system under each {@link HybridPlacement}, those of plugins included. */
public final class HybridPresets implements Presets {
  /** The names of the hybrid placements that there are. */
  public static List<String> names() {
    return PlacementPolicy.KNOWN.all().stream()
        .filter(HybridPlacement.class::isInstance)
        .map(PlacementPolicy::name)
        .toList();
  }

  @Override
  public List<Scheme> schemes() {
    return names().stream()
        .map(
            name ->
                Scheme.ofPlacement(name)
                    .withDistribution("live-tree")
                    .withRouting("nearest-edge")
                    .withDelivery("peer-assisted"))
        .toList();
  }
}
