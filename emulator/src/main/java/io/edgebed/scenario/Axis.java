package io.edgebed.scenario;

import io.edgebed.node.Delivery;
import io.edgebed.node.Distribution;
import io.edgebed.node.Routings;
import io.edgebed.schemes.Choice;
import io.edgebed.schemes.Registry;
import io.edgebed.schemes.Scheme;
import io.edgebed.schemes.cache.CachePolicy;
import io.edgebed.schemes.placement.PlacementPolicy;
import java.util.Locale;

/** One of the independent choices that make up a scheme. */
public enum Axis {
  PLACEMENT,
  DISTRIBUTION,
  ROUTING,
  DELIVERY,
  CACHE;

  /** Its name in a scenario. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What can be chosen. */
  public Registry<? extends Choice> registry() {
    return switch (this) {
      case PLACEMENT -> PlacementPolicy.KNOWN;
      case DISTRIBUTION -> Distribution.KNOWN;
      case ROUTING -> Routings.KNOWN;
      case DELIVERY -> Delivery.KNOWN;
      case CACHE -> CachePolicy.KNOWN;
    };
  }

  /** What a scheme has chosen. */
  public String of(Scheme scheme) {
    return switch (this) {
      case PLACEMENT -> scheme.placement();
      case DISTRIBUTION -> scheme.distribution();
      case ROUTING -> scheme.routing();
      case DELIVERY -> scheme.delivery();
      case CACHE -> scheme.cache();
    };
  }

  Scheme set(Scheme scheme, String choice) {
    return switch (this) {
      case PLACEMENT -> scheme.withPlacement(choice);
      case DISTRIBUTION -> scheme.withDistribution(choice);
      case ROUTING -> scheme.withRouting(choice);
      case DELIVERY -> scheme.withDelivery(choice);
      case CACHE -> scheme.withCache(choice);
    };
  }
}
