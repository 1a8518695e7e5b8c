package io.edgebed.schemes.routing;

import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;

/** The routing for edges that fetch what they lack. O(servers) a request at worst. */
public final class NearestEdge implements RoutingPolicy {
  @Override
  public String name() {
    return "nearest-edge";
  }

  @Override
  public String description() {
    return "DNS names the nearest live edge, whatever it holds.";
  }

  @Override
  public Site choose(ServerView servers, Site client, Title title) {
    return servers.nearest(client, server -> server.role() == Role.EDGE && servers.alive(server));
  }
}
