package io.edgebed.schemes.routing;

import io.edgebed.schemes.Choice;
import io.edgebed.schemes.Registry;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;

/** Picks the server for a request. The directory asks it once for each DNS query. */
public interface RoutingPolicy extends Choice {
  Registry<RoutingPolicy> KNOWN = Registry.load("routing policy", RoutingPolicy.class);

  Site choose(ServerView servers, Site client, Title title);

  /** Whether the edges must report each change in their number of streams at once. */
  default boolean usesLoad() {
    return false;
  }
}
