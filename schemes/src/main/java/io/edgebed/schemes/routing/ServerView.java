package io.edgebed.schemes.routing;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.util.List;
import java.util.function.Predicate;

/** What a request router believes about the servers. It learns over the network, so it can lag. */
public interface ServerView {
  Cdn cdn();

  /** The origin and the edges, nearest to the client first. */
  List<Site> byDistanceFrom(Site client);

  boolean alive(Site server);

  boolean holds(Site server, Title title);

  int streams(Site server);

  default boolean canServe(Site server, Title title) {
    return holds(server, title) && alive(server);
  }

  /** The nearest server that passes a test, or else the origin. */
  default Site nearest(Site client, Predicate<Site> test) {
    for (Site server : byDistanceFrom(client)) {
      if (test.test(server)) {
        return server;
      }
    }
    return cdn().origin();
  }
}
