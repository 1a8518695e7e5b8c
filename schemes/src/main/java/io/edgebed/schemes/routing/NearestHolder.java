package io.edgebed.schemes.routing;

import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;

/** The routing that hop-saving placements assume. O(servers) a request at worst. */
public final class NearestHolder implements RoutingPolicy {
  @Override
  public String name() {
    return "nearest-holder";
  }

  @Override
  public String description() {
    return "DNS names the server with the title that is the fewest hops away, the origin included.";
  }

  @Override
  public Site choose(ServerView servers, Site client, Title title) {
    return servers.nearest(client, server -> servers.canServe(server, title));
  }
}
