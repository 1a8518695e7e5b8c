package io.edgebed.schemes.cache;

import io.edgebed.schemes.Choice;
import io.edgebed.schemes.Registry;
import io.edgebed.schemes.settings.Settings;

/** Makes the caches of a scheme's edges. */
public interface CachePolicy extends Choice {
  Registry<CachePolicy> KNOWN = Registry.load("cache policy", CachePolicy.class);

  Cache newCache(long capacityBytes, Settings settings);
}
