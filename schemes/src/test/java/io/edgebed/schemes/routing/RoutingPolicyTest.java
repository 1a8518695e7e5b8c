package io.edgebed.schemes.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.placement.LineCdn;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RoutingPolicyTest {
  /** Edges 1 and 2 are in the viewer's area, 3 and 4 in the next, and 5 in the farthest. */
  private final Cdn cdn =
      new LineCdn().edges(0, 3, 4).edges(1, 7, 8).edges(2, 12).clients(0, 3).titles(1, 10).build();

  private final Set<Integer> holders = new HashSet<>(Set.of(0, 1, 2, 3, 4, 5));
  private final Set<Integer> dead = new HashSet<>();
  private final int[] streams = new int[6];

  private int choice(RoutingPolicy policy) {
    var view =
        new ServerView() {
          @Override
          public Cdn cdn() {
            return cdn;
          }

          @Override
          public List<Site> byDistanceFrom(Site client) {
            return cdn.servers().stream().sorted(cdn.distances().nearestTo(client)).toList();
          }

          @Override
          public boolean alive(Site server) {
            return !dead.contains(server.id());
          }

          @Override
          public boolean holds(Site server, Title title) {
            return holders.contains(server.id());
          }

          @Override
          public int streams(Site server) {
            return streams[server.id()];
          }
        };
    return policy.choose(view, cdn.sites(Role.CLIENT).get(0), cdn.title(0)).id();
  }

  @Test
  void leastLoadedTakesTheFewestStreamsThenTheNearest() {
    assertEquals(1, choice(new LeastLoaded()));
    streams[1] = 9;
    streams[2] = 8;
    assertEquals(2, choice(new LeastLoaded()));
  }

  @Test
  void leastLoadedFallsBackToTheNearestAreaThenTheOrigin() {
    holders.remove(1);
    dead.add(2);
    streams[3] = 1;
    assertEquals(4, choice(new LeastLoaded()));
    holders.removeAll(Set.of(3, 4));
    assertEquals(5, choice(new LeastLoaded()));
    dead.add(5);
    assertEquals(0, choice(new LeastLoaded()));
  }

  @Test
  void nearestHolderCountsTheOriginAmongTheHolders() {
    dead.add(1);
    assertEquals(2, choice(new NearestHolder()));
    holders.remove(2);
    assertEquals(0, choice(new NearestHolder()));
  }

  @Test
  void nearestEdgeAsksOnlyThatItIsAlive() {
    holders.retainAll(Set.of(0));
    assertEquals(1, choice(new NearestEdge()));
    dead.addAll(Set.of(1, 2));
    assertEquals(3, choice(new NearestEdge()));
  }
}
