package io.edgebed.schemes.cache;

import io.edgebed.schemes.settings.Settings;

/** Keeps nothing. */
public final class NoCache implements CachePolicy {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public String description() {
    return "An edge that is asked for a title it lacks relays it from the origin and keeps nothing.";
  }

  @Override
  public Cache newCache(long capacityBytes, Settings settings) {
    return new LeastRecentlyUsed().newCache(0, settings);
  }
}
