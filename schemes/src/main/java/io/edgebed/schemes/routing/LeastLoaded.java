package io.edgebed.schemes.routing;

import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Routing within service areas (Gaber, Sumari and Budiarto): the viewer's own area if it has the
 * title, else the nearest area that does, else the origin. The paper leaves the choice within an
 * area open; we take the holder with the fewest streams, and the nearer one on a tie. O(servers) a
 * request.
 */
public final class LeastLoaded implements RoutingPolicy {
  @Override
  public String name() {
    return "least-loaded";
  }

  @Override
  public String description() {
    return "DNS names the holder with the fewest streams in the viewer's area, or the nearest area with the title.";
  }

  @Override
  public boolean usesLoad() {
    return true;
  }

  @Override
  public Site choose(ServerView servers, Site client, Title title) {
    Site local = leastLoadedIn(client.area(), servers, client, title);
    if (local != null) {
      return local;
    }
    Site nearest =
        servers.nearest(client, s -> s.role() == Role.EDGE && servers.canServe(s, title));
    return Objects.requireNonNullElse(
        leastLoadedIn(nearest.area(), servers, client, title), nearest);
  }

  private static @Nullable Site leastLoadedIn(
      int area, ServerView servers, Site client, Title title) {
    if (area == Site.NO_AREA) {
      return null;
    }
    return servers.cdn().areas().get(area).stream()
        .filter(server -> servers.canServe(server, title))
        .min(
            Comparator.comparingInt(servers::streams)
                .thenComparing(servers.cdn().distances().nearestTo(client)))
        .orElse(null);
  }
}
